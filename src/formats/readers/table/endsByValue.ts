// Where no heading names the ends, the values may: a node that one edge leads to is where another starts.
import type { Ends } from '../../attributes/ends';
import { namesId, namesRating, namesWeight } from '../../attributes/headings';
import type { Header } from './header';
import { holdsNumbers, type Row, valuesIn } from './rows';

/** Every pair of columns is compared, so only the first ones are. */
const MAX_COMPARED_COLUMNS = 24;

export interface EndsGuess {
  readonly ends: Ends;
  /** False if no value is in both columns. */
  readonly share: boolean;
  readonly isDoubtful: boolean;
  /** Two other columns that could be the ends. */
  readonly rival?: Ends;
}

interface Pair {
  readonly ends: Ends;
  /** How many values are in both columns, less for columns that stand where ends seldom do. */
  readonly shared: number;
}

/** Under a header of four or more columns, the two that share most values. Otherwise the first two. */
export function endsByValue(header: Header): EndsGuess {
  const { kind, names, margin, body } = header;
  const first = pairOf([margin, margin + 1], header);
  const startsWithId = idColumnOf(header) === margin;
  const [best, second] = rivalsOf(first, header);
  const isWide = names.length - margin >= 4 || (names.length >= 4 && first.shared === 0);
  const isBetter = best !== undefined && (startsWithId || best.shared > first.shared);
  // The first column of a path numbers the rows too, but then it makes no loops.
  const isSurelyId = startsWithId && (namesId(names[margin]) || first.shared === 0 || loopsIn(first.ends, body) > 0);

  if (kind === 'unnamed' && isWide && isBetter) {
    const isNext = best.ends[1] === margin + 2;
    const isPlain = holdsNumbers(body, best.ends[0]) ? isSurelyId && isNext : first.shared === 0 || isSurelyId;
    const rival = second && 2 * second.shared >= best.shared ? second : isPlain ? undefined : first;
    const share = best.shared > 0;
    return { ends: best.ends, share, isDoubtful: rival !== undefined || !share, rival: rival?.ends };
  }
  const hasRival = isBetter && (isWide || first.shared === 0 || (kind === 'unnamed' && 2 * best.shared > first.shared));
  const isUnproven = isWide && first.shared === 0 && isKey(margin, body) && body.length > 1;
  const isDoubtful = hasRival || (kind === 'unnamed' && (isUnproven || isSurelyId));
  return { ends: first.ends, share: first.shared > 0, isDoubtful, rival: best?.ends };
}

/** The other pairs of columns that could be the ends, likeliest first. The id, fractions and the weight take no part. */
function rivalsOf(first: Pair, header: Header): Pair[] {
  const { names, margin, body } = header;
  const id = idColumnOf(header);
  const columns = [...names.keys()].slice(margin, margin + MAX_COMPARED_COLUMNS).filter((column) => {
    const values = valuesIn(body, column);
    const hasFractions = values.some((value) => /^-?\d*[.,]0*[1-9]\d*$/.test(value));
    return column !== id && 2 * values.length > body.length && !hasFractions && !isWeight(names[column]);
  });
  const isSurelyId = namesId(names[id] ?? '') || !holdsNumbers(body, id) || loopsIn(first.ends, body) > 0;
  const startsWithKey = isKey(margin, body);
  const isLikely = ({ ends: [from, to], shared }: Pair): boolean => {
    const areNumbers = holdsNumbers(body, from);
    if (to === margin + 1) return false;
    if (areNumbers !== holdsNumbers(body, to)) return shared >= 1 && startsWithKey;
    // Two columns after an id are likely ends even if no path has two edges.
    const followsId = id === margin && to === margin + 2;
    if (id === margin && isSurelyId && shared > 0 && columns.length === 2) return true;
    if (followsId && (shared > 0 || !areNumbers || isSurelyId || isWeight(names[to + 1] ?? ''))) return true;
    if (!areNumbers) return shared > 0;
    // Small counts, as of lanes, agree by chance. They must share more, and far more to displace a column that is no id.
    return startsWithKey ? shared >= (to === from + 1 && first.shared === 0 ? 0.5 : 1) : shared >= 3 + 2 * first.shared;
  };
  const pairs = columns.flatMap((from, index) => columns.slice(index + 1).map((to) => pairOf([from, to], header)));
  return pairs.filter(isLikely).sort((a, b) => b.shared - a.shared);
}

function pairOf(ends: Ends, { kind, names, margin, body }: Header): Pair {
  const [from, to] = ends;
  // A row that would be a loop is no evidence, as any two equal columns make those.
  const edges = body.filter(({ cells }) => cells[from] !== cells[to]);
  const starts = new Set(valuesIn(edges, from));
  const shared = new Set(valuesIn(edges, to).filter((value) => starts.has(value))).size;
  if (to === margin + 1) return { ends, shared: ends.some((end) => isWeight(names[end] ?? '')) ? 0 : shared };

  const weight = names.findIndex(isWeight);
  const mayBeWeight = weight < 0 && to === names.length - 1 && holdsNumbers(body, to);
  if (mayBeWeight && kind === 'none' && to === margin + 2) return { ends, shared: 0 };
  const isAfterWeight = weight >= margin + 2 && to > weight;
  const doubts = [to > from + 1, mayBeWeight, isAfterWeight, 4 * edges.length < 3 * body.length];
  return { ends, shared: shared / 2 ** doubts.filter(Boolean).length };
}

function loopsIn([from, to]: Ends, rows: readonly Row[]): number {
  return rows.filter(({ cells }) => cells[from] === cells[to]).length;
}

function isWeight(heading: string): boolean {
  return namesWeight(heading) || namesRating(heading);
}

/** True if no value is in the column twice. */
export function isKey(column: number, rows: readonly Row[]): boolean {
  const values = valuesIn(rows, column);
  return new Set(values).size === values.length;
}

/** The column that says which row it is, or -1: one headed `id` or the like, or else the first that numbers the rows. */
export function idColumnOf({ names, margin, body }: Header): number {
  const columns = [...names.keys()].slice(margin, margin + MAX_COMPARED_COLUMNS);
  const headed = columns.find((column) => /^(?:id|nr|no)\.?$/i.test(names[column]) && isKey(column, body));
  // Under a margin, the rows have their numbers already.
  const numbering =
    margin > 0 ? undefined : columns.find((column) => !isWeight(names[column]) && numbersRows(column, body));
  return headed ?? numbering ?? -1;
}

/** True for `1, 2, 3` and `0, 1, 2`, and for `P1, P2, P3` unless the column beside it has such names too. */
function numbersRows(column: number, rows: readonly Row[]): boolean {
  const values = valuesIn(rows, column);
  const [, prefix, start] = /^(\D*)([01])$/.exec(values[0] ?? '') ?? [];
  if (values.length < 2 || !values.every((value, row) => value === `${prefix}${Number(start) + row}`)) return false;
  const isBeside = ({ cells }: Row): boolean =>
    [column - 1, column + 1].some((other) => cells[other]?.startsWith(prefix));
  return prefix === '' || !rows.some(isBeside);
}
