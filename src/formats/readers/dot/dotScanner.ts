import type { Place } from '../../../graph/diagnostic';
import type { Draft } from '../../draft';
import { CURLY_QUOTED, TextCursor } from '../../text/textCursor';
import { quoted } from '../../quoting';

const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge']);
/** Wider than DOT's own rule, so that 1e-5 and 10kV are one word each, as whoever wrote them meant. */
const WORD =
  /-?\d[\d.]*e[-+]\d+|(?:-(?=[\d.]|inf))?[\w.\x80-\u1fff\u2010-\u2017\u2019\u2020-\u2191\u2193-\u2fff\u3001-\uffff]+/iy;
const ARROW = /->|--/y;
const QUOTE_OR_ESCAPE = /"|\\[^]/g;
const ANGLE_BRACKET = /[<>]/g;

/** Walks the tokens of DOT. */
export class DotScanner {
  /** `id` for a name or value, `end` past the last token, else the keyword in lower case or the punctuation itself. */
  kind = '';
  text = '';

  private readonly cursor: TextCursor;
  private start = 0;

  constructor(
    text: string,
    private readonly draft: Draft,
  ) {
    this.cursor = new TextCursor(text);
    this.advance();
  }

  advance(): void {
    const { cursor } = this;
    this.skipComments();
    this.start = cursor.at;
    const first = cursor.peek();
    const word = cursor.take(WORD);
    if (word !== undefined) this.becomeWord(word);
    else if (first === '"') this.become('id', this.takeQuoted());
    else if (first === '<') this.become('id', this.takeHtml());
    else if (first === '') this.become('end', '');
    else this.takeOther();
  }

  /** Passes the token if it is of that kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Passes a name or value and gives it. Quoted parts may be joined by `+`. */
  takeId(wanted: string): string {
    let id = '';
    do {
      id += this.text;
      if (!this.accept('id')) this.expected(wanted);
    } while (this.accept('+'));
    return id;
  }

  expected(wanted: string): never {
    if (this.kind === 'end') this.draft.failTruncated('graph', this.place());
    const message = `DOT needs ${wanted} here, not ${quoted(this.text)}; a name with other signs than letters, digits and _ goes in double quotes.`;
    this.draft.fail('bad-syntax', message, this.place());
  }

  place(): Place {
    return this.cursor.placeFrom(this.start);
  }

  private become(kind: string, text: string): void {
    this.kind = kind;
    this.text = text;
  }

  private becomeWord(word: string): void {
    const lower = word.toLowerCase();
    this.become(KEYWORDS.has(lower) ? lower : 'id', word);
    if (word[0] !== '-' || !/\w/.test(this.cursor.text.charAt(this.start - 1))) return;
    const message = `In DOT a hyphen starts a new name, here ${quoted(word)}. Put double quotes around a name that holds one.`;
    this.draft.warn('split-name', message, this.place());
  }

  private takeOther(): void {
    const { cursor } = this;
    const curly = cursor.take(CURLY_QUOTED);
    if (curly !== undefined) return this.become('id', curly.slice(1, -1));
    const sign = cursor.take(ARROW) ?? cursor.text[cursor.at++];
    this.become(sign === '→' ? '->' : sign, sign);
  }

  private skipComments(): void {
    const { cursor } = this;
    for (cursor.skipBlanks(); cursor.peek() === '#' || cursor.peek() === '/'; cursor.skipBlanks()) {
      this.start = cursor.at;
      if (cursor.take(/#|\/\//y)) cursor.skipPast('\n');
      else if (!cursor.take(/\/\*/y)) return;
      else if (!cursor.skipPast('*/')) this.draft.failTruncated('comment', this.place());
    }
  }

  /** Only `\"` and a backslash before a line end are escapes; other backslashes stay. */
  private takeQuoted(): string {
    const content = this.takeEnclosed(QUOTE_OR_ESCAPE, 'text in quotes', (mark) => mark === '"');
    return content.replace(/\\[^]/g, (escape) => (escape === '\\"' ? '"' : escape === '\\\n' ? '' : escape));
  }

  /** An HTML string stands for its text without the markup. */
  private takeHtml(): string {
    let depth = 1;
    const content = this.takeEnclosed(ANGLE_BRACKET, 'HTML label', (mark) => (depth += mark === '<' ? 1 : -1) === 0);
    return content.replace(/<[^<>]*>/g, ' ').trim();
  }

  /** The text after the opening sign, up to the first of `marks` that closes it. */
  private takeEnclosed(marks: RegExp, what: string, closes: (mark: string) => boolean): string {
    const { cursor } = this;
    marks.lastIndex = cursor.at + 1;
    for (let mark = marks.exec(cursor.text); mark; mark = marks.exec(cursor.text)) {
      if (!closes(mark[0])) continue;
      cursor.at = marks.lastIndex;
      return cursor.text.slice(this.start + 1, mark.index);
    }
    this.draft.failTruncated(what, this.place());
  }
}
