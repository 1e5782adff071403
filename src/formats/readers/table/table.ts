// Reads a table of edges. docs/tables.md has the rules.
import { counted } from '../../../graph/wording';
import { warnOfOneWayLines } from '../../attributes/directions';
import { fromTo, noteEnds, offerEnds, requestedEnds } from '../../attributes/ends';
import { isNoMeasure, keyOf, namesWeight } from '../../attributes/headings';
import { type Draft, lineAt } from '../../draft';
import { listed, quoted } from '../../quoting';
import { warnOfOtherFormats, warnOfStrayFirstRow, warnOfTwins } from './doubts';
import { EdgeRows } from './edgeRows';
import { isKey } from './endsByValue';
import { applyExercise } from './exercise';
import { isPairAmongPairs, looksLikeEdge } from './header';
import { hasDictionaries, readNetworkxList } from './networkx';
import { type Preamble, readPreamble, refuseLongRows } from './preamble';
import { holdsNumbers, isSpace, isWord, lineOf, type Row } from './rows';
import { guessShape, looksLikeEdges, type Shape } from './shape';

const OTHER_ENDS = 'To choose other columns, use --ends A,B.';

export function readEdgeList(text: string, draft: Draft): void {
  refuseLongRows(text, draft);
  const preamble = readPreamble(text);
  const { claimedEdges, bipartite } = preamble;
  if (claimedEdges) draft.checkClaim(claimedEdges.count, 'edge', claimedEdges.place);
  if (hasDictionaries(preamble)) readNetworkxList(preamble, draft);
  else readTable(preamble, draft);

  warnOfTwins(draft);
  const { edgeCount } = draft.builder;
  if (edgeCount === 0 && draft.errorCount === 0) {
    draft.error('no-edges', 'The file holds no edges: write one a line, as in "a,b,3".');
  }
  // Only a warning, as people cut these lists short on purpose, and some count each edge in both directions.
  if (claimedEdges && edgeCount < claimedEdges.count) {
    const message = `This comment gives ${counted(claimedEdges.count, 'edge')}, but the file holds ${edgeCount}. It may be cut short.`;
    draft.warn('wrong-count', message, claimedEdges.place);
  }
  if (bipartite) {
    const message = 'The two columns number their nodes separately, so they are named L1, L2, … and R1, R2, ….';
    draft.warn('bipartite', message);
  }
}

function readTable(preamble: Preamble, draft: Draft): void {
  const shape = guessShape(preamble, draft.options.ends);
  const { header, exercise } = shape;
  offerColumns(shape, draft);
  requestedEnds(header.names, draft);
  if (shape.guess && !preamble.isKonect && !exercise) warnOfOtherFormats(shape, draft);
  refuseOtherTables(shape, draft);
  sayWhatIsPassedOver(shape, draft);
  if (!preamble.isKonect && !exercise) sayEnds(shape, draft);

  new EdgeRows(preamble, shape, draft).read();
  if (exercise) applyExercise(exercise, draft);
  else if (header.kind === 'none' && header.body.length > 0) warnOfStrayFirstRow(header.body, draft);
  const ends = shape.ends.map((end) => header.names[end] ?? '');
  warnOfOneWayLines(header.names, ends, draft);
}

/** By the first rows, so that there is something to choose from even if the reading stops early. */
function offerColumns({ header: { names, body }, ends }: Shape, draft: Draft): void {
  offerEnds(names, ends, draft);
  const mayWeigh = (name: string, column: number): boolean =>
    !ends.includes(column) && !isNoMeasure(name) && holdsNumbers(body, column);
  draft.weightColumns = { candidates: names.filter(mayWeigh) };
}

function refuseOtherTables(shape: Shape, draft: Draft): void {
  const { header, ends, guess } = shape;
  const [first] = header.body;
  const place = lineAt((header.row ?? first)?.line ?? 1);
  if (guess && isTableOfNodes(shape)) {
    const message =
      'This is a table of nodes: open the table of edges that belongs to it. If two of these columns are the ends of edges, choose them with --ends A,B.';
    draft.fail('wrong-format', message, place, 'ends');
  }
  if (guess && !draft.options.unweighted && !looksLikeEdges(shape)) {
    const message = `This is in no format that is read: an edge list has two nodes and perhaps a number on each line, not ${quoted(lineOf(first))}.`;
    draft.fail('wrong-format', message, lineAt(first.line), 'format');
  }
  if (guess && ends.some((end) => namesWeight(header.names[end] ?? ''))) {
    const message =
      'The header does not say which columns hold the two ends of an edge: call them "from" and "to", or choose them with --ends A,B.';
    draft.fail('bad-header', message, place, 'ends');
  }
}

/** It starts with an id and a label, or it has a position for each of the names in its first column. */
function isTableOfNodes({ header, ends, guess }: Shape): boolean {
  const { kind, names, margin, body } = header;

  const keys = (kind === 'none' ? (body[0]?.cells ?? []) : names.slice(margin)).map(keyOf);
  if (ends[0] === margin && keys[0] === 'id' && ['label', 'name'].includes(keys[1])) return true;
  const has = (pattern: RegExp): boolean => keys.slice(1).some((key) => pattern.test(key));
  const hasPositions = has(/^(?:x|xcoord|lon|lng|longitude)$/) && has(/^(?:y|ycoord|lat|latitude)$/);

  const hasEnds = guess?.share && (!guess.isDoubtful || ends[1] <= margin + 2);
  return kind === 'unnamed' && hasPositions && isKey(margin, body) && body.length > 1 && !hasEnds;
}

/** A row that could be an edge gets a warning, and any other a note. */
function sayWhatIsPassedOver({ header, ends, nameColumns, separator }: Shape, draft: Draft): void {
  const { kind, names, titles, row, units, body } = header;
  const lastTitle = titles.at(-1);
  if (lastTitle) {
    const message = `The table is read without the ${counted(titles.length, 'row')} of title above it.`;
    // With no header under it, what looks like a title may be an edge that lacks an end.
    const mayBeEdge = (title: Row): boolean => looksLikeEdge(title, ends, body) || isPairAmongPairs(title, body);
    const doubtful = kind === 'none' ? lastTitle : titles.find(mayBeEdge);
    if (doubtful)
      draft.warn('title', `${message} If this one is an edge, put it among the others.`, lineAt(doubtful.line));
    else draft.note('title', message);
  }
  // `u v` heads a table as often as it joins two of the nodes a to z.
  const isLettered = row && isPairAmongPairs(row, body) && [row, ...body].every(({ cells }) => cells[0].length === 1);
  if (row && header.margin === 0 && !draft.options.ends && (isLettered || looksLikeEdge(row, ends, body))) {
    const message = 'This row is read as the header. If it is an edge, put a header such as "from,to" above it.';
    draft.warn('header-or-edge', message, lineAt(row.line));
  }
  if (units) {
    const message = `The row ${quoted(lineOf(units))} is passed over, as it seems to give units.`;
    const [from, to] = ends.map((end) => units.cells[end]);
    if (isWord(from ?? '') && isWord(to ?? '') && from !== to) draft.warn('units', message, lineAt(units.line));
    else draft.note('units', message, lineAt(units.line));
  }
  if (nameColumns.length > 0 && draft.options.weight === undefined) {
    const message = `The words in ${listed(nameColumns.map((column) => names[column]))} are passed over.`;
    const advice = 'If they are part of a name, put double quotes around it.';
    if (isSpace(separator)) draft.warn('name-column', `${message} ${advice}`, lineAt(body[0].line), 'ends');
    else draft.note('name-column', message, undefined, 'ends');
  }
}

function sayEnds({ header, ends, guess }: Shape, draft: Draft): void {
  const { names, row } = header;
  if (!guess) return noteEnds(names, ends, draft);
  const lead = `${row ? 'This row is read as the header, and edges' : 'Edges'} lead ${fromTo(names, ends)}`;
  const place = row && lineAt(row.line);
  if (guess.isDoubtful) {
    const rival = guess.rival?.map((end) => (row && /^[^\s,"]+$/.test(names[end]) ? names[end] : end + 1)).join(',');
    const advice = rival ? `If they lead ${fromTo(names, guess.rival ?? ends)}, use --ends ${rival}.` : OTHER_ENDS;
    draft.warn('guessed-ends', `${lead}, which is a guess. ${advice}`, place, 'ends');
  } else if (row) {
    draft.note('guessed-header', `${lead}.`, place, 'ends');
  }
}
