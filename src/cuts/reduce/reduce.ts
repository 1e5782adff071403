import { EXACT_LIMIT, SINK, SOURCE, UNUSED } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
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
export function* reduce(
  graph: Graph,
  question: Question,
  terminals: Terminals,
  units: Units,
  pace: Pace,
): Steps<FullNetwork> {
  const numbering = numberNodes(graph, question, terminals);
  const capacities = itemUnits(graph, question, numbering.splitNodes, units);
  yield pace.count(capacities.length);
  const arcs = listArcs(graph, terminals, numbering, capacities);
  yield pace.count(capacities.length);
  return { ...(yield* arcs.toNetwork(pace)), entry: numbering.entry, exit: numbering.exit };
}

function listArcs(graph: Graph, terminals: Terminals, numbering: Numbering, capacities: Float64Array): ArcList {
  const { entry, exit, splitNodes, nodeCount } = numbering;
  const edges = edgeCount(graph);
  const [from, to] = terminals.direction === 'backward' ? [graph.to, graph.from] : [graph.from, graph.to];
  const undirected = terminals.direction === 'both' ? new Uint8Array(edges).fill(1) : graph.undirected;
  let mostArcs = edges + 2 * splitNodes.length;
  for (let edge = 0; edge < edges; edge++) mostArcs += undirected[edge];
  const arcs = new ArcList(nodeCount, mostArcs, capacities);
  for (let edge = 0; edge < edges; edge++) {
    if (from[edge] === to[edge] || entry[from[edge]] === UNUSED || entry[to[edge]] === UNUSED) continue;
    arcs.add(exit[from[edge]], entry[to[edge]], memberOf(edge, false));
    if (undirected[edge]) arcs.add(exit[to[edge]], entry[from[edge]], memberOf(edge, true));
  }
  for (const node of splitNodes) {
    arcs.add(entry[node], exit[node], memberOf(edges + node, false));
    arcs.add(exit[node], entry[node], memberOf(edges + graph.names.length, false));
  }
  return arcs;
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
  units.countAll(graph.weights, counts);
  for (const [edge, weight] of graph.longWeights) counts[edge] = units.of(weight);
  for (const edge of question.protect) counts[edge] = EXACT_LIMIT;
  if (question.remove === 'nodes') counts.fill(EXACT_LIMIT, 0, edges);
  for (const node of splitNodes) counts[edges + node] = units.of(nodeWeight(graph, question, node));
  counts[counts.length - 1] = EXACT_LIMIT;
  return counts;
}
