// Splits a table's text into rows and cells.
import type { Place } from '../../../graph/diagnostic';
import { isMissing, isNumberLike } from '../../attributes/column';
import { BLANKS, CellScanner } from './cellScanner';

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
  const scanner = new CellScanner(text, separator, firstLine);
  while (scanner.nextRow()) {
    const cells: string[] = [];
    let isFilled = false;
    while (scanner.nextCell()) {
      cells.push(scanner.cell());
      isFilled ||= !scanner.isEmpty;
    }
    if (isFilled) visit({ cells, line: scanner.line, start: scanner.rowStart, text, broken: scanner.broken });
  }
}

export function isComment({ cells }: Row): boolean {
  return cells[0][0] === '#' || cells[0][0] === '%';
}

/** Of two that fit equally well, the first is taken. */
const SEPARATORS = ['\t', ';', ',', '|', BLANKS, ' '];
const OPENING = { leastLength: 16_384, leastLines: 50, mostLength: 262_144 };
/** As many as a spreadsheet has. A wider row is no row of a table. */
const MAX_COLUMNS = 16_384;

/** The first lines of a table, by which its shape is guessed. */
export function openingOf(text: string): string {
  let end = -1;
  for (let lines = 0; end < OPENING.leastLength || (lines < OPENING.leastLines && end < OPENING.mostLength); lines++) {
    end = text.indexOf('\n', end + 1);
    if (end < 0) return text;
  }
  return text.slice(0, end);
}

/** The separator that the file states, or else those that stand outside quotes. Blanks are always among those. */
export function separatorsIn(opening: string, stated?: string): string[] {
  if (stated) return [stated];
  const unquoted = opening.replace(/(?<=^|[\t;,| ])"[^"]*(?:""[^"]*)*"/gm, '');
  return SEPARATORS.filter((separator) => separator === BLANKS || unquoted.includes(separator));
}

/** The rows of an opening, without comments. */
export function rowsOf(opening: string, separator: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  forEachRow(opening, separator, firstLine, (row) => {
    if (isComment(row)) return;
    rows.push(row.cells.length > MAX_COLUMNS ? { ...row, cells: row.cells.slice(0, 2), broken: true } : row);
  });
  return rows;
}

/** The commonest number of cells, or the least of several. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || a - b)[0]?.[0] ?? 0;
}

/** A column's values, without the missing ones. */
export function valuesIn(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));
}

export function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isMissing(cell) && !isNumberLike(cell);
}

/** How many empty cells come first. */
export function marginOf(cells: readonly string[]): number {
  return Math.max(0, cells.findIndex(Boolean));
}

/** True if at least half of a column's values are numbers. */
export function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const values = valuesIn(rows, column);
  return values.length > 0 && 2 * values.filter(isNumberLike).length >= values.length;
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

/** The cells of one line that blanks part. */
export function spacedCells(line: string): readonly string[] {
  return rowsOf(line, BLANKS, 1)[0]?.cells ?? [];
}
