// Guesses a table's shape from its first rows: the separator, the header, the ends and the place of the weight.
import { isMissing, isNumberLike } from '../../attributes/column';
import { columnCalled, type Ends } from '../../attributes/ends';
import { endsAmong, mayWeighByPlace, namesRating, namesWeight } from '../../attributes/headings';
import { type EndsGuess, endsByValue } from './endsByValue';
import { type Exercise, findExercise } from './exercise';
import { findHeader, type Header, withoutHeader } from './header';
import type { Preamble } from './preamble';
import { holdsNumbers, isSpace, openingOf, type Row, rowsOf, separatorsIn, valuesIn } from './rows';

/** Divided by the number of columns, it is how much text is read to settle a doubt about the ends. */
const COMPARED_LENGTH = 4_000_000;

export interface Shape {
  readonly separator: string;
  /** Its headings are distinct. */
  readonly header: Header;
  readonly exercise?: Exercise;
  readonly ends: Ends;
  /** Present if neither the user nor the headings gave the ends. */
  readonly guess?: EndsGuess;
  /** The column that gives the weights if no heading does. */
  readonly placedWeight?: number;
  /** In a table without a header, the columns of names between the ends and the weight. */
  readonly nameColumns: readonly number[];
}

/** Tries each separator on the first rows, and keeps the one under which they look most like edges. */
export function guessShape(preamble: Preamble, requestedEnds?: readonly string[]): Shape {
  const opening = openingOf(preamble.body);
  const separators = separatorsIn(opening, preamble.separator);
  const shapes = separators.map((separator) =>
    shapeOf(rowsOf(opening, separator, preamble.firstLine), separator, preamble, requestedEnds),
  );
  const fits = shapes.map(fitOf);
  const shape = shapes[fits.indexOf(Math.max(...fits))];
  const isInDoubt = shape.guess?.isDoubtful && shape.header.kind === 'unnamed';
  return isInDoubt && opening.length < preamble.body.length ? withEndsByMoreRows(shape, preamble) : shape;
}

/** The first rows of a sorted table start at a few small numbers, which any column of counts holds too. */
function withEndsByMoreRows(shape: Shape, { body: text, firstLine }: Preamble): Shape {
  const { header, separator } = shape;
  const end = text.indexOf('\n', Math.max(openingOf(text).length, COMPARED_LENGTH / header.names.length));
  const rows = rowsOf(end < 0 ? text : text.slice(0, end), separator, firstLine);
  const guess = endsByValue({ ...header, body: rows.filter(({ line }) => line >= header.body[0]?.line) });
  return { ...shape, ends: guess.ends, guess, ...placeOfWeight(header, guess.ends) };
}

function shapeOf(rows: readonly Row[], separator: string, preamble: Preamble, requested?: readonly string[]): Shape {
  const exercise = preamble.isKonect ? undefined : findExercise(rows, preamble);
  const found = exercise
    ? withoutHeader(rows.slice(exercise.opening.length).filter(({ line }) => line !== exercise.closingLine))
    : findHeader(rows, separator, { comment: preamble.lastComment, ends: requested });
  const header = { ...found, names: distinctNames(found.names) };

  const [from = -1, to = -1] = requested?.map((end) => columnCalled(end, header.names)) ?? [];
  const named = found.kind === 'named' ? endsAmong(found.names) : undefined;
  const given: Ends | undefined = from >= 0 && to >= 0 ? [from, to] : named;
  const guess = given ? undefined : endsByValue(header);
  const ends = given ?? guess?.ends ?? [0, 1];
  return { separator, header, exercise, ends, guess, ...placeOfWeight(header, ends) };
}

/** The column after the ends. Without a header, columns of names may stand before it. */
function placeOfWeight({ kind, names, margin, body }: Header, ends: Ends): Pick<Shape, 'placedWeight' | 'nameColumns'> {
  const next = Math.max(...ends) + 1;
  if (kind !== 'none') {
    return { placedWeight: next < names.length && mayWeighByPlace(names[next]) ? next : undefined, nameColumns: [] };
  }
  const others = [...names.keys()].filter((column) => column >= next);
  const between = [...names.keys()].filter(
    (column) => column > Math.max(margin, Math.min(...ends)) && column < next - 1,
  );
  const holdsNames = (column: number): boolean => {
    const values = valuesIn(body, column);
    return (
      values.length > 0 &&
      2 * values.filter((value) => /^\p{L}/u.test(value) && !isNumberLike(value)).length > values.length
    );
  };
  const columns = [...others, ...between];
  const placedWeight = columns.find((column) => !holdsNames(column));
  const nameColumns = placedWeight === undefined ? columns : columns.slice(0, columns.indexOf(placedWeight));
  return { placedWeight, nameColumns };
}

/** A heading that comes again gets the number of its column. */
function distinctNames(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.map((name, index) => {
    const distinct = seen.has(name) ? `${name} (column ${index + 1})` : name;
    seen.add(name);
    return distinct;
  });
}

const NAMED_HEADER_FIT = 2;
/** Enough to keep an empty cell between tabs from passing for mere spacing. */
const RECTANGULAR_FIT = 3;
const SOUND_ROW_FIT = 2.5;

function fitOf(shape: Shape): number {
  const { header } = shape;
  const fits = fitsOfRows(shape);
  const mean = fits.reduce((sum, fit) => sum + fit, 0) / Math.max(1, fits.length);
  // Only a header can show that two spaces enclose an empty cell.
  if (header.kind !== 'named') return shape.separator === ' ' ? -1 : mean;
  return mean + NAMED_HEADER_FIT + (isRectangular(header) ? RECTANGULAR_FIT : 0);
}

function isRectangular({ body, names }: Header): boolean {
  return body.every(({ cells }) => cells.length === names.length);
}

/** From 0 for a row that is no edge, to 3 for one that fills its columns and has a number as its weight. */
function fitsOfRows({ header, separator, ends, guess, placedWeight, nameColumns }: Shape): number[] {
  const { kind, names, body } = header;
  const named = names.findIndex((name, index) => namesWeight(name) || (namesRating(name) && holdsNumbers(body, index)));
  const isPlaced = placedWeight !== undefined && (kind === 'none' || holdsNumbers(body, placedWeight));
  const weight = named >= 0 ? named : isPlaced ? placedWeight : -1;
  // Any prose has words after its first two. In a table they fill their columns, and stand beside nodes or numbers.
  const isTabular = isRectangular(header) && (weight >= 0 || !isSpace(separator) || guess?.share !== false);
  const mostFit = nameColumns.length === 0 ? Infinity : isTabular ? SOUND_ROW_FIT : 1.5;

  return body.map(({ cells, broken }) => {
    const nodes = ends.map((end) => cells[end]);
    if (broken || nodes.some((node) => !node) || surplusCell(cells, header) >= 0) return 0;
    if (isSpace(separator) && nodes.some((node) => /[,;|]/.test(node) && !node.includes(' '))) return 0;
    const value = cells[weight] ?? '';
    const isFull = cells.length >= names.length || (kind === 'none' && names.length === 3);
    return Math.min(mostFit, (isFull ? 2 : 1) + (isMissing(value) ? 0.5 : isNumberLike(value) ? 1 : -0.5));
  });
}

/** The first filled cell past the last column, or -1. */
export function surplusCell(cells: readonly string[], { names }: Header): number {
  return cells.length <= names.length ? -1 : cells.findIndex((cell, index) => index >= names.length && cell !== '');
}

/** False for text such as prose, which deserves one error and not one on every line. */
export function looksLikeEdges(shape: Shape): boolean {
  const fits = fitsOfRows(shape);
  return shape.header.kind === 'named' || 4 * fits.filter((fit) => fit >= SOUND_ROW_FIT).length >= fits.length;
}
