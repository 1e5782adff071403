import { EXACT_LIMIT, type Network, NO_EDGE } from '../../flow/network';
import type { Pace, Steps } from '../../flow/pace';
import type { Purpose } from './groups';
import { Kernel } from './kernel';

/** About this share of the edges are light enough to cut at a rung's slack, and not at the one asked for. */
const RUNG_SHARE = 0.1;
/** A rung is worth having only if its slack is this many times the one asked for. */
const LEAST_STEP = 1.2;
/** Where no single arc is heavy enough to give a rung, flows may give one at this many times the slack. */
const WIDE_STEP = 2;
const SAMPLE_SIZE = 512;
/** A kernel with fewer arcs is cheap enough to shrink again for every stage. */
const SMALL_KERNEL = 512;

/** Gives kernels for growing slacks. Wider kernels are kept as rungs, so that few must start from the full network. */
export class NestedKernels {
  private readonly rungs: Kernel[];
  private canDropDeadEnds: boolean;

  constructor(
    full: Network,
    purpose: Purpose,
    private readonly pace: Pace,
  ) {
    this.rungs = [Kernel.whole(full, purpose)];
    this.canDropDeadEnds = purpose === 'minimal';
  }

  *kernelFor(slack: number): Steps<Kernel> {
    while (this.lowestRung.slack < slack) this.rungs.pop();
    if (this.lowestRung.slack === slack) return this.lowestRung;
    yield* this.addRungsAbove(slack);
    const loose = yield* this.lowestRung.shrink(slack, this.pace);
    this.rungs.push(yield* loose.tighten(slack, this.pace));
    return this.lowestRung;
  }

  private *addRungsAbove(slack: number): Steps<void> {
    const { rungs, pace } = this;
    // Most searches end before they come back to the whole network, and do without this.
    if (this.canDropDeadEnds && slack > 0 && rungs.length === 1) {
      this.canDropDeadEnds = false;
      rungs[0] = rungs[0].withoutDeadEnds(pace);
      yield;
    }
    while (this.lowestRung.size > SMALL_KERNEL) {
      const rungSlack = slackForRung(this.lowestRung.network, slack);
      if (rungSlack <= LEAST_STEP * slack) break;
      rungs.push(yield* this.lowestRung.shrink(rungSlack, pace));
    }
    if (rungs.length > 1) return;
    const wide = yield* rungs[0].tighten(Math.min(WIDE_STEP * slack, EXACT_LIMIT - 1), pace);
    if (wide !== rungs[0]) rungs.push(wide);
  }

  private get lowestRung(): Kernel {
    return this.rungs[this.rungs.length - 1];
  }
}

/** 0 if too few edges have a finite residual capacity for another rung to help. */
function slackForRung({ capacity, residual }: Network, slack: number): number {
  const rooms: number[] = [];
  let edges = 0;
  for (let sample = 0; sample < SAMPLE_SIZE; sample++) {
    // Steps of the golden ratio fall in step with no regular layout.
    const arc = Math.floor(((sample * 0.6180339887) % 1) * capacity.length);
    if (capacity[arc] === NO_EDGE) continue;
    edges++;
    if (residual[arc] > slack && residual[arc] < Infinity) rooms.push(residual[arc]);
  }
  const room: number | undefined = Float64Array.from(rooms).sort()[Math.floor(RUNG_SHARE * edges)];
  return room === undefined ? 0 : room - 1;
}
