import { displayName, type Graph } from '../graph/graph';

/** A node or an edge of the graph, by its number. */
export type NodeOrEdge = { readonly node: number } | { readonly edge: number };

/** What the panel calls it, such as "pump" or "pump → tower". */
export function titleOf(graph: Graph, target: NodeOrEdge): string {
  if ('node' in target) return displayName(graph, target.node);
  const { edge } = target;
  const arrow = graph.undirected[edge] ? '—' : '→';
  return `${displayName(graph, graph.from[edge])} ${arrow} ${displayName(graph, graph.to[edge])}`;
}
