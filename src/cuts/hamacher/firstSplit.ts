import { type Network, NO_EDGE, type Side, SINK, SOURCE } from '../../flow/residualNetwork';
import { shortestOpenPaths } from '../../flow/shortestPaths';
import { UNREACHED } from '../../graph/traversal';

/**
 * The side of each node in a minimum cut. What the source still reaches under a maximum flow gives one, but that may
 * hold needless edges of weight 0. Flooding from the sink, and then from the source again, sheds them.
 * Linear time.
 */
export function firstSplit(network: Network): Uint8Array {
  const { capacity, residual } = network;
  const floodAround = (taken: Int32Array, terminal: Side): Int32Array =>
    shortestOpenPaths(network, terminal, (arc, node) => capacity[arc] !== NO_EDGE && taken[node] === UNREACHED)
      .distance;
  const withRoom = shortestOpenPaths(network, SOURCE, (arc) => residual[arc] > 0).distance;
  const fromSource = floodAround(floodAround(withRoom, SINK), SOURCE);
  const side = new Uint8Array(network.nodeCount);
  for (let node = 0; node < side.length; node++) side[node] = fromSource[node] === UNREACHED ? SINK : SOURCE;
  return side;
}
