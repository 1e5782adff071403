import type { Diagnostic } from '../../graph/diagnostic';
import { placeAt } from './places';
import { quoted } from '../quoting';

export interface Decoded {
  readonly text: string;
  /** Says so if the encoding had to be guessed. */
  readonly warning?: Diagnostic;
}

const SAMPLE_BYTES = 1024;
/** Node's decoders fail on a few hundred megabytes at once, except the one for UTF-8. */
const PIECE_BYTES = 1 << 24;
const LOST_CHARACTER = '\ufffd';
const UTF8_MARK = '\xef\xbb\xbf';
const UTF16_MARKS: readonly (readonly [string, string])[] = [
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-16 or UTF-8, else as it declares, else by guess. */
export function decode(bytes: Uint8Array): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const marked = UTF16_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const utf16 = marked ?? unmarkedUtf16(start);
  const text = utf16 ? decodeAs(utf16, bytes) : asUtf8(bytes);
  if (text !== undefined) return { text };
  const declared = declaredEncoding(start);
  if (declared) return { text: decodeAs(declared, bytes) };
  return guessed(bytes.subarray(start.startsWith(UTF8_MARK) ? UTF8_MARK.length : 0));
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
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
    const line = utf8.decode(bytes.subarray(index, index + rest.length));
    if (!line.includes(LOST_CHARACTER)) {
      parts.push(legacy.slice(done, index), line);
      done = index + rest.length;
    } else if (!warning) {
      const message = `This line is not UTF-8, so it and any like it are read as Windows-1252, which gives ${quoted(rest)}. If that is wrong, save the file as UTF-8.`;
      warning = { severity: 'warning', code: 'guessed-encoding', message, place: placeAt(legacy, index) };
    }
  }
  return { text: parts.join('') + legacy.slice(done), warning };
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  const pieces: string[] = [];
  // The last piece streams too: otherwise some releases of Node decode Windows-1252 as Latin-1, which loses € and quotes.
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    pieces.push(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true }));
  }
  return pieces.join('');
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

export function joinedBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
