import type { Cut } from '../graph/cut';
import type { Graph } from '../graph/graph';
import type { Member } from '../protocol/messages';

/** From 1. Undefined if the graph has no such member, or it comes from no line. */
export function lineOfMember(graph: Graph, member: Member): number | undefined {
  return ('edge' in member ? graph.edgeLines[member.edge] : graph.nodeLines.get(member.node)) || undefined;
}

export function linesOfCut(graph: Graph, { edges, nodes }: Cut): number[] {
  const members = [...edges.map((edge) => ({ edge })), ...nodes.map((node) => ({ node }))];
  return [...new Set(members.flatMap((member) => lineOfMember(graph, member) ?? []))];
}

export function holds(cut: Cut, member: Member): boolean {
  return 'edge' in member ? cut.edges.includes(member.edge) : cut.nodes.includes(member.node);
}
