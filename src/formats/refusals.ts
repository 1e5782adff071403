import type { Diagnostic } from '../graph/diagnostic';
import { MAX_TEXT_BYTES } from '../graph/limits';
import { placeAt } from './text/places';

const SAMPLE_LENGTH = 4096;
const EXPORT_ADVICE = 'export the graph as CSV, GraphML, GML or DOT';

const CONTROL = /[^\t-\r -\uffff]/g;

/** How other kinds of text begin. */
const FOREIGN_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:\{\s*["}]|\[\s*[[{])/, 'JSON'],
  [/^(?:<[?!][^]*)?<gexf[\s>]/, 'GEXF'],
  [/^(?:<[?!][^]*)?<(?:!doctype )?html[\s>]/i, 'a web page'],
  [/^<\?xml/, 'XML other than GraphML'],
  [/^(?:%.*[\r\n]+)*\*(?:vertices|network)\s/i, 'a Pajek file'],
  [/^nodedef>/i, 'a GDF file'],
  [/^dl[\s,]+n\s*=|^dl\s+format\s*=/i, 'a UCINET DL file'],
  [/^%%MatrixMarket/i, 'a Matrix Market file'],
  [/^%PDF-/, 'a PDF document'],
  [/^\{\\rtf/, 'rich text (RTF)'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
];

/** For a size in bytes, so that a caller can refuse a file without loading it. */
export function sizeRefusal(size: number): Diagnostic | undefined {
  if (size <= MAX_TEXT_BYTES) return undefined;
  const message = `The file is larger than ${MAX_TEXT_BYTES / 1e6} MB, which is the limit: use a part of the graph.`;
  return { severity: 'error', code: 'too-large', message };
}

export function binaryRefusal(text: string): Diagnostic | undefined {
  const start = text.slice(0, SAMPLE_LENGTH);
  const controls = start.match(CONTROL)?.length ?? 0;
  // A stray control character does not make a file binary.
  if (controls <= Math.max(3, start.length / 20)) return zeroByteRefusal(text);
  let message = `This is a binary file, not text: ${EXPORT_ADVICE}, in UTF-8.`;
  if (start.startsWith('PK\x03\x04'))
    message = 'This is a workbook or a zip archive, not text: save the sheet as CSV, or unpack it.';
  if (start.startsWith('\x1f')) message = 'This is a compressed file, not text: unpack it first, with gunzip.';
  return { severity: 'error', code: 'binary', message };
}

function zeroByteRefusal(text: string): Diagnostic | undefined {
  const offset = text.indexOf('\0');
  if (offset < 0) return undefined;
  const message = 'Here is a zero byte, so the file is binary or damaged: remove it, or export the graph again.';
  return { severity: 'error', code: 'binary', message, place: placeAt(text, offset) };
}

/** For text of a well-known kind that no reader takes, some of which would pass for an edge list. */
export function foreignRefusal(text: string, fileName = ''): Diagnostic | undefined {
  const start = text.slice(0, SAMPLE_LENGTH).trimStart();
  const listsNeighbours = /\.(?:lgl|adjlist)$/i.test(fileName);
  const kind = listsNeighbours ? 'an adjacency list' : FOREIGN_KINDS.find(([opening]) => opening.test(start))?.[1];
  if (kind === undefined) return undefined;
  return { severity: 'error', code: 'wrong-format', message: `This is ${kind}, which is not read: ${EXPORT_ADVICE}.` };
}
