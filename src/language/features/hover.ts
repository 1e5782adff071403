import { addDecimals, type Decimal, formatDecimal } from '../../graph/decimal';
import { edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import { nodeWeight, ROLES } from '../../graph/question';
import type { Reading } from '../../graph/reading';
import { counted } from '../../graph/wording';
import { resolveQuestion } from '../../graph/resolve';
import { decimalOf, formatWeight, type Weight } from '../../graph/weight';
import type { Analysis } from './analysis';
import { quote, writeName } from '../syntax/names';
import { endOfLine, startOfLine } from '../syntax/characters';
import { FORMS, type Keyword, keywordOf } from '../syntax/keywords';
import type { Span } from '../syntax/spans';
import { isName, type Token } from './tokens';

/** Something that a cut may hold: an edge by its number from 0, or a node by its name. */
export type NamedMember = { readonly edge: number } | { readonly node: string };

export interface ListedCut {
  readonly rank: number;
  readonly weight: string;
}

export interface Hover {
  readonly span: Span;
  /** Absent for a statement of the question. */
  readonly member?: NamedMember;
  /** The member or the statement, as one line of the language. Only this holds the user's text. */
  readonly statement: string;
  readonly facts: readonly string[];
}

const MAX_CUTS_SHOWN = 8;

const MEANINGS: Readonly<Record<Keyword, string>> = {
  source: 'The nodes that a cut separates from the sinks. With `*` in place of names, any node will do.',
  sink: 'The nodes that a cut separates from the sources. With `*` in place of names, any node will do.',
  k: 'How many cuts to list.',
  cuts: '`all` lists every cut and marks its spare members. `minimal` lists only cuts that have none.',
  'cut-off': 'Lists only cuts that cut off at least N nodes. It needs `source *` or `sink *`.',
  remove: 'What a cut may hold. With `nodes` or `both`, a node without a weight costs 1.',
  within: 'Lists every cut that is at most this much heavier than the first. `within 0` lists the ties.',
  node: 'Gives a node a position, or a weight, which is the price of removing it.',
};

export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const token = analysis.tokens.touching({ start: offset, end: offset }).at(-1);
  if (!token) return undefined;
  const span = { start: token.start, end: token.end };
  if (token.type === 'keyword' || token.type === 'value') {
    const keyword = keywordOf(analysis.textOf(tokensOfLine(analysis, token)[0]));
    return keyword && { span, statement: FORMS[keyword], facts: [MEANINGS[keyword]] };
  }
  const owner = ownerOf(analysis, token);
  if (!owner || owner.subject < 0) return undefined;
  const { graph } = analysis.reading;
  if (isName(owner)) return { span, ...describeNode(analysis, owner.subject) };
  // An arrow with no name after it made no edge, and its number went to the next one.
  const isEdge = graph.edgeLines[owner.subject] === analysis.placeOf(owner).line;
  return isEdge ? { span, ...describeEdge(analysis.reading, owner.subject) } : undefined;
}

/** The user's text stands in a code block, where Markdown gives no meaning to anything. */
export function hoverMarkdown({ statement, facts }: Hover, cuts: readonly ListedCut[]): string {
  const paragraphs = [`\`\`\`graph\n${statement}\n\`\`\``, ...facts];
  if (cuts.length > 0) {
    const shown = cuts.slice(0, MAX_CUTS_SHOWN).map(({ rank, weight }) => `cut ${rank} (weight ${weight})`);
    const more = cuts.length > shown.length ? `, and ${counted(cuts.length - shown.length, 'other')}` : '';
    paragraphs.push(`In ${counted(cuts.length, 'listed cut')}: ${shown.join(', ')}${more}.`);
  }
  return paragraphs.join('\n\n');
}

/** The name or arrow that a token tells about. The weight of a chain belongs to no single edge. */
function ownerOf(analysis: Analysis, token: Token): Token | undefined {
  if (isName(token) || token.type === 'arrow') return token;
  if (token.type !== 'weight' && token.type !== 'label') return undefined;
  const owners = tokensOfLine(analysis, token).filter(({ type }) => type === 'arrow' || type === 'declaration');
  return owners.length === 1 ? owners[0] : undefined;
}

function tokensOfLine({ text, tokens }: Analysis, { start, end }: Span): Token[] {
  return tokens.touching({ start: startOfLine(text, start), end: endOfLine(text, end) });
}

function describeEdge({ graph, remove }: Reading, edge: number): Omit<Hover, 'span'> {
  const weight = edgeWeight(graph, edge);
  const label = graph.edgeLabels.get(edge);
  const ends = [graph.from[edge], graph.to[edge]].map((node) => writeName(graph.names[node]));
  const parts = [ends.join(graph.undirected[edge] ? ' -- ' : ' -> '), formatWeight(weight)];
  if (label !== undefined) parts.push(quote(label));
  const kind = `Edge ${edge + 1}, ${graph.undirected[edge] ? 'undirected' : 'directed'}.`;
  const price = weight === Infinity ? 'It cannot be cut.' : `Cutting it costs ${formatWeight(weight)}.`;
  const onlyNodes = remove === 'nodes' ? 'This file removes only nodes.' : undefined;
  const fact = `${kind} ${ends[0] === ends[1] ? 'A loop is in no cut.' : (onlyNodes ?? price)}`;
  return { member: { edge }, statement: parts.join(' '), facts: [fact] };
}

function describeNode({ reading }: Analysis, node: number): Omit<Hover, 'span'> {
  const { graph } = reading;
  const weight = graph.nodeWeights.get(node);
  const position = graph.positions.get(node);
  const parts = ['node', writeName(graph.names[node])];
  if (weight !== undefined) parts.push(formatWeight(weight));
  if (position) parts.push(`at ${position.x} ${position.y}`);
  const facts = [...removalFacts(reading, node), ...edgeFacts(graph, node)];
  return { member: { node: graph.names[node] }, statement: parts.join(' '), facts };
}

function removalFacts(reading: Reading, node: number): string[] {
  const { graph, remove } = reading;
  const { asked } = resolveQuestion(reading);
  const role = ROLES.find((each) => asked[`${each}s`]?.includes(node));
  const hasPrice = graph.nodeWeights.has(node) || remove === 'nodes' || remove === 'both';
  if (role) return [hasPrice ? `A ${role}, so it is never removed.` : `A ${role}.`];
  if (!hasPrice) return [];
  if (remove === 'edges') return ['This file removes only edges.'];
  const weight = nodeWeight(graph, reading, node);
  return [weight === Infinity ? 'It cannot be removed.' : `Removing it costs ${formatWeight(weight)}.`];
}

function edgeFacts(graph: Graph, node: number): string[] {
  const groups = { In: [] as Weight[], Out: [] as Weight[], Undirected: [] as Weight[] };
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const leaves = graph.from[edge] === node;
    if (leaves === (graph.to[edge] === node)) continue;
    groups[graph.undirected[edge] ? 'Undirected' : leaves ? 'Out' : 'In'].push(edgeWeight(graph, edge));
  }
  const facts = Object.entries(groups)
    .filter(([, weights]) => weights.length > 0)
    .map(([title, weights]) => `${title}: ${counted(weights.length, 'edge')}, weight ${total(weights)}.`);
  return facts.length > 0 ? [facts.join(' ')] : ['No edge joins it to another node.'];
}

function total(weights: readonly Weight[]): string {
  if (weights.includes(Infinity)) return formatWeight(Infinity);
  return formatDecimal(weights.map(decimalOf).reduce((sum: Decimal, weight) => addDecimals(sum, weight)));
}
