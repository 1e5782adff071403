import type { Place } from '../../../graph/diagnostic';
import { FieldScanner } from '../../text/fieldScanner';
import { papaparse } from '../../libraries';
import { PlaceFinder } from '../../text/places';

/** Any run of spaces and tabs. */
export const BLANKS = 'blanks';

/** True also for a single space, which pandas writes around empty cells too. */
export function isSpace(separator: string): boolean {
  return separator === BLANKS || separator === ' ';
}

export interface Row {
  /** Trimmed and unquoted. At least one is not empty. */
  readonly cells: readonly string[];
  readonly line: number;
  /** The offset of the row in `text`. */
  readonly start: number;
  /** The whole table. */
  readonly text: string;
  /** True if a quote opens a cell and does not close it. */
  readonly broken: boolean;
}

/** Visits the rows that are not empty. `firstLine` is the line of the file on which `text` starts. */
export function forEachRow(text: string, separator: string, firstLine: number, visit: (row: Row) => void): void {
  if (separator === BLANKS) forEachSpacedRow(text, firstLine, visit);
  else forEachDelimitedRow(withPlainQuotes(text, separator), separator, firstLine, visit);
}

/** The row's first line, as written. */
export function lineOf({ text, start }: Row): string {
  const end = text.indexOf('\n', start);
  return text.slice(start, end < 0 ? undefined : end);
}

export function placeOfCell(row: Row, index: number): Place {
  const line = lineOf(row);
  let at = 0;
  for (const cell of row.cells.slice(0, index)) at = Math.max(at, line.indexOf(cell, at)) + cell.length;
  const cell = row.cells[index] ?? '';
  const column = Math.min(Math.max(at, line.indexOf(cell, at)), line.length) + 1;
  return { line: row.line, column, length: Math.max(1, cell.length) };
}

function forEachDelimitedRow(text: string, delimiter: string, firstLine: number, visit: (row: Row) => void): void {
  const places = new PlaceFinder(text);
  let start = 0;
  papaparse().parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode would first split the whole text into lines.
    fastMode: false,
    step({ data: cells, errors, meta }) {
      let filled = false;
      for (let index = 0; index < cells.length; index++) {
        cells[index] = cells[index].trim();
        filled ||= cells[index] !== '';
      }
      const broken = errors.length > 0;
      if (filled || broken) visit({ cells, line: firstLine - 1 + places.lineOf(start), start, text, broken });
      start = meta.cursor;
    },
  });
}

/** CSV knows only straight double quotes that touch the separators. People also type others, and a space before. */
function withPlainQuotes(text: string, separator: string): string {
  if (separator === ' ' || !/[“„‘‚']| "|" $/.test(text)) return text;
  const double = '"([^"]*)"|[“„]([^“”„"\\n]*)[“”]';
  // A single quote may be an apostrophe, so it closes only at the end of a cell.
  const single = `(?:[‘‚]([^‘‚"\\n]*?)[‘’]|'([^'"\\n${separator}]*)')(?= *(?:[${separator}]|$))`;
  return text.replace(new RegExp(`(^|[${separator}]) *(?:${double}|${single})(?: +$)?`, 'gm'), '$1"$2$3$4$5"');
}

/** A cell in quotes, a tuple as NetworkX names the nodes of a grid, a comment, or a plain cell. */
const SPACED_CELL =
  /(?:"([^"]*(?:""[^"]*)*)"|[“„]([^“”„]*)[“”]|[‘‚]([^‘‚]*?)[‘’]|'([^']*)'|\([^()]*\))(?!\S)|#\s.*|\S+/g;
const NEEDS_CARE = /^["“„‘‚'(#]/;

export function spacedCells(line: string): string[] {
  const matches = [...line.matchAll(SPACED_CELL)].filter(
    ([written], index) => index === 0 || !/^#(?:\s|$)/.test(written),
  );
  return matches.map(([written, straight, ...others]) =>
    (straight?.replaceAll('""', '"') ?? others.find((inside) => inside !== undefined) ?? written).trim(),
  );
}

function forEachSpacedRow(text: string, firstLine: number, visit: (row: Row) => void): void {
  const fields = new FieldScanner(text);
  while (fields.nextLine()) {
    let cells: string[] = [];
    let plain = true;
    while (plain && fields.nextField()) {
      cells.push(fields.field());
      plain = fields.integer >= 0 || !NEEDS_CARE.test(fields.initial());
    }
    if (!plain) cells = spacedCells(fields.wholeLine());
    if (!cells.some((cell) => cell !== '')) continue;
    const broken = !plain && cells.some((cell) => /^["“„]/.test(cell));
    visit({ cells, line: firstLine - 1 + fields.line, start: fields.lineStart, text, broken });
  }
}
