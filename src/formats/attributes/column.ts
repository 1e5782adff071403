import type { Place } from '../../graph/diagnostic';
import { MAX_ERRORS } from '../../graph/limits';
import { parseWeight, type Weight, weightProblem } from '../../graph/weight';
import type { Draft } from '../draft';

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

/** Whether a column holds numbers is judged by this many of its values, unless it may become the weight. */
const JUDGED_VALUES = 100;
const NUMBER_LIKE = /^(?:[-+−]?[.,]?\d[\d.,' ]*(?:e[-+]?\d+)?|[-+]?(?:nan|inf|infinity))$/i;

/** True for what is meant as a number, even if it is no valid weight. */
export function isNumberLike(text: string): boolean {
  return NUMBER_LIKE.test(text);
}

/** `NA` is how R writes a missing value. */
export function isMissing(text: string): boolean {
  return text === '' || text === 'NA';
}

/** A column's name without case, spacing or a unit in brackets, so that "Capacity (veh/h)" is "capacity". */
export function keyOf(name: string): string {
  const bare = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
  const unit = bare.search(/[([]/);
  return unit > 0 ? bare.slice(0, unit) : bare;
}

/** The values that edges have in one column or attribute. */
export class Column {
  readonly key: string;
  /** For edges that have no value of their own. */
  fallback?: Weight;

  private readonly faults: Fault[] = [];
  private numbers = 0;
  private words = 0;
  /** By edge, with NaN for none. */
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

  get isNumeric(): boolean {
    return this.numbers > 0 && this.numbers >= this.words;
  }

  /** The weight that `text` spells, or NaN. Each value is judged once, however many edges then share it. */
  judge(text: string, where: Locator): Weight {
    if (!this.wantsValues || isMissing(text)) return NaN;
    const weight = this.notation.parse(text, where);
    const numeric = weight !== undefined || isNumberLike(text);
    if (numeric) this.numbers++;
    else this.words++;
    if (weight !== undefined) return weight;
    // Words are at home in a label: such an edge just lacks a weight.
    const wrong = this.contender && (numeric || this.key !== 'label');
    if (wrong && this.faults.length <= MAX_ERRORS) this.faults.push({ text, place: where.place() });
    return NaN;
  }

  /** Wrong values matter only in the column that is chosen. */
  reportFaults(draft: Draft): void {
    for (const { text, place } of this.faults) draft.error('bad-weight', weightProblem(text), place);
    this.notation.review?.(draft);
  }

  set(edge: number, weight: Weight): void {
    if (!this.contender) return;
    while (this.weights.length < edge) this.weights.push(NaN);
    this.weights[edge] = weight;
  }

  get(edge: number): Weight | undefined {
    const weight = edge < this.weights.length ? this.weights[edge] : NaN;
    return Number.isNaN(weight) ? this.fallback : weight;
  }
}
