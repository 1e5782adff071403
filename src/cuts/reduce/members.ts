import { edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import type { Weight } from '../../graph/weight';

/*
 * A member is what an arc of the full network stands for: twice an item, plus 1 if the arc runs against it.
 * The items are the graph's edges and then its nodes, so sorted members are edges by id and then nodes.
 */

export const NO_MEMBER = -1;

export function memberOf(item: number, reversed: boolean): number {
  return 2 * item + (reversed ? 1 : 0);
}

export function itemOf(member: number): number {
  return member >> 1;
}

export function isReversed(member: number): boolean {
  return (member & 1) === 1;
}

export function itemWeight(graph: Graph, item: number): Weight {
  const edges = edgeCount(graph);
  return item < edges ? edgeWeight(graph, item) : (graph.nodeWeights.get(item - edges) ?? Infinity);
}
