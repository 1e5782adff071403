import { normalName } from '../../graph/nameTable';
import { classAt, DOUBLE_QUOTE, SINGLE_QUOTE, withPlainSpaces } from './characters';

const ESCAPE = /\\(u[\da-fA-F]{4}|.?)/gs;

/** JSON's escapes, and the curly quotes that a word processor makes of `\"`. */
const ESCAPED = new Map([
  ...Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
  ...[...'“”„'].map((curly) => [curly, '"'] as const),
]);

function meaningOf(escape: string): string | undefined {
  return escape.length === 5 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : ESCAPED.get(escape);
}

/** The text that `token` stands for, without its two quotes. An unknown escape stays as it was typed. */
export function unquote(token: string): string {
  const inside = withPlainSpaces(token.slice(1, -1));
  return inside.includes('\\') ? inside.replace(ESCAPE, (typed, escape: string) => meaningOf(escape) ?? typed) : inside;
}

export function startsWithQuote(token: string): boolean {
  const first = classAt(token, 0);
  return first === DOUBLE_QUOTE || first === SINGLE_QUOTE;
}

/** The name that a word or a quoted token stands for. */
export function nameOf(token: string): string {
  return normalName(startsWithQuote(token) ? unquote(token) : token);
}

/** The offset in `token` of each backslash that starts no known escape. */
export function* unknownEscapes(token: string): Iterable<number> {
  for (const match of token.matchAll(ESCAPE)) {
    if (meaningOf(match[1]) === undefined) yield match.index;
  }
}
