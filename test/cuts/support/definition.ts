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
  const weight = weightOf(graph, question, edges, nodes);
  return { weight, minimal: spareEdges.length + spareNodes.length === 0, edges, spareEdges, nodes, spareNodes };
}

/** The members that a split gives. A side is 0 for the source's, 1 for the sink's and 2 for a removed node. */
export function membersOfSplit(graph, question, sides: ArrayLike<number>) {
  const leaves = (from, to) => sides[from] === 0 && sides[to] === 1;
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
    let sides = priceOf(graph, question, node) === Infinity ? [0, 1] : [0, 1, 2];
    if (question.sources.includes(node)) sides = [0];
    if (question.sinks.includes(node)) sides = [1];
    splits = splits.flatMap((split) => sides.map((side) => [...split, side]));
  }
  const distinct = new Map(
    splits.map((sides) => membersOfSplit(graph, question, sides)).map((cut) => [keyOf(cut), cut]),
  );
  return [...distinct.values()]
    .filter(({ edges }) => edges.every((edge) => graph.weights[edge] < Infinity && !question.protect.includes(edge)))
    .filter(({ edges }) => question.remove !== 'nodes' || edges.length === 0)
    .filter(({ edges }) => question.force.every((edge) => edges.includes(edge)))
    .map(({ edges, nodes }) => describeCut(graph, question, edges, nodes))
    .filter((cut) => question.mode === 'all' || cut.minimal)
    .sort((a, b) => compareWeights(a.weight, b.weight));
}

function priceOf(graph, { remove }, node: number) {
  if (remove === 'edges' || graph.zones.has(node)) return Infinity;
  return graph.nodeWeights.get(node) ?? (remove ? 1 : Infinity);
}

/** What a set of members cuts off under a question with an open end, from searches of the whole graph. */
export function cutOffBy(graph, question, edges: number[], nodes: number[]): number[] {
  const { sources, sinks } = question;
  const isAnywhere = sources.length + sinks.length === 0;
  const [from, to] = sinks.length > 0 ? [graph.to, graph.from] : [graph.from, graph.to];
  const used = usedEdges(graph, question);
  const reach = (seeds: number[], lostEdges: number[], lostNodes: number[]) => {
    const reached = new Set(seeds);
    for (const node of reached) {
      for (const edge of used.filter((edge) => !lostEdges.includes(edge))) {
        if (from[edge] === node && !lostNodes.includes(to[edge])) reached.add(to[edge]);
        const runsBack = isAnywhere || graph.undirected[edge];
        if (runsBack && to[edge] === node && !lostNodes.includes(from[edge])) reached.add(from[edge]);
      }
    }
    return [...reached];
  };
  const left = [...graph.names.keys()].filter((node) => !nodes.includes(node));
  if (!isAnywhere) {
    const [before, after] = [reach([...sources, ...sinks], [], []), reach([...sources, ...sinks], edges, nodes)];
    return left.filter((node) => before.includes(node) && !after.includes(node));
  }
  const pieces = left.map((node) => reach([node], edges, nodes));
  const wins = (a: number[], b: number[]) => (a.length - b.length || Math.min(...b) - Math.min(...a)) > 0;
  return left.filter((node, index) => {
    const part = reach([node], [], []);
    return pieces.some((other) => part.includes(other[0]) && wins(other, pieces[index]));
  });
}

/** Every cut of a question with an open end, lightest first, from every set of members. */
export function bruteForceOpen(graph, question) {
  const terminals = [...question.sources, ...question.sinks];
  const members = [
    ...usedEdges(graph, question)
      .filter((edge) => graph.weights[edge] < Infinity && question.remove !== 'nodes')
      .map((edge) => ({ edges: [edge], nodes: [] })),
    ...[...graph.names.keys()]
      .filter((node) => !terminals.includes(node) && priceOf(graph, question, node) !== Infinity)
      .map((node) => ({ edges: [], nodes: [node] })),
  ];
  const masks: number[] = [];
  const cuts = [];
  // A set comes after all of its subsets.
  for (let mask = 1; mask < 2 ** members.length; mask++) {
    if (masks.some((smaller) => (smaller & mask) === smaller)) continue;
    const chosen = members.filter((_, index) => mask & (1 << index));
    const [edges, nodes] = [chosen.flatMap((each) => each.edges), chosen.flatMap((each) => each.nodes)];
    const cutOffNodes = cutOffBy(graph, question, edges, nodes);
    if (cutOffNodes.length === 0) continue;
    masks.push(mask);
    const weight = weightOf(graph, question, edges, nodes);
    cuts.push({ weight, minimal: true, edges, spareEdges: [], nodes, spareNodes: [], cutOff: cutOffNodes.length });
  }
  return cuts
    .filter(({ edges }) => question.force.every((edge) => edges.includes(edge)))
    .filter(({ edges }) => !question.protect.some((edge) => edges.includes(edge)))
    .filter((cut) => cut.cutOff >= (question.cutOff ?? 1))
    .sort((a, b) => compareWeights(a.weight, b.weight));
}

function weightOf(graph, question, edges: number[], nodes: number[]) {
  const weights = [
    ...edges.map((edge) => edgeWeight(graph, edge)),
    ...nodes.map((node) => priceOf(graph, question, node)),
  ];
  return formatDecimal(weights.map(decimalOf).reduce(addDecimals, parseDecimal('0')));
}
