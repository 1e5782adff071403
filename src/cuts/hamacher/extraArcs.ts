import { Dinic, type Shortcuts } from '../../flow/dinic';
import { degreeOf, type Network, NO_EDGE, SINK, SOURCE, tailOf } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';

/** Far enough to go round the faces beside an edge of a mesh. */
const CLOSE_BY: Shortcuts = { reach: 100, negligibleRoom: 0 };
/** The bounds within one band differ by at most this factor, but all those below this share of the horizon make one band. */
const BAND_WIDTH = 1.2;
const FIRST_BAND = 1 / 16;
/** One call of `advance` reads at most this many arcs. */
const MOST_ARCS = 10_000;

/**
 * The arcs that a superset might add to a cut, ranked by a lower bound on what each would add.
 *
 * An arc adds at least its capacity. But the added arcs cut off a piece of the network, and so they also cut every path
 * round the arc whose edges are two-way. The flow on such paths is a better bound, and the same for every cut. It rules
 * out nearly every arc of a mesh once and for all.
 *
 * The ranking is made only as far as it is read, a band of similar bounds at a time. Each band reads all the arcs.
 */
export class ExtraArcs {
  /** By rank: the arc, its bound, and the least bound of it and all later arcs. */
  readonly arcs: number[] = [];
  readonly bounds: number[] = [];
  readonly floors: number[] = [];
  /** The least bound of the arcs that have no rank yet. */
  floor = 0;

  /** For each arc whose bound has been worked out: that bound plus 1, or `Infinity` once it has a rank. Else 0. */
  private known?: Float64Array;
  /** Each band is read twice. The arcs of leaves come first, because nearly all of them give a cut. */
  private takesOnlyLeaves = false;
  private nextArc = 0;
  private nextFloor = Infinity;
  private detours?: Detours;

  constructor(
    private readonly flow: SplitFlow,
    private readonly pace: Pace,
  ) {}

  /** Goes on as far as the next arc that needs a flow. Bounds above `horizon`, which must never rise, are not sought. */
  advance(horizon: number): void {
    const { capacity, residual } = this.flow.network;
    const { known } = this;
    const top = Math.min(Math.max(BAND_WIDTH * this.floor, FIRST_BAND * horizon), horizon);
    const end = Math.min(capacity.length, this.nextArc + MOST_ARCS);
    let arc = this.nextArc;
    for (; arc < end; arc++) {
      if (capacity[arc] === NO_EDGE || residual[arc] === Infinity) continue;
      const bound = known && known[arc] > 0 ? known[arc] - 1 : capacity[arc];
      if (bound <= top && (!this.takesOnlyLeaves || this.isAtLeaf(arc))) break;
      if (bound < this.nextFloor) this.nextFloor = bound;
    }
    this.pace.count((arc - this.nextArc) >> 2);
    this.nextArc = arc;
    if (arc < end) this.consider(arc, top, horizon);
    else if (end === capacity.length) this.startOver();
  }

  private startOver(): void {
    if (!this.takesOnlyLeaves) this.floor = this.nextFloor;
    this.takesOnlyLeaves = !this.takesOnlyLeaves;
    this.nextFloor = Infinity;
    this.nextArc = 0;
  }

  private isAtLeaf(arc: number): boolean {
    const { network } = this.flow;
    return degreeOf(network, network.head[arc]) === 1 || degreeOf(network, tailOf(network, arc)) === 1;
  }

  private consider(arc: number, top: number, horizon: number): void {
    const known = (this.known ??= new Float64Array(this.flow.network.head.length));
    const bound = known[arc] > 0 ? known[arc] - 1 : this.boundOf(arc, horizon + 1);
    known[arc] = bound <= top ? Infinity : bound + 1;
    if (bound > top) return;
    this.flow.rank(arc, this.arcs.length);
    this.arcs.push(arc);
    this.bounds.push(bound);
    this.floors.push(this.floor);
  }

  private boundOf(arc: number, limit: number): number {
    const { network } = this.flow;
    const { head, reverse, capacity } = network;
    if (capacity[reverse[arc]] === NO_EDGE || tailOf(network, arc) === SOURCE || head[arc] === SINK)
      return capacity[arc];
    if (this.isAtLeaf(arc)) return capacity[arc];
    this.detours ??= new Detours(network, this.pace);
    return Math.max(capacity[arc], this.detours.flowRound(arc, limit));
  }
}

/** An empty flow on the two-way edges, with the terminals out of the way on a side of their own. */
class Detours {
  private readonly flow: SplitFlow;
  private readonly dinic: Dinic;

  constructor(network: Network, pace: Pace) {
    const { capacity, reverse } = network;
    const residual = capacity.slice();
    for (let arc = 0; arc < capacity.length; arc++) {
      if (capacity[arc] === NO_EDGE) residual[arc] = residual[reverse[arc]] = 0;
    }
    this.flow = new SplitFlow(network, Uint8Array.of(SINK, SINK), residual);
    this.dinic = new Dinic(this.flow, pace);
  }

  flowRound(arc: number, limit: number): number {
    const { network } = this.flow;
    const tail = tailOf(network, arc);
    const head = network.head[arc];
    const fromTail = degreeOf(network, tail) < degreeOf(network, head);
    const start = fromTail ? tail : head;
    if (degreeOf(network, start) > CLOSE_BY.reach / 2) return 0;
    this.flow.pin(fromTail ? head : tail);
    const sent = this.dinic.estimate(start, fromTail ? 'out' : 'in', limit, CLOSE_BY);
    this.flow.rollBack();
    return sent;
  }
}
