import * as v from 'valibot';
import type { Cut, Notice } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import type { Mode } from '../graph/question';
import type { Reading } from '../graph/reading';
import { Index, Rank, type SessionState, Unfolding, type WhatIf } from './savedState';
import type { Scene } from '../scene/scene';

// Ranks and the numbers of edges and nodes hold only within one list. A request that uses them names its list,
// and is ignored once another has taken its place.

const Member = v.union([v.object({ edge: Index }), v.object({ node: Index })]);
export const ROLES = ['source', 'sink'] as const;
const Role = v.picklist(ROLES);

/** What the worker answers. */
const SessionRequest = v.variant('type', [
  v.object({ type: v.literal('select'), list: Index, rank: Rank }),
  v.object({
    type: v.literal('setTerminal'),
    role: Role,
    name: v.string(),
    change: v.picklist(['only', 'add', 'remove']),
  }),
  v.object({ type: v.literal('swapTerminals') }),
  v.object({ type: v.literal('setK'), k: Rank }),
  v.object({ type: v.literal('setMode'), mode: v.picklist(['all', 'minimal']) }),
  v.object({ type: v.literal('setWeight'), column: v.string() }),
  v.object({ type: v.literal('setUndirected'), undirected: v.boolean() }),
  v.object({ type: v.literal('resetChoices') }),
  v.object({
    type: v.literal('setWhatIf'),
    list: Index,
    edge: Index,
    action: v.optional(v.picklist(['protect', 'force'])),
  }),
  v.object({ type: v.literal('dropWhatIfs'), ids: v.array(Index) }),
  v.object({ type: v.literal('showFlow'), shown: v.boolean() }),
  v.object({ type: v.literal('unfold'), unfolding: Unfolding }),
  v.object({ type: v.literal('find'), among: v.picklist(['nodes', 'edges']), query: v.string() }),
  /** How many rows the panel holds. The search runs only so far ahead of that. */
  v.object({ type: v.literal('tookRows'), list: Index, count: Index }),
  v.object({ type: v.literal('showMore') }),
  v.object({ type: v.literal('resume') }),
  v.object({ type: v.literal('stop') }),
]);

/** What needs VS Code. */
const HostRequest = v.variant('type', [
  v.object({ type: v.literal('ready') }),
  v.object({ type: v.literal('restart') }),
  v.object({ type: v.literal('revealMember'), list: Index, member: Member }),
  v.object({ type: v.literal('revealPlace'), place: v.object({ line: Index, column: Index, length: Index }) }),
  v.object({ type: v.literal('copyCut'), list: Index, rank: Rank }),
  v.object({ type: v.literal('saveList'), format: v.picklist(['csv', 'json']) }),
  /** A PNG comes in base 64. */
  v.object({ type: v.literal('savePicture'), format: v.picklist(['png', 'svg']), content: v.string() }),
  v.object({ type: v.literal('pictureFailed'), reason: v.string() }),
  v.object({ type: v.literal('saveQuestion') }),
  v.object({ type: v.literal('convert') }),
]);

const FromPanel = v.variant('type', [SessionRequest, HostRequest]);

export type Member = v.InferOutput<typeof Member>;
export type Role = v.InferOutput<typeof Role>;
export type SessionRequest = v.InferOutput<typeof SessionRequest>;
export type FromPanel = v.InferOutput<typeof FromPanel>;

/** Undefined for a malformed message. */
export function readRequest(message: unknown): FromPanel | undefined {
  const result = v.safeParse(FromPanel, message);
  return result.success ? result.output : undefined;
}

/** These travel in batches, and the panel shows a batch at once. Each but `rows` replaces the last of its type. */
export type ToPanel =
  | { readonly type: 'address'; readonly uri: string }
  | { readonly type: 'state'; readonly state: SessionState }
  | { readonly type: 'file'; readonly file: FileSummary }
  | { readonly type: 'question'; readonly question: QuestionSummary }
  | { readonly type: 'progress'; readonly progress: SearchProgress }
  /** A new, empty list. The former stays on show until this comes. */
  | { readonly type: 'list'; readonly list: number }
  | { readonly type: 'rows'; readonly rows: readonly CutRow[] }
  | { readonly type: 'scene'; readonly scene: Scene }
  | { readonly type: 'findings'; readonly findings: Findings }
  | { readonly type: 'selection'; readonly cut: Cut }
  | { readonly type: 'matches'; readonly matches: Matches }
  | { readonly type: 'askForTerminals' }
  /** The worker is gone, until the panel asks for a `restart` or the file changes. */
  | { readonly type: 'halted'; readonly reason: string };

export interface FileSummary {
  /** Such as "a GraphML file". */
  readonly format: string;
  /** True for the `.graph` language, the only one that the question can be saved to. */
  readonly inOwnLanguage: boolean;
  /** True if the text has neither errors nor nodes. */
  readonly empty: boolean;
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly weightColumns: Reading['weightColumns'];
  /** The roles that the user must give to a node before there is a question. */
  readonly missingRoles: readonly Role[];
  /** The first of `errorCount`, which leaves out the missing roles. */
  readonly errors: readonly Diagnostic[];
  readonly errorCount: number;
  /** Warnings, and notes on how the file was read. */
  readonly remarks: readonly Diagnostic[];
  /** True if the list comes from an earlier text, since this one has errors. */
  readonly stale: boolean;
}

export interface NodeName {
  readonly name: string;
  readonly label: string;
}

export interface QuestionSummary {
  readonly terminals: Readonly<Record<Role, readonly NodeName[]>>;
  readonly k: number;
  readonly mode: Mode;
  readonly whatIfs: readonly WhatIfSummary[];
}

export interface WhatIfSummary extends Pick<WhatIf, 'id' | 'action'> {
  readonly title: string;
  /** True while the edge is not in the file. */
  readonly missing: boolean;
}

export interface SearchProgress {
  /** `idle`: there is no question to answer. `complete` and `exhausted` are as in the command's JSON. */
  readonly status: 'reading' | 'idle' | 'searching' | 'stopped' | 'complete' | 'exhausted';
  readonly found: number;
  readonly skipped: number;
  /** How many are wanted, and how many Show more would add. */
  readonly wanted: number;
  readonly step: number;
}

export interface CutRow {
  readonly weight: string;
  readonly edges: number;
  readonly nodes: number;
  readonly spare: number;
  /** Sent ahead for the start of the list, so that selecting it needs no answer from the worker. */
  readonly cut?: Cut;
}

/** What holds for the list as a whole. */
export interface Findings {
  readonly notices: readonly Notice[];
  readonly paddedCuts: number;
  /** The weakest of `weakSpotCount`. */
  readonly weakSpots: readonly WeakSpot[];
  readonly weakSpotCount: number;
  /** The minimum with no edge protected or forced, once it is known. */
  readonly baseline?: string;
  /** The value of the maximum flow, while that is shown. */
  readonly flow?: string;
}

export interface WeakSpot {
  readonly member: Member;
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
  readonly member: Member;
  /** For a node. */
  readonly name?: string;
  readonly title: string;
  readonly detail: string;
}
