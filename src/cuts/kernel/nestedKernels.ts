import { EXACT_LIMIT, NO_EDGE } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import { Kernel } from './kernel';

/** A wider kernel is sought at a slack that leaves about this share of the edges cuttable, beside those asked for. */
const WIDER_SHARE = 0.1;
/** It is worth having only if its slack is this many times the one asked for. */
const LEAST_STEP = 1.2;
const SAMPLE_SIZE = 512;
/** A kernel with fewer arcs is cheap enough to shrink again for every stage. */
const SMALL_KERNEL = 512;

/**
 * Gives kernels for growing slacks. Each is shrunk from a wider one, which is kept, so that few must start from the
 * full network.
 */
export class NestedKernels {
  /** From the full network inwards: each has less slack than the one before. */
  private readonly kernels: Kernel[];
  private canDropDeadEnds: boolean;

  constructor(
    whole: Kernel,
    private readonly pace: Pace,
  ) {
    this.kernels = [whole];
    this.canDropDeadEnds = whole.purpose === 'minimal';
  }

  /** Takes time linear in the narrowest kernel so far that has enough slack. */
  *kernelFor(slack: number): Steps<Kernel> {
    while (this.narrowest.slack < slack) this.kernels.pop();
    if (this.narrowest.slack === slack) return this.narrowest;
    yield* this.addWiderKernels(slack);
    const loose = yield* this.narrowest.shrink(slack, this.pace);
    this.kernels.push(yield* loose.tighten(slack, this.pace));
    return this.narrowest;
  }

  private *addWiderKernels(slack: number): Steps<void> {
    const { kernels, pace } = this;
    // Most searches end before they come back to the full network, and do without this.
    if (this.canDropDeadEnds && slack > 0 && kernels.length === 1) {
      this.canDropDeadEnds = false;
      kernels[0] = yield* kernels[0].withoutDeadEnds(pace);
    }
    while (this.narrowest.size > SMALL_KERNEL) {
      const wider = widerSlack(this.narrowest, slack);
      if (wider <= LEAST_STEP * slack) break;
      kernels.push(yield* this.narrowest.shrink(wider, pace));
    }
  }

  private get narrowest(): Kernel {
    return this.kernels[this.kernels.length - 1];
  }
}

/** Judged from a sample of the edges. 0 if no kernel between this one and `slack` would help. */
function widerSlack({ network: { capacity, residual }, isWhole }: Kernel, slack: number): number {
  const rooms: number[] = [];
  let edges = 0;
  let endless = 0;
  for (let sample = 0; sample < SAMPLE_SIZE; sample++) {
    // Steps of the golden ratio fall in step with no regular layout.
    const arc = Math.floor(((sample * 0.6180339887) % 1) * capacity.length);
    if (capacity[arc] === NO_EDGE) continue;
    edges++;
    if (residual[arc] === Infinity) endless++;
    else if (residual[arc] > slack) rooms.push(residual[arc]);
  }
  // In the full network those are bridges, which can be merged at any slack.
  if (isWhole && 2 * endless > edges) return EXACT_LIMIT - 1;
  const room: number | undefined = Float64Array.from(rooms).sort()[Math.floor(WIDER_SHARE * edges)];
  return room === undefined ? 0 : room - 1;
}
