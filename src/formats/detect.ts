import { plainName } from './companions';
import type { Format, ReadOptions } from './format';
import { KONECT_HEADER, readPreamble } from './readers/table/preamble';
import { guessShape } from './readers/table/shape';
import { tableFormatOf } from './readers/tableFormat';
import { withPlainLineEnds } from './text/places';

/** Detection reads only this much of a text, unless it opens as an adjacency list does. */
const SAMPLE_LENGTH = 65_536;

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ['metis', 'metis'],
  ['max', 'dimacs'],
  ['dimacs', 'dimacs'],
  ['tntp', 'tntp'],
  ['csv', 'edges'],
  ['tsv', 'edges'],
  ['edges', 'edges'],
  ['edgelist', 'edges'],
  ['ncol', 'edges'],
  ['konect', 'edges'],
  ['dot', 'dot'],
  ['gv', 'dot'],
  ['graphml', 'graphml'],
  ['gml', 'gml'],
  ['m', 'matpower'],
  ['geojson', 'geojson'],
  ['json', 'json'],
  ['cyjs', 'json'],
  ['mtx', 'matrix'],
  ['adjlist', 'adjacency'],
]);

// How each format opens.
const DIMACS_PROBLEM = /^p\s+(?:max\s+\d+\s+\d|(?:min|sp|edges?|col|asn|cnf|cut|mat|tw|td)\s+\d+\s+\d+$)/i;
const TNTP_METADATA = /^<(?:NUMBER\s+OF\s+\w+|FIRST\s+THRU\s+NODE|END\s+OF\s+METADATA)>/i;
const DOT_COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
const DOT_OPENING = /^\s*(?:strict\s+)?(?:di)?graph(?:\s*"(?:[^"\\]|\\.)*"|\s+[^\s{">]+)?\s*\{/i;
const GML_OPENING = /^(?:\w+\s+(?:"[^"]*"\s*|[\d.]+\s+))*graph\s*\[/i;
const JSON_OPENING = /^(?:\{\s*["“‘}]|\[\s*[[{\]])/;
const GEOJSON_TYPE =
  /^\{\s*"type"\s*:\s*"(?:(?:Multi)?(?:LineString|Point|Polygon)|GeometryCollection)"|"type"\s*:\s*"Feature(?:Collection)?"/;
const EPANET_HEADING = /^\[(?:TITLE|JUNCTIONS|RESERVOIRS|PIPES)\]\s*(?:;|$)/im;
const MATPOWER_STATEMENT = /^(?:function\s+(?:mpc\s*=|\[\s*baseMVA\b)|mpc\.(?:version|baseMVA|bus|branch)\s*=)/m;

// What tells the lines of a .graph file from the rows of a table.
const QUOTED_NAME = /"[^"]*"|“[^“”]*”/g;
/** An arrow, rightly typed or not, that comes before anything that could part columns. */
const EDGE_STATEMENT = /^[^,;\t#{|]*(?:->|→|<-|=>|\t(?:->|--|→)\s|--|\s[-–—>]\s)/;
const OTHER_STATEMENT =
  /^(?:(?:sink|target)\s+[^\s,]+(?:\s*,\s*[^\s,]+)*|source\s+(?:\*|[^\s,]+(?:\s*,\s*[^\s,]+)+)|cuts\s+(?:all|minimal)|remove\s+(?:nodes|edges|both))$/i;
const TABLE_ROW = /^(?!(?:source|sink|target|node|k|cuts|cut-off|remove|within)\s)[^,;\t]+[,;\t]/i;
const TABLE_HEADER = /^"?(?:source|from|tail)"?(?:\s*[,;]\s*|\s+)"?(?:target|to|head)(?![\w-])/i;

/** What a format says in its first lines is believed, then the file's name, then the look of its lines. */
export function detectFormat(text: string, fileName?: string): Format {
  const format = formatOrTable(text, fileName);
  return format === 'edges' ? tableFormatOf(text) : format;
}

/** Any kind of table is `edges`. */
function formatOrTable(text: string, fileName?: string): Format {
  const extension = extensionOf(fileName);
  const known = declaredFormat(text) ?? FORMAT_BY_EXTENSION.get(extension);
  if (known) return known === 'json' && extension === 'geojson' ? 'geojson' : known;
  // Programming contests name their lists of edges .inp too.
  if (extension === 'inp' && firstLines(text).some((line) => /^(?:;|\[\w+\])/.test(line))) return 'epanet';
  if (extension === 'graph' || extension === 'mgraph') return isMetis(text) ? 'metis' : 'graph';
  const lines = firstLines(text);
  if (KONECT_HEADER.test(lines[0] ?? '')) return 'edges';
  if (isMetis(text) && (fileName === '-' || (fileName === undefined && !outgrowsMetisHeader(lines)))) return 'metis';
  return looksLikeGraphLanguage(lines) ? 'graph' : 'edges';
}

/** In lower case, and before any `.gz`. */
export function extensionOf(fileName = ''): string {
  return /\.(\w+)$/.exec(plainName(fileName))?.[1] ?? '';
}

/** The format to try on a text that failed as METIS. Rows of many widths are a broken METIS file, and no edge list. */
export function tableAfterMetis(text: string): Format | undefined {
  const format = tableFormatOf(text);
  if (format !== 'edges' || guessShape(readPreamble(withPlainLineEnds(text))).exercise) return format;
  const lines = firstLines(text).filter((line) => !/^[#%]/.test(line));
  // Up to two lines may hold counts and terminals, and the last line of a sample may be cut short.
  const rows = lines.slice(Math.min(2, lines.length - 1), text.length > SAMPLE_LENGTH ? -1 : undefined);
  const widths = new Set(rows.map((line) => line.split(/\s+/, 100).length));
  // A lone line that could be a header is a METIS file cut short.
  const hasRows = lines.length > 1 || !/^\d+\s+\d+(?:\s+[01]{1,3}\b|$)/.test(lines[0]);
  return hasRows && widths.size === 1 && !widths.has(1) ? 'edges' : undefined;
}

/** False if only a guess, or only its name, makes the text a `.graph` file. */
export function isMeantAsGraph(text: string, { format, fileName }: ReadOptions): boolean {
  const isNamedSo = format === 'graph' || (fileName ?? '-') === '-' || extensionOf(fileName) === 'graph';
  return isNamedSo && firstLines(text).some((line) => EDGE_STATEMENT.test(line) || OTHER_STATEMENT.test(line));
}

/** True if the first line that is neither blank nor a `%` comment holds just two to four unsigned integers. */
function isMetis(text: string): boolean {
  const lines = /\S[^\r\n]*/g;
  for (let line = lines.exec(text); line; line = lines.exec(text)) {
    if (line[0][0] === '%') continue;
    const fields = line[0].trimEnd().split(/\s+/, 5);
    return fields.length >= 2 && fields.length <= 4 && fields.every((field) => !/\D/.test(field));
  }
  return false;
}

/** Rows of one width, and more of them than the first number allows a METIS file, are numbered edges. */
function outgrowsMetisHeader(lines: readonly string[]): boolean {
  // The last line of a sample may be cut short.
  const [header, ...rows] = lines.filter((line) => line[0] !== '%').map((line) => line.split(/\s+/, 5));
  if (!header || !rows.slice(0, -1).every((row) => row.length === header.length)) return false;
  const fmtIsValid = /^[01]{1,3}$/.test(header[2] ?? '0');
  return !fmtIsValid || (rows.length > Number(header[0]) && rows[0].length === header.length);
}

/** The format of a text that opens as only that format does. */
export function declaredFormat(text: string): Format | undefined {
  const lines = firstLines(text).filter((line) => line[0] !== '#');
  if (/^%%?MatrixMarket\s/i.test(lines[0] ?? '')) return 'matrix';
  if (DIMACS_PROBLEM.test(lines.find((line) => !/^[c%]/i.test(line)) ?? '')) return 'dimacs';
  if (TNTP_METADATA.test(lines.find((line) => line[0] !== '~') ?? '')) return 'tntp';
  const start = lines.join('\n');
  if (start[0] === '<' && /<(?:\w+:)?graphml[\s>]/.test(start)) return 'graphml';
  if (JSON_OPENING.test(start)) return GEOJSON_TYPE.test(start) ? 'geojson' : 'json';
  if (EPANET_HEADING.test(start)) return 'epanet';
  if (MATPOWER_STATEMENT.test(start)) return 'matpower';
  if (DOT_OPENING.test(start.replace(DOT_COMMENTS, ' '))) return 'dot';
  return GML_OPENING.test(start) ? 'gml' : undefined;
}

/** What a text that its reader refused turns out to be, if that is plain to see. */
export function apparentFormat(text: string, refusing: Format): Format | undefined {
  const declared = declaredFormat(text);
  // GeoJSON need not state its type first.
  if (declared === 'json' && refusing === 'geojson' && text.includes('"features"')) return undefined;
  if (declared) return declared;
  const lines = firstLines(text).filter((line) => !/^[#%]/.test(line));
  if (lines.length < 2) return undefined;
  if (looksLikeGraphLanguage(lines)) {
    return refusing === 'edges' && 2 * lines.filter(hasArrow).length > lines.length ? 'graph' : undefined;
  }
  const isTable = lines.every((line) => TABLE_ROW.test(line) && !hasArrow(line));
  return refusing === 'graph' && isTable ? 'edges' : undefined;
}

function hasArrow(line: string): boolean {
  return /->|→|\s--\s/.test(line);
}

/** Trimmed, and without the blank ones. */
function firstLines(text: string): string[] {
  const lines = text.slice(0, SAMPLE_LENGTH).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== '');
}

/** One statement is enough, so that a file with typing errors is not taken for a list of edges between odd names. */
function looksLikeGraphLanguage(lines: readonly string[]): boolean {
  const content = lines.filter((line) => !/^[#%]/.test(line));
  if (content.length === 0) return true;
  if (content.slice(0, 5).some((line) => TABLE_HEADER.test(line))) return false;
  const bare = content.map((line) => line.replace(QUOTED_NAME, 'name').split('#', 1)[0].trim());
  const statements = bare.filter((line) => EDGE_STATEMENT.test(line) || OTHER_STATEMENT.test(line));
  const rows = bare.filter((line) => TABLE_ROW.test(line) && !hasArrow(line));
  // In a table, a title or a name such as "Gare - Nord" may well look like a statement.
  return statements.length > 0 && 2 * rows.length <= bare.length;
}
