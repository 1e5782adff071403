/** A directed graph, sorted by tail: the arcs that leave `node` are numbered from `firstArc[node]` up to `firstArc[node + 1]`. */
export interface Adjacency {
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
}

/** Says whether a traversal may follow an arc. */
export type ArcTest = (arc: number, tail: number) => boolean;

/** The distance of a node that no seed reaches. It is above every other distance. */
export const UNREACHED = 0x7fffffff;

export interface BreadthFirstTree {
  /** The nodes that were reached, nearest first. */
  readonly order: Int32Array;
  /** In arcs from the nearest seed, or `UNREACHED`. */
  readonly distance: Int32Array;
  /** The arc by which each node was reached. It means nothing for a seed. */
  readonly parentArc: Int32Array;
}

/** Breadth-first search from all the seeds at once. Linear time. */
export function breadthFirst(
  { firstArc, head }: Adjacency,
  seeds: Iterable<number>,
  isOpen: ArcTest = () => true,
): BreadthFirstTree {
  const nodeCount = firstArc.length - 1;
  const distance = new Int32Array(nodeCount).fill(UNREACHED);
  const parentArc = new Int32Array(nodeCount);
  const order = new Int32Array(nodeCount);
  let count = 0;
  for (const seed of seeds) {
    if (distance[seed] === UNREACHED) order[count++] = seed;
    distance[seed] = 0;
  }
  for (let next = 0; next < count; next++) {
    const node = order[next];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      const neighbour = head[arc];
      if (distance[neighbour] !== UNREACHED || !isOpen(arc, node)) continue;
      distance[neighbour] = distance[node] + 1;
      parentArc[neighbour] = arc;
      order[count++] = neighbour;
    }
  }
  return { order: order.subarray(0, count), distance, parentArc };
}

export const UNGROUPED = -1;

/** A division of the nodes into groups, which are numbered from 0. */
export interface Groups {
  readonly groupOf: Int32Array;
  readonly groupCount: number;
}

/**
 * Makes a group of each strong component. Every arc between two of them leads to the one with the lower number.
 * Nodes that have a group in `given` keep it and are left out; the others are `UNGROUPED` there, and are filled in.
 * Tarjan's algorithm, with an explicit stack. Linear time.
 */
export function strongComponents({ firstArc, head }: Adjacency, isOpen: ArcTest, given?: Groups): Groups {
  const nodeCount = firstArc.length - 1;
  const groupOf = given?.groupOf ?? new Int32Array(nodeCount).fill(UNGROUPED);
  let groupCount = given?.groupCount ?? 0;
  /** Visited nodes that have no group yet, from index 1. `lowest` is the least index that a node is known to reach. */
  const waiting = new Int32Array(nodeCount + 1);
  const lowest = new Int32Array(nodeCount);
  const path = new Int32Array(nodeCount);
  const nextArc = new Int32Array(nodeCount);
  let waitingCount = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (groupOf[root] !== UNGROUPED) continue;
    let depth = 0;
    path[0] = root;
    while (depth >= 0) {
      const node = path[depth];
      if (lowest[node] === 0) {
        waiting[(lowest[node] = ++waitingCount)] = node;
        nextArc[depth] = firstArc[node];
      }
      let arc = nextArc[depth];
      const end = firstArc[node + 1];
      for (; arc < end; arc++) {
        if (groupOf[head[arc]] !== UNGROUPED || !isOpen(arc, node)) continue;
        if (lowest[head[arc]] === 0) break;
        lowest[node] = Math.min(lowest[node], lowest[head[arc]]);
      }
      if (arc < end) {
        // The same arc is read again on the way back, for the child's `lowest`.
        nextArc[depth] = arc;
        path[++depth] = head[arc];
        continue;
      }
      depth--;
      if (waiting[lowest[node]] !== node) continue;
      while (waitingCount >= lowest[node]) groupOf[waiting[waitingCount--]] = groupCount;
      groupCount++;
    }
  }
  return { groupOf, groupCount };
}
