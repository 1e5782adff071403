// The words for tooltips and screen readers.
import { edgeCount, edgeWeight } from '../../graph/graph';
import { nodeWeight } from '../../graph/question';
import { formatWeight } from '../../graph/weight';
import { counted } from '../../graph/wording';
import { type NodeOrEdge, titleOf } from '../../protocol/nodeOrEdge';
import { MAX_DRAWN_MEMBERS } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import { idOf } from './edgeElements';
import type { Target } from './pointerAndKeys';

const WORDS_FOR_STATES: Readonly<Record<string, string>> = {
  source: 'source',
  sink: 'sink',
  'source-side': 'on the source side',
  'sink-side': 'on the sink side',
  'cut-off': 'cut off',
  closed: 'closed to through traffic',
  removed: 'removed by this cut',
  cut: 'in this cut',
  spare: 'spare',
  added: 'not in the first cut',
  dropped: 'in the first cut but not in this one',
  protected: 'protected',
  forced: 'forced',
  uncuttable: 'on a path that cannot be cut',
};

export function detailsOf(facts: readonly (string | false | undefined)[], states: readonly string[] = []): string {
  const told = states.includes('cut-off') ? states.filter((state) => !state.endsWith('-side')) : states;
  return [...facts, ...told.map((state) => WORDS_FOR_STATES[state])].filter(Boolean).join(', ');
}

export function targetOf(highlighted: HighlightedNetwork, member: NodeOrEdge): Target {
  const { graph, flow } = highlighted.network;
  const id = idOf(member);
  if ('node' in member) {
    const [heading, name] = [titleOf(graph, member), graph.names[member.node]];
    const price = priceOf(highlighted, member.node);
    const facts = [heading !== name && `id ${name}`, price && `can be removed for ${price}`];
    return { id, member, heading, details: detailsOf(facts, highlighted.nodeStates(member.node)) };
  }
  const { edge } = member;
  const weight = formatWeight(edgeWeight(graph, edge));
  const flowing = !!flow?.[edge] && `flow ${Math.abs(flow[edge])}`;
  const facts = [graph.edgeLabels.get(edge), `edge ${edge + 1}`, `weight ${weight}`, flowing];
  return { id, member, heading: titleOf(graph, member), details: detailsOf(facts, highlighted.edgeStates(edge)) };
}

/** Undefined if the node cannot be removed. */
export function priceOf({ graph, network, setting }: HighlightedNetwork, node: number): string | undefined {
  const weight = nodeWeight(graph, network.question, node);
  return weight === Infinity || setting.roles.has(node) ? undefined : formatWeight(weight);
}

export function summaryOf(name: string, { graph, emphasis: { cut } }: HighlightedNetwork): string {
  const edges = counted(edgeCount(graph) - graph.leftOut.size, 'edge');
  const whole = `${name} of ${counted(graph.names.length, 'node')} and ${edges}`;
  return cut ? `${whole}, with cut ${cut.rank}, of weight ${cut.weight}` : whole;
}

export function isTooLong({ emphasis: { cut } }: HighlightedNetwork): boolean {
  return cut !== undefined && Math.max(cut.edges.length, cut.nodes.length) > MAX_DRAWN_MEMBERS;
}
