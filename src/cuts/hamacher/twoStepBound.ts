import { SINK } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import type { SplitFlow } from '../../flow/splitFlow';

/**
 * A lower bound on the price of moving a node across: the flow that paths of one or two arcs can carry between it and the
 * pins of its side. It costs one look at the node's arcs. In a dense network it is nearly the whole price, for which
 * Dinic's algorithm would read most of the network.
 */
export class TwoStepBound {
  /** For each node, the room on its arcs to the counted pins of its side. For a counted pin, `Infinity`. */
  private readonly roomToPins: Float64Array;
  /** The number of the last bound that used each node, so that parallel arcs do not use its room twice. */
  private readonly usedIn: Float64Array;
  private boundNumber = 0;

  constructor(
    private readonly flow: SplitFlow,
    private readonly pace: Pace,
  ) {
    this.roomToPins = new Float64Array(flow.network.nodeCount);
    this.usedIn = new Float64Array(flow.network.nodeCount);
  }

  /** Counts all the pins anew. The bounds then hold until a pin is released, a node moves or an arc loses room. */
  recount(): void {
    const { pins } = this.flow;
    this.roomToPins.fill(0);
    for (let node = 0; node < pins.length; node++) if (pins[node] > 0) this.count(node);
    this.pace.count(pins.length >> 2);
  }

  /** Counts a node that has been pinned since. */
  count(pin: number): void {
    const { flow, roomToPins } = this;
    const { firstArc, head, reverse } = flow.network;
    const { side } = flow;
    if (roomToPins[pin] === Infinity) return;
    roomToPins[pin] = Infinity;
    for (let arc = firstArc[pin], end = firstArc[pin + 1]; arc < end; arc++) {
      if (side[head[arc]] === side[pin]) roomToPins[head[arc]] += flow.room(side[pin] === SINK ? reverse[arc] : arc);
    }
    this.pace.count((firstArc[pin + 1] - firstArc[pin]) >> 1);
  }

  /** True only if it costs `limit` or more to move the node across. */
  reaches(node: number, limit: number): boolean {
    const { flow, roomToPins, usedIn } = this;
    const { firstArc, head, reverse } = flow.network;
    const { side } = flow;
    if (roomToPins[node] >= limit) return true;
    const boundNumber = ++this.boundNumber;
    let total = 0;
    let arc = firstArc[node];
    for (const end = firstArc[node + 1]; arc < end && total < limit; arc++) {
      const neighbour = head[arc];
      if (side[neighbour] !== side[node] || usedIn[neighbour] === boundNumber) continue;
      const room = flow.room(side[node] === SINK ? arc : reverse[arc]);
      if (room === 0) continue;
      usedIn[neighbour] = boundNumber;
      total += Math.min(room, roomToPins[neighbour]);
    }
    this.pace.count((arc - firstArc[node]) >> 1);
    return total >= limit;
  }
}
