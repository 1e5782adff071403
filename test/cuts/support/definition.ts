import { addDecimals, formatDecimal, parseDecimal, subtractDecimals } from '../../../src/graph/decimal';
import { edgeWeight } from '../../../src/graph/graph';
import { decimalOf } from '../../../src/graph/weight';

/* The definition of a cut, word for word, with no thought for speed. */

export function usedEdges(graph, question): number[] {
  const terminals = [...question.sources, ...question.sinks];
  const isOpen = (node) => !graph.zones.has(node) || terminals.includes(node);
  return [...graph.from.keys()].filter((edge) => isOpen(graph.from[edge]) && isOpen(graph.to[edge]));
}

export function separates(graph, question, edges: number[], nodes: number[]): boolean {
  const neighbours: number[][] = graph.names.map(() => []);
  const removed = new Set(edges);
  for (const edge of usedEdges(graph, question).filter((each) => !removed.has(each))) {
    neighbours[graph.from[edge]].push(graph.to[edge]);
    if (graph.undirected[edge]) neighbours[graph.to[edge]].push(graph.from[edge]);
  }
  const reached = new Set<number>(question.sources);
  for (const node of reached) for (const next of neighbours[node]) if (!nodes.includes(next)) reached.add(next);
  return !question.sinks.some((sink) => reached.has(sink));
}

/** The cut of these members, with its weight and spare marks. */
export function describeCut(graph, question, edges: number[], nodes: number[]) {
  const without = (list: number[], member: number) => list.filter((each) => each !== member);
  const spareEdges = edges.filter((edge) => separates(graph, question, without(edges, edge), nodes));
  const spareNodes = nodes.filter((node) => separates(graph, question, edges, without(nodes, node)));
  const weights = [
    ...edges.map((edge) => edgeWeight(graph, edge)),
    ...nodes.map((node) => graph.nodeWeights.get(node)),
  ];
  const weight = formatDecimal(weights.map(decimalOf).reduce(addDecimals, parseDecimal('0')));
  return { weight, minimal: spareEdges.length + spareNodes.length === 0, edges, spareEdges, nodes, spareNodes };
}

/** The members that a split gives. A side is 1 for the source's, 0 for the sink's and 2 for a removed node. */
export function membersOfSplit(graph, question, sides: ArrayLike<number>) {
  const leaves = (from, to) => sides[from] === 1 && sides[to] === 0;
  const edges = usedEdges(graph, question).filter(
    (edge) =>
      leaves(graph.from[edge], graph.to[edge]) || (graph.undirected[edge] && leaves(graph.to[edge], graph.from[edge])),
  );
  return { edges, nodes: [...graph.names.keys()].filter((node) => sides[node] === 2) };
}

export const keyOf = (cut) => `${cut.edges}|${cut.nodes}`;

export function compareWeights(a: string, b: string): number {
  return Number(subtractDecimals(parseDecimal(a), parseDecimal(b)).units);
}

/** Every cut, lightest first, from every split of the nodes. */
export function bruteForce(graph, question) {
  let splits: number[][] = [[]];
  for (const node of graph.names.keys()) {
    let sides = (graph.nodeWeights.get(node) ?? Infinity) === Infinity ? [0, 1] : [0, 1, 2];
    if (question.sources.includes(node)) sides = [1];
    if (question.sinks.includes(node)) sides = [0];
    splits = splits.flatMap((split) => sides.map((side) => [...split, side]));
  }
  const distinct = new Map(
    splits.map((sides) => membersOfSplit(graph, question, sides)).map((cut) => [keyOf(cut), cut]),
  );
  return [...distinct.values()]
    .filter(({ edges }) => edges.every((edge) => graph.weights[edge] < Infinity && !question.protect.includes(edge)))
    .filter(({ edges }) => question.force.every((edge) => edges.includes(edge)))
    .map(({ edges, nodes }) => describeCut(graph, question, edges, nodes))
    .filter((cut) => question.mode === 'all' || cut.minimal)
    .sort((a, b) => compareWeights(a.weight, b.weight));
}
