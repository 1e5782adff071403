import type { Pace } from '../flow/pace';
import type { Mode } from '../graph/question';
import type { CutClass } from './hamacher/classTree';
import type { Kernel } from './kernel/kernel';
import { Ranking } from './hamacher/ranking';
import { firstSplit } from './hamacher/firstSplit';
import { CutOffCheck } from './openEnds/cutOffCheck';
import type { OpenEnds } from './openEnds/openEnds';
import { SinkClasses } from './openEnds/sinkClasses';
import type { FullNetwork } from './reduce/arcList';
import type { Reaches } from './spare/reach';
import { type SpareArc, SpareFinder, type Verdict } from './spare/spareFinder';

/** A cut of the full network. */
export interface ArcCut {
  /** Its weight above the minimum. */
  readonly excess: number;
  readonly arcs: readonly number[];
  readonly spare: readonly SpareArc[];
  readonly cutOff?: number;
}

/** What the stages of one search share. */
export interface StageContext {
  readonly full: FullNetwork;
  readonly openEnds?: OpenEnds;
  readonly mode: Mode;
  /** For each forced edge, its arcs in the full network. */
  readonly forced: readonly (readonly number[])[];
  /** Left out if the kernels can tell alone which arcs are spare. */
  readonly fullReach?: Reaches;
  readonly frontierSizes: readonly [number, number];
  readonly pace: Pace;
  /** Called for each class whose best cut is not minimal, in mode `minimal`. */
  readonly onSkip: () => void;
}

/** Lists the cuts of one kernel whose excess is at least `floor`, lightest first, as far as its horizon. */
export class Stage {
  private readonly ranking: Ranking;
  private readonly examine: (bundles: readonly number[]) => Verdict;

  constructor(
    readonly kernel: Kernel,
    private readonly floor: number,
    private readonly context: StageContext,
  ) {
    const { full, openEnds, mode, frontierSizes, pace } = context;
    const forced = context.forced.map((arcs) => arcs.flatMap((arc) => kernel.bundleOf(arc) ?? []));
    const options = { floor, slack: kernel.slack, withSupersets: mode === 'all', forced, frontierSizes };
    if (openEnds) {
      const classes = new SinkClasses(kernel, full, openEnds.parts, pace);
      // The first class has a child for each node, and dropping those would only mean pricing them again.
      const [least, most] = frontierSizes;
      const roomy = [Math.min(least + kernel.network.nodeCount, most), most] as const;
      const withSinks = { ...options, frontierSizes: roomy, sinkSplit: classes };
      this.ranking = new Ranking(kernel.network, classes.firstSides.slice(), withSinks, pace);
      const check = new CutOffCheck(kernel, full, openEnds, classes, this.ranking.tree, pace);
      this.examine = (bundles) => check.examine(bundles);
    } else {
      this.ranking = new Ranking(kernel.network, firstSplit(kernel.network), options, pace);
      const finder = new SpareFinder(kernel, this.ranking, context.fullReach, pace);
      this.examine = (bundles) => finder.examine(bundles, mode);
    }
  }

  get horizon(): number {
    return this.ranking.horizon;
  }

  get classesOpened(): number {
    return this.ranking.opened;
  }

  /** Undefined if no cut is left with an excess up to the horizon and `most`, which must not be below the floor. */
  next(most: number): ArcCut | undefined {
    for (let opened = this.ranking.next(most); opened; opened = this.ranking.next(most)) {
      const isNew = opened.excess >= this.floor;
      if (!isNew && this.context.mode === 'all') continue;
      const bundles = this.ranking.tree.bestCut();
      const { spare, cutOff, splitArcs } = this.examine(bundles);
      if (splitArcs) {
        this.skip(opened, splitArcs);
      } else if (isNew) {
        const arcs = this.kernel.fullArcsOfAll(bundles);
        this.context.pace.count(10 * arcs.length);
        return { excess: opened.excess, arcs, spare, cutOff };
      }
    }
    return undefined;
  }

  /** Every answer in the class lacks one of `splitArcs`, so it is split on those alone. */
  private skip(skipped: CutClass, splitArcs: ReadonlySet<number>): void {
    skipped.free = [...splitArcs, ...skipped.free.filter((bundle) => !splitArcs.has(bundle))];
    skipped.outChildren = splitArcs.size;
    this.context.onSkip();
  }
}
