// A table of nodes beside a network gives the nodes their positions, and their weights if the user asks.
import { type Diagnostic, isError } from '../graph/diagnostic';
import type { Graph } from '../graph/graph';
import { nodeNamed, normalName } from '../graph/nameTable';
import type { Reading } from '../graph/reading';
import { counted } from '../graph/wording';
import type { Locator } from './attributes/column';
import { keyOf } from './attributes/headings';
import { LocalNumbers } from './attributes/localNumbers';
import { NodeAttributes, type NodeFact } from './attributes/nodeAttributes';
import { Draft } from './draft';
import type { ReadOptions } from './format';
import { readPreamble, refuseLongRows } from './readers/table/preamble';
import {
  forEachRow,
  holdsNumbers,
  isComment,
  openingOf,
  placeOfCell,
  type Row,
  rowsOf,
  separatorsIn,
  usualWidth,
  valuesIn,
} from './readers/table/rows';
import { quoted } from './quoting';

export interface NodeTable {
  readonly fileName?: string;
  /** With plain line ends. */
  readonly text: string;
  /** True if the user named it. One that was only found beside the network is dropped if it does not fit. */
  readonly isNamed: boolean;
}

const MAX_TITLE_ROWS = 30;
const ID_HEADING = /^(?:node|bus|vertex|junction|station|stop)?(?:|id|i|name|no|nr|number)$/;
const COORDINATE_HEADINGS: readonly (readonly [NodeFact, RegExp])[] = [
  ['longitude', /^(?:node|bus|stop)?(?:lon|lng|long|longitude)$/],
  ['latitude', /^(?:node|bus|stop)?(?:lat|latitude)$/],
  ['x', /^(?:node|bus|point|pos|coord)?x(?:coord|coordinate|pos)?$|^easting$/],
  ['y', /^(?:node|bus|point|pos|coord)?y(?:coord|coordinate|pos)?$|^northing$/],
];
/** A point as Well-Known Text or as GeoJSON. */
const POINT = /(?:POINT\s*Z?\s*\(|"coordinates":\s*\[)\s*([-+\d.e]+)[\s,]+([-+\d.e]+)/i;

/** The reading with what the table says of its nodes. Rows for other nodes are passed over. */
export function withNodeTable(reading: Reading, table: NodeTable, options: ReadOptions): Reading {
  const { graph } = reading;
  const nodeWeight = reading.nodeWeightColumns?.chosen === undefined ? options.nodeWeight : undefined;
  const read = (text: string, draft: Draft): void => readNodes(text, graph, table.isNamed, draft);
  const nodes = Draft.read(read, table.text, { nodeWeight });
  const title = table.fileName === undefined ? 'the table of nodes' : quoted(table.fileName.replace(/.*[\\/]/, ''));
  if (!table.isNamed && nodeWeight === undefined && nodes.diagnostics.some(isError)) return reading;

  const { positions, inDegrees, nodeWeights } = nodes.graph;
  const takesPositions = positions.size > 0 && (table.isNamed || graph.positions.size === 0);
  const diagnostics = [...reading.diagnostics, ...nodes.diagnostics.map((each) => inTable(each, title))];
  if (takesPositions) diagnostics.push(positionsNote(positions.size, graph.names.length, title));
  const own = reading.nodeWeightColumns;
  const candidates = [...new Set([...(own?.candidates ?? []), ...(nodes.nodeWeightColumns?.candidates ?? [])])];
  return {
    ...reading,
    graph: {
      ...graph,
      ...(takesPositions && { positions, inDegrees, bends: new Map() }),
      nodeWeights: new Map([...graph.nodeWeights, ...nodeWeights]),
    },
    nodeWeightColumns: { chosen: own?.chosen ?? nodes.nodeWeightColumns?.chosen, candidates },
    diagnostics: diagnostics.some(isError) ? diagnostics.filter(isError) : diagnostics,
  };
}

function positionsNote(found: number, nodes: number, title: string): Diagnostic {
  const rest = found < nodes ? ` It has none for ${counted(nodes - found, 'node')} of ${nodes}.` : '';
  const message = `The positions come from ${title}.${rest}`;
  return { severity: 'note', code: 'positions', message, choice: 'positions' };
}

/** A diagnostic's place is always in the network's own file, so a place in the table goes into the message. */
function inTable({ place, message, choice = 'positions', ...rest }: Diagnostic, title: string): Diagnostic {
  return { ...rest, choice, message: `In ${title}${place ? `, line ${place.line}` : ''}: ${message}` };
}

interface NodeColumns {
  readonly separator: string;
  readonly names: readonly string[];
  readonly headLine: number;
  readonly body: readonly Row[];
  /** The column that names the nodes, and how many of the first rows name one there. */
  readonly id: number;
  readonly matches: number;
}

function readNodes(text: string, graph: Graph, isNamed: boolean, draft: Draft): void {
  refuseLongRows(text, draft);
  const { body, firstLine, separator: stated, lastComment } = readPreamble(text);
  const opening = openingOf(body);
  const tries = separatorsIn(opening, stated).map((separator) =>
    columnsOf(rowsOf(opening, separator, firstLine), separator, graph, lastComment),
  );
  const merit = ({ names, matches }: NodeColumns): number =>
    Number(names.length > 1) + 2 * Number(matches > 0) + 4 * Math.min(2, names.filter(factOf).length);
  const chosen = tries.reduce((best, each) => (merit(each) > merit(best) ? each : best));
  const { separator, names, headLine, id, body: sample } = chosen;

  const attributes = new NodeAttributes(draft);
  const facts = names.map(factOf);
  const point = facts.some(Boolean) ? -1 : names.findIndex((_, index) => POINT.test(valuesIn(sample, index)[0] ?? ''));
  const columns = names.map((name, index) =>
    index === id || facts[index] ? undefined : attributes.column(name, new LocalNumbers(separator === ';')),
  );
  let found = 0;
  forEachRow(body, separator, firstLine, (row) => {
    const node = row.line > headLine && !isComment(row) ? nodeIn(row.cells[id] ?? '', graph) : -1;
    if (node < 0) return;
    found++;
    for (let index = 0; index < Math.min(row.cells.length, names.length); index++) {
      const [cell, fact, column] = [row.cells[index], facts[index], columns[index]];
      if (fact) attributes.set(node, fact, plainCoordinate(cell));
      if (index === point) attributes.set(node, 'pos', POINT.exec(cell)?.slice(1).join() ?? '');
      if (column?.wantsValues) attributes.weigh(node, column, cell, locatorOf(row, index));
    }
  });
  if (found === 0) {
    const example = graph.names.length > 0 ? `, such as ${quoted(graph.names[0])}` : '';
    draft.fail('no-nodes', `No row names a node of the network${example}. Choose the table that belongs to it.`);
  }
  attributes.finish(graph.names.length);
  // PyPSA writes 0 and 0 for every bus whose position it does not know.
  if (areAllOnePoint(draft.builder.positions)) draft.builder.positions.clear();
  if (isNamed && draft.builder.positions.size === 0 && draft.options.nodeWeight === undefined) {
    draft.fail('no-positions', 'There are no positions. Call their columns "x" and "y", or "lon" and "lat".');
  }
}

/** The header is the first row that names a coordinate, or else the first that names no node. Without one, a row is `id x y`. */
function columnsOf(rows: readonly Row[], separator: string, graph: Graph, comment = ''): NodeColumns {
  const top = rows.slice(0, MAX_TITLE_ROWS + 1);
  const namesNode = ({ cells }: Row): boolean => cells.some((cell) => nodeIn(cell, graph) >= 0);
  const isHeader = (row: Row): boolean =>
    row.cells.filter(Boolean).length > 1 && row.cells.every((cell) => !/^-?\d/.test(cell));
  const named = top.findIndex((row) => row.cells.filter(factOf).length >= 2);
  const index = named >= 0 ? named : top.slice(0, Math.max(1, top.findIndex(namesNode))).findIndex(isHeader);
  const body = rows.slice(index + 1);
  const commented = comment.split(/[\s,;]+/);
  const isTriple = usualWidth(body) >= 3 && holdsNumbers(body, 1) && holdsNumbers(body, 2);
  const unnamed = commented.filter(factOf).length >= 2 ? commented : isTriple ? ['id', 'x', 'y'] : ['id'];
  // TNTP marks its header with a tilde.
  const names = index < 0 ? unnamed : rows[index].cells.filter((cell, at) => at > 0 || cell !== '~');

  // A column of zones or of row numbers may hold the same values, so a heading such as `id` counts double.
  const counts = names.map((name, column) =>
    factOf(name) ? 0 : new Set(valuesIn(body, column).filter((value) => nodeIn(value, graph) >= 0)).size,
  );
  const scores = counts.map(
    (count, column) => (names[column] !== '' && ID_HEADING.test(keyOf(names[column])) ? 2 : 1) * (count + 0.1),
  );
  const id = Math.max(0, scores.indexOf(Math.max(...scores)));
  return { separator, names, headLine: rows[index]?.line ?? 0, body, id, matches: counts[id] ?? 0 };
}

function areAllOnePoint(positions: Graph['positions']): boolean {
  const [first] = positions.values();
  for (const { x, y } of positions.values()) if (x !== first.x || y !== first.y) return false;
  return positions.size > 1;
}

function locatorOf(row: Row, index: number): Locator {
  return { place: () => placeOfCell(row, index) };
}

function factOf(heading: string): NodeFact | undefined {
  const key = keyOf(heading).replace(/;$/, '');
  return COORDINATE_HEADINGS.find(([, pattern]) => pattern.test(key))?.[0];
}

/** Without TNTP's closing semicolon, and with a point for a decimal comma. */
function plainCoordinate(cell: string): string {
  return /[,;]/.test(cell) ? cell.replace(/;$/, '').replace(/^(-?\d+),(?=\d+$)/, '$1.') : cell;
}

/** One of the two files may have 7.0 for 7, as pandas writes a column in which a value is missing. */
function nodeIn(name: string, graph: Graph): number {
  const node = nodeNamed(graph, normalName(name));
  if (node >= 0 || !/^\d+(?:\.0)?$/.test(name)) return node;
  return nodeNamed(graph, name.endsWith('.0') ? name.slice(0, -2) : `${name}.0`);
}
