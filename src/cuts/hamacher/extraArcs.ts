import { Dinic, type Shortcuts } from '../../flow/dinic';
import { type Network, NO_EDGE, SINK, SOURCE, tailOf } from '../../flow/network';
import type { Pace, Steps } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';

/** Far enough to go round the faces beside an edge of a mesh. */
const CLOSE_BY: Shortcuts = { reach: 100, negligibleRoom: 0 };

/** The arcs that might pad a cut, that is, be in a superset of it, ranked by the least that each would add. */
export interface Padding {
  readonly arcs: readonly number[];
  readonly bounds: readonly number[];
}

/**
 * An arc adds at least its capacity. But a padding cuts off a pocket of nodes, and so it also cuts every path round the
 * arc whose edges are two-way. The flow on such paths is a better bound, the same for every cut, which rules out nearly
 * every arc of a mesh once and for all.
 */
export function* findPadding(network: Network, slack: number, pace: Pace): Steps<Padding> {
  const { head, reverse, capacity, residual } = network;
  const isLight = (arc: number): boolean => capacity[arc] !== NO_EDGE && capacity[arc] <= slack;
  const bound = capacity.slice();
  const arcs: number[] = [];
  let detours: Detours | undefined;
  for (let arc = 0; arc < head.length; arc++) {
    if (!isLight(arc) || residual[arc] === Infinity) continue;
    if (capacity[reverse[arc]] !== NO_EDGE && tailOf(network, arc) !== SOURCE && head[arc] !== SINK) {
      detours ??= new Detours(network, pace);
      bound[arc] = Math.max(capacity[arc], detours.flowRound(arc, slack + 1));
    }
    if (bound[arc] <= slack) arcs.push(arc);
    if (pace.isDue()) yield;
  }
  arcs.sort((a, b) => bound[a] - bound[b]);
  return { arcs, bounds: arcs.map((arc) => bound[arc]) };
}

/** An empty flow on the two-way edges, with the terminals out of the way on a side of their own. */
class Detours {
  private readonly flow: SplitFlow;
  private readonly dinic: Dinic;

  constructor(network: Network, pace: Pace) {
    const { capacity, reverse, nodeCount } = network;
    const residual = capacity.map((each, arc) => (each === NO_EDGE || capacity[reverse[arc]] === NO_EDGE ? 0 : each));
    const side = new Uint8Array(nodeCount).fill(SOURCE);
    side[SOURCE] = side[SINK] = SINK;
    this.flow = new SplitFlow({ ...network, residual }, side);
    this.dinic = new Dinic(this.flow, pace);
  }

  flowRound(arc: number, limit: number): number {
    const { network } = this.flow;
    this.flow.pin(tailOf(network, arc));
    const sent = this.dinic.estimate(network.head[arc], limit, false, CLOSE_BY);
    this.flow.rollBack();
    return sent;
  }
}
