// VS Code passes typed arrays to a page as they are, and all else as JSON, which has no maps and is slow on long lists.
import { GraphBuilder } from '../graph/builder';
import { edgeCount, type Graph } from '../graph/graph';
import { projectionOf } from '../graph/projection';
import { formatWeight, parseWeight } from '../graph/weight';

export interface PackedGraph extends Pick<Graph, 'from' | 'to' | 'undirected' | 'weights'> {
  readonly names: PackedTexts;
  readonly nodeLabels: PackedMap;
  readonly nodeWeights: PackedMap;
  readonly edgeLabels: PackedMap;
  readonly longWeights: PackedMap;
  readonly zones: Int32Array;
  readonly leftOut: Int32Array;
  readonly geography?: Geography;
}

/** Where things are, in true proportion, as x, y, x, y and so on. `y` grows upwards. */
export interface Geography {
  /** Of the nodes; NaN for one without a position. */
  readonly positions: Float64Array;
  readonly positionCount: number;
  /** An edge's bends are the pairs from `firstBend[edge]` up to `firstBend[edge + 1]`. */
  readonly firstBend: Int32Array;
  readonly bends: Float64Array;
}

interface PackedTexts {
  readonly joined: string;
  readonly ends: Int32Array;
}

interface PackedMap extends PackedTexts {
  readonly keys: Int32Array;
}

export function packGraph(graph: Graph): PackedGraph {
  const { from, to, undirected, weights } = graph;
  return {
    from,
    to,
    undirected,
    weights,
    names: packTexts(graph.names),
    nodeLabels: packMap(graph.nodeLabels, String),
    nodeWeights: packMap(graph.nodeWeights, formatWeight),
    edgeLabels: packMap(graph.edgeLabels, String),
    longWeights: packMap(graph.longWeights, String),
    zones: Int32Array.from(graph.zones),
    leftOut: Int32Array.from(graph.leftOut),
    geography: geographyOf(graph),
  };
}

export function unpackGraph(packed: PackedGraph): Graph {
  const { from, to, undirected, weights } = packed;
  return {
    ...new GraphBuilder().build(),
    from,
    to,
    undirected,
    weights,
    names: unpackTexts(packed.names),
    nodeLabels: unpackMap(packed.nodeLabels, String),
    nodeWeights: unpackMap(packed.nodeWeights, (text) => parseWeight(text) ?? Number(text)),
    edgeLabels: unpackMap(packed.edgeLabels, String),
    longWeights: unpackMap(packed.longWeights, String),
    zones: new Set(packed.zones),
    leftOut: new Set(packed.leftOut),
  };
}

/** A map needs two nodes at different positions. */
function geographyOf(graph: Graph): Geography | undefined {
  const [first] = graph.positions.values();
  if (!first) return undefined;
  const positions = new Float64Array(2 * graph.names.length).fill(NaN);
  const projection = projectionOf(graph);
  let spansSpace = false;
  for (const [node, { x, y }] of graph.positions) {
    positions[2 * node] = projection.x(x);
    positions[2 * node + 1] = y;
    spansSpace ||= x !== first.x || y !== first.y;
  }
  if (!spansSpace) return undefined;

  const firstBend = new Int32Array(edgeCount(graph) + 1);
  for (const [edge, bends] of graph.bends) firstBend[edge + 1] = bends.length / 2;
  for (let edge = 0; edge < edgeCount(graph); edge++) firstBend[edge + 1] += firstBend[edge];
  const bends = new Float64Array(2 * firstBend[edgeCount(graph)]);
  for (const [edge, points] of graph.bends) bends.set(points, 2 * firstBend[edge]);
  for (let at = 0; at < bends.length; at += 2) bends[at] = projection.x(bends[at]);
  return { positions, positionCount: graph.positions.size, firstBend, bends };
}

function packTexts(texts: readonly string[]): PackedTexts {
  const ends = new Int32Array(texts.length);
  for (let index = 0, end = 0; index < texts.length; index++) ends[index] = end += texts[index].length;
  return { joined: texts.join(''), ends };
}

function unpackTexts({ joined, ends }: PackedTexts): string[] {
  const texts = new Array<string>(ends.length);
  for (let index = 0, start = 0; index < ends.length; start = ends[index++]) {
    texts[index] = joined.slice(start, ends[index]);
  }
  return texts;
}

function packMap<Value>(map: ReadonlyMap<number, Value>, write: (value: Value) => string): PackedMap {
  return { keys: Int32Array.from(map.keys()), ...packTexts([...map.values()].map(write)) };
}

function unpackMap<Value>(packed: PackedMap, read: (text: string) => Value): Map<number, Value> {
  const map = new Map<number, Value>();
  unpackTexts(packed).forEach((text, index) => map.set(packed.keys[index], read(text)));
  return map;
}
