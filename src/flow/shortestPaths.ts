import { breadthFirst, type BreadthFirstTree } from '../graph/traversal';
import { type Network, NO_EDGE, type Side, SOURCE } from './residualNetwork';

/** The shortest paths along edges from `start`, if it serves as a source, or to it, if as a sink. Linear time. */
export function shortestPaths(network: Network, role: Side, start: number = role): BreadthFirstTree {
  const { capacity, reverse } = network;
  return breadthFirst(network, [start], (arc) => capacity[role === SOURCE ? arc : reverse[arc]] !== NO_EDGE);
}

/**
 * The shortest paths from the source, or to the sink, along the arcs that are open. `isOpen` gets each arc in the
 * direction of travel, from source to sink, and the node that it would add. Linear time.
 */
export function shortestOpenPaths(
  network: Network,
  terminal: Side,
  isOpen: (arc: number, node: number) => boolean,
): BreadthFirstTree {
  const { head, reverse } = network;
  return breadthFirst(network, [terminal], (arc) => isOpen(terminal === SOURCE ? arc : reverse[arc], head[arc]));
}

/** The arc from a node that was reached to the one before it, counted from the start. */
export function arcBack({ reverse }: Network, { parentArc }: BreadthFirstTree, node: number): number {
  return reverse[parentArc[node]];
}
