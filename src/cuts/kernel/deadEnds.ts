import { type Network, SIDES, SINK, SOURCE } from '../../flow/residualNetwork';
import { shortestPaths } from '../../flow/shortestPaths';
import { type Groups, UNGROUPED, UNREACHED } from '../../graph/traversal';

/**
 * Groups nodes so that every minimal cut has a split that keeps each group whole. Such a cut holds only edges of paths
 * from source to sink, so what the source does not reach joins the sink, what does not reach the sink joins the source,
 * and a dangling tree joins the node that it hangs from. Linear time.
 */
export function groupDeadEnds(network: Network): Groups {
  const [fromSource, toSink] = SIDES.map((terminal) => shortestPaths(network, terminal).distance);
  const groupOf = fromSource.map((distance, node) => {
    if (node <= SINK) return node;
    if (distance === UNREACHED) return SINK;
    return toSink[node] === UNREACHED ? SOURCE : UNGROUPED;
  });
  const { leaves, stemOf } = peelLeaves(network, (node) => node <= SINK || groupOf[node] === UNGROUPED);
  let groupCount = SIDES.length;
  for (let node = 0; node < groupOf.length; node++) {
    if (groupOf[node] === UNGROUPED && stemOf[node] === UNGROUPED) groupOf[node] = groupCount++;
  }
  for (const leaf of leaves.reverse()) groupOf[leaf] = groupOf[stemOf[leaf]];
  return { groupOf, groupCount };
}

/** Takes away live nodes that have one pair of arcs left, again and again, and notes what each hung from. */
function peelLeaves(network: Network, isLive: (node: number) => boolean): { leaves: number[]; stemOf: Int32Array } {
  const { nodeCount, firstArc, head } = network;
  const degree = new Int32Array(nodeCount);
  /** The exclusive or of a node's remaining neighbours, which is its neighbour once it has just one. */
  const neighbours = new Int32Array(nodeCount);
  const leaves: number[] = [];
  for (let node = SIDES.length; node < nodeCount; node++) {
    if (!isLive(node)) continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!isLive(head[arc])) continue;
      degree[node]++;
      neighbours[node] ^= head[arc];
    }
    if (degree[node] === 1) leaves.push(node);
  }
  const stemOf = new Int32Array(nodeCount).fill(UNGROUPED);
  for (const leaf of leaves) {
    const stem = (stemOf[leaf] = neighbours[leaf]);
    neighbours[stem] ^= leaf;
    if (--degree[stem] === 1) leaves.push(stem);
  }
  return { leaves, stemOf };
}
