// An adjacency list has a row for each node, with its neighbours: `a: b c d`, or `1 2 3 4`.
import { hashOf } from '../../graph/nameTable';
import { type Draft, lineAt } from '../draft';
import { quoted } from '../quoting';
import { NeighbourLists } from './neighbourLists';
import { BLANKS, CellScanner } from './table/cellScanner';
import { readPreamble } from './table/preamble';
import { isSpace, openingOf, rowsOf, separatorsIn } from './table/rows';

/** A row's node and the colon after it. A colon inside a name has no blank after it. */
const HEAD = /[ \t]*(?![ \t])(?:["“„‘']([^\n]*?)["“”’'] ?:|([^\n]*?):(?![^\s,;])|([^\s:]+):)/y;
const ROW_WITH_COLON = /^\s*(?:["“„‘'].*["“”’']|[^\s:,;][^:,;\t]*):(?:\s|$)(?!.*:(?:\s|$))/;
const COMMENT = /[ \t]*(?:[#%]|\n|$)/y;
/** As in `b(3)`, `2,982` between blanks, or `b:3`. */
const WEIGHTED_NEIGHBOURS = /\w\(\d[\d.]*\)|(?:\s\w+[,:]\d[\d.]*(?!\S)){2}/;

export function readAdjacency(text: string, draft: Draft): void {
  const { body, firstLine } = readPreamble(text);
  const opening = openingOf(body);
  const weighted = WEIGHTED_NEIGHBOURS.exec(opening)?.[0].trim();
  if (weighted !== undefined) {
    const message = `The neighbours seem to have weights, as in ${quoted(weighted)}, and these are not read. List one edge a line, as in "a,b,3".`;
    draft.fail('wrong-format', message, lineAt(firstLine), 'format');
  }
  const lines = contentLines(opening);
  const hasColons = 2 * lines.filter((line) => /^[^:]+:(?:\s|$)|^\d+:/.test(line.trim())).length > lines.length;
  const lists = new NeighbourLists(draft);
  readRows(scannerOf(body, firstLine, hasColons), hasColons, lists, draft);

  if (lists.addEdges()) {
    const message =
      'Each row lists a node and its neighbours. Every edge is listed from both ends, so it is one undirected edge.';
    draft.note('adjacency', message, undefined, 'format');
  } else if (draft.builder.edgeCount === 0 && draft.errorCount === 0) {
    draft.error('no-edges', 'The file holds no edges: after each node, list its neighbours, as in "a: b c".');
  } else if (!draft.options.undirected) {
    const message =
      'Each row lists a node and its neighbours, and edges lead one way, from the node to each of them. For both ways, use --undirected.';
    draft.warn('adjacency', message, undefined, 'direction');
  }
}

function readRows(scanner: CellScanner, hasColons: boolean, lists: NeighbourLists, draft: Draft): void {
  const { builder } = draft;
  while (scanner.nextRow()) {
    if (isAside(scanner)) continue;
    let hasNode = false;
    if (hasColons) {
      const head = scanner.take(HEAD);
      const name = head && (head[1] ?? head[2] ?? head[3]).trim();
      if (!name) {
        const message = 'A row here is a node, a colon and its neighbours, as in "a: b c". Add what is missing.';
        if (scanner.nextCell() && !scanner.isEmpty) draft.error('bad-line', message, lineAt(scanner.line));
        continue;
      }
      lists.startRow(builder.node(name), scanner.line);
      hasNode = true;
    }
    while (scanner.nextCell()) {
      if (scanner.isEmpty) continue;
      const node = scanner.isPlainInteger ? builder.numberedNode(scanner.integer) : builder.node(scanner.cell());
      if (hasNode) lists.add(node);
      else lists.startRow(node, scanner.line);
      hasNode = true;
    }
    if (scanner.broken) draft.error('open-quote', 'A quote in this row is not closed. Close it.', lineAt(scanner.line));
  }
}

/** Passes over a comment or an empty line. */
function isAside(scanner: CellScanner): boolean {
  const first = scanner.text.charCodeAt(scanner.rowStart);
  if (first > '%'.charCodeAt(0)) return false;
  COMMENT.lastIndex = scanner.rowStart;
  return COMMENT.test(scanner.text) && !scanner.skipLine();
}

/** Names may hold spaces if another separator parts them. Between numbers, any mix of separators serves. */
function scannerOf(body: string, firstLine: number, hasColons: boolean): CellScanner {
  const lines = contentLines(openingOf(body));
  const lists = lines.map((line) => (hasColons ? line.slice(line.indexOf(':') + 1) : line).trim()).join('\n');
  const text = /^\[/m.test(lists) ? body.replace(/[[\]]/g, ' ') : body;
  const separators = separatorsIn(lists).filter((separator) => !isSpace(separator));
  if (/\p{L}/u.test(lists) && separators.length > 0) return new CellScanner(text, separators[0], firstLine);
  const isMixed = separators.some((separator) => separator !== '\t');
  return new CellScanner(isMixed ? text.replace(/[,;|]/g, ' ') : text, BLANKS, firstLine);
}

function contentLines(opening: string): string[] {
  return opening.split('\n').filter((line) => /^\s*[^\s#%,;]/.test(line));
}

/** True if each of the first rows starts with a node and a colon. */
export function hasColonRows(opening: string): boolean {
  const lines = contentLines(opening);
  return lines.length > 0 && lines.every((line) => ROW_WITH_COLON.test(line));
}

/** True if each of the first rows starts with a new node, and they list each other from both ends. */
export function opensMirrored(opening: string, separator: string): boolean {
  const rows = rowsOf(opening, separator, 1).map(({ cells }) => cells.filter(Boolean));
  // Rows of two cells are edges, each there in both directions.
  if (rows.length < 2 || rows.every((cells) => cells.length < 3)) return false;
  const lists = new Map(rows.map(([node, ...neighbours]) => [node, new Set(neighbours)]));
  const isMirrored = ([node, ...neighbours]: string[]): boolean =>
    neighbours.every((neighbour) => neighbour !== node && lists.get(neighbour)?.has(node) !== false);
  return lists.size === rows.length && rows.every(isMirrored);
}

/** True if the whole text lists every edge from both ends. A hash of each entry cancels that of its mirror image. */
export function isMirrored(text: string): boolean {
  const scanner = scannerOf(readPreamble(text).body, 1, false);
  let balance = 0;
  while (scanner.nextRow()) {
    if (isAside(scanner)) continue;
    let node: number | undefined;
    while (scanner.nextCell()) {
      if (scanner.isEmpty) continue;
      const name = scanner.integer >= 0 ? scanner.integer | 0 : numberOf(scanner.cell());
      if (node === undefined) node = name;
      else balance = (balance + mixed(node, name) - mixed(name, node)) | 0;
    }
  }
  return balance === 0;
}

/** A number in quotes is the same name as without them. */
function numberOf(name: string): number {
  return /^\d+$/.test(name) ? Number(name) | 0 : hashOf(name);
}

function mixed(first: number, second: number): number {
  const sum = Math.imul(first + 1, 0x9e3779b1) ^ Math.imul(second + 1, 0x85ebca6b);
  return Math.imul(sum ^ (sum >>> 15), 0xc2b2ae35);
}
