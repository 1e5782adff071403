// What each character means to the scanner. The order matters: the classes up to DASH can be part of a word.

/** Certainly allowed in a name without quotes. */
export const PLAIN = 0;
/** Part of a word, which may or may not be a name. */
const OTHER = 1;
/** Opens a name only at the start of a word, since inside one it is an apostrophe. */
export const SINGLE_QUOTE = 2;
/** Part of a word when alone, and of an arrow when next to its like. */
export const DASH = 3;
export const ARROW = 4;
export const DOUBLE_QUOTE = 5;
export const COMMA = 6;
export const HASH = 7;
export const BLANK = 8;
export const LINE_END = 9;

const classes = new Uint8Array(0x10000).fill(OTHER);

function assign(characterClass: number, ...ranges: string[]): void {
  for (const range of ranges) classes.fill(characterClass, range.charCodeAt(0), range.charCodeAt(range.length - 1) + 1);
}

assign(PLAIN, 'a-z', 'A-Z', '0-9', ...'_.:/');
assign(SINGLE_QUOTE, ...'‘’‚');
assign(DASH, ...'-<>=–—−');
assign(ARROW, '←-⇿', '⟵-⟿', '➔', '➘-➯');
assign(DOUBLE_QUOTE, ...'"“”„');
assign(COMMA, ',');
assign(HASH, '#');
assign(BLANK, ...' \t\v\f\x1a\u0085\u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff', '\u2000-\u200b');
assign(LINE_END, ...'\r\n');

export function classAt(text: string, offset: number): number {
  return offset < text.length ? classes[text.charCodeAt(offset)] : LINE_END;
}

/** Just past the byte-order mark, if there is one. */
export function startOfFirstLine(text: string): number {
  return text.startsWith('\ufeff') ? 1 : 0;
}

export function startOfLine(text: string, offset: number): number {
  while (offset > 0 && classAt(text, offset - 1) !== LINE_END) offset--;
  return offset;
}

export function endOfLine(text: string, offset: number): number {
  while (classAt(text, offset) !== LINE_END) offset++;
  return offset;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
}

/** Nobody can see that a space is a no-break one, so it never tells two names apart. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, ' ');
}
