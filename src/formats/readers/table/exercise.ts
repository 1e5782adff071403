// Programming exercises open their list of edges with its counts, and often name the source and the sink too.
import { counted } from '../../../graph/wording';
import type { Draft } from '../../draft';
import { FieldScanner } from '../../text/fieldScanner';
import { quoted } from '../../quoting';
import type { Preamble } from './preamble';
import { lineOf, placeOfCell, type Row } from './rows';

/** As in `n`, `m`, `s` and `t`, each on its own line. */
const MAX_OPENING_ROWS = 4;

export interface Exercise {
  readonly opening: readonly Row[];
  readonly edgeCount: number;
  /** The source and the sink, or nothing. */
  readonly terminals: readonly string[];
  /** A last line of two numbers after the edges: the terminals, or `0 0` for the end of the input. */
  readonly closingLine?: number;
}

/** Opening rows of counts and terminals, of another width than the rows below, where one of the numbers counts those rows. */
export function findExercise(rows: readonly Row[], preamble: Preamble): Exercise | undefined {
  for (let length = Math.min(MAX_OPENING_ROWS, rows.length - 1); length > 0; length--) {
    const [opening, edges] = [rows.slice(0, length), rows.slice(length)];
    const width = edges[0].cells.length;
    // After the counts, the terminals may have names.
    const isNode = (name: string): boolean => edges.some(({ cells }) => cells.slice(0, 2).includes(name));
    const lines = opening.map((row, index) =>
      index > 0 && row.cells.every(isNode) ? row.cells : wholeNumbersIn(lineOf(row)),
    );
    if (width < 2 || lines.some((line) => line.length === 0 || line.length === width) || lines.flat().length > 4)
      continue;
    if (edges.slice(0, -1).some(({ cells }) => cells.length !== width)) continue;

    const { count, last, lastLine } = linesOf(preamble);
    const closing = wholeNumbersIn(last);
    const isClosed = closing.length === 2 && width > 2 && edges.length > 1;
    const edgeCount = count - length - Number(isClosed);
    const nodes = new Set(
      edges.filter(({ cells }) => cells.length === width).flatMap(({ cells }) => cells.slice(0, 2)),
    );
    const terminals = terminalsIn(lines.flat(), edgeCount, nodes.size);
    if (!terminals) continue;
    const closingLine = isClosed ? lastLine : undefined;
    return { opening, edgeCount, closingLine, terminals: isClosed && terminals.length === 0 ? closing : terminals };
  }
  return undefined;
}

/** Reads `n m`, `m n` or `m` alone, with `s t` after them or between them. Undefined if the counts do not fit. */
function terminalsIn(numbers: readonly string[], edgeCount: number, leastNodes: number): string[] | undefined {
  // Nodes may be numbered from 0 to n.
  const fits = (nodes: string | undefined, edges: string | undefined): boolean =>
    Number(edges) === edgeCount && Number(nodes ?? Infinity) + 1 >= leastNodes;
  const [first, second, third, fourth] = numbers;
  if (fits(first, second) || fits(second, first)) return numbers.length === 4 ? [third, fourth] : [];
  return fits(first, fourth) ? [second, third] : undefined;
}

/** Says what the opening was taken for, and takes its terminals if the edges have such nodes. */
export function applyExercise({ opening, edgeCount, terminals, closingLine }: Exercise, draft: Draft): void {
  const place = placeOfCell(opening[0], 0);
  const lines = opening.map((row) => quoted(lineOf(row).trim())).join(' and ');
  const closing = closingLine === undefined ? '' : ` Line ${closingLine} is no edge either.`;
  const header = `The opening, ${lines}, counts the ${counted(edgeCount, 'edge')}, so it is read as a header.${closing}`;
  const [source, sink] = terminals;
  if (source !== sink && terminals.every((name) => draft.builder.find(name) >= 0)) {
    draft.sources.push({ name: source });
    draft.sinks.push({ name: sink });

    draft.note('counts', `${header} The source is ${quoted(source)}, and the sink is ${quoted(sink)}.`, place);
  } else if (terminals.length > 0) {
    const message = `${header} The numbers ${source} and ${sink} are passed over, since they are not two nodes of the edges.`;
    draft.warn('counts', message, place);
  } else {
    draft.note('counts', header, place);
  }
}

/** Empty if the line holds anything else. */
function wholeNumbersIn(line: string): string[] {
  return /^[\d\s,;]+$/.test(line) ? (line.match(/\d+/g) ?? []) : [];
}

/** Counts the lines that are neither empty nor comments, and gives the last of them. */
function linesOf({ body, firstLine }: Preamble): { count: number; last: string; lastLine: number } {
  const fields = new FieldScanner(body);
  const found = { count: 0, last: '', lastLine: 0 };
  while (fields.nextLine()) {
    if (!fields.nextField() || '#%'.includes(fields.initial()) || /^[,;]+$/.test(fields.field())) continue;
    found.count++;
    found.last = fields.wholeLine();
    found.lastLine = firstLine - 1 + fields.line;
  }
  return found;
}
