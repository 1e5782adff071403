import type { Role } from '../graph/question';
import type { HighlightedNetwork } from './highlightedNetwork';

/** The nodes and edges to draw, with their states. Edges name their ends by index in `nodes`. */
export interface Scene {
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  /** Present if the graph is folded. */
  readonly folding?: Folding;
}

/** One node of the graph, or a region of several. */
export interface SceneNode {
  /** Its number in the graph. A region has none. */
  readonly node?: number;
  readonly size: number;
  /** A region has one if all its nodes do. */
  readonly role?: Role;
  readonly side?: number;
  readonly states: readonly string[];
}

export interface Ends {
  readonly from: number;
  readonly to: number;
}

/** One edge of the graph, or a bundle of all the edges between a region and another node of the scene. */
export interface SceneEdge extends Ends {
  /** Its number in the graph. A bundle has none. */
  readonly edge?: number;
  readonly size: number;
  readonly oneWay: boolean;
  /** Negative where it runs from `to` to `from`; 0 unless the flow is shown. */
  readonly flow: number;
  readonly states: readonly string[];
}

export interface Folding {
  /** For each node of the graph, its index in the scene, or that of its region. */
  readonly indexOf: Int32Array;
  /** The selected cut's edges, each from its source side, and then the other edges that must be easy to see. */
  readonly crossings: readonly Ends[];
  readonly extras: readonly Ends[];
  readonly removed: readonly number[];
  /** True if the cut is too long for one column on each side. */
  readonly isLong: boolean;
  /** True if edges were left out, to keep the picture readable. */
  readonly hidesEdges: boolean;
}

/** Cytoscape would hold up the panel for seconds with more of a cut's members than this. */
export const MAX_DRAWN_MEMBERS = 2500;

/** Just these nodes, and then the ends of these edges. Left-out edges are never shown. */
export function excerptOf(
  highlighted: HighlightedNetwork,
  nodes: Iterable<number>,
  edges: Iterable<number>,
  { withSides = true } = {},
): Scene {
  const { graph, setting } = highlighted;
  const sides = withSides ? highlighted.sides : undefined;
  const shown = [...new Set(edges)].filter((edge) => !graph.leftOut.has(edge));
  const singles = [...new Set([...nodes, ...shown.flatMap((edge) => [graph.from[edge], graph.to[edge]])])];
  const indexOf = new Map(singles.map((node, index) => [node, index]));
  return {
    nodes: singles.map((node) => ({
      node,
      size: 1,
      role: setting.roles.get(node),
      side: sides?.[node],
      states: highlighted.nodeStates(node, withSides),
    })),
    edges: shown.map((edge) =>
      sceneEdge(highlighted, edge, indexOf.get(graph.from[edge])!, indexOf.get(graph.to[edge])!),
    ),
  };
}

export function sceneEdge(highlighted: HighlightedNetwork, edge: number, from: number, to: number): SceneEdge {
  const { graph, flow } = highlighted.network;
  const states = highlighted.edgeStates(edge);
  return { edge, from, to, size: 1, oneWay: !graph.undirected[edge], flow: flow?.[edge] ?? 0, states };
}
