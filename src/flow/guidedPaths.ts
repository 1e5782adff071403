import type { Direction } from './dinic';
import type { Pace } from './pace';
import type { SplitFlow } from './splitFlow';

/** A node that searches can head for. */
export interface Landmark {
  readonly node: number;
  /** For each node, the arcs on a shortest path from it `out` to the landmark, or from the landmark `in` to it. */
  distances(direction: Direction): Int32Array;
}

/** A search gives up after this many arcs for each step of the shortest path, and for a few more steps. */
const WORK_PER_STEP = 200;
const EXTRA_STEPS = 5;
/** An arc that would narrow the path counts as this many steps longer. */
const NARROW_PENALTY = 1.5;
const NO_ARC = -1;

/**
 * Augmenting paths to a far pinned node, found depth first by heading for it. Such a path costs about its length, where
 * a breadth-first search would cover most of the network. It may miss a path, so it never proves that none is left.
 */
export class GuidedPaths {
  /** The number of the last search that came to each node. */
  private readonly seenIn: Float64Array;
  private searchNumber = 0;
  private readonly path: number[] = [];
  /** The least room on the path up to each of its nodes. */
  private readonly widths: number[] = [];

  constructor(
    private readonly flow: SplitFlow,
    readonly landmark: Landmark,
    private readonly pace: Pace,
  ) {
    this.seenIn = new Float64Array(flow.network.nodeCount);
  }

  /** Sends up to `limit` along one path between `start` and a pinned node of its side. Returns the amount. */
  send(start: number, direction: Direction, limit: number): number {
    const { flow, path, widths, pace } = this;
    const { head, reverse, nodeCount } = flow.network;
    const distances = this.landmark.distances(direction);
    if (distances[start] >= nodeCount) return 0;
    const isOut = direction === 'out';
    const deadline = pace.total + WORK_PER_STEP * (distances[start] + EXTRA_STEPS);
    this.seenIn[start] = ++this.searchNumber;
    widths[0] = limit;
    for (let length = 0; length >= 0 && pace.total < deadline;) {
      const arc = this.bestArc(length === 0 ? start : head[path[length - 1]], isOut, widths[length], distances);
      if (arc === NO_ARC) {
        length--;
        continue;
      }
      this.seenIn[head[arc]] = this.searchNumber;
      widths[length + 1] = Math.min(widths[length], flow.room(isOut ? arc : reverse[arc]));
      path[length++] = arc;
      if (flow.pins[head[arc]] === 0) continue;
      for (let step = 0; step < length; step++) flow.push(isOut ? path[step] : reverse[path[step]], widths[length]);
      return widths[length];
    }
    return 0;
  }

  /** The arc with room that leads to a pinned node, or else to the new node that is nearest to the landmark. */
  private bestArc(node: number, isOut: boolean, width: number, distances: Int32Array): number {
    const { flow, seenIn, searchNumber } = this;
    const { firstArc, head, reverse } = flow.network;
    const { side, pins } = flow;
    let best = NO_ARC;
    let bestDistance = Infinity;
    let arc = firstArc[node];
    for (const end = firstArc[node + 1]; arc < end && bestDistance >= distances[node]; arc++) {
      const neighbour = head[arc];
      if (side[neighbour] !== side[node] || seenIn[neighbour] === searchNumber) continue;
      const room = flow.room(isOut ? arc : reverse[arc]);
      if (room === 0) continue;
      const distance = pins[neighbour] > 0 ? -1 : distances[neighbour] + (room < width ? NARROW_PENALTY : 0);
      if (distance >= bestDistance) continue;
      best = arc;
      bestDistance = distance;
    }
    this.pace.count(arc - firstArc[node] + 2);
    return best;
  }
}
