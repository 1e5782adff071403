import type { Pace } from '../flow/pace';
import type { Mode } from '../graph/question';
import type { CutClass } from './hamacher/classTree';
import type { Kernel } from './kernel/kernel';
import type { Hub } from './hamacher/hub';
import { Ranking } from './hamacher/ranking';
import { firstSplit } from './hamacher/firstSplit';
import { CutOffCheck } from './openEnds/cutOffCheck';
import type { OpenEnds } from './openEnds/openEnds';
import { SinkClasses } from './openEnds/sinkClasses';
import type { FullNetwork } from './reduce/arcList';
import { type FullReach, type SpareArc, SpareFinder, type Verdict } from './spare/spareFinder';
import type { Trend } from './trend';

/** A cut of the full network. */
export interface ArcCut {
  /** Its weight above the minimum. */
  readonly excess: number;
  readonly arcs: readonly number[];
  readonly spare: readonly SpareArc[];
  readonly cutOff?: number;
}

/** What every part of one search is given. */
export interface Settings {
  readonly openEnds?: OpenEnds;
  /** The least and the most classes that are kept waiting. */
  readonly frontierSizes: readonly [number, number];
  readonly pace: Pace;
  /** Called for each cut that is skipped, as a repeat or for its spare members. */
  readonly onSkip: () => void;
}

/** What the stages of one search share. */
export interface StageContext extends Settings {
  readonly full: FullNetwork;
  readonly mode: Mode;
  /** For each forced edge, its arcs in the full network. */
  readonly forced: readonly (readonly number[])[];
  readonly fullReach: FullReach;
  /** Whether the flow runs on few of the arcs, as between two single nodes. A cut may then come more than once. */
  readonly isLocal: boolean;
}

export interface StagePlan {
  readonly kernel: Kernel;
  /** The least and the most excess of the cuts to list. The kernel must be right for them. */
  readonly floor: number;
  readonly slack: number;
  readonly hub?: Hub;
  readonly trend: Trend;
  readonly shouldGiveUp?: () => boolean;
}

/** Lists the cuts of one kernel from its floor, lightest first, as far as its horizon. */
export class Stage {
  private readonly ranking: Ranking;
  private readonly examine: (bundles: readonly number[]) => Verdict;

  constructor(
    readonly plan: StagePlan,
    private readonly context: StageContext,
  ) {
    const { kernel, floor, slack, hub, shouldGiveUp, trend } = plan;
    // Sweeping the first class of an open end again would cost a flow for each node.
    const outlook = (): number => (context.openEnds ? Infinity : trend.outlook());
    const { full, openEnds, mode, frontierSizes, pace } = context;
    const forced = context.forced.map((arcs) => arcs.flatMap((arc) => kernel.bundleOf(arc) ?? []));
    const options = {
      floor,
      slack,
      withSupersets: mode === 'all',
      splitsInHalves: mode === 'minimal' && !openEnds,
      forced,
      frontierSizes,
      shouldGiveUp,
      outlook,
    };
    if (openEnds) {
      const classes = new SinkClasses(kernel, full, openEnds, pace);
      // A forced edge brings its own sink: its head.
      const rootSplit = openEnds.question.force.length > 0 ? undefined : classes;
      this.ranking = new Ranking(kernel.network, classes.firstSides, { ...options, rootSplit }, pace);
      const check = new CutOffCheck(kernel, full, openEnds, classes, this.ranking.tree, pace);
      this.examine = (bundles) => check.examine(bundles);
    } else {
      this.ranking = new Ranking(
        kernel.network,
        hub ? undefined : firstSplit(kernel.network),
        { ...options, rootSplit: hub, landmark: hub },
        pace,
      );
      const finder = new SpareFinder(kernel, this.ranking, context.fullReach, pace);
      this.examine = (bundles) => finder.examine(bundles, mode);
    }
  }

  /** The excess up to which the stage lists every cut. It is the slack, unless the stage has had to end early. */
  get horizon(): number {
    return this.ranking.horizon;
  }

  get classesOpened(): number {
    return this.ranking.opened;
  }

  /** Undefined if no cut is left with an excess up to the horizon and `most`, which must not be below the floor. */
  next(most: number): ArcCut | undefined {
    for (let opened = this.ranking.next(most); opened; opened = this.ranking.next(most)) {
      const isNew = opened.excess >= this.plan.floor;
      if (!isNew && this.context.mode === 'all') continue;
      const bundles = this.ranking.tree.bestCut();
      const { spare, cutOff, splitArcs } = this.examine(bundles);
      if (splitArcs) {
        this.skip(opened, splitArcs);
      } else if (isNew) {
        const arcs = this.plan.kernel.fullArcsOfAll(bundles);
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
