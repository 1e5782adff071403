import type { Place } from '../../graph/diagnostic';
import { type Draft, MAX_DEPTH } from '../draft';
import { quoted } from '../quoting';
import { isBlank } from './fieldScanner';
import { CURLY_QUOTED, TextCursor } from './textCursor';

const [LINE_END, QUOTE, COMMA, MINUS, DOT, SLASH, ZERO, COLON, BACKSLASH] = [...'\n",-./0:\\'].map((sign) =>
  sign.charCodeAt(0),
);
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map((sign) => sign.charCodeAt(0));
/** Python writes `NaN` and `Infinity` too. */
const BARE_VALUE = /(?:-?(?:\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|Infinity)|true|false|null|NaN)(?![\w.])/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const WORD = /[^\s,:[\]{}]+|[^]/y;

/**
 * Walks JSON without building it, since `JSON.parse` would round weights and lose their lines. It bears comments and
 * trailing commas. Set `at` back to where a value starts to read it again. The tokens of `jsonc-parser` alone took nearly twice as long as `JSON.parse`.
 */
export class JsonCursor extends TextCursor {
  private depth = 0;
  /** The last key with each first letter. Most keys repeat, and a string that is used again keeps its hash. */
  private readonly lastKeys = new Array<string>(128).fill('');

  constructor(
    text: string,
    private readonly draft: Draft,
  ) {
    super(text);
  }

  /** Moves to the start of the next value, and tells its kind. */
  kind(): 'object' | 'array' | 'scalar' | 'end' {
    const code = this.nextCode();
    if (code === OPEN_OBJECT) return 'object';
    if (code === OPEN_ARRAY) return 'array';
    return this.at < this.text.length ? 'scalar' : 'end';
  }

  /** Calls `visit` at each value of an object. A value that it leaves unread is skipped, as is anything but an object. */
  forEachKey(visit: (key: string) => void): void {
    if (!this.enter(OPEN_OBJECT)) return;
    while (!this.leave(CLOSE_OBJECT)) {
      const key = this.key();
      if (this.nextCode() !== COLON) this.expected('":"');
      this.at++;
      this.nextCode();
      const start = this.at;
      visit(key);
      this.finishValue(start, CLOSE_OBJECT);
    }
  }

  /** As `forEachKey`, for an array. */
  forEachItem(visit: () => void): void {
    if (!this.enter(OPEN_ARRAY)) return;
    while (!this.leave(CLOSE_ARRAY)) {
      const start = this.at;
      visit();
      this.finishValue(start, CLOSE_ARRAY);
    }
  }

  /** Reads a string's content, or another scalar as it is written. `null`, an object and an array give nothing. */
  scalar(): string {
    const code = this.nextCode();
    if (code === OPEN_OBJECT) this.forEachKey(ignore);
    else if (code === OPEN_ARRAY) this.forEachItem(ignore);
    else return this.string() ?? this.bareValue();
    return '';
  }

  isNumberAt(offset: number): boolean {
    return isDigit(this.text.charCodeAt(offset));
  }

  lineOf(offset: number): number {
    return this.places.lineOf(offset);
  }

  place(): Place {
    return this.placeOf(this.at);
  }

  placeOf(offset: number, length = 1): Place {
    return this.places.placeOf(offset, Math.max(1, length));
  }

  expected(wanted: string): never {
    if (this.kind() === 'end') this.draft.failTruncated('JSON', this.placeOf(this.text.length));
    const start = this.at;
    const found = this.take(WORD) ?? '';
    this.draft.fail(
      'bad-syntax',
      `JSON needs ${wanted} here, not ${quoted(found)}.`,
      this.placeOf(start, found.length),
    );
  }

  private nextCode(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (isBlank(code)) this.at++;
      else if (code !== SLASH || !this.take(COMMENT)) return code;
    }
    return -1;
  }

  private enter(opening: number): boolean {
    if (this.nextCode() !== opening) return false;
    if (++this.depth > MAX_DEPTH) this.draft.checkDepth(this.depth, this.place());
    this.at++;
    return true;
  }

  private leave(closing: number): boolean {
    if (this.nextCode() !== closing) return false;
    this.depth--;
    this.at++;
    return true;
  }

  private finishValue(start: number, closing: number): void {
    if (this.at === start) this.scalar();
    const code = this.nextCode();
    if (code === COMMA) this.at++;
    else if (code !== closing) this.expected(`"," or "${String.fromCharCode(closing)}"`);
  }

  private key(): string {
    const { text, at } = this;
    const slot = text.charCodeAt(at + 1) & 127;
    const last = this.lastKeys[slot];
    let same = 0;
    while (same < last.length && text.charCodeAt(at + 1 + same) === last.charCodeAt(same)) same++;
    if (same === last.length && text.charCodeAt(at) === QUOTE && text.charCodeAt(at + 1 + same) === QUOTE) {
      this.at += same + 2;
      return last;
    }
    const key = this.string() ?? this.expected('a name in double quotes');
    if (this.at - at === key.length + 2) this.lastKeys[slot] = key;
    return key;
  }

  private string(): string | undefined {
    const { text, at: start } = this;
    if (text.charCodeAt(start) !== QUOTE) {
      return text.charCodeAt(start) > 0xff ? this.take(CURLY_QUOTED)?.slice(1, -1) : undefined;
    }
    let hasEscapes = false;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return hasEscapes ? this.unescaped(start) : text.slice(start + 1, at);
      }
      if (code === LINE_END) {
        this.draft.fail('bad-syntax', 'This JSON string does not end on its line. Close it with ".', this.place());
      }
      if (code === BACKSLASH) [hasEscapes, at] = [true, at + 1];
    }
    this.draft.failTruncated('JSON', this.place());
  }

  private unescaped(start: number): string {
    try {
      return JSON.parse(this.text.slice(start, this.at).replaceAll('\t', '\\t')) as string;
    } catch {
      const message = 'This JSON string has an escape that JSON does not know. For a backslash, write two.';
      this.draft.fail('bad-syntax', message, this.placeOf(start, this.at - start));
    }
  }

  private bareValue(): string {
    const { text, at: start } = this;
    // Most are plain decimals, which need no pattern.
    let at = this.afterDigits(text.charCodeAt(start) === MINUS ? start + 1 : start);
    if (at > 0 && text.charCodeAt(at) === DOT) at = this.afterDigits(at + 1);
    const next = text.charCodeAt(at);
    if (at > 0 && (next === COMMA || next === CLOSE_ARRAY || next === CLOSE_OBJECT || isBlank(next))) {
      this.at = at;
      return text.slice(start, at);
    }
    const value = this.take(BARE_VALUE) ?? this.expected('a value');
    return value === 'null' ? '' : value;
  }

  /** 0 if there is no digit. */
  private afterDigits(start: number): number {
    let at = start;
    while (at < this.text.length && isDigit(this.text.charCodeAt(at))) at++;
    return at > start ? at : 0;
  }
}

function ignore(): void {}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
