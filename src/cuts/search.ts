import { Interruption, Pace } from '../flow/pace';
import type { Cut, Flow, Notice, Progress } from '../graph/cut';
import { addDecimals, formatDecimal, parseDecimal } from '../graph/decimal';
import type { Graph } from '../graph/graph';
import { hasOpenEnd, type Margin, type Question } from '../graph/question';
import { longTieNotice, noCutNotice, zonesNotice } from './notices';
import { ExactCuts, type UnrankedCut } from './precision/exactCuts';

export type SearchStatus = 'open' | 'exhausted' | 'stopped';

export interface SearchOptions {
  /** With an open end, put first those of tied cuts that cut off most. The first cut then waits for its whole tie. */
  readonly worstTiesFirst?: boolean;
  /** This and the rest change the order of ties and the cost of a search, never its answer. Tests make them tiny. */
  readonly workBetweenChecks?: number;
  /** The least and the most classes that are kept waiting. The second bounds the memory of a search. */
  readonly frontierSizes?: readonly [number, number];
  /** A question is local if its flow runs on no more than this share of the arcs. */
  readonly localShare?: number;
  /** How many tied cuts are sorted at a time. */
  readonly tieBatch?: number;
}

/** The cuts of a graph, lightest first, each found when it is asked for. */
export class CutSearch {
  status: SearchStatus = 'open';
  /** Grows as the search runs. */
  readonly notices: Notice[] = [];

  private readonly cuts: ExactCuts;
  private readonly tieBatch: number;
  /** Tied cuts that wait to be sorted, and sorted ones that wait to be listed, the next one last. */
  private tied: UnrankedCut[] = [];
  private sorted: UnrankedCut[] = [];
  /** The most that a cut may weigh, once the first cut has fixed the margin. */
  private heaviest?: string;
  private found = 0;
  private skipped = 0;
  /** Of the cuts that cut off too few nodes: how many there were, and the most that one cut off. */
  private tooSmall = 0;
  private largestTooSmall?: number;
  private weightReached?: string;

  /** `keepGoing` is called about once for each millisecond of work, and stops the search by returning false. */
  constructor(
    graph: Graph,
    private readonly question: Question,
    keepGoing: (progress: Progress) => boolean = () => true,
    {
      worstTiesFirst,
      workBetweenChecks = 100_000,
      frontierSizes = [256, 100_000],
      localShare = 0.05,
      tieBatch = 5000,
    }: SearchOptions = {},
  ) {
    const pace = new Pace(() => keepGoing(this.progress), workBetweenChecks);
    const context = { graph, question, pace, frontierSizes, localShare, onSkip: () => this.skipped++ };
    this.tieBatch = worstTiesFirst && hasOpenEnd(question) ? tieBatch : 1;
    this.tell(zonesNotice(graph, question));
    this.cuts = new ExactCuts(
      context,
      (notice) => this.tell(notice),
      () => this.found + 1,
    );
  }

  get progress(): Progress {
    const { found, skipped, tooSmall, weightReached: weight } = this;
    return this.question.cutOff === undefined ? { found, skipped } : { found, skipped, tooSmall, weight };
  }

  /** Undefined once the search is exhausted or stopped. After a stop, another call goes on as if there had been none. */
  next(): Cut | undefined {
    if (this.status === 'exhausted') return undefined;
    try {
      const cut = this.tieBatch === 1 ? this.find('any') : this.nextOfTie();
      this.status = cut ? 'open' : 'exhausted';
      if (cut) return { rank: ++this.found, ...cut };
      if (this.found === 0 && !this.cuts.isExplained) this.tell(noCutNotice(this.question, this.largestTooSmall));
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.status = 'stopped';
    }
    return undefined;
  }

  /**
   * After a stop that the user will see: lists up to `most` cuts that were found, but were waiting for the rest of their
   * tie. If the search goes on, that rest is sorted apart from them.
   */
  takeWaiting(most: number): Cut[] {
    if (this.sorted.length === 0) this.sortTied(this.tied.length);
    const taken = this.sorted.splice(Math.max(0, this.sorted.length - most)).reverse();
    return taken.map((cut) => ({ rank: ++this.found, ...cut }));
  }

  /**
   * Proves that no cut is lighter than its value. It heeds protected edges but not forced ones. There is none before the
   * first cut, nor with an open end. It is also undefined after a stop; another call goes on, and `status` stays as it is.
   */
  maximumFlow(): Flow | undefined {
    try {
      return this.cuts.maximumFlow();
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      return undefined;
    }
  }

  private nextOfTie(): UnrankedCut | undefined {
    if (this.sorted.length > 0) return this.sorted.pop();
    // One cut past the batch shows that the tie has more.
    while (this.tied.length <= this.tieBatch) {
      const cut = this.find(this.tied.length > 0 ? 'tie' : 'any');
      if (!cut) break;
      this.tied.push(cut);
    }
    if (this.tied.length > this.tieBatch && !this.notices.some(({ kind }) => kind === 'long-tie')) {
      this.tell(longTieNotice(this.tied[0].weight, this.tieBatch));
    }
    this.sortTied(this.tieBatch);
    return this.sorted.pop();
  }

  private sortTied(count: number): void {
    this.sorted = this.tied
      .splice(0, count)
      .sort((a, b) => b.cutOff! - a.cutOff!)
      .reverse();
  }

  /** The next cut that cuts off enough, within the margin. Looking for a `tie` does no work on heavier cuts. */
  private find(wanted: 'any' | 'tie'): UnrankedCut | undefined {
    const { cutOff = 0, within } = this.question;
    for (;;) {
      const cut = wanted === 'tie' ? this.cuts.nextTie(this.heaviest) : this.cuts.next(this.heaviest);
      if (!cut) return undefined;
      this.weightReached = cut.weight;
      if (cut.cutOff === undefined || cut.cutOff >= cutOff) {
        if (within) this.heaviest ??= withMargin(cut.weight, within);
        return cut;
      }
      this.tooSmall++;
      this.largestTooSmall = Math.max(this.largestTooSmall ?? 0, cut.cutOff);
    }
  }

  private tell(notice: Notice | undefined): void {
    if (notice) this.notices.push(notice);
  }
}

function withMargin(weight: string, { amount, isPercent }: Margin): string {
  const base = parseDecimal(weight);
  const margin = parseDecimal(amount);
  const share = { units: base.units * margin.units, places: base.places + margin.places + 2 };
  return formatDecimal(addDecimals(base, isPercent ? share : margin));
}
