import { edgeCount, type Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
import { closedZones } from '../../graph/sides';

export const NO_PART = -1;

/** The connected parts of a graph, whatever the direction of its edges. Each has one root. */
export interface Parts {
  /** For each node; `NO_PART` for a zone that is left out. */
  readonly partOf: Int32Array;
  /** How many nodes each part has. */
  readonly sizes: readonly number[];
  /** The roots that no cut removes. */
  readonly fixedRoots: readonly number[];
  /** The roots of the parts in which every node may be removed. */
  readonly removableRoots: readonly number[];
  readonly hasRemovableNodes: boolean;
}

/**
 * A part's root is a node that cannot be removed, if there is one, and of those the best connected. Most cuts then
 * have their larger side at the root, and the search only looks at the other. Nearly linear time.
 */
export function findParts(graph: Graph, question: Question): Parts {
  const closed = closedZones(graph, question);
  const { leader, degree } = joinAlongEdges(graph, closed);
  // A forced edge has an end on each side, and neither is removed. As the root, one of them fixes which way it is cut.
  const forcedEnd = question.force.length > 0 ? graph.from[question.force[0]] : undefined;
  const mayRemoveNodes = question.remove !== undefined || graph.nodeWeights.size > 0;
  const isRemovable = (node: number): boolean =>
    mayRemoveNodes && node !== forcedEnd && nodeWeight(graph, question, node) !== Infinity;
  const merit = (node: number): number =>
    node === forcedEnd ? Infinity : degree[node] + (isRemovable(node) ? 0 : edgeCount(graph));

  const partOf = new Int32Array(leader.length).fill(NO_PART);
  const sizes: number[] = [];
  const roots: number[] = [];
  let hasRemovableNodes = false;
  for (let node = 0; node < leader.length; node++) {
    if (closed[node]) continue;
    const part = (partOf[node] = leader[node] === node ? sizes.length : partOf[leader[node]]);
    sizes[part] = (sizes[part] ?? 0) + 1;
    if (part === roots.length || merit(node) > merit(roots[part])) roots[part] = node;
    hasRemovableNodes ||= isRemovable(node);
  }
  const fixedRoots = roots.filter((root) => !isRemovable(root));
  return { partOf, sizes, fixedRoots, removableRoots: roots.filter(isRemovable), hasRemovableNodes };
}

/** Union-find. A node's leader is an earlier node of its part, or itself if it is the first. */
function joinAlongEdges({ from, to }: Graph, closed: Uint8Array): { leader: Int32Array; degree: Int32Array } {
  const leader = new Int32Array(closed.length);
  const degree = new Int32Array(closed.length);
  for (let node = 0; node < leader.length; node++) leader[node] = node;
  const firstOf = (start: number): number => {
    let node = start;
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (let edge = 0; edge < from.length; edge++) {
    if (closed[from[edge]] || closed[to[edge]] || from[edge] === to[edge]) continue;
    degree[from[edge]]++;
    degree[to[edge]]++;
    const one = firstOf(from[edge]);
    const other = firstOf(to[edge]);
    leader[Math.max(one, other)] = Math.min(one, other);
  }
  return { leader, degree };
}
