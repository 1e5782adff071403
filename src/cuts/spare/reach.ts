import { endOn, type Network, NO_EDGE, otherSide, type Side, SOURCE } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import { arcBack, shortestPaths } from '../../flow/shortestPaths';
import { type BreadthFirstTree, UNREACHED } from '../../graph/traversal';

/** A cut of a network. A node's side is `side[nodeOf[node]]`, and `nodeOf` is the same for all cuts of one kernel. */
export interface SplitCut {
  readonly arcs: readonly number[];
  readonly side: Uint8Array;
  readonly nodeOf: Int32Array;
}

/** Marks are counted from a base that rises with each cut, so that none need clearing. */
const VISITED = 0;
const JOINED = 1;
const CUT_OFF = 2;
const MARKS = 3;
const UNKNOWN = -1;

/**
 * Tells whether a node is still joined to its side's terminal once a cut is made. It searches from the node, trying
 * the shortest path back first, so it seldom goes far; and it decides each node once, so a cut costs linear time at worst.
 */
export class Reach {
  private readonly mark: Float64Array;
  private readonly nextArc: Int32Array;
  private base = 0;
  private cut?: SplitCut;
  /** Up to this distance no shortest path back meets the cut. */
  private safeDistance = UNKNOWN;
  /** A path back within the terminal's own group is never cut. Nodes known to have one carry the kernel's number. */
  private readonly anchoredIn: Int32Array;
  private kernelNumber = 0;

  constructor(
    readonly network: Network,
    readonly terminal: Side,
    private readonly pace: Pace,
    private readonly paths: BreadthFirstTree = shortestPaths(network, terminal),
  ) {
    this.mark = new Float64Array(network.nodeCount);
    this.nextArc = new Int32Array(network.nodeCount);
    this.anchoredIn = new Int32Array(network.nodeCount);
  }

  private begin(cut: SplitCut): void {
    if (cut.nodeOf !== this.cut?.nodeOf) this.anchoredIn[this.terminal] = ++this.kernelNumber;
    this.cut = cut;
    this.base += MARKS;
    this.safeDistance = UNKNOWN;
  }

  private isAnchored(node: number): boolean {
    return this.anchoredIn[node] === this.kernelNumber;
  }

  /** `node` must be on the terminal's side. Asking of the same `cut` object again uses what was learnt. */
  isJoined(node: number, cut: SplitCut): boolean {
    if (cut !== this.cut) this.begin(cut);
    if (this.isAnchored(node)) return true;
    if (this.safeDistance === UNKNOWN) this.findSafeDistance(cut);
    if (this.isKnownJoined(node)) this.anchor([], node);
    else if (this.mark[node] < this.base) this.searchFrom(node);
    return this.isKnownJoined(node);
  }

  /** Whether a path back to the terminal may use the arc. On the source side, such a path runs against the edges. */
  leadsBack(arc: number): boolean {
    const { head, reverse, capacity } = this.network;
    if (capacity[this.terminal === SOURCE ? reverse[arc] : arc] === NO_EDGE) return false;
    return this.paths.distance[head[arc]] !== UNREACHED;
  }

  private findSafeDistance({ arcs }: SplitCut): void {
    const farSide = otherSide(this.terminal);
    let least = UNREACHED - 1;
    for (let index = 0; index < arcs.length; index++) {
      least = Math.min(least, this.paths.distance[endOn(this.network, arcs[index], farSide)]);
    }
    this.safeDistance = least;
  }

  private isKnownJoined(node: number): boolean {
    if (this.paths.distance[node] <= this.safeDistance) return true;
    return this.mark[node] === this.base + JOINED || this.isAnchored(node);
  }

  private searchFrom(start: number): void {
    const { mark, base } = this;
    const visited: number[] = [];
    const path = this.paths.distance[start] === UNREACHED ? [] : this.findPathBack(start, visited);
    this.pace.count(8 * visited.length);
    for (const node of path) mark[node] = base + JOINED;
    if (path.length === visited.length) return;
    this.joinDeadEnds(path);
    for (const node of visited) if (mark[node] === base + VISITED) mark[node] = base + CUT_OFF;
  }

  /** Depth first. Returns the nodes on the path, or none. */
  private findPathBack(start: number, visited: number[]): number[] {
    const { firstArc, head } = this.network;
    const { side, nodeOf } = this.cut!;
    const { mark, nextArc, base } = this;
    const path: number[] = [];
    const enter = (node: number): void => {
      mark[node] = base + VISITED;
      nextArc[node] = firstArc[node] - 1;
      path.push(node);
      visited.push(node);
    };
    enter(start);
    while (path.length > 0) {
      const node = path[path.length - 1];
      const index = nextArc[node]++;
      if (index === firstArc[node + 1]) {
        path.pop();
        continue;
      }
      const arc = index < firstArc[node] ? arcBack(this.network, this.paths, node) : index;
      const neighbour = head[arc];
      if (side[nodeOf[neighbour]] !== this.terminal || !this.leadsBack(arc)) continue;
      if (this.isKnownJoined(neighbour)) {
        this.anchor(path, neighbour);
        break;
      }
      if (mark[neighbour] < base) enter(neighbour);
    }
    return path;
  }

  /** Anchors what it can of a path that leads to `end`, and of the shortest path on from there. */
  private anchor(path: readonly number[], end: number): void {
    const { anchoredIn, kernelNumber, terminal } = this;
    const { nodeOf } = this.cut!;
    const before = (node: number): number => this.network.head[arcBack(this.network, this.paths, node)];
    for (let node = end; !this.isAnchored(node); node = before(node)) {
      if (nodeOf[node] !== terminal) return;
    }
    for (let node = end; !this.isAnchored(node); node = before(node)) anchoredIn[node] = kernelNumber;
    for (let step = path.length - 1; step >= 0 && nodeOf[path[step]] === terminal; step--) {
      anchoredIn[path[step]] = kernelNumber;
    }
  }

  /** A node that the search backed out of may yet be joined through the path that it then found. */
  private joinDeadEnds(joined: number[]): void {
    const { firstArc, head, reverse } = this.network;
    for (const node of joined) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (this.mark[head[arc]] !== this.base + VISITED || !this.leadsBack(reverse[arc])) continue;
        this.mark[head[arc]] = this.base + JOINED;
        joined.push(head[arc]);
      }
    }
  }
}

export type Reaches = (terminal: Side) => Reach;

/** The reach of the source and that of the sink, each made when it is first needed. */
export function lazyReaches(network: Network, pace: Pace): Reaches {
  const reaches: Reach[] = [];
  return (terminal) => (reaches[terminal] ??= new Reach(network, terminal, pace));
}
