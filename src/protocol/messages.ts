// Every message between the panel's page and the extension.
//
// Ranks and the numbers of edges and nodes hold only within one list. A request that uses them names its list,
// and is ignored once another list has taken its place.

import * as v from 'valibot';
import type { Format } from '../formats/format';
import type { Cut, Notice, Progress } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import { type Question, type Role, ROLES } from '../graph/question';
import type { Reading } from '../graph/reading';
import type { NetworkMessage } from './network';
import type { NodeOrEdge } from './nodeOrEdge';
import { Index, QuestionOptions, Rank, ReadingChoices, type SessionState, type WhatIf } from './savedState';

export { FORMAT_TITLES, FORMATS } from '../formats/format';
export type { Format, NodeOrEdge };

const role = v.picklist(ROLES);
const target = v.union([v.object({ edge: Index }), v.object({ node: Index })]);

/** What the session answers. */
const SessionRequest = v.variant('type', [
  v.object({ type: v.literal('select'), list: Index, rank: Rank }),
  /** No names make it an open end. */
  v.object({ type: v.literal('setTerminals'), role, names: v.array(v.string()) }),
  v.object({ type: v.literal('addTerminal'), role, name: v.string() }),
  v.object({ type: v.literal('removeTerminal'), role, name: v.string() }),
  v.object({ type: v.literal('swapTerminals') }),
  v.object({ type: v.literal('setOptions'), options: QuestionOptions }),
  /** It first drops the choices in `guess`, so that those are guessed again. */
  v.object({
    type: v.literal('setReading'),
    reading: ReadingChoices,
    guess: v.optional(v.array(v.keyof(ReadingChoices))),
  }),
  v.object({ type: v.literal('resetChoices') }),
  v.object({
    type: v.literal('setWhatIf'),
    list: Index,
    target,
    action: v.optional(v.picklist(['protect', 'force'])),
  }),
  v.object({ type: v.literal('dropWhatIfs'), ids: v.array(Index) }),
  v.object({ type: v.literal('showFlow'), shown: v.boolean() }),
  v.object({ type: v.literal('find'), among: v.picklist(['nodes', 'edges']), query: v.string() }),
  /** How many rows the page holds. The search runs only so far ahead of that. */
  v.object({ type: v.literal('tookRows'), list: Index, count: Index }),
  v.object({ type: v.literal('showMore') }),
  v.object({ type: v.literal('resume') }),
  v.object({ type: v.literal('stop') }),
]);

/** What needs VS Code. */
const HostRequest = v.variant('type', [
  v.object({ type: v.literal('ready') }),
  /** Answered with `pong`. VS Code does not tell a page that its extension is gone. */
  v.object({ type: v.literal('ping') }),
  /** Read the file again, in a new worker if the last is gone. */
  v.object({ type: v.literal('restart') }),
  v.object({
    type: v.literal('revealLine'),
    list: Index,
    target,
  }),
  v.object({ type: v.literal('revealPlace'), place: v.object({ line: Index, column: Index, length: Index }) }),
  v.object({ type: v.literal('choosePositions') }),
  v.object({ type: v.literal('copyCut'), list: Index, rank: Rank }),
  v.object({ type: v.literal('saveList'), format: v.picklist(['csv', 'json', 'geojson']) }),
  /** A PNG comes in base 64. */
  v.object({ type: v.literal('savePicture'), format: v.picklist(['png', 'svg']), content: v.string() }),
  v.object({ type: v.literal('pictureFailed'), reason: v.string() }),
  v.object({ type: v.literal('saveQuestion') }),
  v.object({ type: v.literal('convert') }),
]);

const FromPanel = v.variant('type', [SessionRequest, HostRequest]);

export type SessionRequest = v.InferOutput<typeof SessionRequest>;
export type FromPanel = v.InferOutput<typeof FromPanel>;

/** Undefined for a malformed message. */
export function readRequest(message: unknown): FromPanel | undefined {
  const result = v.safeParse(FromPanel, message);
  return result.success ? result.output : undefined;
}

/** These travel in batches, and the page shows a batch at once. Each but `rows` replaces the last of its type. */
export type ToPanel =
  | { readonly type: 'address'; readonly uri: string }
  | { readonly type: 'state'; readonly state: SessionState }
  | { readonly type: 'file'; readonly file: FileSummary }
  | { readonly type: 'question'; readonly question: QuestionSummary }
  | { readonly type: 'progress'; readonly progress: SearchProgress }
  /** A new, empty list. The former stays on show until this comes. */
  | { readonly type: 'list'; readonly list: number }
  | { readonly type: 'rows'; readonly rows: readonly CutRow[] }
  | NetworkMessage
  | { readonly type: 'findings'; readonly findings: Findings }
  | { readonly type: 'selection'; readonly cut: Cut }
  | { readonly type: 'matches'; readonly matches: Matches }
  | { readonly type: 'pong' }
  /** With a reason, the list is not of the text in the editor. If `canUpdate`, a `restart` mends that. */
  | { readonly type: 'outdated'; readonly reason?: string; readonly canUpdate?: boolean }
  /** The worker is gone, until the page asks for a `restart` or the file changes. */
  | { readonly type: 'halted'; readonly reason: string };

export interface FileSummary extends Pick<Reading, 'endColumns' | 'weightColumns' | 'nodeWeightColumns'> {
  readonly format: Format;
  /** True if the text has neither errors nor nodes. */
  readonly empty: boolean;
  /** The first of `errorCount`. */
  readonly errors: readonly Diagnostic[];
  readonly errorCount: number;
  /** Warnings, and notes on how the file was read: the first of `remarkCount`. */
  readonly remarks: readonly Diagnostic[];
  readonly remarkCount: number;
  /** True if the list comes from an earlier text, since this one has errors. */
  readonly stale: boolean;
  readonly counts: GraphCounts;
  /** The name of the table of nodes that gave the positions, or that the user chose for them. */
  readonly positionsFile?: string;
  readonly firstRows: readonly FileRow[];
}

/** Edges that are left out are in none of these. */
export interface GraphCounts {
  readonly nodes: number;
  readonly edges: number;
  readonly undirectedEdges: number;
  readonly labelledNodes: number;
  readonly weightedNodes: number;
  readonly positionedNodes: number;
}

/** A line of the file, and the edge that was read from it, if any. */
export interface FileRow {
  readonly line: number;
  /** Empty if an earlier row has shown it. */
  readonly text: string;
  readonly edge?: {
    readonly from: string;
    readonly to: string;
    readonly undirected: boolean;
    readonly weight: string;
    readonly label?: string;
  };
}

export interface QuestionSummary extends Pick<Question, 'mode' | 'cutOff' | 'remove' | 'within'> {
  readonly ends: Readonly<Record<Role, EndSummary>>;
  readonly k: number;
  readonly whatIfs: readonly WhatIfSummary[];
  /** True if Save to file has something to write. */
  readonly differsFromFile: boolean;
}

export interface EndSummary {
  readonly isOpen: boolean;
  /** The first of `count`. */
  readonly terminals: readonly { readonly name: string; readonly label: string }[];
  readonly count: number;
}

export interface WhatIfSummary extends Pick<WhatIf, 'id' | 'action'> {
  readonly title: string;
  /** True while the edge or node is not in the file. */
  readonly missing: boolean;
}

export interface SearchProgress extends Progress {
  /**
   * `idle`: there is no question to answer. `flowing`: the maximum flow is being found. `full`: the cuts have used up
   * their memory. `stopped`, `complete` and `exhausted` are as in the command's JSON.
   */
  readonly status: 'reading' | 'idle' | 'searching' | 'flowing' | 'stopped' | 'full' | 'complete' | 'exhausted';
  /** How many cuts are wanted, and how many Show more would add. */
  readonly wanted: number;
  readonly step: number;
  /** Why the search may not finish, once it has gone a second without a cut. */
  readonly advice?: string;
}

/** The memory that one panel's cuts may take. */
export const CUT_MEMORY_BYTES = 500_000_000;

export interface CutRow extends Pick<Cut, 'weight' | 'cutOff'> {
  readonly edges: number;
  readonly nodes: number;
  readonly spare: number;
  /** Its first few members by name. If `drops` is given, only those that the first cut lacks. */
  readonly holds: string;
  /** The members of the first cut that it lacks. */
  readonly drops?: string;
  /** Sent ahead for the start of the list, so that selecting it needs no answer from the session. */
  readonly cut?: Cut;
}

/** What holds for the list as a whole. */
export interface Findings {
  readonly notices: readonly Notice[];
  readonly cutsWithSpares: number;
  /** The weakest of `weakSpotCount`. */
  readonly weakSpots: readonly WeakSpot[];
  readonly weakSpotCount: number;
  /** The minimum with nothing protected or forced, once it is known. */
  readonly baseline?: string;
  /** The value of the maximum flow, while that is shown. */
  readonly flow?: string;
}

export interface WeakSpot {
  readonly member: NodeOrEdge;
  /** Of the cheapest listed cut that needs the member. */
  readonly rank: number;
  readonly weight: string;
  /** How many listed cuts need it. */
  readonly count: number;
}

export interface Matches {
  readonly among: 'nodes' | 'edges';
  readonly query: string;
  /** The best of `total`. */
  readonly found: readonly Match[];
  readonly total: number;
}

export interface Match {
  readonly target: NodeOrEdge;
  /** For a node. */
  readonly name?: string;
  readonly title: string;
  readonly detail: string;
}
