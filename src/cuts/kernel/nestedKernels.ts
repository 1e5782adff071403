import { EXACT_LIMIT, NO_EDGE } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import { Kernel } from './kernel';

/** A wider kernel is sought at a slack that leaves about this share of the edges cuttable, beside those asked for. */
const WIDER_SHARE = 0.1;
/** It is worth having only if its slack is this many times the one asked for. */
const LEAST_STEP = 1.2;
/** Heavy arcs are few if they are no more than this share of the edges. */
const FEW_HEAVY = 0.05;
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
    this.kernels.push(yield* this.shrunk(this.narrowest, slack));
    return this.narrowest;
  }

  /** Shrinks along single arcs and then by flows. Where hardly any arc is heavy, the first would only copy the network. */
  private *shrunk(kernel: Kernel, slack: number): Steps<Kernel> {
    const { pace } = this;
    if (kernel.size > SMALL_KERNEL && hasFewHeavyArcs(kernel, slack)) {
      const tight = yield* kernel.tighten(slack, pace);
      return tight === kernel ? yield* kernel.shrink(slack, pace) : tight;
    }
    return yield* (yield* kernel.shrink(slack, pace)).tighten(slack, pace);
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

function hasFewHeavyArcs(kernel: Kernel, slack: number): boolean {
  const rooms = sampleRooms(kernel);
  return rooms.filter((room) => room > slack).length <= FEW_HEAVY * rooms.length;
}

/** 0 if no kernel between this one and `slack` would help. */
function widerSlack(kernel: Kernel, slack: number): number {
  const rooms = sampleRooms(kernel);
  // In the full network, endless room marks a bridge, which can be merged at any slack.
  if (kernel.isWhole && 2 * rooms.filter((room) => room === Infinity).length > rooms.length) return EXACT_LIMIT - 1;
  const heavy = Float64Array.from(rooms.filter((room) => room > slack && room < Infinity)).sort();
  const room: number | undefined = heavy[Math.floor(WIDER_SHARE * rooms.length)];
  return room === undefined ? 0 : room - 1;
}

/** The room on a sample of the edges. */
function sampleRooms({ network: { capacity, residual } }: Kernel): number[] {
  const rooms: number[] = [];
  for (let sample = 0; sample < SAMPLE_SIZE; sample++) {
    // Steps of the golden ratio fall in step with no regular layout.
    const arc = Math.floor(((sample * 0.6180339887) % 1) * capacity.length);
    if (capacity[arc] !== NO_EDGE) rooms.push(residual[arc]);
  }
  return rooms;
}
