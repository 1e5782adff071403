import type { Pace } from '../flow/pace';
import type { Mode } from '../graph/question';
import type { CutClass } from './hamacher/classTree';
import type { Kernel } from './kernel/kernel';
import { Ranking } from './hamacher/ranking';
import type { Reaches } from './spare/reach';
import { type SpareArc, SpareFinder } from './spare/spareFinder';

/** A cut of the full network. */
export interface ArcCut {
  /** Its weight above the minimum. */
  readonly excess: number;
  readonly arcs: readonly number[];
  readonly spare: readonly SpareArc[];
}

/** What the stages of one search share. */
export interface StageContext {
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
  private readonly spareFinder: SpareFinder;

  constructor(
    readonly kernel: Kernel,
    private readonly floor: number,
    private readonly context: StageContext,
  ) {
    const { mode, frontierSizes, pace } = context;
    const forced = context.forced.map((arcs) => arcs.flatMap((arc) => kernel.bundleOf(arc) ?? []));
    const options = { floor, slack: kernel.slack, withSupersets: mode === 'all', forced, frontierSizes };
    this.ranking = new Ranking(kernel.network, options, pace);
    this.spareFinder = new SpareFinder(kernel, this.ranking, context.fullReach, pace);
  }

  get horizon(): number {
    return this.ranking.horizon;
  }

  get classesOpened(): number {
    return this.ranking.opened;
  }

  next(): ArcCut | undefined {
    const isMinimalMode = this.context.mode === 'minimal';
    for (let opened = this.ranking.next(); opened; opened = this.ranking.next()) {
      const isNew = opened.excess >= this.floor;
      if (!isNew && !isMinimalMode) continue;
      const bundles = this.ranking.tree.bestCut();
      const spare = this.spareFinder.find(bundles);
      if (isMinimalMode && spare.length > 0) {
        this.skip(opened, bundles, spare);
      } else if (isNew) {
        const arcs = this.kernel.fullArcsOfAll(bundles);
        this.context.pace.count(10 * arcs.length);
        return { excess: opened.excess, arcs, spare };
      }
    }
    return undefined;
  }

  /** A minimal cut of the class lacks a spare arc or an arc that seals its pocket, so the class is split on those alone. */
  private skip(padded: CutClass, bundles: readonly number[], spare: readonly SpareArc[]): void {
    const { kernel } = this;
    const freeBundleOf = new Map(
      padded.free.flatMap((bundle) => kernel.fullArcsOf(bundle).map((arc) => [arc, bundle])),
    );
    const { arc } = spare.find((each) => !freeBundleOf.has(each.arc)) ?? spare[0];
    const splitArcs = this.spareFinder.arcsKeepingSpare(bundles, arc);
    const ownBundle = freeBundleOf.get(arc);
    if (ownBundle !== undefined) splitArcs.add(ownBundle);
    padded.free = [...splitArcs, ...padded.free.filter((bundle) => !splitArcs.has(bundle))];
    padded.outChildren = splitArcs.size;
    this.context.onSkip();
  }
}
