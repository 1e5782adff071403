// Finds the names along the top and the left of a square table.
import { isMissing, isNumberLike } from '../../attributes/column';
import { namesWeight } from '../../attributes/headings';
import { isWord, marginOf, type Row, valuesIn } from '../table/rows';

const MAX_TITLE_ROWS = 10;
const JUDGED_COLUMNS = 20;

export interface Margins {
  /** The names of the columns, if they have any. */
  readonly names?: readonly string[];
  readonly hasRowNames: boolean;
  /** How many empty columns come first. */
  readonly indent: number;
  readonly titles: number;
  /** The last line of title or names, or 0. */
  readonly headLine: number;
}

/** True for the ways to leave a cell empty. */
export function isBlankCell(cell: string): boolean {
  return isMissing(cell) || /^[-–—.]$/.test(cell);
}

/** The margins of a table whose rows bear the names of its columns. `isWhole` is false if more rows follow. */
export function namedMargins(rows: readonly Row[], isWhole: boolean): Margins | undefined {
  for (let titles = 0; titles <= MAX_TITLE_ROWS && titles + 2 < rows.length; titles++) {
    const body = rows.slice(titles + 1);
    const indent = marginOf(body[0].cells);
    const head = headOf(rows[titles], body, indent);
    const { corner } = head;
    const names = spelledAsRows(head.names, valuesIn(body, indent));
    const known = new Set(names);
    const named = new Set(valuesIn(body, indent).filter((name) => known.has(name))).size;
    // One that is not quite square is still a matrix, and gets its error.
    if (named < 2 || 3 * named < 2 * Math.max(body.length, isWhole ? names.length : 0)) continue;
    if (names.some((name) => namesWeight(name) && !valuesIn(body, indent).includes(name))) continue;
    const values = body.flatMap(({ cells }) => cells.slice(indent + 1, indent + 1 + JUDGED_COLUMNS));
    const words = values.filter((cell) => !isBlankCell(cell) && !isNumberLike(cell));
    // A few wrong values get their errors, and do not hide the matrix.
    if (4 * words.length > values.length) continue;

    // Numbers on the margins could as well be a list of edges, so they must fit exactly.
    const isInOrder = known.size === names.length && body.every(({ cells }, row) => cells[indent] === names[row]);
    const isSquare = isInOrder && (isWhole ? body.length === names.length : body.length < names.length);
    const hasNoLoops = body.every(({ cells }, row) => !Number(cells[indent + 1 + row]));
    const hasCorner = corner !== undefined && !isNumberLike(corner);
    const isSure = names.some(isNumberLike)
      ? isSquare && (hasCorner ? hasNoLoops || names.length > 3 : corner === undefined && hasNoLoops)
      : names.length > 2 || corner === '' || hasNoLoops || hasCorner;
    if (isSure) return { names, hasRowNames: true, indent, titles, headLine: rows[titles].line };
  }
  return undefined;
}

/** For a table that is known to be a matrix, whatever names it has. A first line of one number counts the nodes. */
export function anyMargins(rows: readonly Row[]): Margins {
  const isTitle = ({ cells }: Row): boolean =>
    cells.length === 1 || (isWord(cells[0]) && !cells.slice(1).some(Boolean));
  const firstRow = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex((row) => !isTitle(row));
  const titles = Math.max(0, firstRow);
  const [first, ...body] = rows.slice(titles);
  const hasRowNames = body.length > 0 && body.every(({ cells }) => isWord(cells[0]));
  const hasNames = body.length > 0 && first.cells.slice(1).some(isWord) && !first.cells.slice(1).some(isNumberLike);
  if (!hasNames) return { hasRowNames, indent: 0, titles, headLine: rows[titles - 1]?.line ?? 0 };
  const hasCorner = hasRowNames || first.cells[0] === '';
  const names = hasCorner ? headOf(first, body, 0).names : withoutLastEmpties(first.cells);
  return { names, hasRowNames: hasCorner, indent: 0, titles, headLine: first.line };
}

/** R, and tables that blanks part, have no cell in the corner. */
function headOf({ cells }: Row, body: readonly Row[], indent: number): { corner?: string; names: readonly string[] } {
  const head = withoutLastEmpties(cells.slice(indent));
  const hasCorner = head[0] === '' || (cells.length >= body[0].cells.length && head[0] !== body[0].cells[indent]);
  return hasCorner ? { corner: head[0], names: head.slice(1) } : { names: head };
}

/** A column's name may differ from its row's in case, or as R rewrites it, with points for spaces. */
function spelledAsRows(names: readonly string[], rowNames: readonly string[]): string[] {
  const folded = (name: string): string => name.toLowerCase().replace(/[\s._]/g, ' ');
  const [exact, byFolded] = [new Set(rowNames), new Map(rowNames.map((name) => [folded(name), name]))];
  return names.map((name) => (exact.has(name) ? name : (byFolded.get(folded(name)) ?? name)));
}

function withoutLastEmpties(cells: readonly string[]): readonly string[] {
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}
