// What "How the file was read" shows of a file.

import type { Format } from '../../formats/format';
import { textOf } from '../../formats/read';
import { displayName, edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import { formatWeight } from '../../graph/weight';
import type { FileRow, GraphCounts } from '../../protocol/messages';

const EDGES_SHOWN = 6;
/** The most lines that are shown without an edge. */
const OTHER_LINES_SHOWN = 4;
const LONGEST_TEXT = 400;
/** Lines past this many bytes are shown by their number alone, so that a large file is not decoded twice. */
const OPENING_BYTES = 2_000_000;

export function countsOf(graph: Graph): GraphCounts {
  let undirectedEdges = 0;
  for (let edge = 0; edge < edgeCount(graph); edge++) undirectedEdges += graph.undirected[edge];
  for (const edge of graph.leftOut) undirectedEdges -= graph.undirected[edge];
  return {
    nodes: graph.names.length,
    edges: edgeCount(graph) - graph.leftOut.size,
    undirectedEdges,
    labelledNodes: graph.nodeLabels.size,
    weightedNodes: graph.nodeWeights.size,
    positionedNodes: graph.positions.size,
  };
}

/** The first edges beside their lines. Of a table, or a file that gave no edge, also the first lines that are no edge. */
export function firstRowsOf(content: string | Uint8Array, format: Format, graph: Graph): FileRow[] {
  const edges = firstEdges(graph);
  const edgeLines = edges.map((edge) => graph.edgeLines[edge]);
  const lastLine = edges.length > 0 ? Math.max(...edgeLines) : Infinity;
  const texts = new Map<number, string>();
  const others: FileRow[] = [];
  const room = edges.length === 0 ? EDGES_SHOWN : format === 'edges' ? OTHER_LINES_SHOWN : 0;
  let line = 0;
  for (const [, text] of openingOf(content).matchAll(/([^\n]*)(?:\n|$)/g)) {
    if (++line > lastLine || (edges.length === 0 && others.length === room)) break;
    if (edgeLines.includes(line)) texts.set(line, clipped(text));
    else if (others.length < room && text.trim() !== '') others.push({ line, text: clipped(text) });
  }
  const rows = edges.map((edge, index): FileRow => {
    const line = edgeLines[index];
    const text = edgeLines.indexOf(line) === index ? texts.get(line) : undefined;
    return { line, text: text ?? '', edge: describe(graph, edge) };
  });
  return [...others, ...rows].sort((a, b) => a.line - b.line);
}

function firstEdges(graph: Graph): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < edgeCount(graph) && edges.length < EDGES_SHOWN; edge++) {
    if (!graph.leftOut.has(edge)) edges.push(edge);
  }
  return edges;
}

function openingOf(content: string | Uint8Array): string {
  // Bytes that end within a character would be taken for another encoding.
  const lineEnd =
    typeof content === 'string' || content.length <= OPENING_BYTES ? -1 : content.lastIndexOf(10, OPENING_BYTES);
  const text = textOf(content.slice(0, lineEnd + 1 || OPENING_BYTES));
  return text.slice(0, 1000).includes('\0') ? '' : text;
}

function clipped(text: string): string {
  return text.trim().slice(0, LONGEST_TEXT);
}

function describe(graph: Graph, edge: number): FileRow['edge'] {
  const label = graph.edgeLabels.get(edge);
  return {
    from: clipped(displayName(graph, graph.from[edge])),
    to: clipped(displayName(graph, graph.to[edge])),
    undirected: graph.undirected[edge] === 1,
    weight: formatWeight(edgeWeight(graph, edge)),
    label: label && clipped(label),
  };
}
