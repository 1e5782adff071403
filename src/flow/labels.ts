import { type Network, type Side, SINK } from './residualNetwork';

export const NONE = -1;
/** What a relabelling costs beside its arcs, in arcs. */
const RELABEL_WORK = 12;

/**
 * The distance labels of push-relabel, with the gap and global relabelling heuristics, and the active nodes at each.
 * Invariant: a node's label is at most its residual distance to the target; at `nodeCount` it is out of play.
 */
export class Labels {
  readonly label: Int32Array;
  /** No earlier arc of the node has room and leads one label down. */
  readonly currentArc: Int32Array;
  /** No node above this label is active. */
  highestActive = 0;
  /** In arcs, since the last global relabelling. */
  work = 0;

  /** For each label, a stack of the nodes that have excess. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  /** For each label, a list of all its nodes, to find gaps. */
  private readonly firstAtLabel: Int32Array;
  private readonly nextAtLabel: Int32Array;
  private readonly previousAtLabel: Int32Array;
  private highestLabel = 0;
  private readonly queue: Int32Array;

  constructor(private readonly network: Network) {
    const { nodeCount } = network;
    this.label = new Int32Array(nodeCount);
    this.currentArc = new Int32Array(nodeCount);
    this.firstActive = new Int32Array(nodeCount).fill(NONE);
    this.nextActive = new Int32Array(nodeCount);
    this.firstAtLabel = new Int32Array(nodeCount).fill(NONE);
    this.nextAtLabel = new Int32Array(nodeCount);
    this.previousAtLabel = new Int32Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
  }

  activate(node: number): void {
    const label = this.label[node];
    this.nextActive[node] = this.firstActive[label];
    this.firstActive[label] = node;
    if (label > this.highestActive) this.highestActive = label;
  }

  /** Takes an active node of this label, or `NONE`. */
  takeActive(label: number): number {
    const node = this.firstActive[label];
    if (node !== NONE) this.firstActive[label] = this.nextActive[node];
    else if (label === this.highestActive) this.highestActive--;
    return node;
  }

  /** Lifts a node that is not waiting as active just above its lowest residual neighbour, or out of play. */
  relabel(node: number): void {
    const { nodeCount, firstArc, head, residual } = this.network;
    const { label } = this;
    const old = label[node];
    if (this.firstAtLabel[old] === node && this.nextAtLabel[node] === NONE) return this.retireFrom(old);
    this.leaveLabel(node, old);
    let lowest = nodeCount - 1;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      if (label[head[arc]] < lowest && residual[arc] > 0) {
        lowest = label[head[arc]];
        this.currentArc[node] = arc;
      }
    }
    this.work += RELABEL_WORK + firstArc[node + 1] - firstArc[node];
    label[node] = lowest + 1;
    if (lowest + 1 < nodeCount) this.joinLabel(node, lowest + 1);
  }

  /** Sets every label to the true residual distance to the target, and activates the nodes with excess. */
  relabelGlobally(target: Side, excess: Float64Array): void {
    const { nodeCount, firstArc, head, reverse, residual } = this.network;
    const { label, queue } = this;
    this.firstActive.fill(NONE, 0, this.highestLabel + 1);
    this.firstAtLabel.fill(NONE, 0, this.highestLabel + 1);
    this.highestActive = this.highestLabel = this.work = 0;
    label.fill(nodeCount);
    label[target] = 0;
    queue[0] = target;
    for (let next = 0, queued = 1; next < queued; next++) {
      const node = queue[next];
      const above = label[node] + 1;
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const neighbour = head[arc];
        // What has reached the sink stays there.
        if (label[neighbour] !== nodeCount || residual[reverse[arc]] === 0 || neighbour === SINK) continue;
        label[neighbour] = above;
        this.currentArc[neighbour] = firstArc[neighbour];
        this.joinLabel(neighbour, above);
        if (excess[neighbour] > 0) this.activate(neighbour);
        queue[queued++] = neighbour;
      }
    }
  }

  /** The gap heuristic: with a label about to empty, no node from there up can reach the target. */
  private retireFrom(gap: number): void {
    for (let label = gap; label <= this.highestLabel; label++) {
      for (let node = this.firstAtLabel[label]; node !== NONE; node = this.nextAtLabel[node]) {
        this.label[node] = this.network.nodeCount;
      }
      this.firstAtLabel[label] = NONE;
      this.firstActive[label] = NONE;
    }
    this.highestLabel = gap - 1;
  }

  private joinLabel(node: number, label: number): void {
    const first = this.firstAtLabel[label];
    this.nextAtLabel[node] = first;
    this.previousAtLabel[node] = NONE;
    if (first !== NONE) this.previousAtLabel[first] = node;
    this.firstAtLabel[label] = node;
    if (label > this.highestLabel) this.highestLabel = label;
  }

  private leaveLabel(node: number, label: number): void {
    const next = this.nextAtLabel[node];
    const previous = this.previousAtLabel[node];
    if (next !== NONE) this.previousAtLabel[next] = previous;
    if (previous === NONE) this.firstAtLabel[label] = next;
    else this.nextAtLabel[previous] = next;
  }
}
