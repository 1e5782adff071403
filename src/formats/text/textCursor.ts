import type { Place } from '../../graph/diagnostic';
import { isBlank } from './fieldScanner';
import { PlaceFinder } from './places';

/** An offset in free-form text, for the scanners of DOT, GML and JSON. */
export class TextCursor {
  at = 0;
  protected readonly places: PlaceFinder;

  constructor(readonly text: string) {
    this.places = new PlaceFinder(text);
  }

  /** Empty at the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  skipBlanks(): void {
    while (this.at < this.text.length && isBlank(this.text.charCodeAt(this.at))) this.at++;
  }

  /** Moves past the next `mark`. If there is none, it moves to the end and gives false. */
  skipPast(mark: string): boolean {
    const found = this.text.indexOf(mark, this.at);
    this.at = found < 0 ? this.text.length : found + mark.length;
    return found >= 0;
  }

  /** Moves past what the sticky `pattern` matches here, and gives it. */
  take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** The place from `start` up to here. */
  placeFrom(start: number): Place {
    return this.places.placeOf(start, Math.max(1, this.at - start));
  }
}

/**
 * Text in a word processor's quotes. They pair in several ways, by language; before a letter, ’ is an apostrophe.
 * The length is bounded, since the search for a closing quote takes stack.
 */
export const CURLY_QUOTED = /[“”„][^“”„\n]{0,10000}[“”]|[‘‚][^‘‚\n]{0,10000}?[‘’](?!\p{L})/uy;
