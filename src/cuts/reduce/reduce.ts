import { EXACT_LIMIT, SINK, SOURCE, UNUSED } from '../../flow/network';
import { edgeCount, type Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
import { closedZones } from '../../graph/sides';
import { ArcList, type FullNetwork } from './arcList';
import { memberOf, removableNodes } from './members';
import type { Units } from '../precision/units';

/** The nodes that merge into the network's source and sink, and the way in which it runs along directed edges. */
export interface Terminals {
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly direction: 'forward' | 'backward' | 'both';
}

/**
 * Turns a question into one about arcs alone, between one source and one sink.
 * The sources merge into one node, and so do the sinks. An undirected edge is two arcs. A node with a weight is an arc
 * from its entry to its exit; an uncuttable arc back leaves it just three states: either side, or removed.
 * A protected edge is uncuttable. Linear time.
 */
export function reduce(graph: Graph, question: Question, terminals: Terminals, units: Units): FullNetwork {
  const { entry, exit, splitNodes, nodeCount } = numberNodes(graph, question, terminals);
  const edges = edgeCount(graph);
  const [from, to] = terminals.direction === 'backward' ? [graph.to, graph.from] : [graph.from, graph.to];
  const undirected = terminals.direction === 'both' ? new Uint8Array(edges).fill(1) : graph.undirected;
  const mostArcs = edges + undirected.reduce((sum, each) => sum + each, 0) + 2 * splitNodes.length;
  const arcs = new ArcList(nodeCount, mostArcs, itemUnits(graph, question, splitNodes, units));
  for (let edge = 0; edge < edges; edge++) {
    if (from[edge] === to[edge] || entry[from[edge]] === UNUSED || entry[to[edge]] === UNUSED) continue;
    arcs.add(exit[from[edge]], entry[to[edge]], memberOf(edge, false));
    if (undirected[edge]) arcs.add(exit[to[edge]], entry[from[edge]], memberOf(edge, true));
  }
  for (const node of splitNodes) {
    arcs.add(entry[node], exit[node], memberOf(edges + node, false));
    arcs.add(exit[node], entry[node], memberOf(edges + graph.names.length, false));
  }
  return { ...arcs.toNetwork(), entry, exit };
}

interface Numbering extends Pick<FullNetwork, 'entry' | 'exit'> {
  readonly splitNodes: readonly number[];
  readonly nodeCount: number;
}

function numberNodes(graph: Graph, question: Question, terminals: Terminals): Numbering {
  const closed = closedZones(graph, question);
  const entry = new Int32Array(graph.names.length);
  for (let node = 0; node < entry.length; node++) entry[node] = closed[node] ? UNUSED : node + 2;
  for (const source of terminals.sources) entry[source] = SOURCE;
  for (const sink of terminals.sinks) entry[sink] = SINK;
  const splitNodes = removableNodes(graph, question).filter((node) => entry[node] > SINK);
  const exit = splitNodes.length > 0 ? entry.slice() : entry;
  let nodeCount = entry.length + 2;
  for (const node of splitNodes) exit[node] = nodeCount++;
  return { entry, exit, splitNodes, nodeCount };
}

/** The capacity of each item. The last, one past the nodes, is the uncuttable way back through a node. */
function itemUnits(graph: Graph, question: Question, splitNodes: readonly number[], units: Units): Float64Array {
  const edges = edgeCount(graph);
  const counts = new Float64Array(edges + graph.names.length + 1);
  for (let edge = 0; edge < edges; edge++) counts[edge] = units.of(graph.weights[edge]);
  for (const [edge, weight] of graph.longWeights) counts[edge] = units.of(weight);
  for (const edge of question.protect) counts[edge] = EXACT_LIMIT;
  if (question.remove === 'nodes') counts.fill(EXACT_LIMIT, 0, edges);
  for (const node of splitNodes) counts[edges + node] = units.of(nodeWeight(graph, question, node));
  counts[counts.length - 1] = EXACT_LIMIT;
  return counts;
}
