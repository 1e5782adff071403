import type { Graph } from './graph';
import type { Weight } from './weight';

export const ROLES = ['source', 'sink'] as const;
export type Role = (typeof ROLES)[number];

export const MODES = ['all', 'minimal'] as const;
export type Mode = (typeof MODES)[number];

export const REMOVALS = ['edges', 'nodes', 'both'] as const;
/** What a cut may hold. */
export type Removal = (typeof REMOVALS)[number];

/** How far above the first cut the others may weigh. */
export interface Margin {
  /** A decimal of 0 or more, with no exponent. */
  readonly amount: string;
  /** True if the amount is a percentage of the first cut's weight. */
  readonly isPercent: boolean;
}

/**
 * What to ask of a graph, by node and edge numbers. The sources and the sinks share no node.
 * An empty list of terminals is an open end, where any node will do. The mode is then `minimal`.
 */
export interface Question {
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly mode: Mode;
  /** Edges that every cut must hold. */
  readonly force: readonly number[];
  /** Edges that no cut may hold. */
  readonly protect: readonly number[];
  /** Nodes that every cut must remove, and nodes that none may. Only the panel asks these. */
  readonly forceNodes?: readonly number[];
  readonly protectNodes?: readonly number[];
  /** With an open end: the fewest nodes that a cut must cut off. */
  readonly cutOff?: number;
  /** If left out, a cut may hold edges, and the nodes that have a weight. */
  readonly remove?: Removal;
  readonly within?: Margin;
}

export function hasOpenEnd({ sources, sinks }: Pick<Question, 'sources' | 'sinks'>): boolean {
  return sources.length === 0 || sinks.length === 0;
}

export function hasForced({ force, forceNodes = [] }: Question): boolean {
  return force.length + forceNodes.length > 0;
}

/** The price of removing a node that is no terminal; `Infinity` if it cannot be removed. */
export function nodeWeight(
  graph: Graph,
  { remove, protectNodes }: Pick<Question, 'remove' | 'protectNodes'>,
  node: number,
): Weight {
  if (remove === 'edges' || protectNodes?.includes(node)) return Infinity;
  return graph.nodeWeights.get(node) ?? (remove === undefined ? Infinity : 1);
}
