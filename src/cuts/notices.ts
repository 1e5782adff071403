import { SINK, SOURCE } from '../flow/residualNetwork';
import { arcBack, shortestOpenPaths, shortestPaths } from '../flow/shortestPaths';
import type { Notice } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import { displayName, edgeCount, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { closedZones } from '../graph/sides';
import { UNREACHED } from '../graph/traversal';
import { counted, withThousands } from '../graph/wording';
import type { FullNetwork } from './reduce/arcList';
import { isReversed, itemOf, itemWeight, NO_MEMBER } from './reduce/members';
import type { Units } from './precision/units';

const MOST_NAMES = 12;
const FEW_NAMES = 3;

export function zonesNotice(graph: Graph, question: Question): Notice | undefined {
  if (graph.zones.size === 0) return undefined;
  const closed = closedZones(graph, question);
  const count = graph.from.reduce((sum, from, edge) => sum + (closed[from] | closed[graph.to[edge]]), 0);
  if (count === 0) return undefined;
  const edges = `${counted(count, 'edge')} ${count === 1 ? 'is' : 'are'}`;
  const message = `Zones carry no through traffic, so ${edges} left out. A zone's edges count when it is a source or a sink.`;
  return { kind: 'zones', message };
}

export function noPathNotice(graph: Graph, question: Question, network: FullNetwork): Notice | undefined {
  if (shortestPaths(network, SOURCE).distance[SINK] !== UNREACHED) return undefined;
  const name = (nodes: readonly number[], role: string): string =>
    nodes.length === 1 ? `"${displayName(graph, nodes[0])}"` : `any ${role}`;
  const ends = `from ${name(question.sources, 'source')} to ${name(question.sinks, 'sink')}`;
  const message = `No path leads ${ends}, so nothing needs to be cut. Check the terminals and the direction of the edges.`;
  return { kind: 'no-path', message };
}

export function noFiniteCutNotice(graph: Graph, question: Question, network: FullNetwork): Notice | undefined {
  const protectedEdges = new Set(question.protect);
  const isUncuttable = (member: number): boolean =>
    member !== NO_MEMBER &&
    (itemWeight(graph, question, itemOf(member)) === Infinity || protectedEdges.has(itemOf(member)));
  const paths = shortestOpenPaths(network, SINK, (arc) => isUncuttable(network.member[arc]));
  if (paths.distance[SOURCE] === UNREACHED) return undefined;
  const members: number[] = [];
  for (let node: number = SOURCE; node !== SINK;) {
    const arc = arcBack(network, paths, node);
    if (itemOf(network.member[arc]) < edgeCount(graph)) members.push(network.member[arc]);
    node = network.head[arc];
  }
  const path = members.map(itemOf);
  const route = describePath(graph, members);
  if (question.remove === 'nodes') {
    const message = `There is no cut, because no node of the path ${route} can be removed. Let edges be removed too.`;
    return { kind: 'no-finite-cut', message, path };
  }
  const fix = path.some((edge) => protectedEdges.has(edge))
    ? 'Let one of its edges be cut'
    : 'Give one of its edges a weight';
  const message = `There is no cut, because no edge of the path ${route} can be cut. ${fix}.`;
  return { kind: 'no-finite-cut', message, path };
}

function describePath(graph: Graph, members: readonly number[]): string {
  const endOf = (member: number, isTail: boolean): number =>
    (isReversed(member) === isTail ? graph.to : graph.from)[itemOf(member)];
  const nodes = [endOf(members[0], true), ...members.map((member) => endOf(member, false))];
  const names = nodes.map((node) => displayName(graph, node));
  if (names.length > MOST_NAMES) names.splice(MOST_NAMES / 2, names.length - MOST_NAMES, '…');
  return names.join(' → ');
}

/** Says why a search has ended without a cut. `largest` is the most that any of its cuts cut off, if it met one. */
export function noCutNotice(question: Question, largest: number | undefined): Notice {
  if (largest !== undefined) {
    const message = `No cut cuts off ${counted(question.cutOff ?? 1, 'node')}. The most is ${withThousands(largest)}, so ask for that many or fewer.`;
    return { kind: 'no-matching-cut', message };
  }
  if (question.forceNodes?.length) {
    return { kind: 'no-matching-cut', message: 'No cut matches your what-ifs. Force fewer nodes, or other ones.' };
  }
  if (question.force.length > 0) {
    const cut = question.mode === 'minimal' ? 'minimal cut' : 'cut';
    const chosen = question.protect.length > 0 ? 'forced and protected' : 'forced';
    const fix = question.remove === 'nodes' ? 'Let edges be removed too' : 'Force fewer edges, or other ones';
    return { kind: 'no-matching-cut', message: `No ${cut} matches your ${chosen} edges. ${fix}.` };
  }
  const fix = question.remove === 'nodes' ? 'Let edges be removed too' : 'Let more edges be cut';
  return {
    kind: 'no-finite-cut',
    message: `There is no cut, because nothing that can be removed cuts off a node. ${fix}.`,
  };
}

export function cutOffTooLargeNotice(cutOff: number, most: number): Notice {
  const message = `No cut can cut off ${counted(cutOff, 'node')}, because this network allows ${withThousands(most)} at most. Ask for fewer.`;
  return { kind: 'no-matching-cut', message };
}

export function directionIgnoredNotice(graph: Graph): Notice | undefined {
  const hasDirection = graph.undirected.some((undirected, edge) => !undirected && graph.from[edge] !== graph.to[edge]);
  if (!hasDirection) return undefined;
  const message =
    'From anywhere to anywhere, the direction of edges is ignored. Give a source or a sink to make it count.';
  return { kind: 'direction-ignored', message };
}

export function severalPartsNotice(partCount: number, largest: number): Notice | undefined {
  if (partCount <= 1) return undefined;
  const message =
    `The network is already in ${counted(partCount, 'part')}, and the largest has ${counted(largest, 'node')}. ` +
    'The cuts of every part are listed, and each counts only the nodes that it cuts off from its own part.';
  return { kind: 'cut-off-already', message };
}

export function cutOffAlreadyNotice(graph: Graph, question: Question, nodes: readonly number[]): Notice | undefined {
  if (nodes.length === 0) return undefined;
  const names = nodes.slice(0, FEW_NAMES).map((node) => `"${displayName(graph, node)}"`);
  const which = `${counted(nodes.length, 'node')} (${names.join(', ')}${nodes.length > FEW_NAMES ? ', …' : ''})`;
  const path = question.sources.length > 0 ? `from a source to ${which}` : `from ${which} to a sink`;
  const message = `Even with nothing cut, no path leads ${path}. No cut counts ${nodes.length === 1 ? 'it' : 'them'} as cut off.`;
  return { kind: 'cut-off-already', message };
}

export function longTieNotice(weight: string, batch: number): Notice {
  const message =
    `More than ${counted(batch, 'cut')} tie at ${weight}. They are sorted by what they cut off ${withThousands(batch)} at a time, ` +
    'so a later one may cut off more. To find the worst, ask for cuts that cut off more nodes.';
  return { kind: 'long-tie', message };
}

export function roundedNotice(units: Units, rank: number): Notice {
  const unit = Math.abs(units.places) > 6 ? `1e${-units.places}` : formatUnits(1, units.places);
  const message =
    `From cut ${rank} on, the weights have too many digits to be ranked exactly, so the search rounds them to ${unit}. ` +
    `Two cuts may be out of order only if they differ by less than ${unit} for each of their members. ` +
    'Every weight shown is still the exact sum.';
  return { kind: 'rounded', message };
}
