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
  readonly shared: number;
}

/** Under a header of four or more columns, the two that share most values. Otherwise the first two. */
export function endsByValue(header: Header): EndsGuess {
  const { kind, names, margin, body } = header;
  const ends: Ends = [margin, margin + 1];
  const first = { ends, shared: sharedBy(ends, body) };
  const firstValues = valuesIn(body, margin);
  const mayBeId = new Set(firstValues).size === firstValues.length;
  const isId = isIdColumn(margin, header);
  const pairs = rankedPairs(header).filter((pair) => pair.ends[0] !== margin || pair.ends[1] !== margin + 1);
  const [best, second] = pairs;
  const isWide = names.length - margin >= 4 || (names.length >= 4 && first.shared === 0);

  // Names in the first two columns, one of which repeats, are ends even if numbers elsewhere happen to agree.
  const areNames = !mayBeId && !ends.some((end) => holdsNumbers(body, end)) && best && holdsNumbers(body, best.ends[0]);
  const lead = mayBeId ? first.shared : 2 * first.shared;
  if (best && kind === 'unnamed' && isWide && !areNames && (isId || best.shared > lead)) {
    const rival = [second, first].find((pair) => pair && 2 * pair.shared >= best.shared && (pair === second || !isId));
    const isUnsure = rival !== undefined || (first.shared >= best.shared && !namesId(names[margin]));
    return { ends: best.ends, share: true, isDoubtful: isUnsure, rival: rival?.ends ?? (isUnsure ? ends : undefined) };
  }
  const hasIdHeading = kind === 'unnamed' && isId && namesId(names[margin]);
  const hasRival = best !== undefined && (first.shared === 0 || (isWide && (isId || best.shared > first.shared)));
  const isUnproven = kind === 'unnamed' && isWide && first.shared === 0 && body.length > 1;
  return { ends, share: first.shared > 0, isDoubtful: hasIdHeading || hasRival || isUnproven, rival: best?.ends };
}

/** The pairs of columns that share values, most first. Ids, fractions and the weight take no part. */
function rankedPairs(header: Header): Pair[] {
  const { names, margin, body } = header;
  const isWeight = (name: string): boolean => namesWeight(name) || namesRating(name);
  const columns = [...names.keys()]
    .slice(margin, margin + MAX_COMPARED_COLUMNS)
    .filter((column) => !isWeight(names[column]) && !isIdColumn(column, header))
    .filter((column) => 2 * valuesIn(body, column).length > body.length)
    .filter((column) => !valuesIn(body, column).some((value) => /^-?\d*[.,]\d*[1-9]\d*$/.test(value)));
  // Where no heading names the weight, it is most often the last column. Of three columns, it surely is.
  const last = names.length - 1;
  const lastCounts = names.some(isWeight) || !holdsNumbers(body, last) ? 1 : names.length - margin > 3 ? 0.5 : 0;
  const pairs = columns.flatMap((from, index) =>
    columns.slice(index + 1).map((to): Pair => {
      return { ends: [from, to], shared: sharedBy([from, to], body) * (to === last ? lastCounts : 1) };
    }),
  );
  return pairs.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared);
}

/** How many values are in both columns. A row that would be a loop is no evidence, as any two equal columns make those. */
function sharedBy([from, to]: Ends, rows: readonly Row[]): number {
  const edges = rows.filter(({ cells }) => cells[from] !== cells[to]);
  const starts = new Set(valuesIn(edges, from));
  return new Set(valuesIn(edges, to).filter((value) => starts.has(value))).size;
}

/** It numbers the rows from 0 or 1, or it has a heading such as `id` and no value twice. */
export function isIdColumn(column: number, { kind, names, body }: Header): boolean {
  const values = valuesIn(body, column);
  const start = Number(values[0]);
  if (body.length > 1 && (start === 0 || start === 1) && values.every((value, row) => Number(value) === start + row)) {
    return true;
  }
  return kind !== 'none' && /^(?:id|nr|no)\.?$/i.test(names[column] ?? '') && new Set(values).size === values.length;
}
