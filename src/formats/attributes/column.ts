import type { Place } from '../../graph/diagnostic';
import { MAX_ERRORS } from '../../graph/limits';
import { parseWeight, type Weight, weightProblem } from '../../graph/weight';
import type { Draft } from '../draft';
import { isNoMeasure, keyOf, namesRating } from './headings';

/** Where a value stands. Asked only for a value that is wrong, so good ones cost nothing. */
export interface Locator {
  place(): Place;
}

/** How a file spells numbers. */
export interface Notation {
  parse(text: string, where: Locator): Weight | undefined;
  /** Reports what can only be judged when the whole column has been read. */
  review?(draft: Draft): void;
}

const PLAIN_NOTATION: Notation = { parse: parseWeight };

interface Fault {
  readonly text: string;
  readonly place: Place;
}

/** What a column keeps for any negative number. It is an error, except in a pair of columns for the two directions. */
export const NEGATIVE = -1;

/** Whether a column holds numbers is judged by this many of its values, unless it may become the weight. */
const JUDGED_VALUES = 100;
const NUMBER_LIKE = /^(?:[-+−]?[.,]?\d[\d.,' ]*(?:e[-+]?\d+)?|[-+]?(?:nan|inf|infinity|∞))$/i;

/** True for what is meant as a number, even if it is no valid weight. */
export function isNumberLike(text: string): boolean {
  return NUMBER_LIKE.test(text);
}

/** R writes a missing value as `NA`, and databases as `NULL` or `\N`. */
export function isMissing(text: string): boolean {
  return text === '' || text === 'NA' || text === 'NULL' || text === '\\N';
}

/** The values that edges, or nodes, have in one column or attribute. */
export class Column {
  readonly key: string;
  /** For those that have no value of their own. */
  fallback?: Weight;

  private readonly faults: Fault[] = [];
  private readonly negatives: Fault[] = [];
  private numbers = 0;
  private words = 0;
  /** By edge or node, with NaN for none. */
  private readonly weights: Weight[] = [];

  /** Only a `contender` for the weight keeps its values. */
  constructor(
    readonly name: string,
    readonly contender: boolean,
    private readonly notation = PLAIN_NOTATION,
  ) {
    this.key = keyOf(name);
  }

  /** False once further values would change nothing. */
  get wantsValues(): boolean {
    return this.contender || this.numbers + this.words < JUDGED_VALUES;
  }

  /** True if it holds a weight, or something that should have been one. */
  get isFilled(): boolean {
    return this.numbers > 0 || this.faults.length > 0;
  }

  /** At least half of its values are numbers. */
  get isNumeric(): boolean {
    return this.numbers > 0 && this.numbers >= this.words;
  }

  get isMostlyNumbers(): boolean {
    return this.numbers > this.words;
  }

  /** The weight that `text` spells, or `NEGATIVE`, or NaN. Each value is judged once, however many edges share it. */
  judge(text: string, where: Locator): Weight {
    if (!this.wantsValues || isMissing(text)) return NaN;
    const weight = this.notation.parse(text, where);
    const numeric = weight !== undefined || isNumberLike(text);
    if (numeric) this.numbers++;
    else this.words++;
    if (weight !== undefined) return weight;
    // Words are at home in a label: such an edge just lacks a weight.
    if (!this.contender || (!numeric && this.key === 'label')) return NaN;
    const isNegative = numeric && /^[-−]/.test(text);
    const faults = isNegative ? this.negatives : this.faults;
    if (faults.length <= MAX_ERRORS) faults.push({ text, place: where.place() });
    return isNegative ? NEGATIVE : NaN;
  }

  /** Wrong values matter only in the column that is chosen. `advice` follows the first error. */
  reportFaults(draft: Draft, choice: 'weight' | 'nodeWeight', { advice = '', allowsNegatives = false } = {}): void {
    const faults = allowsNegatives ? this.faults : [...this.faults, ...this.negatives];
    faults.sort((a, b) => a.place.line - b.place.line);
    for (const [index, { text, place }] of faults.entries()) {
      draft.error('bad-weight', weightProblem(text) + (index === 0 ? advice : ''), place, choice);
    }
    this.notation.review?.(draft);
  }

  set(index: number, weight: Weight): void {
    if (!this.contender) return;
    while (this.weights.length < index) this.weights.push(NaN);
    this.weights[index] = weight;
  }

  get(index: number): Weight | undefined {
    const weight = index < this.weights.length ? this.weights[index] : NaN;
    return Number.isNaN(weight) ? this.fallback : weight;
  }
}

/** Only so many columns are remembered, in case every edge has attributes of its own. */
const MAX_OFFERED = 1000;
/** Where and how Graphviz, Gephi and Cytoscape drew something. */
const DRAWING_KEYS = /^(?:pos|x?lp|(?:head|tail)lp|fontsize|labelfontsize|arrowsize|suid)$/;

/** The columns of a file's edges or nodes, by name. */
export class Columns {
  private readonly byName = new Map<string, Column>();

  /** `contends` tells the columns that may become the weight. */
  constructor(private readonly contends: (name: string) => boolean) {}

  named(name: string, notation?: Notation): Column {
    let column = this.byName.get(name);
    if (!column) {
      column = new Column(name, this.contends(name), notation);
      if (column.contender || this.byName.size < MAX_OFFERED) this.byName.set(name, column);
    }
    return column;
  }

  get contenders(): Column[] {
    return [...this.byName.values()].filter((column) => column.contender);
  }

  /** The one that the user means by `name`, whatever its case, spacing or unit. */
  requested(name: string): Column | undefined {
    return this.byName.get(name) ?? this.contenders.find(({ key }) => key === keyOf(name));
  }

  /** The names of those that could give weights, the likeliest first. */
  offered(chosen?: Column): string[] {
    const isOffered = ({ name, key, isNumeric }: Column): boolean =>
      isNumeric && !isNoMeasure(name) && !DRAWING_KEYS.test(key);
    // The Topology Zoo's `LinkSpeedRaw` is in one unit, and its `LinkSpeed` in several.
    const isLikely = ({ name, key }: Column): number => Number(namesRating(name) || key.endsWith('raw'));
    const offered = [...this.byName.values()].filter((column) => column === chosen || isOffered(column));
    return offered.sort((a, b) => isLikely(b) - isLikely(a)).map(({ name }) => name);
  }
}
