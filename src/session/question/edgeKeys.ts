// Names for edges that still hold after the file has been edited, when their numbers do not.

import { edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import { nodeNamed } from '../../graph/nameTable';
import type { EdgeKey } from '../../protocol/savedState';

/** A cut to select in a new list: by its rank, or by its members. */
export type CutKey =
  { readonly rank: number } | { readonly edges: readonly EdgeKey[]; readonly nodes: readonly string[] };

/** The edges between two nodes, either way round, in file order. */
interface Siblings {
  readonly edges: number[];
  readonly signatures: string[];
}

type Ends = Pick<EdgeKey, 'from' | 'to'>;

/** Takes time linear in the graph, however many edges are given. */
export function keysOf(graph: Graph, edges: readonly number[]): EdgeKey[] {
  const ends = edges.map((edge) => endsOf(graph, edge));
  const groups = siblingsBetween(graph, ends);
  const indexOf = new Map<number, number>();
  for (const siblings of groups.values()) siblings.edges.forEach((edge, index) => indexOf.set(edge, index));
  return edges.map((edge, at) => ({
    ...ends[at],
    siblings: groups.get(pairName(ends[at]))!.signatures,
    index: indexOf.get(edge)!,
  }));
}

/** The edge that each key names in `graph`, which may be a later version of the one that it was made for. */
export function edgesOf(graph: Graph, keys: readonly EdgeKey[]): (number | undefined)[] {
  const groups = siblingsBetween(graph, keys);
  const alignments = new Map<readonly string[], (number | undefined)[]>();
  return keys.map((key) => {
    const { edges, signatures } = groups.get(pairName(key))!;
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

function siblingsBetween(graph: Graph, pairs: readonly Ends[]): Map<string, Siblings> {
  const groups = new Map<string, Siblings>(pairs.map((pair) => [pairName(pair), { edges: [], signatures: [] }]));
  if (groups.size === 0) return groups;
  const named = new Uint8Array(graph.names.length);
  for (const { from, to } of pairs) named[nodeNamed(graph, from)] = named[nodeNamed(graph, to)] = 1;
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (!named[graph.from[edge]] || !named[graph.to[edge]] || graph.leftOut.has(edge)) continue;
    const ends = endsOf(graph, edge);
    const siblings = groups.get(pairName(ends));
    siblings?.edges.push(edge);
    siblings?.signatures.push(
      `${ends.from < ends.to ? '>' : '<'} ${edgeWeight(graph, edge)} ${graph.edgeLabels.get(edge) ?? ''}`.trimEnd(),
    );
  }
  return groups;
}

/**
 * The index in `after` of each of `before`. Equal signatures pair up first.
 * If as many are then left on both sides, those were edited, and pair up in order.
 */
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
