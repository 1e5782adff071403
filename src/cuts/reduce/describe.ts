import type { Cut } from '../../graph/cut';
import { addDecimals, formatDecimal } from '../../graph/decimal';
import { edgeCount, type Graph } from '../../graph/graph';
import type { Question } from '../../graph/question';
import { decimalOf } from '../../graph/weight';
import type { FullNetwork } from './arcList';
import { isReversed, itemOf, itemWeight } from './members';
import type { ArcCut } from '../stage';

export type Members = Omit<Cut, 'rank' | 'weight'>;

/** Turns a cut of arcs back into the graph's edges and nodes. */
export function membersOf(cut: ArcCut, network: FullNetwork, graph: Graph): Members {
  const all = sortOut(cut.arcs, network, graph);
  const spareArcs = cut.spare.map(({ arc }) => arc);
  const spare = sortOut(spareArcs, network, graph);
  return {
    minimal: spareArcs.length === 0,
    edges: all.edges,
    reversedEdges: all.reversedEdges,
    spareEdges: spare.edges,
    nodes: all.nodes,
    spareNodes: spare.nodes,
  };
}

function sortOut(
  arcs: readonly number[],
  network: FullNetwork,
  graph: Graph,
): Pick<Members, 'edges' | 'reversedEdges' | 'nodes'> {
  const edges: number[] = [];
  const reversedEdges: number[] = [];
  const nodes: number[] = [];
  const firstNodeItem = edgeCount(graph);
  if (arcs.length === 0) return { edges, reversedEdges, nodes };
  const members = new Int32Array(arcs.length);
  for (let index = 0; index < arcs.length; index++) members[index] = network.member[arcs[index]];
  members.sort();
  for (let index = 0; index < members.length; index++) {
    const item = itemOf(members[index]);
    if (item >= firstNodeItem) nodes.push(item - firstNodeItem);
    else edges.push(item);
    if (isReversed(members[index])) reversedEdges.push(item);
  }
  return { edges, reversedEdges, nodes };
}

export function itemsOf({ edges, nodes }: Members, graph: Graph): number[] {
  return edges.concat(nodes.map((node) => edgeCount(graph) + node));
}

export function exactWeightOf(items: readonly number[], graph: Graph, question: Question): string {
  const weights = items.map((item) => decimalOf(itemWeight(graph, question, item)));
  return formatDecimal(weights.reduce(addDecimals, { units: 0n, places: 0 }));
}
