import type { Adjacency } from './traversal';

/** The nodes next to each node, along edges in either direction, or only from `from` to `to` where `isOneWay` says so. */
export function neighboursAlong(
  nodeCount: number,
  { from, to }: { readonly from: ArrayLike<number>; readonly to: ArrayLike<number> },
  isOneWay: (edge: number) => boolean = () => false,
): Adjacency {
  const firstArc = new Int32Array(nodeCount + 1);
  for (let edge = 0; edge < from.length; edge++) {
    firstArc[from[edge] + 1]++;
    if (!isOneWay(edge)) firstArc[to[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];
  const head = new Int32Array(firstArc[nodeCount]);
  const nextArc = firstArc.slice();
  for (let edge = 0; edge < from.length; edge++) {
    head[nextArc[from[edge]]++] = to[edge];
    if (!isOneWay(edge)) head[nextArc[to[edge]]++] = from[edge];
  }
  return { firstArc, head };
}

export function neighboursOf({ firstArc, head }: Adjacency, node: number): number[] {
  return [...head.subarray(firstArc[node], firstArc[node + 1])];
}
