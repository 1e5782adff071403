import type { Place } from '../../graph/diagnostic';

/** The place of an offset, found by reading up to it. For one look-up in text with any kind of line end. */
export function placeAt(text: string, offset: number): Place {
  const before = withPlainLineEnds(text.slice(0, offset));
  return new PlaceFinder(before).placeOf(before.length, 1);
}

export function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Turns offsets into lines and columns. A look-up reads the text between its offset and the one before. */
export class PlaceFinder {
  private line = 1;
  private lineStart = 0;
  private lineEnd: number;

  constructor(private readonly text: string) {
    this.lineEnd = text.indexOf('\n');
  }

  lineOf(offset: number): number {
    while (this.lineEnd >= 0 && this.lineEnd < offset) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.text.indexOf('\n', this.lineStart);
    }
    while (this.lineStart > offset) {
      this.line--;
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd === 0 ? 0 : this.text.lastIndexOf('\n', this.lineEnd - 1) + 1;
    }
    return this.line;
  }

  placeOf(offset: number, length: number): Place {
    return { line: this.lineOf(offset), column: offset - this.lineStart + 1, length };
  }
}
