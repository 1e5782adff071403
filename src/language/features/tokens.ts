import { type TokenType, TOKEN_TYPES } from '../syntax/listener';
import type { Span } from '../syntax/spans';

export interface Token extends Span {
  readonly type: TokenType;
  /** The node of a name, or the edge of an arrow. -1 for other tokens, and for a terminal that is no node. */
  readonly subject: number;
}

const [TYPE, START, END, SUBJECT, FIELDS] = [0, 1, 2, 3, 4];
const FIRST_CAPACITY = 256;

/** The tokens of a text, in order. They are packed in one array, since a large file has millions. */
export class TokenList {
  length = 0;
  private fields = new Int32Array(FIRST_CAPACITY * FIELDS);

  push(type: TokenType, start: number, end: number, subject: number): void {
    const base = FIELDS * this.length++;
    if (base === this.fields.length) {
      const larger = new Int32Array(2 * base);
      larger.set(this.fields);
      this.fields = larger;
    }
    this.fields[base + TYPE] = TOKEN_TYPES.indexOf(type);
    this.fields[base + START] = start;
    this.fields[base + END] = end;
    this.fields[base + SUBJECT] = subject;
  }

  get(index: number): Token {
    const { fields } = this;
    const base = FIELDS * index;
    const type = TOKEN_TYPES[fields[base + TYPE]];
    return { type, start: fields[base + START], end: fields[base + END], subject: fields[base + SUBJECT] };
  }

  setSubject(index: number, subject: number): void {
    this.fields[FIELDS * index + SUBJECT] = subject;
  }

  /** The tokens that overlap or touch the span. */
  touching({ start, end }: Span): Token[] {
    const found: Token[] = [];
    let index = this.firstEndingFrom(start);
    while (index < this.length && this.fields[FIELDS * index + START] <= end) found.push(this.get(index++));
    return found;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  private firstEndingFrom(offset: number): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.fields[FIELDS * middle + END] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function isName({ type }: Token): boolean {
  return type === 'endpoint' || type === 'declaration' || type === 'terminal';
}
