// The way from a file to a graph: unpack, decode, detect the format, run its reader, and apply the user's choices.
import { GraphBuilder } from '../graph/builder';
import { type Diagnostic, isError } from '../graph/diagnostic';
import { MAX_TEXT_BYTES } from '../graph/limits';
import type { Reading } from '../graph/reading';
import { readGraphLanguage } from '../language/syntax/parser';
import { withPlainSpaces } from '../language/syntax/characters';
import { apparentFormat, declaredFormat, detectFormat, extensionOf, isMeantAsGraph, tableAfterMetis } from './detect';
import { Draft, type Reader } from './draft';
import { type Format, FORMAT_TITLES, type ReadOptions } from './format';
import { gzip } from './libraries';
import { withNodeTable } from './nodeTable';
import { readAdjacency } from './readers/adjacency';
import { readDimacs } from './readers/dimacs';
import { readDot } from './readers/dot/dot';
import { readEpanet } from './readers/epanet/epanet';
import { readGeojson } from './readers/geojson/geojson';
import { readGml } from './readers/gml/gml';
import { readGraphml } from './readers/graphml';
import { readMatpower } from './readers/matpower/matpower';
import { readMatrix } from './readers/matrix/matrix';
import { readMetis } from './readers/metis/metis';
import { readNodeLink } from './readers/nodeLink';
import { readEdgeList } from './readers/table/table';
import { readTntp } from './readers/tntp';
import { binaryRefusal, foreignRefusal, gzipRefusal, mostLinesRefusal, sizeRefusal } from './refusals';
import { decode, type Decoded } from './text/decode';
import { placeAt, withPlainLineEnds } from './text/places';
import { quoted } from './quoting';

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
  epanet: readEpanet,
  matpower: readMatpower,
  geojson: readGeojson,
  json: readNodeLink,
  matrix: readMatrix,
  adjacency: readAdjacency,
};

/** Reads a file in any format and encoding, gzipped or not. It never throws: what is wrong is in the diagnostics. */
export function readBytes(bytes: Uint8Array, options: ReadOptions = {}): FormatReading {
  const early = sizeRefusal(bytes.length) ?? (bytes.length > LARGE_BYTES ? openingRefusal(bytes, options) : undefined);
  const decoded = early ?? unpackAndDecode(bytes);
  if ('severity' in decoded) return refused(decoded, options.format ?? detectFormat('', options.fileName));
  const reading = readText(decoded.text, options);
  return decoded.warning && !hasErrors(reading) ? withDiagnostic(reading, decoded.warning) : reading;
}

/** What is sure from a file's first bytes to refuse it, so that the rest need not be loaded or decoded. */
export function openingRefusal(bytes: Uint8Array, options: ReadOptions): Diagnostic | undefined {
  if (isGzipped(bytes)) return undefined;
  const opening = decode(bytes.subarray(0, OPENING_BYTES)).text;
  // Half a row could make a table fail.
  const text = opening.slice(0, opening.lastIndexOf('\n') + 1 || undefined);
  return readText(text, { ...options, positions: undefined }).diagnostics.find(({ code }) =>
    FINAL_CODES.includes(code),
  );
}

/** Reads text in any format. It never throws: what is wrong is in the diagnostics. */
export function readText(savedText: string, options: ReadOptions = {}): FormatReading {
  const text = withoutMarks(savedText);
  const format = options.format ?? guessFormat(text, options);
  const refusal = refusalOf(text, options);
  if (refusal) return refused(refusal, format);
  const first = readAs(format, text, options);
  const reading = hasErrors(first) ? secondTry(first, text, options) : first;
  if (hasErrors(reading)) return explained(reading, text, options);
  const whole = withNodeFile(withLostCharacters(reading, text), options);
  return hasErrors(whole) ? whole : withChoices(whole, options);
}

/** A file's text as its reader sees it. It is empty if the file cannot be unpacked. */
export function textOf(content: string | Uint8Array): string {
  const decoded = plainText(content);
  return 'text' in decoded ? decoded.text : '';
}

function plainText(content: string | Uint8Array): Decoded | Diagnostic {
  const decoded = typeof content === 'string' ? { text: content } : unpackAndDecode(content);
  return 'text' in decoded ? { text: plain(withoutMarks(decoded.text)) } : decoded;
}

function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function unpackAndDecode(bytes: Uint8Array): Decoded | Diagnostic {
  const unpacked = isGzipped(bytes) ? gzip().gunzip(bytes, MAX_TEXT_BYTES) : bytes;
  return typeof unpacked === 'string' ? gzipRefusal(unpacked) : decode(unpacked);
}

/** Drops a byte-order mark, the end-of-file mark of DOS, and zeros after an EPANET file's `[END]`. */
function withoutMarks(saved: string): string {
  // Anywhere else, zeros may stand for rows that a crash has lost.
  const zero = saved.endsWith('\0') ? saved.indexOf('\0') : -1;
  const text = zero > 0 && /\[END\]\s*$/i.test(saved.slice(0, zero).slice(-100)) ? saved.slice(0, zero) : saved;
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

function plain(text: string): string {
  return withPlainSpaces(withPlainLineEnds(text));
}

/** The user who chose columns for the ends has a table of edges, even if it looks like another kind. */
function guessFormat(text: string, { fileName, ends }: ReadOptions): Format {
  const format = detectFormat(text, fileName);
  return ends && (format === 'matrix' || format === 'adjacency') && !declaredFormat(text) ? 'edges' : format;
}

function refusalOf(text: string, { format, fileName }: ReadOptions): Diagnostic | undefined {
  const extension = extensionOf(fileName);
  const declared = declaredFormat(text);
  // Other formats are written in JSON too.
  const mayBeForeign = declared === undefined || declared === 'json';
  const mayGuess = format === undefined && declared === undefined;
  return (
    sizeRefusal(text.length) ??
    binaryRefusal(text, extension) ??
    (mayBeForeign ? foreignRefusal(text, extension, mayGuess) : undefined)
  );
}

function readAs(format: Format, text: string, options: ReadOptions): FormatReading {
  const reading = format === 'graph' ? readGraphLanguage(text) : Draft.read(READERS[format], plain(text), options);
  return { ...reading, format };
}

/** Without a name to tell them apart, a table of numbers opens as a METIS file does. */
function secondTry(failed: FormatReading, text: string, options: ReadOptions): FormatReading {
  const isGuess = failed.format === 'metis' && options.format === undefined && (options.fileName ?? '-') === '-';
  const format = isGuess ? tableAfterMetis(text) : undefined;
  const reading = format && readAs(format, text, options);
  if (!reading) return failed;
  const message = `This opens as a METIS file does, but is none, so it is read as ${FORMAT_TITLES[format]}. To see why, use --from metis.`;
  if (!hasErrors(reading))
    return withDiagnostic(reading, { severity: 'note', code: 'not-metis', message, choice: 'format' });
  // The user who chose columns meant a table.
  return options.ends || options.weight ? reading : failed;
}

/** Puts one sentence in place of the errors, if they only show that the file is something else. */
function explained(reading: FormatReading, text: string, options: ReadOptions): FormatReading {
  const { format, diagnostics } = reading;
  const apparent = apparentFormat(text, format) ?? format;
  if (apparent !== format) {
    const message = `This is ${FORMAT_TITLES[apparent]}, not ${FORMAT_TITLES[format]}: read it with --from ${apparent}.`;
    return refused({ severity: 'error', code: 'wrong-format', message, choice: 'format' }, format);
  }
  // Whoever types a .graph file is promised every error, each with its fix.
  if (format === 'graph' && isMeantAsGraph(text, options)) return reading;
  const summary = mostLinesRefusal(text, diagnostics, FORMAT_TITLES[format]);
  return summary ? { ...reading, diagnostics: [summary] } : reading;
}

/** Text that was decoded in the wrong encoding has lost letters, which can make two names one. */
function withLostCharacters(reading: FormatReading, text: string): FormatReading {
  const offset = text.indexOf('\ufffd');
  if (offset < 0) return reading;
  const message =
    'A character was lost here (�), so names may be wrong. Open the file in the encoding that it was saved in.';
  const place = placeAt(text, offset);
  return withDiagnostic(reading, { severity: 'warning', code: 'lost-character', message, place });
}

function withNodeFile(reading: FormatReading, options: ReadOptions): FormatReading {
  if (!options.positions) return reading;
  const { fileName, content, isNamed } = options.positions;
  const decoded = plainText(content);
  if ('text' in decoded) return { ...reading, ...withNodeTable(reading, { fileName, isNamed, ...decoded }, options) };
  const message = `The table of nodes cannot be read. ${decoded.message}`;
  return withDiagnostic(reading, { ...decoded, message, severity: isNamed ? 'error' : 'warning', choice: 'positions' });
}

/** Applies the choices that hold for every format, and tells of those that the format had no use for. */
function withChoices(reading: FormatReading, options: ReadOptions): FormatReading {
  const { undirected, unweighted, weight, ends, nodeWeight } = options;
  if (undirected) reading.graph.undirected.fill(1);
  if (unweighted) reading.graph.weights.fill(1);
  const graph = unweighted ? { ...reading.graph, longWeights: new Map() } : reading.graph;

  const title = FORMAT_TITLES[reading.format];
  if (nodeWeight !== undefined && reading.nodeWeightColumns?.chosen === undefined) {
    const message = `The nodes of ${title} have no attribute ${quoted(nodeWeight)}. Name a table of nodes that has it with --positions.`;
    return { ...reading, diagnostics: [{ severity: 'error', code: 'unknown-column', message, choice: 'nodeWeight' }] };
  }
  const ignored: Diagnostic[] = [];
  if (weight !== undefined && !reading.weightColumns) {
    const message = `The weight column ${quoted(weight)} is ignored, since ${title} has no named columns.`;
    ignored.push({ severity: 'warning', code: 'no-columns', message, choice: 'weight' });
  }
  if (ends && !reading.endColumns) {
    const message = `The columns for the ends are ignored, since ${title} says itself which nodes an edge joins.`;
    ignored.push({ severity: 'warning', code: 'no-columns', message, choice: 'ends' });
  }
  return { ...reading, graph, diagnostics: [...ignored, ...reading.diagnostics] };
}

function hasErrors({ diagnostics }: Reading): boolean {
  return diagnostics.some(isError);
}

function withDiagnostic(reading: FormatReading, diagnostic: Diagnostic): FormatReading {
  return { ...reading, diagnostics: [diagnostic, ...reading.diagnostics] };
}

function refused(refusal: Diagnostic, format: Format): FormatReading {
  return { graph: new GraphBuilder().build(), sources: [], sinks: [], diagnostics: [refusal], format };
}
