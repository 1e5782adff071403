import { GraphBuilder } from '../graph/builder';
import { type Diagnostic, isError } from '../graph/diagnostic';
import type { Reading } from '../graph/reading';
import { readGraphLanguage } from '../language/syntax/parser';
import { withPlainSpaces } from '../language/syntax/text';
import { decode } from './text/decode';
import { apparentFormat, declaredFormat, detectFormat } from './detect';
import { readDimacs } from './readers/dimacs';
import { readDot } from './readers/dot/dot';
import { Draft, type Reader } from './draft';
import { readEdgeList } from './readers/table/read';
import { type Format, FORMAT_TITLES, type ReadOptions } from './format';
import { readGml } from './readers/gml/gml';
import { readGraphml } from './readers/graphml';
import { readMetis } from './readers/metis/metis';
import { placeAt, withPlainLineEnds } from './text/places';
import { binaryRefusal, foreignRefusal, sizeRefusal } from './refusals';
import { readTntp } from './readers/tntp';
import { quoted } from './wording';

export { type Format, FORMATS, type ReadOptions } from './format';

export interface FormatReading extends Reading {
  readonly format: Format;
}

/** Past this size, it pays to look at a file's opening first. */
export const LARGE_BYTES = 8_000_000;
/** Enough to hold all that detection reads, in any encoding. */
const OPENING_BYTES = 1 << 18;
/** Errors that no later text can undo. */
const FINAL_CODES = ['too-large', 'too-deep', 'binary'];

const READERS: Readonly<Record<Exclude<Format, 'graph'>, Reader>> = {
  metis: readMetis,
  dimacs: readDimacs,
  tntp: readTntp,
  edges: readEdgeList,
  dot: readDot,
  graphml: readGraphml,
  gml: readGml,
};

/** Reads a file in any format and encoding. It never throws: what is wrong is in the diagnostics. */
export function readBytes(bytes: Uint8Array, options: ReadOptions = {}): FormatReading {
  const refusal =
    sizeRefusal(bytes.length) ?? (bytes.length > LARGE_BYTES ? openingRefusal(bytes, options) : undefined);
  if (refusal) return refused(refusal, options.format ?? detectFormat('', options.fileName));
  const { text, warning } = decode(bytes);
  const reading = readText(text, options);
  return warning && !reading.diagnostics.some(isError) ? withDiagnostic(reading, warning) : reading;
}

/** What is sure from a file's first bytes to refuse it, so that the rest need not be loaded or decoded. */
export function openingRefusal(bytes: Uint8Array, options: ReadOptions): Diagnostic | undefined {
  const { diagnostics } = readText(decode(bytes.subarray(0, OPENING_BYTES)).text, options);
  return diagnostics.find(({ code }) => FINAL_CODES.includes(code));
}

/** Reads text in any format. It never throws: what is wrong is in the diagnostics. */
export function readText(savedText: string, options: ReadOptions = {}): FormatReading {
  const text = withoutMarks(savedText);
  const format = options.format ?? detectFormat(text, options.fileName);
  const foreign = declaredFormat(text) ? undefined : foreignRefusal(text, options.fileName);
  const refusal = sizeRefusal(text.length) ?? binaryRefusal(text) ?? foreign;
  if (refusal) return refused(refusal, format);

  const reading = { ...readAs(format, text, options), format };
  if (!reading.diagnostics.some(isError)) return withOptions(withLostCharacters(reading, text), options);
  const apparent = apparentFormat(text, format) ?? format;
  if (apparent === format) return reading;
  const message = `This is ${FORMAT_TITLES[apparent]}, not ${FORMAT_TITLES[format]}: read it with --from ${apparent}.`;
  return refused({ severity: 'error', code: 'wrong-format', message }, format);
}

function readAs(format: Format, text: string, options: ReadOptions): Reading {
  if (format === 'graph') return readGraphLanguage(text);
  return Draft.read(READERS[format], withPlainSpaces(withPlainLineEnds(text)), options);
}

/** Drops a byte-order mark, and the end-of-file mark of DOS. */
function withoutMarks(text: string): string {
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

/** Text that was decoded in the wrong encoding has lost letters, which can make two names one. */
function withLostCharacters(reading: FormatReading, text: string): FormatReading {
  const offset = text.indexOf('\ufffd');
  if (offset < 0) return reading;
  const message =
    'A character was lost here (�), so names may be wrong. Open the file in the encoding that it was saved in.';
  return withDiagnostic(reading, {
    severity: 'warning',
    code: 'lost-character',
    message,
    place: placeAt(text, offset),
  });
}

function withOptions(reading: FormatReading, { weight, undirected }: ReadOptions): FormatReading {
  if (undirected) reading.graph.undirected.fill(1);
  if (weight === undefined || reading.weightColumns) return reading;
  const message = `The weight column ${quoted(weight)} is ignored, since ${FORMAT_TITLES[reading.format]} has no named columns.`;
  return withDiagnostic(reading, { severity: 'warning', code: 'no-columns', message });
}

function withDiagnostic(reading: FormatReading, diagnostic: Diagnostic): FormatReading {
  return { ...reading, diagnostics: [diagnostic, ...reading.diagnostics] };
}

function refused(refusal: Diagnostic, format: Format): FormatReading {
  return { graph: new GraphBuilder().build(), sources: [], sinks: [], diagnostics: [refusal], format };
}
