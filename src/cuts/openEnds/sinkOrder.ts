import { Dinic } from '../../flow/dinic';
import { degreeOf, EXACT_LIMIT, type Network, NO_EDGE, tailOf } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';
import type { BreadthFirstTree } from '../../graph/traversal';

/** Each arc of a sink earns so many steps of searches that may go anywhere. Without credit, a search stays near. */
const CREDIT_PER_ARC = 40;
const NEAR = 100;
/** Of tied sinks, at most this many go first, and what they cut off may add up to so many times the network. */
const MOST_PROMISING = 2500;
const MOST_NETWORKS = 32;

/** A node that some cut within the slack may cut off first. */
export interface Sink {
  /** Its index in the order of the nodes. */
  readonly index: number;
  /** No such cut weighs less. */
  readonly bound: number;
}

/** The nodes that `root` reaches, depth first, that are not `seen` yet. Each is then next to the one before, if it can be. */
export function depthFirst({ firstArc, head, capacity }: Network, root: number, seen: Uint8Array): number[] {
  const order: number[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop()!;
    if (seen[node]) continue;
    seen[node] = 1;
    order.push(node);
    for (let arc = firstArc[node + 1] - 1; arc >= firstArc[node]; arc--) {
      if (capacity[arc] !== NO_EDGE && !seen[head[arc]]) stack.push(head[arc]);
    }
  }
  return order;
}

/**
 * Hao and Orlin's sweep: each node of `order` in turn is the sink, and then joins the sources. The flow stays, so the
 * next sink, being close by, mostly takes over what the last one received. What it receives bounds its cuts from below.
 * Returns the nodes that receive no more than `slack`. Linear time, since long searches are rationed.
 */
export function* findSinks(
  network: Network,
  sides: Uint8Array,
  roots: readonly number[],
  order: readonly number[],
  slack: number,
  pace: Pace,
): Steps<Sink[]> {
  const flow = new SplitFlow(network, sides);
  for (const root of roots) flow.pins[root] = 1;
  const dinic = new Dinic(flow, pace);
  const staysExact = (order.length + 1) * (slack + 1) < EXACT_LIMIT;
  const sinks: Sink[] = [];
  let credit = 2 * network.head.length;
  for (let index = 0; index < order.length; index++) {
    const node = order[index];
    if (flow.pins[node] > 0) continue;
    credit += CREDIT_PER_ARC * degreeOf(network, node);
    const before = pace.total;
    const bound = dinic.estimate(node, 'in', slack + 1, { reach: credit > 0 ? Infinity : NEAR, negligibleRoom: 0 });
    if (credit > 0) credit -= pace.total - before;
    if (bound <= slack) sinks.push({ index, bound });
    if (!staysExact) flow.rollBack();
    flow.pins[node]++;
    if (pace.isDue()) yield;
  }
  return sinks;
}

/** What each node is likely to cut off: how many nodes of the graph, and of this network, have their shortest path through it. */
export function subtreeSizes(
  network: Network,
  { order, distance, parentArc }: BreadthFirstTree,
  sizes: Int32Array,
): { inGraph: Int32Array; inNetwork: Int32Array } {
  const inGraph = sizes.slice();
  const inNetwork = new Int32Array(sizes.length).fill(1);
  for (let index = order.length - 1; distance[order[index]] > 0; index--) {
    const node = order[index];
    const parent = tailOf(network, parentArc[node]);
    inGraph[parent] += inGraph[node];
    inNetwork[parent] += inNetwork[node];
  }
  return { inGraph, inNetwork };
}

/**
 * Sorts sinks by their bound. A tie may have more cuts than anyone will list, so it starts with those that promise to cut
 * off most, as far as their `cost` allows. The rest follow from the end of the order, where a cut is cheapest to find.
 */
export function sortSinks(
  sinks: Sink[],
  promise: (sink: Sink) => number,
  cost: (sink: Sink) => number,
  networkSize: number,
): Sink[] {
  sinks.sort((a, b) => a.bound - b.bound || promise(b) - promise(a));
  const promising = new Set<Sink>();
  let count = 0;
  let spent = 0;
  sinks.forEach((sink, index) => {
    if (sink.bound !== sinks[index - 1]?.bound) count = spent = 0;
    spent += cost(sink);
    if (++count <= MOST_PROMISING && spent <= MOST_NETWORKS * networkSize) promising.add(sink);
  });
  return sinks.sort((a, b) => a.bound - b.bound || +promising.has(b) - +promising.has(a) || b.index - a.index);
}
