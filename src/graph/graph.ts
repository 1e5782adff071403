import type { Weight } from './weight';

/** `y` grows upwards. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

/**
 * Nodes and edges are numbered from 0; the `id` that users see is an edge's number plus 1.
 * What every edge has lives in typed arrays, and what few have in maps. It is plain data, so it can cross threads.
 */
export interface Graph {
  /** Unique, in Unicode NFC. */
  readonly names: readonly string[];
  /** What to show in place of a node's name. */
  readonly nodeLabels: ReadonlyMap<number, string>;
  /** The price of removing a node. A node without one, or at `Infinity`, cannot be removed. */
  readonly nodeWeights: ReadonlyMap<number, Weight>;
  /** In the file's own coordinates. */
  readonly positions: ReadonlyMap<number, Position>;
  /** True if `x` is a longitude and `y` a latitude. */
  readonly inDegrees: boolean;
  /** The name that a GeoJSON file gives its coordinate system, if it gives one. */
  readonly crs?: string;
  /** Nodes that carry no through traffic: their edges count only while they are terminals. */
  readonly zones: ReadonlySet<number>;

  readonly from: Int32Array;
  readonly to: Int32Array;
  /** 1 for an undirected edge. */
  readonly undirected: Uint8Array;
  /** The number nearest to each weight. `edgeWeight` gives the exact one. */
  readonly weights: Float64Array;
  readonly longWeights: ReadonlyMap<number, string>;
  readonly edgeLabels: ReadonlyMap<number, string>;
  /** The points that an edge passes between `from` and `to`, as x, y, x, y and so on. */
  readonly bends: ReadonlyMap<number, readonly number[]>;
  /** Edges that only keep the ids of the others, such as a closed pipe. Each is stored as a loop, and never shown. */
  readonly leftOut: ReadonlySet<number>;
  /** The line, from 1, that states each edge; 0 if it came from no file. */
  readonly edgeLines: Int32Array;
  /** The line that gives a node its weight. */
  readonly nodeLines: ReadonlyMap<number, number>;
}

export function edgeCount(graph: Graph): number {
  return graph.from.length;
}

export function edgeWeight(graph: Graph, edge: number): Weight {
  return graph.longWeights.get(edge) ?? graph.weights[edge];
}

export function displayName(graph: Graph, node: number): string {
  return graph.nodeLabels.get(node) ?? graph.names[node];
}
