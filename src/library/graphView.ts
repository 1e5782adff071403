import type { Graph } from '../graph/graph';
import { formatMargin } from '../graph/margin';
import { nodeWeight } from '../graph/question';
import type { Reading } from '../graph/reading';
import { warningsOf } from '../report/answer';
import { edgeFields, nodeFields } from '../report/memberFields';
import type * as api from './types';

const readings = new WeakMap<object, Reading>();
/** Marks a node that shows a default for its weight, so that in a copy of the graph `remove` still prices it at 1. */
const NO_OWN_WEIGHT = Symbol('no own weight');

/** The public face of a reading. An object for each edge costs more than a search, so they are made on first use. */
export function viewOf(reading: Reading): api.Graph {
  const { graph, openEnds = [], cutOff, remove, within } = reading;
  let edges: readonly api.GraphEdge[] | undefined;
  let nodes: readonly api.GraphNode[] | undefined;
  const view = Object.freeze({
    get edges() {
      return (edges ??= Object.freeze(Array.from(graph.from, (_, edge) => publicEdge(graph, edge))));
    },
    get nodes() {
      return (nodes ??= Object.freeze(graph.names.map((_, node) => publicNode(reading, node))));
    },
    sources: Object.freeze(reading.sources.map(({ name }) => name)),
    sinks: Object.freeze(reading.sinks.map(({ name }) => name)),
    k: reading.k,
    mode: reading.mode,
    ...(openEnds.length > 0 && { openEnds: Object.freeze([...openEnds]) }),
    ...(cutOff && { cutOff }),
    ...(remove && { remove }),
    ...(within && { within: formatMargin(within) }),
    warnings: Object.freeze(warningsOf(reading.diagnostics)),
  });
  readings.set(view, reading);
  return view;
}

/** The reading behind a graph that `viewOf` made. */
export function readingBehind(graph: api.PlainGraph): Reading | undefined {
  return readings.get(graph);
}

export function hasNoOwnWeight(node: api.PlainNode): boolean {
  return NO_OWN_WEIGHT in node;
}

function publicEdge(graph: Graph, edge: number): api.GraphEdge {
  const fields = edgeFields(graph, edge);
  const more = { weight: Number(fields.weight), undirected: graph.undirected[edge] === 1 };
  return Object.freeze(Object.assign(fields, more, graph.leftOut.has(edge) ? { leftOut: true } : {}));
}

function publicNode(reading: Reading, node: number): api.GraphNode {
  const { graph } = reading;
  const weight = Number(graph.nodeWeights.get(node) ?? nodeWeight(graph, reading, node));
  const position = graph.positions.get(node);
  const fields = Object.assign(
    nodeFields(graph, node, weight),
    { weight },
    graph.zones.has(node) ? { zone: true } : {},
    position && { position: Object.freeze({ x: position.x, y: position.y }) },
  );
  if (!graph.nodeWeights.has(node)) Object.defineProperty(fields, NO_OWN_WEIGHT, { value: true });
  return Object.freeze(fields);
}
