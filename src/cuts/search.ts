import { EXACT_LIMIT } from '../flow/network';
import { Interruption, Pace } from '../flow/pace';
import type { Cut, Flow, Notice, Progress } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import type { Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { exactWeightOf, itemsOf } from './reduce/describe';
import { noFiniteCutNotice, noMatchingCutNotice, noPathNotice, roundedNotice, zonesNotice } from './notices';
import { Pass, type PassContext } from './pass';
import { Scales } from './precision/scales';

export type SearchStatus = 'open' | 'exhausted' | 'stopped';

/** These change the order of ties and the cost of a search, never its answer. Tests make them tiny. */
export interface Tuning {
  readonly workBetweenChecks: number;
  /** The least and the most classes that are kept waiting. The second bounds the memory of a search. */
  readonly frontierSizes: readonly [number, number];
}

const DEFAULT_TUNING: Tuning = { workBetweenChecks: 100_000, frontierSizes: [256, 100_000] };

/** The cuts of a graph, lightest first, each found when it is asked for. */
export class CutSearch {
  status: SearchStatus = 'open';
  /** Grows as the search runs. */
  readonly notices: Notice[] = [];

  private readonly context: PassContext;
  private readonly scales: Scales;
  private pass?: Pass;
  /** The pass that weighed the minimum. Until there is one, passes only look for the right units. */
  private firstPass?: Pass;
  private announcedPass?: Pass;
  private found = 0;
  private skipped = 0;

  /** `keepGoing` is called about once for each millisecond of work, and stops the search by returning false. */
  constructor(
    private readonly graph: Graph,
    private readonly question: Question,
    keepGoing: (progress: Progress) => boolean = () => true,
    { workBetweenChecks, frontierSizes }: Tuning = DEFAULT_TUNING,
  ) {
    const pace = new Pace(() => keepGoing({ found: this.found, skipped: this.skipped }), workBetweenChecks);
    this.context = { graph, question, pace, frontierSizes, onSkip: () => this.skipped++ };
    this.scales = new Scales(graph, question);
    this.tell(zonesNotice(graph, question));
  }

  /** Undefined once the search is exhausted or stopped. After a stop, another call goes on as if there had been none. */
  next(): Cut | undefined {
    if (this.status === 'exhausted') return undefined;
    try {
      const cut = this.weighMinimum() ? this.findNext() : undefined;
      this.status = cut ? 'open' : 'exhausted';
      return cut;
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.status = 'stopped';
      return undefined;
    }
  }

  /** Proves that no cut is lighter than its value. It heeds forbidden edges but not forced ones. */
  maximumFlow(): Flow | undefined {
    return this.firstPass?.flow();
  }

  /** Finds the finest units that can weigh a minimum cut. False if there is no cut. */
  private weighMinimum(): boolean {
    const { graph, question, scales } = this;
    while (!this.firstPass) {
      const pass = (this.pass ??= new Pass(scales.finest, this.context));
      const minimum = pass.minimum();
      if (minimum === EXACT_LIMIT) {
        if (this.tell(noFiniteCutNotice(graph, question, pass.network))) return false;
        this.pass = new Pass(scales.coarsest(), this.context);
        continue;
      }
      const finer = scales.refined(pass.units, minimum);
      if (finer.places > pass.units.places) this.pass = new Pass(finer, this.context);
      else this.firstPass = pass;
      if (minimum === 0 && this.firstPass) this.tell(noPathNotice(graph, question, pass.network));
    }
    return true;
  }

  private findNext(): Cut | undefined {
    while (this.pass) {
      const cut = this.nextOf(this.pass);
      if (cut) return cut;
      const coarser = this.scales.after(this.pass.units);
      this.pass = coarser && new Pass(coarser, this.context);
    }
    if (this.found === 0) this.tell(noMatchingCutNotice(this.question));
    return undefined;
  }

  private nextOf(pass: Pass): Cut | undefined {
    for (let cut = pass.next(); cut; cut = pass.next()) {
      const { count, members } = cut;
      if (pass.units === this.scales.finest) {
        return { rank: ++this.found, weight: formatUnits(count, pass.units.places), ...members };
      }
      const items = itemsOf(members, this.graph);
      if (this.scales.wasListed(items)) continue;
      this.announceRounding(pass);
      return { rank: ++this.found, weight: exactWeightOf(items, this.graph), ...members };
    }
    return undefined;
  }

  private announceRounding(pass: Pass): void {
    if (this.announcedPass === pass) return;
    this.announcedPass = pass;
    if (this.scales.rounds(pass.units)) this.tell(roundedNotice(pass.units, this.found + 1));
  }

  private tell(notice: Notice | undefined): boolean {
    if (notice) this.notices.push(notice);
    return notice !== undefined;
  }
}
