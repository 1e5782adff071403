import type { Cut } from './cut';
import { edgeCount, type Graph } from './graph';
import type { Question } from './question';

export const SOURCE_SIDE = 0;
export const SINK_SIDE = 1;
export const REMOVED = 2;

/** 1 for each node whose edges the question leaves out: a zone that is no terminal. */
export function closedZones(graph: Graph, question: Pick<Question, 'sources' | 'sinks'>): Uint8Array {
  const closed = new Uint8Array(graph.names.length);
  for (const zone of graph.zones) closed[zone] = 1;
  for (const terminal of [...question.sources, ...question.sinks]) closed[terminal] = 0;
  return closed;
}

/** Tells the two sides of cuts. Building it and each `sidesOf` take time linear in the graph. */
export class SideFinder {
  /** Each node's outgoing edges, as linked lists: entry `2 * edge` leaves `from`, and `2 * edge + 1` leaves `to`. */
  private readonly firstEntry: Int32Array;
  private readonly nextEntry: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly question: Pick<Question, 'sources' | 'sinks'>,
  ) {
    const closed = closedZones(graph, question);
    this.firstEntry = new Int32Array(graph.names.length).fill(-1);
    this.nextEntry = new Int32Array(2 * edgeCount(graph));
    for (let edge = 0; edge < edgeCount(graph); edge++) {
      if (closed[graph.from[edge]] || closed[graph.to[edge]]) continue;
      this.link(graph.from[edge], 2 * edge);
      if (graph.undirected[edge]) this.link(graph.to[edge], 2 * edge + 1);
    }
  }

  /** The side of each node. Where several splits give the cut, the source side holds no node that it could do without. */
  sidesOf(cut: Pick<Cut, 'edges' | 'reversedEdges' | 'nodes'>): Uint8Array {
    const { from, to } = this.graph;
    const sides = new Uint8Array(this.graph.names.length).fill(SINK_SIDE);
    const inCut = new Uint8Array(from.length);
    const reached: number[] = [];
    const reach = (node: number): void => {
      if (sides[node] !== SINK_SIDE) return;
      sides[node] = SOURCE_SIDE;
      reached.push(node);
    };
    const reversed = new Set(cut.reversedEdges);
    for (const node of cut.nodes) sides[node] = REMOVED;
    for (const source of this.question.sources) reach(source);
    for (const edge of cut.edges) {
      inCut[edge] = 1;
      reach(reversed.has(edge) ? to[edge] : from[edge]);
    }
    for (const node of reached) {
      for (let entry = this.firstEntry[node]; entry >= 0; entry = this.nextEntry[entry]) {
        const edge = entry >> 1;
        if (!inCut[edge]) reach(entry & 1 ? from[edge] : to[edge]);
      }
    }
    return sides;
  }

  private link(node: number, entry: number): void {
    this.nextEntry[entry] = this.firstEntry[node];
    this.firstEntry[node] = entry;
  }
}
