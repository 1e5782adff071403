import { EXACT_LIMIT, type Network } from '../flow/network';
import type { Steps } from '../flow/pace';
import { NestedKernels } from './kernel/nestedKernels';
import { firstSlack } from './openEnds/openEnds';
import { type ArcCut, Stage, type StageContext } from './stage';

/** A kernel has jumped if it has more arcs than twice the last one and these two allowances. */
const JUMP_ARCS = 10_000;
const JUMP_ARCS_PER_CLASS = 32;
/** A slack that has grown by no more than this is not stepped back. */
const LEAST_GROWTH = 1.4;
/** A gain is the ratio of the classes that two stages in a row have opened. */
const WANTED_GAIN = 5;
const LEAST_GAIN = 1.2;

/**
 * Lists all the cuts of a network that weigh less than `EXACT_LIMIT`, lightest first. The first stage has no slack and
 * a tiny kernel; each next one has more of both. The stages do not depend on how many cuts will be taken.
 */
export class Stages {
  private readonly kernels: NestedKernels;
  private stage?: Stage;
  private preparation: Steps<Stage>;
  private classesBefore = 0;
  private horizonBefore = 0;
  private growth = 1;
  private largestExcess?: number;

  /** The network holds a maximum flow, of value `minimum`. */
  constructor(
    private readonly network: Network,
    private readonly minimum: number,
    private readonly context: StageContext,
  ) {
    this.kernels = new NestedKernels(network, context.openEnds ? 'open' : context.mode, context.pace);
    this.preparation = this.prepareFirst();
  }

  /** Undefined if no cut is left with an excess up to `most`. That must not be below the excess of the last cut. */
  next(most: number): ArcCut | undefined {
    for (;;) {
      const stage = (this.stage ??= this.context.pace.finish(this.preparation));
      const cut = stage.next(most);
      if (cut || stage.horizon >= most) return cut;
      this.largestExcess ??= Math.min(cuttableTotal(this.network), EXACT_LIMIT - 1) - this.minimum;
      if (stage.horizon >= this.largestExcess) return undefined;
      const slack = Math.min(this.nextSlack(stage), this.largestExcess);
      this.preparation = this.prepareAfter(stage, slack);
      this.stage = undefined;
    }
  }

  private *prepareFirst(): Steps<Stage> {
    const slack = this.context.openEnds ? firstSlack(this.network) : 0;
    return new Stage(yield* this.kernels.kernelFor(slack), 0, this.context);
  }

  /** A kernel that jumps in size shows that the slack has overshot, so a smaller one is tried. */
  private *prepareAfter(last: Stage, slack: number): Steps<Stage> {
    const { horizon } = last;
    const mostArcs = JUMP_ARCS + JUMP_ARCS_PER_CLASS * last.classesOpened + 2 * last.kernel.size;
    let kernel = yield* this.kernels.kernelFor(slack);
    while (kernel.size > mostArcs && kernel.slack > Math.max(horizon + 1, LEAST_GROWTH * horizon)) {
      kernel = yield* this.kernels.kernelFor(Math.max(horizon + 1, Math.floor(Math.sqrt(kernel.slack * horizon))));
      this.growth = 1;
    }
    return new Stage(kernel, horizon + 1, this.context);
  }

  /** A stage repeats the work of the one before, so each should open several times as many classes, but no more. */
  private nextSlack({ horizon, classesOpened, kernel }: Stage): number {
    const gain = classesOpened / Math.max(1, this.classesBefore);
    const widening = horizon / Math.max(1, this.horizonBefore);
    [this.classesBefore, this.horizonBefore] = [classesOpened, horizon];
    // A horizon that has come down shows many cuts just past it, whatever the gain.
    const isBarren = gain < LEAST_GAIN && horizon === kernel.slack;
    const onTrend = widening ** (Math.log(WANTED_GAIN) / Math.log(Math.max(gain, LEAST_GAIN)));
    this.growth = isBarren ? Math.max(4, 2 * this.growth) : Math.min(2, onTrend);
    return Math.max(horizon + 1, Math.floor(horizon * this.growth));
  }
}

function cuttableTotal({ capacity }: Network): number {
  let total = 0;
  for (let arc = 0; arc < capacity.length; arc++) {
    if (capacity[arc] > 0 && capacity[arc] < EXACT_LIMIT) total += capacity[arc];
  }
  return total;
}
