import { Dinic, type Shortcuts } from '../../flow/dinic';
import { endOn, otherSide, type Side, SINK, SOURCE } from '../../flow/network';
import type { Pace } from '../../flow/pace';
import type { Change, SplitFlow } from '../../flow/splitFlow';

/** Knowing that a node is stuck only saves work, so the proof is not sought far. */
const NEARBY: Shortcuts = { reach: 4000, negligibleRoom: 0 };

/**
 * Finds what one more constraint on an arc adds to the weight of the best cut, by a small flow on top of the present
 * one. A price at or above `limit` only means "too much". Each step ends with `rollBack` or `commit`; until then, an
 * interrupted call can be made again, and goes on where it was.
 */
export class Pricer {
  /** After `priceOut`: the side that ran out of room, and so gives up its end of the arc. */
  yieldingSide: Side = SOURCE;
  private readonly dinic: Dinic;
  /** What has been sent in this step at the arc's tail and at its head: by side, as for an arc of the cut. */
  private readonly sent = new Float64Array(2);

  constructor(
    private readonly flow: SplitFlow,
    private readonly pace: Pace,
  ) {
    this.dinic = new Dinic(flow, pace);
  }

  /**
   * The price of making an arc of the cut OUT is min(α, β): α is the extra flow from the source side's pins to its tail,
   * and β from its head to the sink side's. Only the one that is behind is raised, so the larger is never finished.
   */
  priceOut(arc: number, limit: number): number {
    const { sent } = this;
    this.countPinnedEndsAsEndless(arc);
    do {
      this.yieldingSide = sent[SOURCE] <= sent[SINK] ? SOURCE : SINK;
    } while (this.raise(endOn(this.flow.network, arc, this.yieldingSide), this.yieldingSide, limit));
    return sent[this.yieldingSide];
  }

  /** Makes an arc of the cut OUT, given what `priceOut` found. */
  takeOut(arc: number, price: number, yieldingSide: Side): void {
    const { flow } = this;
    const keptSide = otherSide(yieldingSide);
    this.countPinnedEndsAsEndless(arc);
    while (this.raise(endOn(flow.network, arc, keptSide), keptSide, price));
    while (this.raise(endOn(flow.network, arc, yieldingSide), yieldingSide, price + 1));
    this.dinic.moveReachedAcross();
    flow.makeUncuttable(arc);
    flow.push(arc, price);
    // Tied to a pinned node, the end that moved can never move back, and pinning it keeps later searches short.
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

  /** Pins a node that is not pinned yet to the sink side. Returns the price. */
  takeSink(node: number, limit: number): number {
    this.pinTo(node, SINK, limit);
    return this.sent[SINK];
  }

  /** True only if it would cost `limit` or more just to bring the node to that side. This is a whole step. */
  isStuck(node: number, side: Side, limit: number): boolean {
    if (this.flow.side[node] === side) return false;
    const isStuck = this.flow.pins[node] > 0 || this.dinic.estimate(node, limit, side === SOURCE, NEARBY) >= limit;
    this.flow.rollBack();
    return isStuck;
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
      this.dinic.moveReachedAcross();
    }
    this.flow.pin(node);
    return true;
  }

  /** One phase of Dinic at one end of the arc. False if that end has reached the limit, or can get no more. */
  private raise(node: number, end: Side, limit: number): boolean {
    if (this.sent[end] >= limit) return false;
    const amount = this.dinic.phase(node, limit - this.sent[end]);
    this.sent[end] += amount;
    if (amount > 0) this.pace.check();
    return amount > 0;
  }
}
