import { NO_EDGE, SINK, SOURCE } from '../flow/network';
import { spreadFrom, UNREACHED } from '../flow/spread';
import type { Notice } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import { displayName, edgeCount, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { closedZones } from '../graph/sides';
import type { FullNetwork } from './reduce/arcList';
import { isReversed, itemOf, itemWeight, NO_MEMBER } from './reduce/members';
import type { Units } from './precision/units';

const MOST_NAMES = 12;

export function zonesNotice(graph: Graph, question: Question): Notice | undefined {
  if (graph.zones.size === 0) return undefined;
  const closed = closedZones(graph, question);
  const count = graph.from.reduce((sum, from, edge) => sum + (closed[from] | closed[graph.to[edge]]), 0);
  if (count === 0) return undefined;
  const links = count === 1 ? '1 link is' : `${count.toLocaleString('en-US')} links are`;
  const message = `Zones carry no through traffic, so ${links} left out. A zone's links count when it is a source or a sink.`;
  return { kind: 'zones', message };
}

export function noPathNotice(graph: Graph, question: Question, network: FullNetwork): Notice | undefined {
  if (spreadFrom(network, SOURCE, (arc) => network.capacity[arc] !== NO_EDGE).distance[SINK] !== UNREACHED) {
    return undefined;
  }
  const name = (nodes: readonly number[], role: string): string =>
    nodes.length === 1 ? `"${displayName(graph, nodes[0])}"` : `any ${role}`;
  const ends = `from ${name(question.sources, 'source')} to ${name(question.sinks, 'sink')}`;
  const message = `No path leads ${ends}, so nothing needs to be cut. Check the terminals and the direction of the edges.`;
  return { kind: 'no-path', message };
}

export function noFiniteCutNotice(graph: Graph, question: Question, network: FullNetwork): Notice | undefined {
  const forbidden = new Set(question.protect);
  const isUncuttable = (member: number): boolean =>
    member !== NO_MEMBER && (itemWeight(graph, itemOf(member)) === Infinity || forbidden.has(itemOf(member)));
  const { distance, homeArc } = spreadFrom(network, SINK, (arc) => isUncuttable(network.member[arc]));
  if (distance[SOURCE] === UNREACHED) return undefined;
  const members: number[] = [];
  for (let node: number = SOURCE; node !== SINK; node = network.head[homeArc[node]]) {
    if (itemOf(network.member[homeArc[node]]) < edgeCount(graph)) members.push(network.member[homeArc[node]]);
  }
  const path = members.map(itemOf);
  const fix = path.some((edge) => forbidden.has(edge))
    ? 'Let one of its edges be cut'
    : 'Give one of its edges a weight';
  const message = `There is no cut, because no edge of the path ${describePath(graph, members)} can be cut. ${fix}.`;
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

export function noMatchingCutNotice(question: Question): Notice {
  const cut = question.mode === 'minimal' ? 'minimal cut' : 'cut';
  const forbidden = question.protect.length > 0 ? ' and no forbidden one' : '';
  const message = `No ${cut} holds every forced edge${forbidden}. Force fewer edges, or other ones.`;
  return { kind: 'no-matching-cut', message };
}

export function roundedNotice(units: Units, rank: number): Notice {
  const unit = Math.abs(units.places) > 6 ? `1e${-units.places}` : formatUnits(1, units.places);
  const message =
    `From cut ${rank} on, the weights have too many digits to be ranked exactly, so the search rounds them to ${unit}. ` +
    `Two cuts may be out of order only if they differ by less than ${unit} for each of their members. ` +
    'Every weight shown is still the exact sum.';
  return { kind: 'rounded', message };
}
