import type { Cut, Flow, Notice } from '../../graph/cut';
import { MAX_K } from '../../graph/limits';
import { hasOpenEnd, type Question } from '../../graph/question';
import type { SearchProgress, ToPanel } from '../../protocol/messages';
import type { NetworkSender } from '../../protocol/network';
import { ADVICE_SECONDS, slowSearchAdvice } from '../../report/advice';
import { isEqual } from '../equality';
import type { CutKey } from '../question/edgeKeys';
import type { PanelQuestion } from '../question/panelQuestion';
import { PackedCuts } from './packedCuts';
import { PageRows } from './pageRows';
import { SlicedSearch } from './slicedSearch';

/** The cuts of one question, found a slice of time at a go. If the question has errors, there is only the picture. */
export class CutList {
  readonly id: number;
  readonly cuts = new PackedCuts();
  rows: PageRows;
  /** False until the page has heard of this list. */
  announced = false;
  flowWanted = false;

  /** The first of the lists that were made, one after another, from this very graph. */
  private readonly firstIdOfGraph: number;
  private readonly search?: SlicedSearch;
  private wanted = 0;
  private stopped = false;
  private flow?: Flow;
  /** The minimum with nothing protected or forced, and the search for it while it is unknown. */
  private baseline?: string;
  private baselineSearch?: SlicedSearch;

  constructor(
    readonly asked: PanelQuestion,
    sought: CutKey,
    /** The search ends once the cuts take this much. */
    private readonly mostBytes: number,
    former?: CutList,
  ) {
    const { reading, question } = asked;
    const sameGraph = former?.asked.reading === reading;
    this.id = (former?.id ?? 0) + 1;
    this.firstIdOfGraph = sameGraph ? former.firstIdOfGraph : this.id;
    this.rows = new PageRows(reading.graph, sought);
    if (!asked.askable) return;
    this.search = new SlicedSearch(reading.graph, question, true);
    const plain = withoutWhatIfs(question);
    if (isEqual(plain, question)) return;
    if (sameGraph && isEqual(plain, withoutWhatIfs(former.asked.question))) this.baseline = former.baseline;
    if (this.baseline === undefined) this.baselineSearch = new SlicedSearch(reading.graph, plain, false);
  }

  get notices(): readonly Notice[] {
    return this.search?.notices ?? [];
  }

  /** True if there are no other cuts. */
  get exhausted(): boolean {
    return this.search?.exhausted ?? false;
  }

  /** True while `advance` has something to do, at once or when the page has taken in more rows. */
  get working(): boolean {
    return this.awaitsFlow || this.rows.count < this.cuts.length || this.searching;
  }

  get progress(): SearchProgress {
    const { wanted, search } = this;
    const step = Math.min(10 ** Math.max(1, Math.floor(Math.log10(wanted))), MAX_K - wanted);
    const isSlow = search && this.lacksCuts && search.fruitlessMilliseconds >= 1000 * ADVICE_SECONDS;
    const advice = isSlow ? slowSearchAdvice(this.asked.question, 'the mode All') : undefined;
    return { skipped: 0, ...search?.progress, found: this.cuts.length, status: this.status, wanted, step, advice };
  }

  /** Undefined if the rank is of another list. */
  cutOf({ list, rank }: { list: number; rank: number }): Cut | undefined {
    return list === this.id && rank <= this.rows.sent ? this.cuts.ofRank(rank) : undefined;
  }

  /** Whether edges and nodes have the numbers here that they had in that list. */
  sharesGraphWith(list: number): boolean {
    return list >= this.firstIdOfGraph && list <= this.id;
  }

  /** A list can grow, but not shrink. */
  canAnswer({ reading, question, errors }: PanelQuestion, count: number): boolean {
    const sameQuestion = isEqual([question, errors], [this.asked.question, this.asked.errors]);
    return reading === this.asked.reading && sameQuestion && count >= this.cuts.length;
  }

  want(count: number): void {
    if (!this.search || this.wanted === count) return;
    this.wanted = count;
    this.stopped = false;
  }

  stop(): void {
    this.stopped = true;
    if (!this.search || !this.lacksCuts) return;
    for (const cut of this.search.takeWaiting(this.wanted - this.cuts.length)) this.keep(cut);
  }

  resume(): void {
    this.stopped = false;
  }

  advance(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    do {
      if (this.awaitsFlow) this.flow = this.search?.maximumFlow(deadline);
      else if (this.rows.mustWait || !this.working) return;
      else if (this.rows.count < this.cuts.length) this.rows.add(this.cuts.ofRank(this.rows.count + 1));
      else if (this.lacksCuts) this.findCut(deadline);
      else this.findBaseline(deadline);
    } while (performance.now() < deadline);
  }

  /** For a page that has lost what it was told. */
  tellAgain(): void {
    this.rows = new PageRows(this.asked.reading.graph, this.rows.selection.key);
    this.announced = false;
  }

  /** What the page has not been told yet. */
  news(network: NetworkSender): ToPanel[] {
    const { rows, notices, baseline, asked } = this;
    const announcement = this.announced ? [] : [{ type: 'list', list: this.id } as const];
    this.announced = true;
    const flow = this.flowWanted ? this.flow : undefined;
    const uncuttablePath = notices.find((notice) => notice.path)?.path;
    const findings = {
      notices: [...notices],
      cutsWithSpares: rows.cutsWithSpares,
      weakSpots: rows.weakSpots.weakest(),
      weakSpotCount: rows.weakSpots.size,
      baseline,
      flow: flow?.value,
    };
    return [
      ...announcement,
      ...network.news({ graph: asked.reading.graph, question: asked.question, flow: flow?.edges, uncuttablePath }),
      ...rows.flush(!this.lacksCuts && rows.count === this.cuts.length),
      { type: 'findings', findings },
    ];
  }

  private findCut(deadline: number): void {
    const cut = this.search?.next(deadline);
    if (!cut) return;
    this.keep(cut);
    this.rows.add(cut);
  }

  private keep(cut: Cut): void {
    const { question } = this.asked;
    if (cut.rank === 1 && isEqual(withoutWhatIfs(question), question)) this.baseline = cut.weight;
    this.cuts.push(cut);
  }

  private findBaseline(deadline: number): void {
    this.baseline = this.baselineSearch?.next(deadline)?.weight;
    if (this.baseline !== undefined || this.baselineSearch?.exhausted) this.baselineSearch = undefined;
  }

  private get isFull(): boolean {
    return this.cuts.bytes >= this.mostBytes;
  }

  private get lacksCuts(): boolean {
    return this.cuts.length < this.wanted && !this.exhausted && !this.isFull;
  }

  private get searching(): boolean {
    return !this.stopped && (this.lacksCuts || this.baselineSearch !== undefined);
  }

  get awaitsFlow(): boolean {
    return this.flowWanted && !this.flow && this.cuts.length > 0 && !hasOpenEnd(this.asked.question);
  }

  private get status(): SearchProgress['status'] {
    if (!this.search) return 'idle';
    if (this.searching || this.rows.sent < this.cuts.length) return 'searching';
    if (this.awaitsFlow) return 'flowing';
    if (this.lacksCuts) return 'stopped';
    if (this.exhausted) return 'exhausted';
    return this.isFull ? 'full' : 'complete';
  }
}

function withoutWhatIfs(question: Question): Question {
  return { ...question, force: [], protect: [], forceNodes: undefined, protectNodes: undefined };
}
