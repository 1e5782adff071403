// The lines that give one value for the whole question: `k`, `cuts`, `cut-off`, `remove` and `within`.

import type { Place } from '../../graph/diagnostic';
import { MAX_K, MAX_NODES } from '../../graph/limits';
import { formatMargin, parseMargin } from '../../graph/margin';
import { MODES, REMOVALS } from '../../graph/question';
import type { Reading } from '../../graph/reading';
import { parseWeight } from '../../graph/weight';
import type { Cursor } from './cursor';
import type { SettingKeyword } from './keywords';
import { frameValue } from './operands';
import * as problems from './syntaxErrors';

interface Rule {
  /** What a message calls the setting. */
  readonly subject: string;
  /** The one spelling of the value that `text` gives, or undefined if it gives none. */
  readonly spell: (text: string) => string | undefined;
  readonly problem: (found: problems.Found) => problems.Problem;
}

const RULES: Readonly<Record<SettingKeyword, Rule>> = {
  k: { subject: 'k', spell: countUpTo(MAX_K), problem: problems.badCount },
  cuts: { subject: 'The mode', spell: oneOf(MODES), problem: problems.badMode },
  'cut-off': { subject: 'The cut-off', spell: countUpTo(MAX_NODES), problem: problems.badCutOff },
  remove: { subject: 'What to remove', spell: oneOf(REMOVALS), problem: problems.badRemoval },
  within: { subject: 'The margin', spell: margin, problem: problems.badMargin },
};

function countUpTo(most: number): Rule['spell'] {
  return (text) => {
    const count = parseWeight(text);
    return typeof count === 'number' && Number.isInteger(count) && count >= 1 && count <= most ? `${count}` : undefined;
  };
}

function oneOf(words: readonly string[]): Rule['spell'] {
  return (text) => words.find((word) => word === text.toLowerCase());
}

function margin(text: string): string | undefined {
  const parsed = parseMargin(text);
  return parsed && formatMargin(parsed);
}

/** Parses those lines, and keeps what they say. Of two values that conflict, the first stays. */
export class SettingStatements {
  private readonly stated: Partial<Record<SettingKeyword, { value: string; place: Place }>> = {};

  constructor(private readonly cursor: Cursor) {}

  /** The cursor must be just past the keyword, which starts at `keywordStart`. */
  parse(keyword: SettingKeyword, keywordStart: number): void {
    const { cursor } = this;
    const { subject, spell, problem } = RULES[keyword];
    if (cursor.is('end')) return cursor.report(keywordStart, cursor.previousEnd, problem);
    frameValue(cursor);
    if (keyword === 'within') cursor.joinPercentSign();
    const { start, end } = cursor;
    const value = spell(cursor.token());
    if (value === undefined) {
      cursor.skipLine();
      return cursor.report(start, cursor.previousEnd, problem);
    }
    const first = (this.stated[keyword] ??= { value, place: cursor.placeOf(keywordStart, end) });
    if (first.value !== value) cursor.report(start, end, problems.conflict, subject, first.value, first.place.line);
    cursor.take('value');
  }

  values(): Pick<Reading, 'k' | 'mode' | 'cutOff' | 'remove' | 'within' | 'places'> {
    const { k, cuts, 'cut-off': cutOff, remove, within } = this.stated;
    return {
      k: k && Number(k.value),
      mode: MODES.find((mode) => mode === cuts?.value),
      cutOff: cutOff && Number(cutOff.value),
      remove: REMOVALS.find((removal) => removal === remove?.value),
      within: within && parseMargin(within.value),
      places: { mode: cuts?.place, cutOff: cutOff?.place },
    };
  }
}
