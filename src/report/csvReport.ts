import type { Cut } from '../graph/cut';
import { displayName } from '../graph/graph';
import { hasOpenEnd } from '../graph/question';
import { formatWeight } from '../graph/weight';
import { type Answer, sideKind, sideLister } from './answer';
import { type EdgeFields, MemberLister, type NodeFields } from './memberFields';
import { printable } from './printable';

const MEMBER_COLUMNS = ['kind', 'id', 'from', 'to', 'node', 'weight', 'spare', 'label'] as const;

type Row = Partial<Record<(typeof MEMBER_COLUMNS)[number], string | number | boolean>>;

/** One row for each member of each cut, so that a spreadsheet can filter and pivot it. */
export function* csvReport(answer: Answer): Generator<string> {
  const members = new MemberLister(answer, edgeCells, nodeCells);
  const sideOf = answer.sides ? sideLister(answer) : undefined;
  const extras = extraColumns(answer);

  yield `${['rank', 'cut_weight', 'minimal', ...MEMBER_COLUMNS, ...extras.keys()].join(',')}\n`;
  for (const cut of answer.cuts) {
    const rows = members.edgesOf(cut).concat(members.nodesOf(cut));
    if (rows.length === 0) rows.push(cells({ kind: 'empty' }));
    for (const node of sideOf?.(cut) ?? []) {
      rows.push(cells({ kind: sideKind(answer), node: displayName(answer.graph, node) }));
    }
    const start = `${cut.rank},${cut.weight},${cut.minimal},`;
    const end = `${[...extras.values()].map((valueFor) => `,${valueFor(cut)}`).join('')}\n`;
    yield start + rows.join(end + start) + end;
  }
}

/** The columns that only some questions have. They come last, so that the others never move. */
function extraColumns({ graph, question }: Answer): Map<string, (cut: Cut) => string> {
  const columns = new Map<string, (cut: Cut) => string>();
  if (hasOpenEnd(question)) columns.set('cut_off', (cut) => String(cut.cutOff));
  for (const [heading, edges] of Object.entries({ force: question.force, forbid: question.protect })) {
    const ids = edges.map((edge) => edge + 1).join(' ');
    if (ids !== '') columns.set(heading, () => ids);
  }
  for (const [heading, nodes] of Object.entries({
    force_nodes: question.forceNodes,
    forbid_nodes: question.protectNodes,
  })) {
    const names = nodes?.map((node) => graph.names[node]).join(', ');
    if (!names) continue;
    const text = cell(names);
    columns.set(heading, () => text);
  }
  return columns;
}

function edgeCells({ id, from, to, weight, label, fromLabel, toLabel }: EdgeFields, spare: boolean): string {
  const ends = { from: fromLabel ?? from, to: toLabel ?? to };
  return cells({ kind: 'edge', id, ...ends, weight: formatWeight(weight), spare, label });
}

function nodeCells({ name, weight, label }: NodeFields, spare: boolean): string {
  return cells({ kind: 'node', node: label ?? name, weight: formatWeight(weight), spare });
}

function cells(row: Row): string {
  return MEMBER_COLUMNS.map((column) => cell(String(row[column] ?? ''))).join(',');
}

/** A spreadsheet would run `=1+1` as a formula, quoted or not; an apostrophe before it keeps it text. */
function cell(text: string): string {
  const inert = printable(/^\s*[=+\-@]/.test(text) ? `'${text}` : text);
  return /[",;]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
