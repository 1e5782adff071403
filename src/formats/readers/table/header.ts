import { isMissing, isNumberLike } from '../../attributes/column';
import { keyOf } from '../../attributes/headings';
import { isSpace, lineOf, type Row } from './rows';

export const WEIGHT_NAMES = ['capacity', 'weight', 'cost'];

/** Names for the two ends, as `keyOf` gives them, the surest first. */
const FROM_NAMES = ['source', 'from', 'tail', 'src', 'origin', 'start', 'init', 'node1', 'nodea', 'vertex1'];
const TO_NAMES = [
  'target',
  'to',
  'head',
  'dst',
  'dest',
  'destination',
  'sink',
  'end',
  'term',
  'node2',
  'nodeb',
  'vertex2',
];
/** A header is looked for under at most this many rows of title. */
const MAX_TITLE_ROWS = 30;
/** A row of more cells, with no header, is more likely many edges on one line than one edge. */
const MAX_UNNAMED_COLUMNS = 20;

export interface Header {
  readonly names: readonly string[];
  readonly from: number;
  readonly to: number;
  /** How many rows to pass over: the title and the header itself. */
  readonly rows: number;
  /** How many of those are title. */
  readonly titles: number;
  /** `named` if the ends were found by their names. */
  readonly kind: 'named' | 'unnamed' | 'none';
}

/** Finds the header of a table, or makes do without one. `comment` is the last comment above the rows. */
export function findHeader(rows: readonly Row[], separator: string, comment = ''): Header {
  const header = namedHeader(rows) ?? commentHeader(rows, separator, comment) ?? unnamedHeader(rows);
  return header ? withRowNames(header, rows) : missingHeader(rows, separator);
}

/** The commonest number of cells, or the least of several. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || a - b)[0]?.[0] ?? 0;
}

function endsIn(names: readonly string[]): { from: number; to: number } | undefined {
  const keys = names.map(keyOf);
  const cores = keys.map((key) => key.replace(/(?<=.)(?:node|vertex|bus)?(?:id|name)?$/, ''));
  const find = (wanted: readonly string[]): number =>
    [keys, cores].flatMap((list) => wanted.map((name) => list.indexOf(name))).find((index) => index >= 0) ?? -1;
  // "Source" beside "From" and "To" says where the data came from.
  const fromTo = keys.includes('from') && keys.includes('to') && !keys.includes('target');
  const [from, to] = fromTo ? [keys.indexOf('from'), keys.indexOf('to')] : [find(FROM_NAMES), find(TO_NAMES)];
  return from >= 0 && to >= 0 ? { from, to } : undefined;
}

function namedHeader(rows: readonly Row[]): Header | undefined {
  let header: Header | undefined;
  for (const [index, row] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    const ends = endsIn(row.cells);
    // A title may hold "from" and "to" as well, so the last such row before any number counts.
    if (header && !ends) break;
    if (ends && !isEdge(row, ends, rows.slice(index + 1))) {
      header = { ...ends, names: row.cells, rows: index + 1, titles: index, kind: 'named' };
    } else if (index > 0 && isWeightedEdge(row) && isWeightedEdge(rows[index - 1])) {
      break;
    }
  }
  return header;
}

/** Nodes may be called "source" and "target", but then a weight follows, or they are in other edges too. */
function isEdge({ cells }: Row, { from, to }: { from: number; to: number }, below: readonly Row[]): boolean {
  if (cells.some((cell) => WEIGHT_NAMES.includes(keyOf(cell)))) return false;
  if (cells.length === 3 && isNumberLike(cells[2])) return true;
  return cells.length === 2 && recurs([cells[from], cells[to]], below);
}

function isWeightedEdge({ cells }: Row): boolean {
  return cells.length === 3 && cells[0] !== '' && cells[1] !== '' && isNumberLike(cells[2]);
}

function recurs(names: readonly string[], below: readonly Row[]): boolean {
  return below.some(({ cells }) => cells.slice(0, 2).filter((cell) => names.includes(cell)).length === 1);
}

/** R's `write.table` starts each row with its name in quotes, and gives that column no heading. */
function withRowNames(header: Header, rows: readonly Row[]): Header {
  const below = rows.slice(header.rows);
  const named = (row: Row): boolean => row.cells.length === header.names.length + 1 && /^"\d+"/.test(lineOf(row));
  if (below.length === 0 || !below.every(named)) return header;
  return { ...header, names: ['', ...header.names], from: header.from + 1, to: header.to + 1 };
}

/** SNAP and NumPy name the columns in a comment. */
function commentHeader(rows: readonly Row[], separator: string, comment: string): Header | undefined {
  const parted = !isSpace(separator) && comment.includes(separator);
  const names = comment.split(parted ? separator : /[\s,;]+/).map((name) => name.trim());
  const ends = endsIn(names);
  return ends && names.length === usualWidth(rows) ? { ...ends, names, rows: 0, titles: 0, kind: 'named' } : undefined;
}

/** A row of words above numbers is a header with names of its own. The ends are then its first two columns. */
function unnamedHeader(rows: readonly Row[]): Header | undefined {
  for (const [titles, row] of rows.slice(0, Math.min(MAX_TITLE_ROWS + 1, rows.length - 1)).entries()) {
    const below = rows.slice(titles + 1);
    const margin = marginOf(row);
    if (isHeading(row, below, margin)) {
      return { from: margin, to: margin + 1, names: row.cells, rows: titles + 1, titles, kind: 'unnamed' };
    }
    if (!mayBeTitle(row, below)) break;
  }
  return undefined;
}

/** It names no node of the rows below, and it has an empty line under it, or else neither their width nor a weight. */
function mayBeTitle(row: Row, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const standsApart = below[0].line > row.line + 1;
  const isLikeThem = marginOf(row) + cells.length === usualWidth(below) || isNumberLike(cells[2] ?? '');
  return (standsApart || !isLikeThem) && !recurs(cells.slice(0, 2), below);
}

/** With no header to set it off, only a row of one cell is taken for a title. */
function missingHeader(rows: readonly Row[], separator: string): Header {
  const isTitle = (row: Row, index: number): boolean =>
    index < MAX_TITLE_ROWS &&
    !isSpace(separator) &&
    filledCells(row).length === 1 &&
    !recurs(row.cells.slice(0, 1), rows.slice(index + 1));
  const firstEdge = rows.findIndex((row, index) => !isTitle(row, index));
  const titles = firstEdge > 0 && 2 * firstEdge <= rows.length ? firstEdge : 0;
  const body = rows.slice(titles);
  const margin = body.length > 0 && body.every(({ cells }) => cells[0] === '') ? marginOf(body[0]) : 0;
  const width = margin + Math.max(3, Math.min(usualWidth(body) - margin, MAX_UNNAMED_COLUMNS));
  const names = Array.from({ length: width }, (_, index) => `column ${index + 1}`);
  return { from: margin, to: margin + 1, names, rows: titles, titles, kind: 'none' };
}

function isHeading({ cells }: Row, below: readonly Row[], margin: number): boolean {
  // pandas and R leave the corner above their index, or a matrix, empty.
  if (margin === 1 && cells.length > 2 && ['0', '1', cells[1]].includes(below[0].cells[0])) return true;
  if (cells.length < margin + 2 || cells.some(isNumberLike)) return false;
  if (cells.slice(margin + 1).some((cell) => WEIGHT_NAMES.includes(keyOf(cell)))) return true;
  if (recurs(cells.slice(margin, margin + 2), below)) return false;
  const holdsNumbers = (index: number): boolean =>
    below.some((row) => isNumberLike(row.cells[index] ?? '')) &&
    below.every((row) => isMissing(row.cells[index] ?? '') || isNumberLike(row.cells[index]));
  if (holdsNumbers(margin) && holdsNumbers(margin + 1)) return true;
  const third = margin + 2;
  return !isMissing(cells[third] ?? '') && (isNumberLike(below[0].cells[third] ?? '') || holdsNumbers(third));
}

function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

/** How many empty cells a row starts with. */
function marginOf({ cells }: Row): number {
  return Math.max(
    0,
    cells.findIndex((cell) => cell !== ''),
  );
}
