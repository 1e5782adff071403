import type { Place } from '../../../graph/diagnostic';
import { isBlank } from '../../text/fieldScanner';

/** As a separator: any run of spaces and tabs. */
export const BLANKS = 'blanks';

const NEWLINE = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const POINT = 0x2e;
const ZERO = 0x30;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
/** Up to here, and from the curly quotes on, a cell's first character may open something. */
const LAST_PLAIN_OPENER = 0x28;
const FIRST_CURLY_QUOTE = 0x2018;
const CURLY = '[“„]([^“”„\\n]*)[“”]|[‘‚]([^‘‚\\n]*?)[‘’]';
/** A single quote may be an apostrophe, so it closes only at the end of a cell. NetworkX names a grid's nodes (0, 1). */
const QUOTED_AMONG_BLANKS = new RegExp(`(?:${CURLY}|'([^'\\n]*)'|(\\([^()\\n]*\\)))(?!\\S)`, 'y');

/**
 * Walks a table row by row and cell by cell, and allocates only what is asked for.
 * It knows the double quotes of CSV, and the curly and single quotes that people type, which CSV libraries do not.
 */
export class CellScanner {
  /** The line on which the row starts. */
  line = 0;
  rowStart = 0;
  /** True once a quote has opened a cell of the row and not closed it. */
  broken = false;
  /** The cell's value if it is all digits, else -1. Past 2^53 it is only approximate. */
  integer = -1;
  /** The cell's value if it is up to 15 digits with a point among them, else -1. */
  decimal = -1;

  private at = 0;
  private start = 0;
  private end = 0;
  /** The cell's text, if it was in quotes. */
  private unquoted?: string;
  private hasCells = false;
  private nextLine: number;
  /** The separator's code, or -1 for blanks. */
  private readonly separator: number;
  private readonly otherQuotes: RegExp;

  constructor(
    readonly text: string,
    separator: string,
    firstLine: number,
  ) {
    this.nextLine = firstLine;
    this.separator = separator === BLANKS ? -1 : separator.charCodeAt(0);
    this.otherQuotes =
      separator === BLANKS
        ? QUOTED_AMONG_BLANKS
        : new RegExp(`(?:${CURLY}|'([^'\\n${separator}]*)')(?= *(?:[${separator}]|$))`, 'my');
  }

  /** Moves to the next row, which may be empty. */
  nextRow(): boolean {
    while (this.hasCells) this.nextCell();
    if (this.at >= this.text.length) return false;
    this.rowStart = this.at;
    this.line = this.nextLine++;
    this.broken = false;
    this.hasCells = true;
    return true;
  }

  /** Moves to the row's next cell. */
  nextCell(): boolean {
    if (!this.hasCells) return false;
    const { text, separator } = this;
    const start = this.afterBlanks(this.at);
    const first = start < text.length ? text.charCodeAt(start) : NEWLINE;
    this.unquoted = undefined;
    if (first <= LAST_PLAIN_OPENER || first >= FIRST_CURLY_QUOTE) {
      const opensComment = first === HASH && this.at > this.rowStart && !/\S/.test(text.charAt(start + 1));
      if (separator < 0 && (first === NEWLINE || opensComment)) return this.skipLine();
      if (first === QUOTE ? this.takeQuoted(start) : this.takeOtherQuoted(start)) return true;
      this.broken ||= first === QUOTE || (separator < 0 && /[“„]/.test(text[start]));
    }

    let at = start;
    let end = start;
    let value = 0;
    let digits = 0;
    let point = -1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        value = 10 * value + (code - ZERO);
        digits++;
      } else if (code === separator || code === NEWLINE) break;
      else if (code === POINT) point = at;
      else if (isBlank(code)) {
        if (separator < 0) break;
        continue;
      }
      end = at + 1;
    }
    this.integer = digits > 0 && digits === end - start ? value : -1;
    // Both numbers are exact, so their quotient is the nearest to the decimal.
    const isDecimal = point > start && digits === end - start - 1 && digits < POWERS_OF_TEN.length;
    this.decimal = isDecimal ? value / POWERS_OF_TEN[end - point - 1] : -1;
    return this.closeCell(start, end, at);
  }

  /** Without its quotes and the blanks around it. */
  cell(): string {
    return this.unquoted ?? this.text.slice(this.start, this.end);
  }

  get isEmpty(): boolean {
    return this.unquoted === undefined ? this.start === this.end : this.unquoted === '';
  }

  /** True if the cell is a number as a program would write it, so that `007` is not 7. */
  get isPlainInteger(): boolean {
    const length = this.end - this.start;
    return this.integer >= 0 && length < 16 && (length === 1 || this.text.charCodeAt(this.start) !== ZERO);
  }

  /** Moves past what the sticky `pattern` matches here, within the line. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Passes over the rest of the line, whatever quotes it holds. */
  skipLine(): false {
    const end = this.text.indexOf('\n', this.at);
    if (this.hasCells) this.at = end < 0 ? this.text.length : end + 1;
    return (this.hasCells = false);
  }

  place(): Place {
    return { line: this.line, column: this.start - this.rowStart + 1, length: Math.max(1, this.end - this.start) };
  }

  private afterBlanks(from: number): number {
    const { text, separator } = this;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!isBlank(code) || code === separator || code === NEWLINE) break;
    }
    return at;
  }

  /** As in CSV, `""` is one quote, and between separators a cell may span lines. */
  private takeQuoted(start: number): boolean {
    const { text, separator } = this;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) return false;
    const after = this.afterBlanks(close + 1);
    const endsLine = after === text.length || text.charCodeAt(after) === NEWLINE;
    if (!endsLine && (separator < 0 ? after === close + 1 : text.charCodeAt(after) !== separator)) return false;
    const inside = text.slice(start + 1, close);
    if (inside.includes('\n')) {
      if (separator < 0) return false;
      this.nextLine += inside.split('\n').length - 1;
    }
    return this.closeQuoted(inside.replaceAll('""', '"'), start, close + 1);
  }

  private takeOtherQuoted(start: number): boolean {
    const { otherQuotes, text } = this;
    if (isBlank(text.charCodeAt(start))) return false;
    otherQuotes.lastIndex = start;
    const match = otherQuotes.exec(text);
    return match !== null && this.closeQuoted(match.slice(1).join(''), start, otherQuotes.lastIndex);
  }

  private closeQuoted(inside: string, start: number, end: number): true {
    this.unquoted = inside.trim();
    this.integer = this.decimal = -1;
    return this.closeCell(start, end, this.separator < 0 ? end : this.afterBlanks(end));
  }

  /** `stop` is at the separator or the line's end that follows the cell. */
  private closeCell(start: number, end: number, stop: number): true {
    this.start = start;
    this.end = end;
    this.at = stop + 1;
    this.hasCells = stop < this.text.length && this.text.charCodeAt(stop) !== NEWLINE;
    return true;
  }
}
