import type { Place } from '../../../graph/diagnostic';
import { isBlank } from '../../text/fieldScanner';
import { PlaceFinder } from '../../text/places';

const SEMICOLON = 0x3b;
const LINE_END = 0x0a;
const QUOTE = 0x22;
const CURLY_QUOTES = { least: 0x2018, most: 0x201e };
const QUOTED_WORD = /"[^"\n;]*"|[“”„][^“”„\n;]*[“”]|[‘‚][^‘‚\n;]*?[‘’](?!\p{L})/uy;
const HEADING = /^[^\S\n]*\[ *(\w+) *\]?/;

export interface Section {
  /** In capitals, without the brackets. */
  readonly name: string;
  readonly line: number;
  /** What follows the line of its heading. */
  readonly text: string;
}

/** The sections before `[END]`, in file order. A name may come more than once. */
export function sectionsOf(text: string): Section[] {
  const places = new PlaceFinder(text);
  const headings: { name: string; line: number; start: number; end: number }[] = [];
  for (let bracket = text.indexOf('['); bracket >= 0;) {
    const start = text.lastIndexOf('\n', bracket) + 1;
    const end = text.indexOf('\n', bracket) + 1 || text.length;
    const name = HEADING.exec(text.slice(start, end))?.[1].toUpperCase();
    if (name) headings.push({ name, line: places.lineOf(start), start, end });
    bracket = name === 'END' ? -1 : text.indexOf('[', end);
  }
  return headings
    .map(({ name, line, end }, index) => ({ name, line, text: text.slice(end, headings[index + 1]?.start) }))
    .filter(({ name }) => name !== 'END');
}

/** Walks the rows of a section. Blanks part their words, a word in quotes may hold blanks, and `;` starts a comment. */
export class SectionRows {
  line: number;
  /** How many words the row has. */
  length = 0;

  private readonly text: string;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private lineStart = 0;
  private nextLineStart = 0;

  constructor(section: Section) {
    this.text = section.text;
    this.line = section.line;
  }

  /** Moves to the next row that has a word. */
  next(): boolean {
    for (this.length = 0; this.length === 0 && this.nextLineStart < this.text.length;) this.splitLine();
    return this.length > 0;
  }

  /** Empty past the row's last word. */
  word(index: number): string {
    return index < this.length ? this.text.slice(this.starts[index], this.ends[index]) : '';
  }

  /** The place of a word, or of the last one if the row is shorter. */
  placeOf(index: number): Place {
    const word = Math.min(index, this.length - 1);
    const length = Math.max(1, this.ends[word] - this.starts[word]);
    return { line: this.line, column: this.starts[word] - this.lineStart + 1, length };
  }

  private splitLine(): void {
    const { text } = this;
    let at = (this.lineStart = this.nextLineStart);
    this.line++;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === LINE_END || code === SEMICOLON) break;
      at = isBlank(code) ? at + 1 : this.addWord(at, code);
    }
    this.nextLineStart = text.indexOf('\n', at) + 1 || text.length;
  }

  /** Gives the offset after the word. */
  private addWord(start: number, first: number): number {
    const { text } = this;
    let end = start + 1;
    let quotes = 0;
    if (first === QUOTE || (first >= CURLY_QUOTES.least && first <= CURLY_QUOTES.most)) {
      QUOTED_WORD.lastIndex = start;
      if (QUOTED_WORD.test(text)) [end, quotes] = [QUOTED_WORD.lastIndex, 1];
    }
    for (; quotes === 0 && end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isBlank(code) || code === SEMICOLON) break;
    }
    this.starts[this.length] = start + quotes;
    this.ends[this.length++] = end - quotes;
    return end;
  }
}
