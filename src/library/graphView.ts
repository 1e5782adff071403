import type { Graph } from '../graph/graph';
import type { Reading } from '../graph/reading';
import { warningsOf } from '../report/answer';
import { edgeFields, nodeFields } from '../report/memberFields';
import type * as api from './types';

const readings = new WeakMap<object, Reading>();

/** The public face of a reading. An object for each edge costs more than a search, so they are made on first use. */
export function viewOf(reading: Reading): api.Graph {
  const { graph } = reading;
  let edges: readonly api.GraphEdge[] | undefined;
  let nodes: readonly api.GraphNode[] | undefined;
  const view = Object.freeze({
    get edges() {
      return (edges ??= Object.freeze(Array.from(graph.from, (_, edge) => publicEdge(graph, edge))));
    },
    get nodes() {
      return (nodes ??= Object.freeze(graph.names.map((_, node) => publicNode(graph, node))));
    },
    sources: Object.freeze(reading.sources.map(({ name }) => name)),
    sinks: Object.freeze(reading.sinks.map(({ name }) => name)),
    k: reading.k,
    mode: reading.mode,
    warnings: Object.freeze(warningsOf(reading.diagnostics)),
  });
  readings.set(view, reading);
  return view;
}

/** The reading behind a graph that `viewOf` made. */
export function readingBehind(graph: api.PlainGraph): Reading | undefined {
  return readings.get(graph);
}

function publicEdge(graph: Graph, edge: number): api.GraphEdge {
  const fields = edgeFields(graph, edge);
  return Object.freeze(
    Object.assign(fields, { weight: Number(fields.weight), undirected: graph.undirected[edge] === 1 }),
  );
}

function publicNode(graph: Graph, node: number): api.GraphNode {
  const fields = nodeFields(graph, node);
  return Object.freeze(
    Object.assign(fields, { weight: Number(fields.weight) }, graph.zones.has(node) ? { zone: true } : {}),
  );
}
