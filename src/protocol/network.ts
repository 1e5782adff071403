import type { Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { type Geography, type PackedGraph, packGraph, unpackGraph } from './packedGraph';

/** The graph that the list is of, and what was asked of it. With it the page draws any cut without asking again. */
export interface Network {
  /** In the page it has no lines, and its positions and bends are in `geography`. */
  readonly graph: Graph;
  readonly question: Question;
  /** The maximum flow on each edge, while that is shown. */
  readonly flow?: Float64Array;
  readonly uncuttablePath?: readonly number[];
  /** Present if there is a map to draw. */
  readonly geography?: Geography;
}

export interface NetworkMessage extends Omit<Network, 'graph' | 'geography'> {
  readonly type: 'network';
  /** Left out if the page has it already. */
  readonly graph?: PackedGraph;
}

/** Keeps one page's network up to date. */
export class NetworkSender {
  private sent?: Network;

  /** Empty if the page has all of it. */
  news(network: Omit<Network, 'geography'>): NetworkMessage[] {
    const { sent } = this;
    const { graph, question, flow, uncuttablePath } = network;
    const parts = ['graph', 'question', 'flow', 'uncuttablePath'] as const;
    if (parts.every((part) => network[part] === sent?.[part])) return [];
    this.sent = network;
    const packed = graph === sent?.graph ? undefined : packGraph(graph);
    return [{ type: 'network', graph: packed, question, flow, uncuttablePath }];
  }
}

/** A graph that has not changed keeps its identity. */
export function receivedNetwork(former: Network | undefined, message: NetworkMessage): Network | undefined {
  const { graph: packed, question, flow, uncuttablePath } = message;
  const base = packed ? { graph: unpackGraph(packed), geography: packed.geography } : former;
  return base && { graph: base.graph, geography: base.geography, question, flow, uncuttablePath };
}
