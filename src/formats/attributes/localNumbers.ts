import type { Place } from '../../graph/diagnostic';
import { parseWeight, type Weight, weightProblem } from '../../graph/weight';
import type { Locator, Notation } from './column';
import type { Draft } from '../draft';
import { quoted } from '../quoting';

type Mark = '.' | ',';

/** One mark before three digits may part thousands or start the decimals. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3}){1,9}),\d+(?:e[-+]?\d+)?$/i;
const WITH_POINT = /^[1-9]\d{0,2}(?:[, ']\d{3}){1,9}\.\d+$/;
const GROUPED_WHOLE = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3}){0,9}$/;

/**
 * The numbers of one column of a table, which a spreadsheet writes as its country does. Most spellings have one meaning.
 * `1,200` and `1.200` are read as 1.2, and `review` then checks that against the rest of the column.
 */
export class LocalNumbers implements Notation {
  /** The decimal marks that some value has shown beyond doubt. */
  private readonly marks = { '.': false, ',': false };
  /** The first ambiguous value with each mark. */
  private readonly doubts = new Map<Mark, { text: string; place: Place }>();

  /** Semicolons between the cells suggest a country of decimal commas. */
  constructor(private readonly amongSemicolons: boolean) {}

  /** True once a value has shown that a point starts the decimals. */
  get hasDecimalPoints(): boolean {
    return this.marks['.'];
  }

  parse(text: string, where: Locator): Weight | undefined {
    const plain = parseWeight(text);
    if (plain !== undefined && (this.marks['.'] || !text.includes('.'))) return plain;
    if (AMBIGUOUS.test(text)) {
      const mark = plain === undefined ? ',' : '.';
      if (!this.doubts.has(mark)) this.doubts.set(mark, { text, place: where.place() });
      return parseWeight(text.replace(',', '.'));
    }
    if (GROUPED_WHOLE.test(text)) {
      this.marks['.'] ||= text.includes(',');
      this.marks[','] ||= text.includes('.');
      return parseWeight(text.replace(/\D/g, ''));
    }
    if (WITH_COMMA.test(text)) return this.parseWith(',', text);
    return plain !== undefined || WITH_POINT.test(text) ? this.parseWith('.', text) : undefined;
  }

  review(draft: Draft): void {
    const { '.': points, ',': commas } = this.marks;
    for (const [mark, { text, place }] of this.doubts) {
      if (mark === '.' ? points : commas && !points) continue;
      const [whole, decimal] = [text.replace(mark, ''), Number(text.replace(mark, '.'))];
      if (this.amongSemicolons && !points && !commas && this.doubts.size === 1) {
        const message = `The weight ${quoted(text)} is read as ${decimal}. If it means ${whole}, save the table without thousands separators.`;
        draft.warn('guessed-decimals', message, place);
      } else if (mark === ',') {
        draft.error('bad-weight', weightProblem(text), place);
      } else if (commas) {
        const message = `Beside decimal commas, the weight ${quoted(text)} may mean ${whole} or ${decimal}. Save the table without thousands separators.`;
        draft.error('bad-weight', message, place);
      }
    }
  }

  private parseWith(mark: Mark, text: string): Weight | undefined {
    this.marks[mark] = true;
    return parseWeight(text.replace(mark === ',' ? /[. ']/g : /[, ']/g, '').replace(',', '.'));
  }
}
