import type { Cut } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';

/** The line, from 1, that states an edge or gives a node its weight, if any does. */
export function lineOf(graph: Graph, target: NodeOrEdge): number | undefined {
  return ('edge' in target ? graph.edgeLines[target.edge] : graph.nodeLines.get(target.node)) || undefined;
}

export function linesOfCut(graph: Graph, { edges, nodes }: Cut): number[] {
  const members = [...edges.map((edge) => ({ edge })), ...nodes.map((node) => ({ node }))];
  return [...new Set(members.flatMap((member) => lineOf(graph, member) ?? []))];
}
