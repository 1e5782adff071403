import type { Pace, Steps } from '../../flow/pace';
import { degreeOf, NO_EDGE, SINK, SOURCE } from '../../flow/residualNetwork';
import { edgeCount, type Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
import type { Units } from '../precision/units';
import type { FullNetwork } from './arcList';
import { NO_MEMBER } from './members';
import { reduce, type Terminals } from './reduce';

/** A larger graph's network takes too much memory to hold twice. */
const MOST_EDGES = 500_000;
const NO_TERMINALS: Terminals = { sources: [], sinks: [], direction: 'forward' };

/** For each graph, its network without terminals, and what that was built for. No flow is ever put in it. */
const kept = new WeakMap<Graph, { readonly key: string; readonly network: FullNetwork }>();

/**
 * The network of a question, with no flow. Between two single nodes, building it would be a large part of the search, so
 * it is copied from one that is kept with the graph. The result is the same whether or not the graph was asked before.
 */
export function* networkFor(
  graph: Graph,
  question: Question,
  terminals: Terminals,
  units: Units,
  pace: Pace,
): Steps<FullNetwork> {
  if (!isPlainPair(graph, question)) return yield* reduce(graph, question, terminals, units, pace);
  const key = `${question.remove} ${units.places}`;
  let known = kept.get(graph);
  if (known?.key !== key) {
    known = { key, network: yield* reduce(graph, question, NO_TERMINALS, units, pace) };
    kept.set(graph, known);
  }
  return withTerminals(known.network, question.sources[0], question.sinks[0]);
}

/** Whether the question changes nothing in the network but which node is the source, and which the sink. */
function isPlainPair(graph: Graph, question: Question): boolean {
  const { sources, sinks, protect, protectNodes = [] } = question;
  if (sources.length !== 1 || sinks.length !== 1 || protect.length + protectNodes.length > 0) return false;
  const isPlain = (node: number): boolean => !graph.zones.has(node) && nodeWeight(graph, question, node) === Infinity;
  return edgeCount(graph) <= MOST_EDGES && isPlain(sources[0]) && isPlain(sinks[0]);
}

/** A copy in which the arcs of two nodes of the graph have moved to the front, to `SOURCE` and `SINK`. Linear time. */
function withTerminals(base: FullNetwork, sourceInGraph: number, sinkInGraph: number): FullNetwork {
  const [source, sink] = [base.entry[sourceInGraph], base.entry[sinkInGraph]];
  const [sourceDegree, sinkDegree] = [degreeOf(base, source), degreeOf(base, sink)];
  const [sourceStart, sinkStart] = [base.firstArc[source], base.firstArc[sink]];
  const moved = (arc: number): number => {
    if (arc >= sourceStart && arc < sourceStart + sourceDegree) return arc - sourceStart;
    if (arc >= sinkStart && arc < sinkStart + sinkDegree) return arc - sinkStart + sourceDegree;
    return arc + (arc < sourceStart ? sourceDegree : 0) + (arc < sinkStart ? sinkDegree : 0);
  };
  // Between these, the arcs move as one block.
  const breaks = [0, sourceStart, sourceStart + sourceDegree, sinkStart, sinkStart + sinkDegree, base.head.length];
  breaks.sort((a, b) => a - b);
  const copy = <Values extends Int32Array | Float64Array>(values: Values, into: Values): Values => {
    for (let block = 0; block + 1 < breaks.length; block++) {
      const [start, end] = [breaks[block], breaks[block + 1]];
      if (start < end) into.set(values.subarray(start, end), moved(start));
    }
    return into;
  };
  const [head, reverse, member] = [base.head, base.reverse, base.member].map((each) =>
    copy(each, new Int32Array(each.length)),
  );
  const [capacity, residual] = [base.capacity, base.residual].map((each) => copy(each, new Float64Array(each.length)));
  for (let arc = 0; arc < reverse.length; arc++) reverse[arc] = moved(reverse[arc]);

  const firstArc = base.firstArc.slice();
  for (let node = SINK + 1; node <= source; node++) firstArc[node] += sourceDegree;
  for (let node = SINK + 1; node <= sink; node++) firstArc[node] += sinkDegree;
  firstArc[SINK] = sourceDegree;
  for (let arc = 0; arc < sourceDegree + sinkDegree; arc++) {
    head[reverse[arc]] = arc < sourceDegree ? SOURCE : SINK;
    // No cut holds an arc into the source or out of the sink.
    const unused = arc < sourceDegree ? reverse[arc] : arc;
    [capacity[unused], residual[unused], member[unused]] = [NO_EDGE, 0, NO_MEMBER];
  }
  const [entry, exit] = [base.entry.slice(), base.exit.slice()];
  entry[sourceInGraph] = exit[sourceInGraph] = SOURCE;
  entry[sinkInGraph] = exit[sinkInGraph] = SINK;
  return { nodeCount: base.nodeCount, firstArc, head, reverse, capacity, residual, member, entry, exit };
}
