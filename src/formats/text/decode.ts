import { isUtf8 } from 'node:buffer';
import type { Diagnostic } from '../../graph/diagnostic';
import { placeAt } from './places';
import { quoted } from '../wording';

export interface Decoded {
  readonly text: string;
  /** Says so if the encoding had to be guessed. */
  readonly warning?: Diagnostic;
}

const SAMPLE_BYTES = 1024;
const UTF8_MARK = '\xef\xbb\xbf';
const UTF16_MARKS: readonly (readonly [string, string])[] = [
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-16 or UTF-8, else as it declares, else by guess. */
export function decode(bytes: Uint8Array): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const marked = UTF16_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? unmarkedUtf16(start) ?? (isUtf8(bytes) ? 'utf-8' : declaredEncoding(start));
  return encoding
    ? { text: decodeAs(encoding, bytes) }
    : guessed(bytes.subarray(start.startsWith(UTF8_MARK) ? UTF8_MARK.length : 0));
}

/** A file that was added to in another editor mixes encodings, so each line that is valid UTF-8 is read as that. */
function guessed(bytes: Uint8Array): Decoded {
  const legacy = decodeAs('windows-1252', bytes);
  const utf8 = new TextDecoder();
  const parts: string[] = [];
  let done = 0;
  let warning: Diagnostic | undefined;
  // Windows-1252 has one character for each byte, so its offsets serve for both.
  for (const { 0: rest, index } of legacy.matchAll(/[\x80-\uffff][^\r\n]*/g)) {
    const line = bytes.subarray(index, index + rest.length);
    if (isUtf8(line)) {
      parts.push(legacy.slice(done, index), utf8.decode(line));
      done = index + rest.length;
    } else if (!warning) {
      const message = `This line is not UTF-8, so it and any like it are read as Windows-1252, which gives ${quoted(rest)}. If that is wrong, save the file as UTF-8.`;
      warning = { severity: 'warning', code: 'guessed-encoding', message, place: placeAt(legacy, index) };
    }
  }
  return { text: parts.join('') + legacy.slice(done), warning };
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Unless it streams, some releases of Node decode Windows-1252 as Latin-1, which loses € and the curly quotes.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding !== 'utf-8' });
}

/** Digits, blanks and line ends are ASCII in any script, so UTF-16 has zero bytes, nearly all on one side of a pair. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let at = start.indexOf('\0'); at >= 0; at = start.indexOf('\0', at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(start.length / 8, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The legacy encoding that an XML declaration names, if there is such an encoding. */
function declaredEncoding(start: string): string | undefined {
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (label === undefined || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
