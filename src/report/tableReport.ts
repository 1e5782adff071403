import type { Cut } from '../graph/cut';
import { formatDecimal, parseDecimal, subtractDecimals } from '../graph/decimal';
import { displayName, type Graph } from '../graph/graph';
import { formatMargin } from '../graph/margin';
import { hasOpenEnd } from '../graph/question';
import { formatWeight } from '../graph/weight';
import { counted, withThousands } from '../graph/wording';
import { type Answer, type Outcome, sideLister, tally } from './answer';
import { type EdgeFields, edgeFields, MemberLister, type NodeFields } from './memberFields';
import { printable } from './printable';

/** The cells under Edge, Weight and Member. */
type Cells = readonly [id: string, weight: string, text: string];

const HEADINGS = ['Rank', 'Total', 'Over best', 'Edge', 'Weight', 'Member'];
const NO_MEMBER: Cells = ['', '', '(nothing needs to be cut)'];
/** How many names of a long list are shown. */
const SHOWN = { terminals: 8, cutOff: 4 };
const REMOVALS = { edges: 'of edges', nodes: 'of nodes', both: 'of edges and nodes' };

/** For people: a line for each member, with the cut's own figures on its first line. */
export function* tableReport(answer: Answer): Generator<string> {
  const { graph } = answer;
  const members = new MemberLister(answer, (edge, spare) => edgeCells(graph, edge, spare), nodeCells);
  const sideOf = answer.sides || hasOpenEnd(answer.question) ? sideLister(answer) : undefined;
  let best: Cut | undefined;
  let widths: number[] = [];
  let count = 0;

  yield heading(answer);
  for (const cut of answer.cuts) {
    const lines = members.edgesOf(cut).concat(members.nodesOf(cut));
    if (lines.length === 0) lines.push(NO_MEMBER);
    if (sideOf) lines.push(['', '', sideText(answer, sideOf(cut))]);
    const figures = [String(cut.rank), cut.weight, best ? distance(cut, best) : ''];
    const rows = lines.map((line, index) => [...(index === 0 ? figures : ['', '', '']), ...line]);
    if (!best) {
      best = cut;
      widths = likelyWidths(answer, cut);
      rows.unshift(HEADINGS);
    }
    yield `\n${aligned(rows, widths)}`;
    count++;
  }
  yield closingLine(answer, answer.outcome().status, count);
}

/** The question as a sentence, and a line for each forced or protected edge. */
function heading({ graph, question }: Answer): string {
  const { sources, sinks, mode, cutOff, remove, within, force, protect } = question;
  const end = (nodes: readonly number[]): string =>
    nodes.length === 0 ? 'anywhere' : nameList(graph, nodes, SHOWN.terminals);
  const sentence = [
    mode === 'minimal' ? 'Minimal cuts' : 'Cuts',
    remove && REMOVALS[remove],
    `from ${end(sources)} to ${end(sinks)}`,
    cutOff && `that cut off at least ${counted(cutOff, 'node')}`,
  ].filter(Boolean);
  const margin = within ? `, within ${formatMargin(within)} of the best` : '';
  const edgeLine = (title: string, edge: number): string =>
    `${title} edge ${edge + 1}: ${edgeCells(graph, edgeFields(graph, edge), false)[2]}\n`;
  const edgeLines = [
    ...force.map((edge) => edgeLine('Forced', edge)),
    ...protect.map((edge) => edgeLine('Protected', edge)),
    question.forceNodes ? `Forced nodes: ${nameList(graph, question.forceNodes)}\n` : '',
    question.protectNodes ? `Protected nodes: ${nameList(graph, question.protectNodes)}\n` : '',
  ];
  return `${sentence.join(' ')}${margin}\n${edgeLines.join('')}`;
}

function nameList(graph: Graph, nodes: readonly number[], most = Infinity): string {
  const shown = nodes.length > most + 1 ? nodes.slice(0, most) : nodes;
  const more = shown === nodes ? '' : ` and ${withThousands(nodes.length - most)} more`;
  return printable(shown.map((node) => displayName(graph, node)).join(', ')) + more;
}

function sideText({ graph, question, sides }: Answer, nodes: readonly number[]): string {
  if (!hasOpenEnd(question)) return `source side: ${nameList(graph, nodes)}`;
  return `cuts off ${counted(nodes.length, 'node')}: ${nameList(graph, nodes, sides ? Infinity : SHOWN.cutOff)}`;
}

function edgeCells(graph: Graph, edge: EdgeFields, spare: boolean): Cells {
  const arrow = graph.undirected[edge.id - 1] ? '--' : '->';
  const label = edge.label === undefined ? '' : `  "${edge.label}"`;
  const text = `${edge.fromLabel ?? edge.from} ${arrow} ${edge.toLabel ?? edge.to}${label}`;
  return [String(edge.id), formatWeight(edge.weight), marked(text, spare)];
}

function nodeCells(node: NodeFields, spare: boolean): Cells {
  return ['node', formatWeight(node.weight), marked(node.label ?? node.name, spare)];
}

function marked(text: string, spare: boolean): string {
  return printable(text) + (spare ? '  (spare)' : '');
}

function distance(cut: Cut, best: Cut): string {
  if (cut.weight === best.weight) return 'tie';
  const difference = formatDecimal(subtractDecimals(parseDecimal(cut.weight), parseDecimal(best.weight)));
  // Where the search had to round, a later cut can be lighter in its last digits.
  return difference.startsWith('-') ? difference : `+${difference}`;
}

/** Rows go out before later cuts are known, so the columns start with room for a total that grows by a digit or two. */
function likelyWidths({ graph, k }: Answer, best: Cut): number[] {
  const weight = best.weight.length + 2;
  return [String(k).length, Math.max(weight, 6), weight, String(graph.from.length).length, weight];
}

/** Aligns all but the last column to the right, first widening any of `widths` that is too narrow. */
function aligned(rows: readonly (readonly string[])[], widths: number[]): string {
  for (const row of rows) {
    widths.forEach((width, column) => (widths[column] = Math.max(width, row[column].length)));
  }
  return rows.map((row) => `${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}\n`).join('');
}

function closingLine(answer: Answer, status: Outcome['status'], count: number): string {
  const { within } = answer.question;
  if (status === 'stopped') return `\nStopped early, with ${tally(answer, count)}.\n`;
  if (status === 'complete')
    return within ? `\nThe list ends at k = ${count}. There may be more within the margin.\n` : '';
  if (count === 0) return '\nThere are none.\n';
  return within ? '\nThere are no more within the margin.\n' : '\nThere are no more.\n';
}
