import { displayName } from '../graph/graph';
import { formatWeight } from '../graph/weight';
import { type Answer, sourceSideFinder } from './answer';
import { type EdgeFields, MemberLister, type NodeFields } from './memberFields';
import { printable } from './printable';

const MEMBER_COLUMNS = ['kind', 'id', 'from', 'to', 'node', 'weight', 'spare', 'label'] as const;

type Member = Partial<Record<(typeof MEMBER_COLUMNS)[number], string | number | boolean>>;

/** One row for each member of each cut, so that a spreadsheet can filter and pivot it. */
export function* csvReport(answer: Answer): Generator<string> {
  const members = new MemberLister(answer.graph, edgeCells, nodeCells);
  const sourceSideOf = sourceSideFinder(answer);

  yield `rank,cut_weight,minimal,${MEMBER_COLUMNS.join(',')}\n`;
  for (const cut of answer.cuts) {
    const rows = members.edgesOf(cut).concat(members.nodesOf(cut));
    if (rows.length === 0) rows.push(cells({ kind: 'empty' }));
    for (const node of sourceSideOf?.(cut) ?? []) {
      rows.push(cells({ kind: 'source-side', node: displayName(answer.graph, node) }));
    }
    const start = `${cut.rank},${cut.weight},${cut.minimal},`;
    yield `${start}${rows.join(`\n${start}`)}\n`;
  }
}

function edgeCells({ id, from, to, weight, label, fromLabel, toLabel }: EdgeFields, spare: boolean): string {
  const ends = { from: fromLabel ?? from, to: toLabel ?? to };
  return cells({ kind: 'edge', id, ...ends, weight: formatWeight(weight), spare, label });
}

function nodeCells({ name, weight, label }: NodeFields, spare: boolean): string {
  return cells({ kind: 'node', node: label ?? name, weight: formatWeight(weight), spare });
}

function cells(member: Member): string {
  return MEMBER_COLUMNS.map((column) => cell(String(member[column] ?? ''))).join(',');
}

/** A spreadsheet would run `=1+1` as a formula, quoted or not; an apostrophe before it keeps it text. */
function cell(text: string): string {
  const inert = printable(/^\s*[=+\-@]/.test(text) ? `'${text}` : text);
  return /[",;]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
