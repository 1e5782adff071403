import { neighboursAlong } from '../graph/neighbours';
import type { Role } from '../graph/question';
import type { Adjacency } from '../graph/traversal';
import type { Point, Size } from './geometry';

/** A node or a region, as a layout sees it. */
export interface LayoutNode extends Size {
  readonly role?: Role;
  /** Where the file puts it, in the file's units. */
  readonly position?: Point;
  /** Where it is drawn now, if it is to stay there. */
  readonly kept?: Point;
}

export interface Ends {
  readonly from: number;
  readonly to: number;
}

export interface LayoutEdge extends Ends {
  readonly oneWay: boolean;
}

/** Plain data, so that it can go to a worker. */
export interface LayoutJob {
  readonly nodes: readonly LayoutNode[];
  /** Without loops, and at most one between two nodes: see `merged`. */
  readonly edges: readonly LayoutEdge[];
  /** The space to fill, in pixels. */
  readonly frame: Size;
  /** The room that an edge's label needs. */
  readonly label: Size;
}

/** A folded scene, to be laid out around its cut. */
export interface CutJob extends LayoutJob {
  /** The cut's edges, each from its source side. */
  readonly crossings: readonly Ends[];
  readonly removed: readonly number[];
  /** Other edges that must be easy to see, such as those that the cut drops from the first. */
  readonly extras: readonly Ends[];
  readonly isLong: boolean;
  readonly onSourceSide: readonly boolean[];
}

/** The same for all the edges between two nodes, whichever way they run. */
export function pairOf({ from, to }: Ends): string {
  return `${Math.min(from, to)} ${Math.max(from, to)}`;
}

/** One edge for each pair of different nodes. It is one-way if all the edges between them run that way. */
export function merged(edges: readonly LayoutEdge[]): LayoutEdge[] {
  const byPair = new Map<string, LayoutEdge>();
  for (const edge of edges.filter(({ from, to }) => from !== to)) {
    const { from, to, oneWay } = byPair.get(pairOf(edge)) ?? edge;
    byPair.set(pairOf(edge), { from, to, oneWay: oneWay && edge.oneWay && from === edge.from });
  }
  return [...byPair.values()];
}

export function adjacencyOf(
  { nodes, edges }: { readonly nodes: readonly unknown[]; readonly edges: readonly Ends[] },
  isOneWay?: (edge: number) => boolean,
): Adjacency {
  const ends = { from: edges.map(({ from }) => from), to: edges.map(({ to }) => to) };
  return neighboursAlong(nodes.length, ends, isOneWay);
}

export function withRole(nodes: readonly LayoutNode[], role: Role): number[] {
  return [...nodes.keys()].filter((node) => nodes[node].role === role);
}

/** Numbers from 0 up to 1, the same ones every time, so that a graph is always drawn the same. */
export function repeatableRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}
