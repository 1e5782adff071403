import { Labels, NONE } from './labels';
import { EXACT_LIMIT, type Network, type Side, SINK, SOURCE } from './residualNetwork';
import type { Pace, Steps } from './pace';

/** Excess moves along this many arcs at a time. Looking ahead spares most pushes into dead ends. */
const STRIDE = 4;
/** What one such move costs, in arcs. */
const MOVE_WORK = 6;

/**
 * Maximum flow by push-relabel, with partial augmentations.
 * The first phase moves all the excess it can to the sink, and the second returns the rest to the source, which leaves a flow.
 *
 * Rounds, each ended by a global relabelling, take turns at two orders: highest label first, and waves that sweep the
 * labels from the top down. Either alone takes quadratic time on networks that the other solves at once.
 *
 * It takes O(V²E) time at worst, and a few times linear on most networks.
 *
 * At most `EXACT_LIMIT` ever leaves the source, so every sum is exact. A value of `EXACT_LIMIT` means "or more".
 */
export class PushRelabel {
  private target: Side = SINK;
  private readonly labels: Labels;
  private readonly excess: Float64Array;
  private readonly path = new Int32Array(STRIDE);
  private inWaves = false;
  /** The label whose active nodes are being discharged. */
  private front = 0;

  constructor(
    private readonly network: Network,
    private readonly pace: Pace,
  ) {
    this.labels = new Labels(network);
    this.excess = new Float64Array(network.nodeCount);
  }

  /** The network must hold no flow yet. Leaves a maximum flow in it, and returns its value. */
  *run(): Steps<number> {
    this.supply();
    yield* this.moveExcessTo(SINK);
    if (this.hasStrandedExcess()) yield* this.moveExcessTo(SOURCE);
    return this.excess[SINK];
  }

  private hasStrandedExcess(): boolean {
    const { excess } = this;
    for (let node = SINK + 1; node < excess.length; node++) if (excess[node] > 0) return true;
    return false;
  }

  private *moveExcessTo(target: Side): Steps<void> {
    this.target = target;
    this.beginRound(false);
    while (this.labels.highestActive > 0) {
      yield;
      this.dischargeUntilDue();
    }
  }

  /** Saturates the source's arcs if that is exact. Otherwise the source gets a limited excess, like any other node. */
  private supply(): void {
    const { firstArc, head, reverse, residual } = this.network;
    let total = 0;
    for (let arc = firstArc[SOURCE]; arc < firstArc[SOURCE + 1]; arc++) total += residual[arc];
    if (total >= EXACT_LIMIT) {
      this.excess[SOURCE] = EXACT_LIMIT;
      return;
    }
    for (let arc = firstArc[SOURCE]; arc < firstArc[SOURCE + 1]; arc++) {
      this.excess[head[arc]] += residual[arc];
      residual[reverse[arc]] += residual[arc];
      residual[arc] = 0;
    }
  }

  private beginRound(inWaves: boolean): void {
    this.labels.relabelGlobally(this.target, this.excess);
    this.pace.count(this.network.head.length);
    this.inWaves = inWaves;
    this.front = 0;
  }

  private dischargeUntilDue(): void {
    const { labels, pace } = this;
    const workOfRound = 12 * this.network.nodeCount + 2 * this.network.head.length;
    do {
      if (!this.inWaves || this.front === 0) this.front = labels.highestActive;
      const workBefore = labels.work++;
      const node = labels.takeActive(this.front);
      if (node === NONE) this.front--;
      else this.discharge(node);
      pace.count(labels.work - workBefore);
      if (labels.work > workOfRound) this.beginRound(!this.inWaves);
    } while (labels.highestActive > 0 && !pace.isDue());
  }

  private discharge(start: number): void {
    while (this.excess[start] > 0) {
      const length = this.findPath(start);
      if (length === 0) return;
      this.moveAlongPath(start, length);
    }
  }

  /**
   * Walks down the labels for a stride, or to the target or other excess, relabelling each dead end.
   * Returns the number of arcs in `path`: 0 if the start is out of play.
   */
  private findPath(start: number): number {
    const { nodeCount, firstArc, head, residual } = this.network;
    const { path, excess, labels } = this;
    const { label, currentArc } = labels;
    let length = 0;
    for (let node = start; ; node = length === 0 ? start : head[path[length - 1]]) {
      const below = label[node] - 1;
      const end = firstArc[node + 1];
      let arc = currentArc[node];
      while (arc < end && (label[head[arc]] !== below || residual[arc] === 0)) arc++;
      if (arc < end) {
        path[length++] = currentArc[node] = arc;
        if (length === STRIDE || below === 0 || excess[head[arc]] > 0) return length;
      } else {
        labels.relabel(node);
        if (label[start] === nodeCount) return 0;
        if (length > 0) length--;
      }
    }
  }

  /** Each arc takes all that it can. The rest stays behind, at the arc's tail. */
  private moveAlongPath(start: number, length: number): void {
    const { head, reverse, residual } = this.network;
    const { path, excess, labels } = this;
    let node = start;
    let amount = Math.min(excess[start], residual[path[0]]);
    excess[start] -= amount;
    for (let step = 0; step < length; step++) {
      const arc = path[step];
      if (amount > residual[arc]) {
        excess[node] = amount - residual[arc];
        labels.activate(node);
        amount = residual[arc];
      }
      residual[arc] -= amount;
      residual[reverse[arc]] += amount;
      node = head[arc];
    }
    if (excess[node] === 0) labels.activate(node);
    excess[node] += amount;
    labels.work += MOVE_WORK;
  }
}
