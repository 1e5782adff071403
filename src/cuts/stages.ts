import { EXACT_LIMIT, type Network } from '../flow/residualNetwork';
import type { Steps } from '../flow/pace';
import { Hub } from './hamacher/hub';
import { Kernel } from './kernel/kernel';
import { NestedKernels } from './kernel/nestedKernels';
import { type ArcCut, Stage, type StageContext } from './stage';
import { firstSlack, Trend } from './trend';

/** A kernel has jumped if it has more arcs than twice the last one and these two allowances. */
const JUMP_ARCS = 10_000;
const JUMP_ARCS_PER_CLASS = 32;
/** A slack that has grown by no more than this is not stepped back. */
const LEAST_GROWTH = 1.2;
/** Without supersets there are far fewer cuts, so a local question starts with this many times the slack. */
const MINIMAL_SLACKS = 4;
/**
 * The work that a local question may do before it builds kernels: a little, and so many scans of the network's arcs, with
 * more for each cut that it finds. Supersets can lie anywhere, so kernels pay sooner in mode `all`.
 */
const FREE_WORK = 20_000;
const FREE_SCANS = { all: 1.5, minimal: 24 };
const SCANS_PER_CUT = { all: 0.2, minimal: 2 };
const MOST_SCANS = 200;
/** Its first kernel has at most this many times the slack that it had reached. */
const GIVEN_UP_GROWTH = { all: 16, minimal: 4 };

/**
 * Lists all the cuts of a network that weigh less than `EXACT_LIMIT`, lightest first, in stages of growing slack. The
 * stages depend on the work that has been counted, never on time or on how many cuts will be taken.
 *
 * Each stage runs on a kernel. But a local question starts on the full network, where it reads only what lies near its
 * terminals, and turns to kernels once it has done about the work that they would cost.
 */
export class Stages {
  private readonly whole: Kernel;
  private readonly kernels: NestedKernels;
  private readonly trend = new Trend();
  private readonly workAtStart: number;
  private stage?: Stage;
  private preparation: Steps<Stage>;
  private largestExcess?: number;

  /** The network holds a maximum flow, of value `minimum`. */
  constructor(
    private readonly network: Network,
    private readonly minimum: number,
    private readonly context: StageContext,
  ) {
    this.whole = Kernel.whole(network, context.openEnds ? 'open' : context.mode);
    this.kernels = new NestedKernels(this.whole, context.pace);
    this.workAtStart = context.pace.total;
    this.preparation = this.prepareFirst();
  }

  /** Undefined if no cut is left with an excess up to `most`. That must not be below the excess of the last cut. */
  next(most: number): ArcCut | undefined {
    for (;;) {
      const stage = (this.stage ??= this.context.pace.finish(this.preparation));
      const cut = stage.next(most);
      if (cut) this.trend.addCut(cut.excess);
      if (cut || stage.horizon >= most) return cut;
      this.largestExcess ??= Math.min(cuttableTotal(this.network), EXACT_LIMIT - 1) - this.minimum;
      if (stage.horizon >= this.largestExcess) return undefined;
      this.preparation = this.prepareAfter(stage, this.largestExcess);
      this.stage = undefined;
    }
  }

  private *prepareFirst(): Steps<Stage> {
    const { network, context, trend } = this;
    if (!context.isLocal)
      return yield* this.stageOn(yield* this.kernels.kernelFor(context.openEnds ? firstSlack(network) : 0), 0);
    const wanted = firstSlack(network) * (context.mode === 'all' ? 1 : MINIMAL_SLACKS);
    const slack = Math.min(wanted, EXACT_LIMIT - 1 - this.minimum);
    const hub = Hub.of(network, slack + 1, context.fullReach.isTwoWay);
    yield;
    return new Stage(
      { kernel: this.whole, floor: 0, slack, hub, trend, shouldGiveUp: () => this.areKernelsDue() },
      context,
    );
  }

  private areKernelsDue(): boolean {
    const scans = Math.min(
      MOST_SCANS,
      FREE_SCANS[this.context.mode] + SCANS_PER_CUT[this.context.mode] * this.trend.cutCount,
    );
    return this.context.pace.total - this.workAtStart > FREE_WORK + scans * this.network.head.length;
  }

  private *prepareAfter(last: Stage, largestExcess: number): Steps<Stage> {
    const { horizon, plan } = last;
    const floor = horizon + 1;
    const slack = Math.min(this.trend.nextSlack(horizon, plan.slack, last.classesOpened), largestExcess);
    if (plan.shouldGiveUp?.()) {
      const most = Math.min(plan.slack, GIVEN_UP_GROWTH[this.context.mode] * floor);
      return yield* this.stageOn(yield* this.kernels.kernelFor(Math.max(floor, most)), floor);
    }
    if (floor <= plan.kernel.slack) {
      return new Stage({ ...plan, floor, slack: Math.min(slack, plan.kernel.slack) }, this.context);
    }
    // A kernel that jumps in size shows that the slack has overshot, so a smaller one is tried.
    const mostArcs = JUMP_ARCS + JUMP_ARCS_PER_CLASS * last.classesOpened + 2 * plan.kernel.size;
    let kernel = yield* this.kernels.kernelFor(slack);
    while (kernel.size > mostArcs && kernel.slack > Math.max(floor, LEAST_GROWTH * horizon)) {
      kernel = yield* this.kernels.kernelFor(Math.max(floor, Math.floor(Math.sqrt(kernel.slack * horizon))));
      this.trend.slowDown();
    }
    return yield* this.stageOn(kernel, floor);
  }

  private *stageOn(kernel: Kernel, floor: number): Steps<Stage> {
    const { slack } = kernel;
    const { isLocal, mode, fullReach } = this.context;
    // Where the bulk of the network has merged into one node, pinning it keeps the flows of supersets from crossing it.
    const needsHub = isLocal && mode === 'all' && 2 * kernel.size < this.whole.size;
    const hub = needsHub ? Hub.of(kernel.network, slack + 1, fullReach.isTwoWay) : undefined;
    yield this.context.pace.count(kernel.size);
    return new Stage({ kernel, floor, slack, hub, trend: this.trend }, this.context);
  }
}

function cuttableTotal({ capacity }: Network): number {
  let total = 0;
  for (let arc = 0; arc < capacity.length; arc++) {
    if (capacity[arc] > 0 && capacity[arc] < EXACT_LIMIT) total += capacity[arc];
  }
  return total;
}
