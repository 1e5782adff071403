import {
  ARROW,
  BLANK,
  classAt,
  COMMA,
  DASH,
  DOUBLE_QUOTE,
  endOfLine,
  HASH,
  LINE_END,
  PLAIN,
  SINGLE_QUOTE,
  startOfFirstLine,
  startOfNextLine,
} from './characters';

/**
 * A `word` is anything between separators: only where it stands in a statement tells a name from a number or a keyword.
 * An `arrow` is anything that looks like one. `end` closes each line, and spans its comment if it has one.
 */
export type TokenKind = 'word' | 'quoted' | 'unclosed' | 'arrow' | 'comma' | 'end';

/** Walks the tokens of one line after another. The current token lives in its fields, so scanning allocates nothing. */
export class Scanner {
  kind: TokenKind = 'end';
  start = 0;
  end = 0;
  /** True for a word that is certainly a valid name. */
  plain = false;
  previousEnd = 0;
  line = 1;
  lineStart: number;

  constructor(readonly text: string) {
    this.lineStart = startOfFirstLine(text);
    this.seek(this.lineStart);
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  token(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Moves to the next token of the line, or stays at its `end`. */
  next(): void {
    if (this.kind !== 'end') this.seek(this.end);
  }

  /** Moves to the first token of the next line. False if there is no such line. */
  nextLine(): boolean {
    const start = startOfNextLine(this.text, this.end);
    if (start === this.text.length) return false;
    this.line++;
    this.lineStart = start;
    this.seek(start);
    return true;
  }

  /** Moves to the first token from `offset` on, which must be in the current line. */
  seek(offset: number): void {
    this.previousEnd = offset;
    let first = classAt(this.text, offset);
    while (first === BLANK) first = classAt(this.text, ++offset);
    this.start = offset;
    if (first === PLAIN) this.scanWord();
    else if (first === LINE_END || first === HASH) this.finish('end', endOfLine(this.text, offset));
    else if (first === COMMA) this.finish('comma', offset + 1);
    else if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) this.scanQuoted();
    else if (this.startsArrow(offset)) this.scanArrow();
    else this.scanWord();
  }

  /** Whether the rest of the line has an arrow. The scanner stays where it is. */
  hasArrowAhead(): boolean {
    const { kind, start, end, plain, previousEnd } = this;
    while (!this.is('arrow') && !this.is('end')) this.next();
    const found = this.is('arrow');
    this.finish(kind, end);
    this.start = start;
    this.plain = plain;
    this.previousEnd = previousEnd;
    return found;
  }

  /** Makes one word of `1,200`, where a number belongs. */
  joinCommas(): void {
    while (classAt(this.text, this.end) === COMMA && classAt(this.text, this.end + 1) === PLAIN) {
      this.finish('word', this.endOfWord(this.end + 1));
    }
  }

  /** Makes one word of `10 %`. */
  joinPercentSign(): void {
    let offset = this.end;
    while (classAt(this.text, offset) === BLANK) offset++;
    if (this.text[offset] === '%') this.finish('word', offset + 1);
  }

  private finish(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
  }

  private scanWord(): void {
    this.plain = true;
    this.finish('word', this.endOfWord(this.start));
  }

  private endOfWord(offset: number): number {
    for (; ; offset++) {
      const found = classAt(this.text, offset);
      if (found === PLAIN) continue;
      if (found > DASH || this.startsArrow(offset)) return offset;
      this.plain = false;
    }
  }

  private startsArrow(offset: number): boolean {
    const found = classAt(this.text, offset);
    return found === ARROW || (found === DASH && this.isArrowPart(offset + 1));
  }

  private isArrowPart(offset: number): boolean {
    const found = classAt(this.text, offset);
    return found === DASH || found === ARROW;
  }

  private scanArrow(): void {
    let end = this.start + 1;
    while (this.isArrowPart(end)) end++;
    this.finish('arrow', end);
  }

  private scanQuoted(): void {
    for (let offset = this.start + 1; ; offset++) {
      if (classAt(this.text, offset) === LINE_END) return this.finish('unclosed', offset);
      if (this.closesQuote(offset)) return this.finish('quoted', offset + 1);
      if (this.text[offset] === '\\' && classAt(this.text, offset + 1) !== LINE_END) offset++;
    }
  }

  /** Languages pair curly quotes in every way, so any of a kind closes. Inside straight quotes they are just text. */
  private closesQuote(offset: number): boolean {
    const { text, start } = this;
    if (text[start] === '"') return text[offset] === '"';
    if (classAt(text, start) === DOUBLE_QUOTE) return classAt(text, offset) === DOUBLE_QUOTE;
    return classAt(text, offset) === SINGLE_QUOTE && classAt(text, offset + 1) >= DASH;
  }
}
