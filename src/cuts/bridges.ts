import { EXACT_LIMIT, type Network, NO_EDGE, SINK, SOURCE } from '../flow/residualNetwork';
import { arcBack, shortestPaths } from '../flow/shortestPaths';
import { Frontier, type Keyed } from './hamacher/frontier';

export interface Bridge extends Keyed {
  readonly arc: number;
}

/**
 * Finds the arcs that every path from the source to the sink uses, and that weigh more than the minimum. Each is a minimal
 * cut by itself and is in no other, so mode `minimal` lists them without a flow. Among the classes, each would cost a flow
 * along all the others. The key of a bridge is its excess.
 *
 * The network must hold a maximum flow, of value `minimum`. Linear time.
 */
export function findBridges(network: Network, minimum: number): Frontier<Bridge> {
  const { nodeCount, firstArc, head, capacity } = network;
  const bridges = new Frontier<Bridge>();
  if (minimum === 0 || !hasArcWithWholeFlow(network, minimum)) return bridges;

  // An arc of one path is a bridge if nothing that the path reaches before it leads to the path behind it.
  const paths = shortestPaths(network, SINK);
  const { distance } = paths;
  const arcOn = (node: number): number => arcBack(network, paths, node);
  const isSeen = new Uint8Array(nodeCount);
  const isOnPath = new Uint8Array(nodeCount);
  for (let node: number = SOURCE; node !== SINK; node = head[arcOn(node)]) isOnPath[node] = 1;
  isOnPath[SINK] = 1;
  let nearestToSink = distance[SOURCE];
  const waiting: number[] = [];
  for (let start: number = SOURCE; start !== SINK; start = head[arcOn(start)]) {
    const pathArc = arcOn(start);
    for (let node: number | undefined = start; node !== undefined; node = waiting.pop()) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const next = head[arc];
        if (arc === pathArc || capacity[arc] === NO_EDGE || isSeen[next]) continue;
        isSeen[next] = 1;
        if (isOnPath[next]) nearestToSink = Math.min(nearestToSink, distance[next]);
        else waiting.push(next);
      }
    }
    if (nearestToSink < distance[start] || capacity[pathArc] === minimum || capacity[pathArc] === EXACT_LIMIT) continue;
    bridges.push({ arc: pathArc, key: capacity[pathArc] - minimum, arrival: 0 });
  }
  return bridges;
}

function hasArcWithWholeFlow({ capacity, residual }: Network, minimum: number): boolean {
  for (let arc = 0; arc < capacity.length; arc++) {
    if (capacity[arc] - residual[arc] >= minimum && capacity[arc] > minimum) return true;
  }
  return false;
}
