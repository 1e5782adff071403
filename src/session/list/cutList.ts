import { isDeepStrictEqual } from 'node:util';
import type { Cut } from '../../graph/cut';
import { MAX_K } from '../../graph/limits';
import type { Question } from '../../graph/question';
import type { CutRow, Findings, SearchProgress, ToPanel } from '../../protocol/messages';
import type { SessionState } from '../../protocol/savedState';
import type { Scene } from '../../scene/scene';
import { SceneBuilder } from '../../scene/sceneBuilder';
import type { Posed } from '../question/panelQuestion';
import { Ranking } from './slicedSearch';
import { Selection, type Wish } from './selection';
import { WeakSpots } from './weakSpots';

/** Cuts can be found faster than the panel takes them in, and the answer to Stop waits behind those on their way. */
const MAX_ROWS_ON_THE_WAY = 4000;
/** Whole cuts go ahead with their rows until this many members have gone. */
const MEMBERS_SENT_AHEAD = 50_000;
const MAX_WEAK_SPOTS = 1000;

/** The list of cuts for one question, and what of it the panel has been told. With errors, it is just the picture. */
export class Listing {
  readonly id: number;
  readonly selection: Selection;
  stopped = false;

  /** The first of the lists that were made, one after another, from this very graph. */
  private readonly firstIdOfGraph: number;
  private readonly scenes: SceneBuilder;
  private readonly ranking?: Ranking;
  private readonly knownBaseline?: string;
  /** Finds the baseline, where an earlier list did not. */
  private readonly plainRanking?: Ranking;
  private told?: Told;

  constructor(
    readonly posed: Posed,
    wish: Wish,
    former?: Listing,
  ) {
    const { reading, question, errors } = posed;
    const sameGraph = former?.posed.reading === reading;
    this.id = (former?.id ?? 0) + 1;
    this.firstIdOfGraph = sameGraph ? former.firstIdOfGraph : this.id;
    this.selection = new Selection(reading.graph, wish);
    this.scenes = new SceneBuilder(reading.graph, question);
    if (errors.length > 0) return;
    this.ranking = new Ranking(reading.graph, question, 0);
    if (!this.hasWhatIfs) return;
    const plain = withoutWhatIfs(question);
    if (sameGraph && isDeepStrictEqual(plain, withoutWhatIfs(former.posed.question)))
      this.knownBaseline = former.baseline;
    if (this.knownBaseline === undefined) this.plainRanking = new Ranking(reading.graph, plain, 1);
  }

  get cuts(): readonly Cut[] {
    return this.ranking?.cuts ?? [];
  }

  get notices(): Findings['notices'] {
    return this.ranking?.notices ?? [];
  }

  /** The minimum with no edge protected or forced. */
  get baseline(): string | undefined {
    return this.knownBaseline ?? (this.hasWhatIfs ? this.plainRanking : this.ranking)?.cuts[0]?.weight;
  }

  get searching(): boolean {
    return !this.stopped && this.unfinished !== undefined;
  }

  get opened(): boolean {
    return this.told !== undefined;
  }

  get untoldRows(): number {
    return this.cuts.length - (this.told?.rows ?? 0);
  }

  /** True if no more rows may be sent until the panel has taken in some. */
  get congested(): boolean {
    return (this.told?.rows ?? 0) >= this.rowLimit;
  }

  /** True if the search may go no further until its cuts have been sent. */
  get full(): boolean {
    return this.cuts.length >= this.rowLimit;
  }

  get progress(): SearchProgress {
    const { wanted = 0, skipped = 0 } = this.ranking ?? {};
    const step = 10 ** Math.max(1, Math.floor(Math.log10(wanted)));
    return { status: this.status, found: this.cuts.length, skipped, wanted, step: Math.min(step, MAX_K - wanted) };
  }

  /** Undefined if the rank is of another list. */
  cutOf({ list, rank }: { list: number; rank: number }): Cut | undefined {
    return list === this.id && rank <= (this.told?.rows ?? 0) ? this.cuts[rank - 1] : undefined;
  }

  /** Whether edges and nodes have the numbers here that they had in that list. */
  sharesGraphWith(list: number): boolean {
    return list >= this.firstIdOfGraph && list <= this.id;
  }

  /** A list can grow, but not shrink. */
  canAnswer({ reading, question, errors }: Posed, count: number): boolean {
    const sameQuestion = isDeepStrictEqual([question, errors], [this.posed.question, this.posed.errors]);
    return reading === this.posed.reading && sameQuestion && count >= this.cuts.length;
  }

  want(count: number): void {
    if (!this.ranking || this.ranking.wanted === count) return;
    this.ranking.wanted = count;
    this.stopped = false;
  }

  advance(milliseconds: number): void {
    if (this.searching) this.unfinished?.advance(milliseconds, this.rowLimit);
  }

  tookRows({ list, count }: { list: number; count: number }): void {
    if (list === this.id && this.told && count <= this.told.rows) this.told.taken = Math.max(this.told.taken, count);
  }

  /** For a panel that has lost what it was told. */
  tellAgain(): void {
    this.told = undefined;
    this.selection.seekAgain();
  }

  /** What the panel has not been told yet, or as much of it as fits a message. */
  news({ flowShown, unfolding }: Pick<SessionState, 'flowShown' | 'unfolding'>): ToPanel[] {
    const news: ToPanel[] = this.told ? [] : [{ type: 'list', list: this.id }];
    const told = (this.told ??= { rows: 0, taken: 0, members: 0, paddedCuts: 0, weakSpots: new WeakSpots() });
    const fresh = this.cuts.slice(told.rows, this.rowLimit);
    if (fresh.length > 0) news.push({ type: 'rows', rows: fresh.map((cut) => tell(cut, told)) });
    this.selection.seekAmong(fresh, this.status === 'complete' || this.status === 'exhausted');

    const flow = flowShown ? this.ranking?.maximumFlow() : undefined;
    const path = this.notices.find((notice) => notice.path)?.path;
    const scene = this.scenes.build({ cuts: this.cuts.slice(0, told.rows), unfolding, flow, path });
    if (scene !== told.scene) news.push({ type: 'scene', scene });
    told.scene = scene;
    return [...news, { type: 'findings', findings: this.findings(told, flow?.value) }];
  }

  private get rowLimit(): number {
    return (this.told?.taken ?? 0) + MAX_ROWS_ON_THE_WAY;
  }

  private get hasWhatIfs(): boolean {
    return this.posed.question.force.length + this.posed.question.protect.length > 0;
  }

  private get unfinished(): Ranking | undefined {
    return [this.ranking, this.plainRanking].find((ranking) => ranking && !ranking.done);
  }

  private get status(): SearchProgress['status'] {
    if (!this.ranking) return 'idle';
    if (this.searching || this.untoldRows > 0) return 'searching';
    if (!this.ranking.done) return 'stopped';
    return this.cuts.length < this.ranking.wanted ? 'exhausted' : 'complete';
  }

  private findings({ paddedCuts, weakSpots }: Told, flow: string | undefined): Findings {
    return {
      notices: this.notices,
      paddedCuts,
      weakSpots: weakSpots.weakest(MAX_WEAK_SPOTS),
      weakSpotCount: weakSpots.size,
      baseline: this.baseline,
      flow,
    };
  }
}

function withoutWhatIfs(question: Question): Question {
  return { ...question, force: [], protect: [] };
}

interface Told {
  rows: number;
  /** How many of them the panel has confirmed. */
  taken: number;
  members: number;
  paddedCuts: number;
  readonly weakSpots: WeakSpots;
  scene?: Scene;
}

function tell(cut: Cut, told: Told): CutRow {
  const { weight, edges, nodes, spareEdges, spareNodes } = cut;
  const sentAhead = told.members < MEMBERS_SENT_AHEAD;
  told.rows++;
  told.members += edges.length + nodes.length;
  if (!cut.minimal) told.paddedCuts++;
  told.weakSpots.add(cut);
  const spare = spareEdges.length + spareNodes.length;
  return { weight, edges: edges.length, nodes: nodes.length, spare, cut: sentAhead ? cut : undefined };
}
