// An edge list has no syntax to break, so a slip makes another graph. These warn of the likely ones.
import { isMissing, isNumberLike } from '../../attributes/column';
import { endsAmong } from '../../attributes/headings';
import { type Draft, lineAt } from '../../draft';
import { quoted } from '../../quoting';
import type { Header } from './header';
import { isWord, lineOf, type Row, usualWidth, valuesIn } from './rows';
import { looksLikeEdges, type Shape, surplusCell } from './shape';

/** Larger lists are not typed by hand, and comparing their names would double the time to read them. */
const MAX_COMPARED_NAMES = 50_000;
const MAX_SEARCHED_COLUMNS = 100;

/** Case, spacing and invisible signs make a second node. So does 2.0 for 2, as pandas writes once a number is missing. */
export function warnOfTwins(draft: Draft): void {
  const { names } = draft.builder;
  if (names.length > MAX_COMPARED_NAMES) return;
  const nameByFolded = new Map<string, string>();
  for (const name of names) {
    const folded = name.replace(/\.0$|[\s\p{Cf}]/gu, '').toLowerCase();
    const twin = nameByFolded.get(folded);
    if (twin !== undefined) {
      const message = `${quoted(twin)} and ${quoted(name)} are two nodes. If they are one, type them alike.`;
      return draft.warn('twin-nodes', message);
    }
    nameByFolded.set(folded, name);
  }
}

/** In a table that seems to have no header, the first row may still be one, or a title, or counts. */
export function warnOfStrayFirstRow([first, ...others]: readonly Row[], draft: Draft): void {
  const { names, edgeCount } = draft.builder;
  const { cells } = first;
  if (names.length > MAX_COMPARED_NAMES) return;
  const start = `The row ${quoted(lineOf(first))} is read as an edge.`;
  const warn = (advice: string): void => draft.warn('first-row', `${start} ${advice}`, lineAt(first.line));
  const [nodes, edges] = cells;
  // The second row may be the source and the sink.
  const countsEdges = [edgeCount - 1, edgeCount - 2].some((count) => count > 1 && edges === String(count));
  const isNarrow = cells.length < usualWidth(others) && /^\d+$/.test(edges);
  if ((countsEdges || isNarrow) && names.every((name) => name === edges || Number(name) <= Number(nodes))) {
    warn('If it counts the nodes and edges, put # before it.');
  } else if (endsAmong(cells) && !cells.some(isNumberLike)) {
    warn('If it is the header, put # before it.');
  } else if ((edgeCount >= 3 || cells.length > 2) && !cells.some(isNumberLike) && isFirstEdgeAlone(draft)) {
    warn('No other edge meets it: if it is a header or a title, put # before it.');
  }
}

function isFirstEdgeAlone({ builder }: Draft): boolean {
  const [from, to] = [builder.from, builder.to].map((ends) => ends.subarray(0, builder.edgeCount));
  return [from, to].every((ends) => ends.lastIndexOf(from[0]) <= 0 && ends.lastIndexOf(to[0]) <= 0);
}

/** A matrix or an adjacency list without its usual signs reads as edges too. One whose rows cannot be edges is refused. */
export function warnOfOtherFormats(shape: Shape, draft: Draft): void {
  const { kind, body } = shape.header;
  if (body.length < 2) return;
  const place = lineAt(body[0].line);
  const say = (isSure: boolean, advice: string): void => {
    if (isSure) draft.fail('wrong-format', `These rows are not edges. ${advice}`, place, 'format');
    draft.warn('other-format', `Each row is read as one edge. ${advice}`, place, 'format');
  };
  if (listsWeightedNeighbours(body)) {
    say(true, 'Each lists a node and its neighbours with their weights: write one edge on each line instead.');
  } else if (kind !== 'none' && listsItsHeadings(shape.header)) {
    say(
      false,
      'If the table is a matrix, put the names along its top and left, with nothing else, and use --from matrix.',
    );
  } else if (couldBeMatrix(body)) {
    const isSure = kind === 'none' && body[0].cells.length > 3 && hasEmptyDiagonal(body);
    say(isSure, 'If they are a matrix with a row and a column for each node, read it with --from matrix.');
  } else if (kind === 'none' && couldBeAdjacencyList(body)) {
    const isSure =
      !looksLikeEdges(shape) || body.some(({ cells }) => !cells[1] || surplusCell(cells, shape.header) >= 0);
    say(isSure, 'If each lists a node and its neighbours, read the file with --from adjacency.');
  }
}

/** As in `a b,5 c,4`, where some of the neighbours start a row too. Among commas, it would pass for `"a b","5 c",4`. */
function listsWeightedNeighbours(rows: readonly Row[]): boolean {
  const lists = rows.map((row) => lineOf(row).trim().split(/\s+/));
  const pairs = lists.flatMap((words) => words.slice(1));
  const nodes = new Set(lists.map(([node]) => node));
  if (nodes.size < lists.length || [...nodes].some((node) => node.includes(','))) return false;
  if (pairs.length <= lists.length || !pairs.every((pair) => /^[^,]+,[\d.]+$/.test(pair))) return false;
  return pairs.some((pair) => nodes.has(pair.split(',')[0]));
}

/** True if one of the columns holds most of the headings. */
function listsItsHeadings({ names, body }: Header): boolean {
  const headings = new Set(names.filter(isWord));
  const listedIn = (column: number): number =>
    new Set(valuesIn(body, column).filter((value) => headings.has(value))).size;
  return (
    headings.size > 2 && names.slice(0, MAX_SEARCHED_COLUMNS).some((_, column) => 2 * listedIn(column) > headings.size)
  );
}

/** Three rows of three numbers are most often three edges, so a small square needs another sign. */
function couldBeMatrix(rows: readonly Row[]): boolean {
  const size = rows[0].cells.length;
  const isNumbers = ({ cells }: Row): boolean =>
    cells.length === size && cells.every((cell) => isMissing(cell) || isNumberLike(cell));
  // Of a large one, only the first rows are at hand.
  if (!rows.every(isNumbers) || (rows.length !== size && (rows.length > size || size <= 20))) return false;
  const hasZeros = rows.every(({ cells }) => cells.some((cell) => Number(cell) === 0));
  if (size > 20 || (size > 3 && hasZeros) || hasEmptyDiagonal(rows)) return true;
  return size > 2 && rows.every(({ cells }, row) => cells.every((cell, column) => cell === rows[column].cells[row]));
}

function hasEmptyDiagonal(rows: readonly Row[]): boolean {
  return rows.every(({ cells }, index) => Number(cells[index]) === 0);
}

/** Each row starts with a new node, and what follows its second cell could be nodes too. */
function couldBeAdjacencyList(rows: readonly Row[]): boolean {
  const lists = rows.map(({ cells }) => cells.filter((cell) => cell !== ''));
  const further = lists.flatMap((cells) => cells.slice(2));
  if (further.length === 0 || new Set(lists.map(([node]) => node)).size < lists.length) return false;
  const nodes = new Set(lists.flatMap((cells) => cells.slice(0, 2)));
  const known = further.filter((cell) => nodes.has(cell)).length;
  if (lists.every((cells) => cells.length === lists[0].length)) {
    return known === further.length && lists.every((cells) => new Set(cells).size === cells.length);
  }
  return 2 * known >= further.length || lists.flat().every((cell) => /^\d+$/.test(cell));
}
