import { breadthFirst } from '../graph/traversal';
import { type Network, type Side, SOURCE } from './network';

export { UNREACHED } from '../graph/traversal';

/** The shortest paths between a terminal and every node. */
export interface Spread {
  /** In arcs; `UNREACHED` if there is no path. */
  readonly distance: Int32Array;
  /** The arc from each reached node to the one before it, counted from the terminal. */
  readonly backArc: Int32Array;
}

/**
 * Breadth-first search for what the source reaches, or for what reaches the sink. Linear time.
 * `isOpen` gets each arc in the direction of travel, from source to sink, and the node that it would add.
 */
export function spreadFrom(network: Network, terminal: Side, isOpen: (arc: number, node: number) => boolean): Spread {
  const { head, reverse } = network;
  const { order, distance, parentArc } = breadthFirst(network, [terminal], (arc) =>
    isOpen(terminal === SOURCE ? arc : reverse[arc], head[arc]),
  );
  for (let index = 1; index < order.length; index++) parentArc[order[index]] = reverse[parentArc[order[index]]];
  return { distance, backArc: parentArc };
}
