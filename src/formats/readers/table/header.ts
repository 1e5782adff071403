// Tells a table's title, header and row of units from its edges.
import { isMissing, isNumberLike } from '../../attributes/column';
import { columnCalled } from '../../attributes/ends';
import { endsAmong, keyOf, namesWeight } from '../../attributes/headings';
import { BLANKS } from './cellScanner';
import { holdsNumbers, isSpace, isWord, lineOf, marginOf, type Row, usualWidth, valuesIn } from './rows';

/** A header is looked for under at most this many rows of title. */
const MAX_TITLE_ROWS = 30;
/** A row of more cells, with no header, is more likely many edges on one line than one edge. */
const MAX_UNNAMED_COLUMNS = 20;

export interface Header {
  /** `named` if its headings say which columns hold the ends; `none` if the columns only have numbers. */
  readonly kind: 'named' | 'unnamed' | 'none';
  readonly names: readonly string[];
  /** How many empty columns, or columns without a heading, come first. */
  readonly margin: number;
  readonly titles: readonly Row[];
  /** Absent also if the headings are in a comment. */
  readonly row?: Row;
  readonly units?: Row;
  /** The rows under all of these. */
  readonly body: readonly Row[];
}

/** What else is known: the last comment above the rows, and the headings that the user gave for the ends. */
interface Hints {
  readonly comment?: string;
  readonly ends?: readonly string[];
}

/** Finds the header of a table, or makes do without one. */
export function findHeader(rows: readonly Row[], separator: string, { comment = '', ends = [] }: Hints): Header {
  const guessed =
    namedHeader(rows, separator) ??
    commentHeader(rows, separator, comment) ??
    unnamedHeader(rows, separator) ??
    missingHeader(rows, separator);
  if (ends.every((end) => columnCalled(end, guessed.names) >= 0)) return guessed;
  const holdsEnds = ({ cells }: Row): boolean =>
    ends.every((end) => columnCalled(end, cells) >= 0) && !cells.some(isNumberLike);
  const index = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex(holdsEnds);
  return index < 0 ? guessed : headerAt(index, rows, separator);
}

/** True if a row that is passed over could as well be an edge of the table, by its numbers or by its names. */
export function looksLikeEdge(row: Row, ends: readonly number[], body: readonly Row[]): boolean {
  const [from, to] = ends.map((end) => row.cells[end] ?? '');
  if (from === '' || to === '' || filledCells(row).length > usualWidth(body)) return false;
  const hasNumber = row.cells.some((cell, index) => isNumberLike(cell) && holdsNumbers(body, index));
  return (hasNumber || recurs(row, ends, body)) && wordsOverNumbers(row, body) === 0;
}

/** Among rows of just two names, nothing but its meaning sets a row of two other names apart. */
export function isPairAmongPairs({ cells }: Row, body: readonly Row[]): boolean {
  return cells.length === 2 && cells.every(Boolean) && usualWidth(body) === 2 && !holdsNumbers(body, 0);
}

function headerAt(index: number, rows: readonly Row[], separator: string): Header {
  const row = rows[index];
  const units = isUnits(rows[index + 1], rows.slice(index + 2)) ? rows[index + 1] : undefined;
  const body = rows.slice(index + (units ? 2 : 1));
  const names = headingsIn(row, separator, body);
  const margin = marginOf(names);
  // A title may hold "from" and "to" as well, but the rows under it do not reach both.
  const isReached = (end: number): boolean =>
    !isSpace(separator) || body.length === 0 || body.some(({ cells }) => cells.length > end);
  const kind = endsAmong(names)?.every(isReached) ? 'named' : 'unnamed';
  return { kind, names, margin, titles: rows.slice(0, index), row, units, body };
}

/** Between blanks, these still belong to the heading before them. */
const BLANK_IN_HEADING = / (?=(?:node|bus|id)\b|[([])/gi;

function headingsIn(row: Row, separator: string, body: readonly Row[]): readonly string[] {
  const { cells } = row;
  // R's `write.table` starts each row with its name in quotes, and gives that column no heading.
  const hasRowName = (each: Row): boolean => each.cells.length === cells.length + 1 && /^"\d+"/.test(lineOf(each));
  if (body.length > 0 && body.every(hasRowName)) return ['', ...cells];
  if (separator !== BLANKS || body.some((each) => each.cells.length >= cells.length)) return cells;
  const line = lineOf(row).trim();
  const splits = [line.split(/\s\s+|\t/), line.replace(BLANK_IN_HEADING, '_').split(/\s+/)];
  return splits.find((headings) => headings.length === usualWidth(body)) ?? cells;
}

/** The first row that names the two ends and is no edge itself. */
function namedHeader(rows: readonly Row[], separator: string): Header | undefined {
  const isHeader = (index: number): boolean => {
    const ends = index < rows.length ? endsAmong(rows[index].cells) : undefined;
    return ends !== undefined && !isEdgeBetween(ends, rows[index], rows.slice(index + 1));
  };
  for (const [index, row] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    const below = rows.slice(index + 1);
    if (!isHeader(index)) {
      if (isPlainlyEdge(row, below)) break;
      continue;
    }
    const header = headerAt(index, rows, separator);
    // Of two such rows in different widths, the upper is a title.
    const isOutdone = isHeader(index + 1) && filledCells(row).length !== filledCells(below[0]).length;
    if (header.kind === 'named' && !isOutdone) return header;
  }
  return undefined;
}

/** Nodes may be called "source" and "sink" too. Their row then has numbers, or values that come again below. */
function isEdgeBetween(ends: readonly number[], row: Row, below: readonly Row[]): boolean {
  if (row.cells.some(namesWeight)) return false;
  const isInOtherEdges = recurs(row, ends, below);
  const isOverNumbers = wordsOverNumbers(row, below) > 0;
  const numbers = row.cells.filter((cell, index) => isNumberLike(cell) && !holdsWords(below, index));
  if (numbers.length > 0) {
    // Years may head columns.
    const mayBeHeadings = isOverNumbers || numbers.every((cell) => /^(?:19|20)\d\d$/.test(cell));
    return row.cells.length === 3 || isInOtherEdges || !mayBeHeadings;
  }
  const comesAgain = (cell: string, index: number): boolean =>
    !ends.includes(index) && valuesIn(below, index).includes(cell);
  const areLetters = ends.every((end) => row.cells[end].length === 1);
  return (
    isInOtherEdges && !isOverNumbers && (filledCells(row).length === 2 || areLetters || row.cells.some(comesAgain))
  );
}

/** No header is looked for under such a row. */
function isPlainlyEdge(row: Row, below: readonly Row[]): boolean {
  const isFull = filledCells(row).length >= Math.min(3, usualWidth(below));
  return isFull && recurs(row, [0, 1], below) && looksLikeEdge(row, [0, 1], below);
}

/** SNAP and NumPy name the columns in a comment. */
function commentHeader(rows: readonly Row[], separator: string, comment: string): Header | undefined {
  const parted = !isSpace(separator) && comment.includes(separator);
  const names = comment.split(parted ? separator : /[\s,;]+/).map((name) => name.trim());
  if (!endsAmong(names) || names.length !== usualWidth(rows)) return undefined;
  return { kind: 'named', names, margin: 0, titles: [], body: rows };
}

/** A row of words above numbers is a header with names of its own. */
function unnamedHeader(rows: readonly Row[], separator: string): Header | undefined {
  for (const [index, row] of rows.slice(0, Math.min(MAX_TITLE_ROWS + 1, rows.length - 1)).entries()) {
    const header = headerAt(index, rows, separator);
    const below = rows.slice(index + 1);
    const isAboveWeight = below[0].cells.some(namesWeight) && !row.cells.some(namesWeight);
    const isTitle = mayBeTitle(row, below) || (isAboveWeight && !recurs(row, [0, 1], below));
    // A title has words over numbers too, so it gives way to a header under it.
    const isOutdone = (): boolean =>
      isTitle && index + 2 < rows.length && isHeading(rows[index + 1], headerAt(index + 1, rows, separator), separator);
    if (isHeading(row, header, separator) && !isOutdone()) return header;
    if (!isTitle) break;
  }
  return undefined;
}

/** It names a weight, or it has words over numbers, or it is a wide row of words that no other row has. */
function isHeading(row: Row, { names, margin, body }: Header, separator: string): boolean {
  // pandas and R leave the corner above their index empty.
  if (margin === 1 && names.length > 2 && ['0', '1'].includes(body[0].cells[0])) return true;
  if (names.length < margin + 2 || names.some(isNumberLike)) return false;
  if (names.slice(margin).some(namesWeight) && names.length > margin + 2) return true;
  if (recurs(row, [margin, margin + 1], body) || filledCells(row).length < Math.min(usualWidth(body) - margin, 2)) {
    return false;
  }
  const isOverNumbers = (index: number): boolean => isWord(names[index] ?? '') && holdsNumbers(body, index);
  const isOverNumbersOnly = (index: number): boolean =>
    isOverNumbers(index) && valuesIn(body, index).every(isNumberLike);
  if (isOverNumbersOnly(margin) && isOverNumbersOnly(margin + 1)) return true;
  if (isOverNumbers(margin + 2)) return true;
  if (names.length !== usualWidth(body) || names.length < margin + 3) return false;
  const isNew = (name: string, index: number): boolean => isWord(name) && !valuesIn(body, index).includes(name);
  const isOverWords = names.length > 3 && !isSpace(separator) && names.every(isNew);
  return isOverWords || names.some((_, index) => (index > margin + 1 ? isOverNumbers : isOverNumbersOnly)(index));
}

/** It names no node of the rows below, and it has an empty line under it, or else neither their width nor a weight. */
function mayBeTitle(row: Row, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const margin = marginOf(row.cells);
  const standsApart = below[0].line > row.line + 1;
  const isLikeThem = margin + cells.length === usualWidth(below) || isNumberLike(cells[2] ?? '');
  return (standsApart || !isLikeThem) && !recurs(row, [margin, margin + 1], below);
}

/** Words over numbers, which no other row has, as in `-,-,l/s` and `int,int,veh/h`. */
function isUnits(row: Row | undefined, below: readonly Row[]): boolean {
  if (!row || row.cells.some(isNumberLike)) return false;
  const words = row.cells.filter(isWord);
  const distinct = new Set(words);
  if (below.some(({ cells }) => cells.some((cell) => distinct.has(cell)))) return false;
  const overNumbers = [...row.cells.keys()].filter(
    (index) => !isMissing(row.cells[index]) && holdsNumbers(below, index),
  );
  // Two names, with a mistyped weight or none, are an edge.
  const isUnlikeEdge = distinct.size < row.cells.length || words.some((word) => /^[([]/.test(word));
  return overNumbers.some((index) => index > 1) && (isUnlikeEdge || overNumbers.length > 1) && !words.some(namesWeight);
}

/** With no header to set it off, only a row of one cell is taken for a title. */
function missingHeader(rows: readonly Row[], separator: string): Header {
  const isTitle = (row: Row, index: number): boolean =>
    index < MAX_TITLE_ROWS &&
    filledCells(row).length === 1 &&
    (/^\d+$/.test(row.cells[0]) ? index === 0 : !isSpace(separator) && !recurs(row, [0, 1], rows.slice(index + 1)));
  const firstEdge = rows.findIndex((row, index) => !isTitle(row, index));
  const titles = firstEdge > 0 && 2 * firstEdge <= rows.length ? firstEdge : 0;
  return { ...withoutHeader(rows.slice(titles)), titles: rows.slice(0, titles) };
}

/** For rows that are all edges. */
export function withoutHeader(body: readonly Row[]): Header {
  const margin = body.length > 0 && body.every(({ cells }) => cells[0] === '') ? marginOf(body[0].cells) : 0;
  const width = margin + Math.max(3, Math.min(usualWidth(body) - margin, MAX_UNNAMED_COLUMNS));
  const names = Array.from({ length: width }, (_, index) => `column ${index + 1}`);
  return { kind: 'none', names, margin, titles: [], body };
}

/** True if one of the row's two ends is an end in another row, which is not just this row again. */
function recurs({ cells }: Row, ends: readonly number[], others: readonly Row[]): boolean {
  const names = ends.map((end) => cells[end]).filter(Boolean);
  const isRepeat = (other: Row): boolean =>
    ends.every((end) => keyOf(other.cells[end] ?? '') === keyOf(cells[end] ?? ''));
  return others.some((other) => ends.some((end) => names.includes(other.cells[end])) && !isRepeat(other));
}

/** How many of the row's cells are words in a column that otherwise holds only numbers. */
function wordsOverNumbers({ cells }: Row, below: readonly Row[]): number {
  const isOverNumbers = (index: number): boolean =>
    holdsNumbers(below, index) && valuesIn(below.slice(1), index).every(isNumberLike);
  return cells.filter((cell, index) => isWord(cell) && isOverNumbers(index)).length;
}

function holdsWords(rows: readonly Row[], column: number): boolean {
  return valuesIn(rows, column).length > 0 && !holdsNumbers(rows, column);
}

function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}
