import type { Cut } from '../graph/cut';
import { formatDecimal, parseDecimal, subtractDecimals } from '../graph/decimal';
import { displayName, type Graph } from '../graph/graph';
import { formatWeight } from '../graph/weight';
import { type Answer, type Outcome, sourceSideFinder } from './answer';
import { type EdgeFields, MemberLister, type NodeFields } from './memberFields';
import { printable } from './printable';

/** The cells under Edge, Weight and Member. */
type Member = readonly [id: string, weight: string, text: string];

const HEADINGS = ['Rank', 'Total', 'Over best', 'Edge', 'Weight', 'Member'];
const NO_MEMBER: Member = ['', '', '(nothing needs to be cut)'];

/** For people: a line for each member, with the cut's own figures on its first line. */
export function* tableReport(answer: Answer): Generator<string> {
  const { graph, question } = answer;
  const members = new MemberLister(graph, (edge, spare) => edgeCells(graph, edge, spare), nodeCells);
  const sourceSideOf = sourceSideFinder(answer);
  const names = (nodes: readonly number[]): string =>
    printable(nodes.map((node) => displayName(graph, node)).join(', '));
  let best: Cut | undefined;
  let widths: number[] = [];
  let count = 0;

  const kind = question.mode === 'minimal' ? 'Minimal cuts' : 'Cuts';
  yield `${kind} from ${names(question.sources)} to ${names(question.sinks)}\n`;
  for (const cut of answer.cuts) {
    const lines = members.edgesOf(cut).concat(members.nodesOf(cut));
    if (lines.length === 0) lines.push(NO_MEMBER);
    if (sourceSideOf) lines.push(['', '', `source side: ${names(sourceSideOf(cut))}`]);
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
  yield closingLine(answer.outcome().status, count, answer.k);
}

function edgeCells(graph: Graph, edge: EdgeFields, spare: boolean): Member {
  const arrow = graph.undirected[edge.id - 1] ? '--' : '->';
  const label = edge.label === undefined ? '' : `  "${edge.label}"`;
  const text = `${edge.fromLabel ?? edge.from} ${arrow} ${edge.toLabel ?? edge.to}${label}`;
  return [String(edge.id), formatWeight(edge.weight), marked(text, spare)];
}

function nodeCells(node: NodeFields, spare: boolean): Member {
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

function closingLine(status: Outcome['status'], count: number, k: number): string {
  if (status === 'complete') return '';
  if (status === 'stopped') return `\nStopped early, with ${count} of ${k} cuts.\n`;
  return count === 0 ? '\nThere are none.\n' : '\nThere are no more.\n';
}
