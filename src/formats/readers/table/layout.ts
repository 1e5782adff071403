import { isMissing, isNumberLike } from '../../attributes/column';
import { keyOf } from '../../attributes/headings';
import { findHeader, type Header, WEIGHT_NAMES } from './header';
import type { Preamble } from './preamble';
import { BLANKS, forEachRow, isSpace, type Row } from './rows';

/** The layout is guessed from about this much of the text. */
const SAMPLE_LENGTH = 16_384;
/** As many as a spreadsheet has. A wider row is no row of a table. */
const MAX_COLUMNS = 16_384;
/** Of two that fit equally well, the first is taken. */
const SEPARATORS = ['\t', ';', ',', '|', BLANKS, ' '];
/** Third columns that hold numbers, but no weights. */
const NOT_WEIGHTS = /^(?:|key|index|type|label|name|year|sign|unixts|.*id|.*date|time(?:stamp|set)?)$/;

export interface Layout {
  readonly separator: string;
  readonly header: Header;
  /** The column that gives the weights unless the user chooses one. */
  readonly weight?: number;
  /** The first rows under the header, without comments. */
  readonly sample: readonly Row[];
  /** The line of the last row of title or header, or 0. */
  readonly lastHeadLine: number;
}

export function isComment({ cells }: Row): boolean {
  return cells[0][0] === '#' || cells[0][0] === '%';
}

/** Tries each separator on the first rows, and keeps the one under which they look most like edges. */
export function guessLayout(preamble: Preamble): Layout {
  const { body } = preamble;
  const end = body.indexOf('\n', SAMPLE_LENGTH);
  const start = end < 0 ? body : body.slice(0, end);
  const separators = preamble.separator
    ? [preamble.separator]
    : SEPARATORS.filter((separator) => separator === BLANKS || start.includes(separator));
  const layouts = separators.map((separator) => layoutUnder(separator, start, preamble));
  const fits = layouts.map(fitOf);
  return layouts[fits.indexOf(Math.max(...fits))];
}

function layoutUnder(separator: string, start: string, preamble: Preamble): Layout {
  const rows: Row[] = [];
  forEachRow(start, separator, preamble.firstLine, (row) => {
    if (isComment(row)) return;
    rows.push(row.cells.length > MAX_COLUMNS ? { ...row, cells: row.cells.slice(0, 2), broken: true } : row);
  });
  const header = findHeader(rows, separator, preamble.lastComment);
  const sample = rows.slice(header.rows);
  const lastHeadLine = rows[header.rows - 1]?.line ?? 0;
  return { separator, header, weight: weightColumn(header, sample), sample, lastHeadLine };
}

/** By name, else the column after the two ends. */
function weightColumn({ names, from, to, kind }: Header, sample: readonly Row[]): number | undefined {
  const keys = names.map(keyOf);
  const named = WEIGHT_NAMES.map((name) => keys.indexOf(name)).find((index) => index >= 0);
  if (named !== undefined) return named;
  const third = Math.max(from, to) + 1;
  if (kind === 'none') return third;
  const values = sample.map(({ cells }) => cells[third] ?? '').filter((cell) => !isMissing(cell));
  const numeric = 2 * values.filter(isNumberLike).length > values.length;
  return numeric && third < names.length && !NOT_WEIGHTS.test(keys[third]) ? third : undefined;
}

const NAMED_HEADER_FIT = 2;
/** Enough to keep an empty cell between tabs from passing for mere spacing. */
const RECTANGULAR_FIT = 3;
const SOUND_ROW_FIT = 2.5;

function fitOf(layout: Layout): number {
  const { sample, header } = layout;
  const sum = sample.reduce((total, row) => total + fitOfRow(row, layout), 0);
  const mean = sum / Math.max(1, sample.length);
  // Only a header can show that two spaces enclose an empty cell.
  if (header.kind !== 'named') return layout.separator === ' ' ? -1 : mean;
  const rectangular = sample.every(({ cells }) => cells.length === header.names.length);
  return mean + NAMED_HEADER_FIT + (rectangular ? RECTANGULAR_FIT : 0);
}

/** From 0 for a row that is no edge, to 3 for one that fills its columns and has a number as its weight. */
function fitOfRow({ cells, broken }: Row, { header, separator, weight }: Layout): number {
  const ends = [cells[header.from], cells[header.to]];
  if (broken || ends.some((end) => !end) || surplusCell(cells, header) >= 0) return 0;
  if (isSpace(separator) && ends.some((end) => /[,;|]/.test(end) && !end.includes(' '))) return 0;
  const value = weight === undefined ? '' : (cells[weight] ?? '');
  const full = cells.length >= header.names.length || (header.kind === 'none' && header.names.length === 3);
  return (full ? 2 : 1) + (isMissing(value) ? 0.5 : isNumberLike(value) ? 1 : -0.5);
}

/** The first filled cell past the last column, or -1. */
export function surplusCell(cells: readonly string[], { names }: Header): number {
  return cells.length <= names.length ? -1 : cells.findIndex((cell, index) => index >= names.length && cell !== '');
}

/** False for text such as prose, which deserves one error and not one on every line. */
export function looksLikeEdges(layout: Layout): boolean {
  const sound = layout.sample.filter((row) => fitOfRow(row, layout) >= SOUND_ROW_FIT);
  return layout.header.kind === 'named' || 4 * sound.length >= layout.sample.length;
}

/** Its rows repeat the names of its columns, or it is square, all numbers, and 0 down the diagonal. */
export function looksLikeMatrix({ header, sample }: Layout): boolean {
  if (header.kind === 'named' || sample.length < 2) return false;
  if (!sample.every(({ cells }) => cells.slice(1).every((cell) => isMissing(cell) || isNumberLike(cell)))) return false;
  if (header.kind === 'unnamed') return sample.every(({ cells }, index) => cells[0] === header.names[index + 1]);
  const square = sample.length > 3 && sample.every(({ cells }) => cells.length === sample.length);
  return square && sample.every(({ cells }, index) => Number(cells[index]) === 0);
}
