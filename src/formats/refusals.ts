// Each gives one sentence for a file that cannot be read at all: what it is, and a way on.
import { type Diagnostic, isError } from '../graph/diagnostic';
import { MAX_TEXT_BYTES } from '../graph/limits';
import { withThousands } from '../graph/wording';
import { placeAt } from './text/places';

const SAMPLE_LENGTH = 4096;
const CONTROL = /[^\t-\r -\uffff]/g;
/** Unless so many errors are of one kind, a list of them is still of use. */
const MIN_ALIKE = 5;

const EXPORT = 'export the graph as CSV, GraphML, GML or DOT';
const AS_ROWS = 'write its edges one a line, as in "a,b,3"';
const BY_NETWORKX = 'load it in NetworkX or Gephi, and save it as GraphML';
const BY_OSMNX = 'make a street network of it with OSMnx, and save that as GraphML';
const BY_QGIS = 'open it in QGIS, and export its lines as GeoJSON';
const BY_SAVECASE = "load it in MATPOWER, and write a .m file with MATPOWER's savecase";

/** A kind of file that no reader takes, known by how it begins or else by its extension. */
type Foreign = readonly [kind: string, wayOn: string, opening?: RegExp, extensions?: string];

/* eslint-disable no-control-regex -- these are the first bytes of binary files, as Windows-1252 shows them */
const BINARY_KINDS: readonly Foreign[] = [
  ['a workbook or a zip archive', 'save the sheet as CSV, or unpack it', /^PK\x03\x04/],
  ['an Excel workbook', 'save the sheet as CSV', /^ÐÏ\x11à/, 'xls'],
  ['a compressed file', 'unpack it first, or pack it with gzip alone', /^(?:\x1f|BZh|ý7zXZ|\(µ\/ý|7z¼¯|Rar!)/],
  ['a tar archive', 'unpack it first', /^[^]{257}ustar/],
  ['a shapefile', BY_QGIS, undefined, 'shp shx dbf'],
  ['a GeoPackage or another SQLite database', `${BY_QGIS}, or its table of edges as CSV`, /^SQLite format 3/],
  ['OpenStreetMap data', BY_OSMNX, /^[^]{0,10}OSMHeader/, 'pbf'],
  ['a MATLAB data file', BY_SAVECASE, /^MATLAB \d/, 'mat'],
  ['an EPANET project', 'save it as an .inp file, with File, Export, Network', /^[^]{0,4}<EPANET/],
  ['a Parquet table', 'save it as CSV', /^PAR1/],
  ['a PDF document', EXPORT, /^%PDF-/],
];
/* eslint-enable no-control-regex */

function xmlWithRoot(root: string): RegExp {
  return new RegExp(`^(?:<[?!][^]*)?<(?:${root})[\\s>]`, 'i');
}

/** They are tried in this order, on the text without its opening comments. */
const TEXT_KINDS: readonly Foreign[] = [
  ['GEXF', BY_NETWORKX, xmlWithRoot('gexf')],
  ['OpenStreetMap data', BY_OSMNX, xmlWithRoot('osm')],
  ['OpenStreetMap data', BY_OSMNX, /^\{[^[]*"osm3s"/],
  ['a KML or GPX map', BY_QGIS, xmlWithRoot('kml|gpx')],
  ['TopoJSON', BY_QGIS, /^\{\s*"type"\s*:\s*"Topology"/, 'topojson'],
  ["Esri's JSON", BY_QGIS, /^\{[^[]*"esriGeometry/],
  ['an SNDlib network', AS_ROWS, /^\?SNDlib|^NODES \($|^<[^]*sndlib\.zib\.de/m],
  ['a web page', 'download the raw file instead', xmlWithRoot('(?:!doctype )?html')],
  ['XML other than GraphML', EXPORT, /^<\?xml/],
  ['a Pajek file', BY_NETWORKX, /^\*(?:vertices|network)\s/i],
  ['a GDF file', 'open it in Gephi, and save it as GraphML', /^nodedef>/i],
  ['a UCINET DL file', 'open it in Gephi, and save it as GraphML', /^dl[\s,]+n\s*=|^dl\s+format\s*=/i],
  ['a LEMON (LGF) file', 'copy the rows of its @arcs or @edges into a table', /^@(?:nodes|arcs|edges|attributes)\s/],
  [
    'a Graphs.jl file',
    'remove its first line, and read the rest with --from edges',
    /^\d+,\d+,[du],[^,\s]+,\d+,\w*Int/,
  ],
  ['a Graphs.jl file', 'remove its first line, and read the rest with --from edges', /^\d+,\d+,[du],graph\s/],
  [
    'a Mermaid diagram',
    'write its edges one a line, as in "a -> b 3"',
    /^(?:```mermaid|(?:---\s[^]*?\s---\s+)?(?:flowchart|graph)[ \t]+(?:T[BD]|BT|LR|RL)\b[^]*(?:--|==|-\.))/,
    'mmd mermaid',
  ],
  ['a PlantUML diagram', 'write its edges one a line, as in "a -> b 3"', /^@startuml/],
  ['a LEDA file', BY_NETWORKX, /^LEDA\.GRAPH/],
  ['a SteinLib (STP) file', AS_ROWS, /^33D32945/i],
  ['a TSPLIB file', AS_ROWS, /^NAME\s*:[^]*\sDIMENSION\s*:/],
  ['a Tulip file', EXPORT, /^\(tlp\s/],
  ['a PYPOWER case', "write it as a .m file, with pandapower or MATPOWER's savecase", /ppc\[["']\w+["']\]\s*=/],
  [
    'a PSS/E case',
    "convert it to a .m file with MATPOWER's psse2mpc",
    /^(?:@!IC\b|0\s*,[^\n]*PSS\W*(?:\(?tm\)?|R|®)?\W*E)/i,
  ],
  ['an Abaqus model', EXPORT, /^(?:\*\*.*\s+)*\*heading\s/i],
  ['a TGF file', 'keep only the lines after the "#", and read them with --from edges', undefined, 'tgf'],
  ['an LGL file', 'load it in igraph, and save it as GraphML', undefined, 'lgl'],
  ["Cytoscape's SIF", 'export the network from Cytoscape as GraphML or JSON', undefined, 'sif'],
  ['a graph6 file', BY_NETWORKX, /^>>(?:di)?(?:graph|sparse)6<</, 'g6 s6 d6'],
  ['a PDF document', EXPORT, /^%PDF-/],
  ['rich text (RTF)', 'save it as plain text', /^\{\\rtf/],
  ['a Git LFS pointer', 'fetch the file itself, with git lfs pull', /^version https:\/\/git-lfs/],
];
const OPENING_COMMENTS = /^(?:\s*(?:#|%(?!PDF-)).*)*\s*/;

/** For a size in bytes, so that a caller can refuse a file without loading it. */
export function sizeRefusal(size: number): Diagnostic | undefined {
  if (size <= MAX_TEXT_BYTES) return undefined;
  const message = `The file is larger than ${MAX_TEXT_BYTES / 1e6} MB, which is the limit: use a part of the graph.`;
  return { severity: 'error', code: 'too-large', message };
}

export function gzipRefusal(code: 'too-large' | 'damaged'): Diagnostic {
  const message =
    code === 'damaged'
      ? 'This gzip file is damaged or cut short: get the whole file.'
      : `The file unpacks to more than ${MAX_TEXT_BYTES / 1e6} MB, which is the limit: use a part of the graph.`;
  return { severity: 'error', code, message };
}

export function binaryRefusal(text: string, extension: string): Diagnostic | undefined {
  const start = text.slice(0, SAMPLE_LENGTH);
  const controls = start.match(CONTROL)?.length ?? 0;
  const zero = text.indexOf('\0');
  // A stray control character does not make a file binary.
  const isBinary = controls > Math.max(3, start.length / 20);
  if (!isBinary && zero < 0) return undefined;
  const known = kindOf(BINARY_KINDS, start, extension);
  if (known || isBinary) {
    const [kind, wayOn] = known ?? ['a binary file', `${EXPORT}, in UTF-8`];
    return { severity: 'error', code: 'binary', message: `This is ${kind}, not text: ${wayOn}.` };
  }
  const message = 'Here is a zero byte, so the file is binary or damaged: remove it, or export the graph again.';
  return { severity: 'error', code: 'binary', message, place: placeAt(text, zero) };
}

/**
 * For text of a well-known kind that no reader takes, some of which would pass for a table.
 * Unless it `mayGuess`, only what the text says of itself counts.
 */
export function foreignRefusal(text: string, extension: string, mayGuess: boolean): Diagnostic | undefined {
  const start = text.slice(0, SAMPLE_LENGTH).replace(/\r/g, '\n').replace(OPENING_COMMENTS, '');
  const known = kindOf(TEXT_KINDS, start, !mayGuess ? '' : looksLikeTgf(text) ? 'tgf' : extension);
  if (!known) return undefined;
  return { severity: 'error', code: 'wrong-format', message: `This is ${known[0]}, which is not read: ${known[1]}.` };
}

function kindOf(kinds: readonly Foreign[], start: string, extension: string): Foreign | undefined {
  return (
    kinds.find(([, , opening]) => opening?.test(start)) ??
    kinds.find(([, , , extensions]) => extensions?.split(' ').includes(extension))
  );
}

/** The Trivial Graph Format has a line for each node, then a "#", then edges between those nodes. */
function looksLikeTgf(text: string): boolean {
  const parts = text.slice(0, 16 * SAMPLE_LENGTH).split(/^#[ \t]*$/m, 3);
  if (parts.length !== 2 || parts[0].includes('#')) return false;
  const [nodes, edges] = parts.map((part) => (part.match(/\S.*/g) ?? []).map((line) => line.trim().split(/\s+/, 2)));
  const ids = new Set(nodes.map(([id]) => id));
  const hasNoEdge = nodes.every(([id, label]) => id === label || !ids.has(label));
  const isEdge = ([from, to]: string[]): boolean => ids.has(from) && ids.has(to);
  return ids.size === nodes.length && hasNoEdge && edges.length > 0 && edges.slice(0, 100).every(isEdge);
}

/** One error in place of many, if most lines that were read have one. `title` is that of the format. */
export function mostLinesRefusal(
  text: string,
  diagnostics: readonly Diagnostic[],
  title: string,
): Diagnostic | undefined {
  const errors = diagnostics.filter(isError);
  const failed = new Set(errors.flatMap(({ place }) => place?.line ?? []));
  const repeats = errors.some(({ code }) => errors.filter((other) => other.code === code).length >= MIN_ALIKE);
  if (!repeats || failed.size < MIN_ALIKE) return undefined;
  const lastRead = errors.some(({ code }) => code === 'too-many-errors') ? Math.max(...failed) : Infinity;
  let rows = 0;
  const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  for (let line = 1; line <= lastRead && lines.lastIndex < text.length; line++) {
    if (/^\s*[^\s#%]/.test(lines.exec(text)?.[1] ?? '') && ++rows >= 2 * failed.size) return undefined;
  }
  const [first] = errors;
  const share = `${withThousands(failed.size)} of ${lastRead < Infinity ? 'the first ' : ''}${withThousands(Math.max(rows, failed.size))}`;
  const wayOn = first.code === 'bad-weight' ? '--weight or --unweighted' : '--from';
  const message = `Most lines (${share}) cannot be read as ${title}, so mend them, or read the file another way with ${wayOn}; this is the first: ${first.message}`;
  return { ...first, message, choice: first.choice ?? 'format' };
}
