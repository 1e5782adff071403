import type { Place } from '../../graph/diagnostic';
import { parseWeight, type Weight } from '../../graph/weight';

const SPACE = 0x20;
const ZERO = 0x30;
const NO_BREAK_SPACE = 0xa0;
const BLANK = /\s/;

/** Walks text line by line and field by field, where blanks part the fields. It allocates only what is asked for. */
export class FieldScanner {
  /** From 1. */
  line = 0;
  /** The field's value if it is all digits, else -1. Past 2^53 it is only approximate. */
  integer = -1;

  lineStart = 0;

  private lineEnd = -1;
  private start = 0;
  private end = 0;
  private readonly extraBlank: number;

  /** `extraBlank` is a character that parts fields as blanks do. */
  constructor(
    private readonly text: string,
    extraBlank = ' ',
  ) {
    this.extraBlank = extraBlank.charCodeAt(0);
  }

  nextLine(): boolean {
    const start = this.lineEnd + 1;
    if (start >= this.text.length) return false;
    const end = this.text.indexOf('\n', start);
    this.lineEnd = end < 0 ? this.text.length : end;
    this.lineStart = this.start = this.end = start;
    this.line++;
    return true;
  }

  /** Moves to the line's next field. Past the last one, the field is empty. */
  nextField(): boolean {
    const { text, lineEnd } = this;
    let at = this.end;
    while (at < lineEnd && this.parts(text.charCodeAt(at))) at++;
    const start = at;
    let value = 0;
    let digitsOnly = at < lineEnd;
    for (; at < lineEnd; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) value = 10 * value + (code - ZERO);
      else if (this.parts(code)) break;
      else digitsOnly = false;
    }
    this.start = start;
    this.end = at;
    this.integer = digitsOnly ? value : -1;
    return at > start;
  }

  field(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The field's first character. */
  initial(): string {
    return this.text[this.start];
  }

  wholeLine(): string {
    return this.text.slice(this.lineStart, this.lineEnd);
  }

  /** From the field on. */
  restOfLine(): string {
    return this.text.slice(this.start, this.lineEnd);
  }

  /** How many tabs lie between the field and the one before it. */
  tabsBefore(): number {
    let tabs = 0;
    for (let at = this.start - 1; at >= this.lineStart && this.parts(this.text.charCodeAt(at)); at--) {
      if (this.text[at] === '\t') tabs++;
    }
    return tabs;
  }

  /** Looks ahead without moving. */
  hasFieldsAfter(count: number): boolean {
    const { start, end, integer } = this;
    let found = 0;
    while (found < count && this.nextField()) found++;
    [this.start, this.end, this.integer] = [start, end, integer];
    return found === count;
  }

  weight(): Weight | undefined {
    const { integer } = this;
    return integer >= 0 && integer <= Number.MAX_SAFE_INTEGER ? integer : parseWeight(this.field());
  }

  place(): Place {
    return { line: this.line, column: this.start - this.lineStart + 1, length: Math.max(1, this.end - this.start) };
  }

  private parts(code: number): boolean {
    return isBlank(code) || code === this.extraBlank;
  }
}

export function isBlank(code: number): boolean {
  return code <= SPACE || (code >= NO_BREAK_SPACE && BLANK.test(String.fromCharCode(code)));
}
