import { edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import type { EdgeKey } from '../../protocol/savedState';

/** The edges between two nodes, either way round, in file order. */
interface Bundle {
  readonly edges: number[];
  readonly signatures: string[];
}

type Ends = Pick<EdgeKey, 'from' | 'to'>;

/** Takes time linear in the graph, however many edges are given. */
export function keysOf(graph: Graph, edges: readonly number[]): EdgeKey[] {
  const ends = edges.map((edge) => endsOf(graph, edge));
  const bundles = bundlesBetween(graph, ends);
  const indexOf = new Map<number, number>();
  for (const bundle of bundles.values()) bundle.edges.forEach((edge, index) => indexOf.set(edge, index));
  return edges.map((edge, at) => ({
    ...ends[at],
    siblings: bundles.get(pairName(ends[at]))!.signatures,
    index: indexOf.get(edge)!,
  }));
}

/** The edge that each key names in `graph`, which may be a later version of the one that it was made for. */
export function edgesOf(graph: Graph, keys: readonly EdgeKey[]): (number | undefined)[] {
  const bundles = bundlesBetween(graph, keys);
  const alignments = new Map<readonly string[], (number | undefined)[]>();
  return keys.map((key) => {
    const { edges, signatures } = bundles.get(pairName(key))!;
    const alignment = alignments.get(key.siblings) ?? align(key.siblings, signatures);
    alignments.set(key.siblings, alignment);
    const index = alignment[key.index];
    return index === undefined ? undefined : edges[index];
  });
}

/** Makes each key anew from the edge that it was found to name. One that names none is kept, as its edge may return. */
export function renewedKeys(graph: Graph, keys: readonly EdgeKey[], edges: readonly (number | undefined)[]): EdgeKey[] {
  const found = edges.filter((edge) => edge !== undefined);
  const renewed = keysOf(graph, found).reverse();
  return keys.map((key, index) => (edges[index] === undefined ? key : renewed.pop()!));
}

function endsOf(graph: Graph, edge: number): Ends {
  return { from: graph.names[graph.from[edge]], to: graph.names[graph.to[edge]] };
}

function pairName({ from, to }: Ends): string {
  return JSON.stringify(from < to ? [from, to] : [to, from]);
}

function bundlesBetween(graph: Graph, pairs: readonly Ends[]): Map<string, Bundle> {
  const bundles = new Map<string, Bundle>(pairs.map((pair) => [pairName(pair), { edges: [], signatures: [] }]));
  if (bundles.size === 0) return bundles;
  const names = new Set(pairs.flatMap(({ from, to }) => [from, to]));
  const named = graph.names.map((name) => names.has(name));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (!named[graph.from[edge]] || !named[graph.to[edge]]) continue;
    const ends = endsOf(graph, edge);
    const bundle = bundles.get(pairName(ends));
    bundle?.edges.push(edge);
    bundle?.signatures.push(
      `${ends.from < ends.to ? '>' : '<'} ${edgeWeight(graph, edge)} ${graph.edgeLabels.get(edge) ?? ''}`.trimEnd(),
    );
  }
  return bundles;
}

/** Where each of `before` went. Equal signatures pair up first; if as many are left on both sides, those were edited. */
function align(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const went = before.map((signature, index) =>
    before.length === after.length && signature === after[index] ? index : undefined,
  );
  const taken = new Set(went);
  const free = new Map<string, number[]>();
  for (let index = after.length - 1; index >= 0; index--) {
    if (taken.has(index)) continue;
    if (!free.has(after[index])) free.set(after[index], []);
    free.get(after[index])!.push(index);
  }
  const paired = went.map((index, at) => index ?? free.get(before[at])?.pop());
  const edited = [...free.values()].flat().sort((a, b) => b - a);
  const lost = paired.filter((index) => index === undefined).length;
  return lost === edited.length ? paired.map((index) => index ?? edited.pop()) : paired;
}
