import { edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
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

export function itemWeight(graph: Graph, question: Question, item: number): Weight {
  const edges = edgeCount(graph);
  if (item >= edges) return nodeWeight(graph, question, item - edges);
  return question.remove === 'nodes' ? Infinity : edgeWeight(graph, item);
}

/** The nodes that have a price, terminals among them. */
export function removableNodes(graph: Graph, question: Question): number[] {
  const nodes = question.remove === undefined ? graph.nodeWeights.keys() : graph.names.keys();
  return [...nodes].filter((node) => nodeWeight(graph, question, node) !== Infinity);
}
