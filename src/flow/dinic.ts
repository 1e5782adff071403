import type { Pace } from './pace';
import type { SplitFlow } from './splitFlow';

const LEVEL_RESET = 2 ** 30;
/** An estimate ends once its searches have cost this many times their reach. */
const MOST_REACHES = 5;

/** Whether flow runs out of the node where a search starts, or into it. */
export type Direction = 'out' | 'in';

/** What a search may leave out. */
export interface Shortcuts {
  /** A whole number: it gives up after about this many arcs. */
  readonly reach: number;
  /** It ignores arcs with no more room than this. */
  readonly negligibleRoom: number;
}

export const NO_SHORTCUTS: Shortcuts = { reach: Infinity, negligibleRoom: 0 };

/**
 * Dinic's algorithm from a warm start, between one node and the other pinned nodes of its side. Each search starts at
 * the node and stays on that side, so it costs only what it touches.
 */
export class Dinic {
  /** Levels only grow from search to search, so a node is in the present one if its level is at least `startLevel`. */
  private readonly level: Int32Array;
  private startLevel = 1;
  private nextStartLevel = 1;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  /** True if the last search ran out of nodes, and found no pinned one. */
  private isEnclosed = false;
  private readonly currentArc: Int32Array;
  /** For each entry of `reached`, the least room on the path by which it was found. */
  private readonly width: Float64Array;
  /** Arcs from the last level to pinned nodes. */
  private readonly inlets: number[] = [];
  /** Arcs from a pinned node back to the start. */
  private readonly path: number[] = [];

  constructor(
    private readonly flow: SplitFlow,
    private readonly pace: Pace,
  ) {
    const { nodeCount } = flow.network;
    this.level = new Int32Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
    this.width = new Float64Array(nodeCount);
    this.currentArc = new Int32Array(nodeCount);
  }

  /** Sends up to `limit` along shortest paths, and returns the amount. With no shortcuts, 0 means that there is no path. */
  phase(start: number, direction: Direction, limit: number, shortcuts: Shortcuts): number {
    const isOut = direction === 'out';
    const inletCount = this.search(start, isOut, limit, shortcuts);
    let sent = 0;
    for (let index = 0; index < inletCount && sent < limit; index++) {
      sent += this.augmentThrough(this.inlets[index], isOut, limit - sent, shortcuts.negligibleRoom);
    }
    return sent;
  }

  /** Sends up to `limit` in a few phases. The sum is only a lower bound on the most that could be sent. */
  estimate(start: number, direction: Direction, limit: number, shortcuts: Shortcuts): number {
    const deadline = this.pace.total + MOST_REACHES * shortcuts.reach;
    let total = 0;
    for (let sent = 1; sent > 0 && total < limit && this.pace.total < deadline; total += sent) {
      sent = this.phase(start, direction, limit - total, shortcuts);
    }
    return total;
  }

  /** If the last phase proved that no path is left: its start, and all the nodes that the start is still joined to. */
  enclosed(): Int32Array | undefined {
    return this.isEnclosed ? this.reached.subarray(0, this.reachedCount) : undefined;
  }

  /**
   * Levels the nodes out from `start`, as far as the nearest pinned nodes, and returns the number of inlets. It leaves a
   * node once its inlets could fill the path to it, and ends once all of them could fill the limit.
   */
  private search(start: number, isOut: boolean, limit: number, { reach, negligibleRoom }: Shortcuts): number {
    const { flow, level, reached, width, currentArc } = this;
    const { firstArc, head, reverse } = flow.network;
    const { side, pins } = flow;
    const mostArcs = Math.min(reach, head.length) | 0;
    const ownSide = side[start];
    const startLevel = this.beginSearch();
    level[start] = startLevel;
    reached[0] = start;
    width[0] = limit;
    let count = 1;
    let inletCount = 0;
    let inletRoom = 0;
    let inletLevel = 0;
    let work = 0;
    let next = 0;
    for (; next < count && work < reach && inletRoom < limit; next++) {
      const node = reached[next];
      if (inletCount > 0 && level[node] > inletLevel) break;
      const end = Math.min(firstArc[node + 1], firstArc[node] + mostArcs);
      currentArc[node] = firstArc[node];
      let unfed = width[next];
      let arc = firstArc[node];
      for (; arc < end && unfed > 0; arc++) {
        const neighbour = head[arc];
        if (side[neighbour] !== ownSide || level[neighbour] >= startLevel) continue;
        const room = flow.room(isOut ? arc : reverse[arc]);
        if (room <= negligibleRoom) continue;
        if (pins[neighbour] > 0) {
          this.inlets[inletCount++] = arc;
          unfed -= Math.min(room, unfed);
          inletLevel = level[node];
        } else {
          level[neighbour] = level[node] + 1;
          width[count] = Math.min(room, width[next]);
          reached[count++] = neighbour;
        }
      }
      inletRoom += width[next] - unfed;
      work += arc - firstArc[node];
    }
    this.reachedCount = count;
    this.isEnclosed = next === count && inletCount === 0 && work < reach;
    this.nextStartLevel = level[reached[count - 1]] + 1;
    this.pace.count(work);
    return inletCount;
  }

  private beginSearch(): number {
    if (this.nextStartLevel > LEVEL_RESET) {
      this.level.fill(0);
      this.nextStartLevel = 1;
    }
    return (this.startLevel = this.nextStartLevel);
  }

  /** A blocking flow through one inlet. Walking down the levels, towards the start, meets no dead end at first. */
  private augmentThrough(inlet: number, isOut: boolean, limit: number, negligibleRoom: number): number {
    const { path, level } = this;
    const { head, reverse } = this.flow.network;
    let sent = 0;
    let length = 1;
    path[0] = reverse[inlet];
    while (length > 0 && sent < limit) {
      const node = head[path[length - 1]];
      if (level[node] === this.startLevel) {
        const amount = this.bottleneck(length, isOut, limit - sent);
        length = this.pushAlongPath(length, isOut, amount);
        sent += amount;
      } else if (this.findArcDown(node, isOut, negligibleRoom)) {
        path[length++] = this.currentArc[node];
      } else {
        level[node] = 0;
        length--;
      }
    }
    return sent;
  }

  private findArcDown(node: number, isOut: boolean, negligibleRoom: number): boolean {
    const { firstArc, head } = this.flow.network;
    if (this.level[node] === 0) return false;
    const below = this.level[node] - 1;
    for (let arc = this.currentArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      if (this.level[head[arc]] !== below || this.flow.room(this.carrier(arc, isOut)) <= negligibleRoom) continue;
      this.currentArc[node] = arc;
      return true;
    }
    return false;
  }

  private bottleneck(length: number, isOut: boolean, limit: number): number {
    let amount = limit;
    for (let step = 0; step < length; step++) {
      const room = this.flow.room(this.carrier(this.path[step], isOut));
      if (room < amount) amount = room;
    }
    return amount;
  }

  /** Returns the length of the part of the path that still has room. */
  private pushAlongPath(length: number, isOut: boolean, amount: number): number {
    let kept = length;
    for (let step = length - 1; step >= 0; step--) {
      const arc = this.carrier(this.path[step], isOut);
      this.flow.push(arc, amount);
      if (this.flow.room(arc) === 0) kept = step;
    }
    this.pace.count(length);
    return kept;
  }

  /** The arc that carries the flow for a step towards the start. */
  private carrier(step: number, isOut: boolean): number {
    return isOut ? this.flow.network.reverse[step] : step;
  }
}
