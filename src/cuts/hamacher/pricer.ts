import { Dinic, type Direction, NO_SHORTCUTS, type Shortcuts } from '../../flow/dinic';
import { GuidedPaths, type Landmark } from '../../flow/guidedPaths';
import { endOn, otherSide, type Side, SINK, SOURCE } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import type { Change, SplitFlow } from '../../flow/splitFlow';

/** Knowing that a node is stuck only saves work, so the proof is not sought far. */
const NEARBY: Shortcuts = { reach: 4000, negligibleRoom: 0 };
/** Before it heads for the landmark, a search reads this many arcs nearby, or the mean degree to this power if that is more. */
const LEAST_REACH = 100;
const REACH_POWER = 1.5;

/** What a constraint adds to the weight of the best cut. */
export interface Quote {
  readonly price: number;
  /** For an arc that is made OUT: the side that ran out of room, and so gives up its end of the arc. */
  readonly yieldingSide: Side;
}

/**
 * Finds what one more constraint on an arc adds to the weight of the best cut, by a small flow on top of the present
 * one. A price at or above `limit` only means "too much". Each step ends with `rollBack` or `commit`; until then, an
 * interrupted call can be made again, and goes on where it was.
 */
export class Pricer {
  private readonly dinic: Dinic;
  private readonly guided?: GuidedPaths;
  private readonly atHand: Shortcuts;
  /** What has been sent in this step at the arc's tail and at its head: by side, as for an arc of the cut. */
  private readonly sent = new Float64Array(2);

  constructor(
    private readonly flow: SplitFlow,
    landmark: Landmark | undefined,
    private readonly pace: Pace,
  ) {
    this.dinic = new Dinic(flow, pace);
    this.guided = landmark && new GuidedPaths(flow, landmark, pace);
    const meanDegree = flow.network.head.length / flow.network.nodeCount;
    this.atHand = { reach: Math.max(LEAST_REACH, Math.ceil(meanDegree ** REACH_POWER)), negligibleRoom: 0 };
  }

  /**
   * The price of making an arc of the cut OUT is min(α, β): α is the extra flow from the source side's pins to its tail,
   * and β from its head to the sink side's. Only the one that is behind is raised, so the larger is never finished.
   */
  priceOut(arc: number, limit: number): Quote {
    const { sent } = this;
    this.countPinnedEndsAsEndless(arc);
    let yieldingSide: Side;
    do {
      yieldingSide = sent[SOURCE] <= sent[SINK] ? SOURCE : SINK;
    } while (this.raise(endOn(this.flow.network, arc, yieldingSide), yieldingSide, limit));
    return { price: sent[yieldingSide], yieldingSide };
  }

  /** Makes an arc of the cut OUT, given what `priceOut` found. */
  takeOut(arc: number, { price, yieldingSide }: Quote): void {
    const { flow } = this;
    const keptSide = otherSide(yieldingSide);
    this.countPinnedEndsAsEndless(arc);
    while (this.raise(endOn(flow.network, arc, keptSide), keptSide, price));
    while (this.raise(endOn(flow.network, arc, yieldingSide), yieldingSide, price + 1));
    this.moveEnclosedAcross();
    flow.makeUncuttable(arc);
    flow.push(arc, price);
    // Joined for good to a pinned node, the end that moved can never move back, and pinning it keeps later searches short.
    if (this.sent[keptSide] === Infinity) flow.pin(endOn(flow.network, arc, yieldingSide));
  }

  /** Makes any arc IN, by pinning its tail to the source side and its head to the sink side. Returns the price. */
  takeIn(arc: number, limit: number): number {
    const { flow, sent } = this;
    const tail = endOn(flow.network, arc, SOURCE);
    const head = endOn(flow.network, arc, SINK);
    if (flow.isPinnedTo(tail, SINK) || flow.isPinnedTo(head, SOURCE)) return Infinity;
    if (flow.side[head] === SINK) flow.pin(head);
    if (this.pinTo(tail, SOURCE, limit)) this.pinTo(head, SINK, limit - sent[SOURCE]);
    return sent[SOURCE] + sent[SINK];
  }

  /** Pins a node to a side. Returns the price. */
  takeNode(node: number, side: Side, limit: number): number {
    this.pinTo(node, side, limit);
    return this.sent[side];
  }

  /** True only if it would cost `limit` or more just to bring the node to that side. This is a whole step. */
  isStuck(node: number, side: Side, limit: number): boolean {
    if (this.flow.side[node] === side) return false;
    const isStuck =
      this.flow.pins[node] > 0 || this.dinic.estimate(node, this.directionAt(node), limit, NEARBY) >= limit;
    this.flow.rollBack();
    return isStuck;
  }

  /** True if a call was interrupted, and must be made again. */
  get isMidStep(): boolean {
    return this.sent[SOURCE] + this.sent[SINK] > 0;
  }

  rollBack(): void {
    this.sent[SOURCE] = this.sent[SINK] = 0;
    this.flow.rollBack();
  }

  commit(): Change {
    this.sent[SOURCE] = this.sent[SINK] = 0;
    return this.flow.commit();
  }

  private countPinnedEndsAsEndless(arc: number): void {
    const { network, pins } = this.flow;
    if (pins[endOn(network, arc, SOURCE)] > 0) this.sent[SOURCE] = Infinity;
    if (pins[endOn(network, arc, SINK)] > 0) this.sent[SINK] = Infinity;
  }

  /** False if it would cost `limit` or more. */
  private pinTo(node: number, side: Side, limit: number): boolean {
    if (this.flow.side[node] !== side) {
      while (this.raise(node, side, limit));
      if (this.sent[side] >= limit) return false;
      this.moveEnclosedAcross();
    }
    this.flow.pin(node);
    return true;
  }

  /** Sends more at one end of the arc. False if that end has reached the limit, or can get no more. */
  private raise(node: number, end: Side, limit: number): boolean {
    if (this.sent[end] >= limit) return false;
    const amount = this.send(node, limit - this.sent[end]);
    this.sent[end] += amount;
    if (amount > 0) this.pace.check();
    return amount > 0;
  }

  /** Returns the amount sent, which is 0 only if there is no path. */
  private send(node: number, limit: number): number {
    const { flow, dinic, guided } = this;
    const direction = this.directionAt(node);
    if (guided && flow.side[guided.landmark.node] === flow.side[node]) {
      const nearby = dinic.phase(node, direction, limit, this.atHand);
      if (nearby > 0 || dinic.enclosed()) return nearby;
      const far = guided.send(node, direction, limit);
      if (far > 0) return far;
    }
    return dinic.phase(node, direction, limit, NO_SHORTCUTS);
  }

  /** A node of the sink side sends flow to that side's pins, and a node of the source side draws flow from them. */
  private directionAt(node: number): Direction {
    return this.flow.side[node] === SINK ? 'out' : 'in';
  }

  /** After a search that found no path. */
  private moveEnclosedAcross(): void {
    for (const node of this.dinic.enclosed()!) this.flow.moveAcross(node);
  }
}
