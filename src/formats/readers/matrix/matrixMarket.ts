// The exchange format of https://math.nist.gov/MatrixMarket/formats.html: a banner, the size, and then the entries.
import type { Place } from '../../../graph/diagnostic';
import { type Weight, weightProblem } from '../../../graph/weight';
import { counted } from '../../../graph/wording';
import { type Draft, lineAt } from '../../draft';
import { nameNodes, nodeIn } from '../numberedNodes';
import { FieldScanner } from '../../text/fieldScanner';
import { quoted } from '../../quoting';

const BANNER = /^\s*%+\s*MatrixMarket(.*)/i;
const KIND =
  /^matrix (coordinate|array)(?: (real|double|integer|complex|pattern))?(?: (general|symmetric|skew-symmetric|hermitian))?$/;

interface Kind {
  /** True if every entry is there, column by column, and false if each names its row and column. */
  readonly isArray: boolean;
  /** Undefined if the file does not say. */
  readonly hasValues?: boolean;
  readonly isSymmetric: boolean;
  readonly isSkew: boolean;
}

export function readMatrixMarket(text: string, draft: Draft): void {
  const kind = kindOf(text, draft);
  const fields = new FieldScanner(text);
  const { nodes, entries, place } = readSize(fields, kind, draft);
  if (kind.isArray) readArray(fields, nodes, kind, draft);
  else readCoordinates(fields, nodes, kind, draft);
  if (entries !== undefined) draft.checkCount(entries, 'entry line', place);
  nameNodes(nodes, draft);
  const message = kind.isSymmetric
    ? 'The matrix is symmetric, so each entry is an undirected edge.'
    : 'Each entry is an edge from the node of its row to the node of its column.';
  draft.note('matrix', message, undefined, 'direction');
}

function kindOf(text: string, draft: Draft): Kind {
  const words = BANNER.exec(text)?.[1].trim().replace(/\s+/g, ' ').toLowerCase();
  if (words === undefined) {
    const message =
      'The file has no line "%%MatrixMarket", so its edges are read as directed. For both ways, use --undirected.';
    if (!draft.options.undirected) draft.warn('no-direction', message, undefined, 'direction');
    return { isArray: false, isSymmetric: false, isSkew: false };
  }
  const [, layout, field, symmetry = 'general'] = KIND.exec(words) ?? [];
  if (!layout) {
    const message = `The banner says ${quoted(words)}. Write one such as "%%MatrixMarket matrix coordinate real general".`;
    draft.fail('bad-header', message, lineAt(1));
  }
  const isSkew = symmetry === 'skew-symmetric';
  if ((field === 'complex' || isSkew) && !draft.options.unweighted) {
    const message = `The values of a ${isSkew ? symmetry : field} matrix cannot be weights. To count every edge 1, use --unweighted.`;
    draft.fail('bad-weight', message, lineAt(1), 'weight');
  }
  const hasValues = field === undefined ? undefined : field !== 'pattern';
  return { isArray: layout === 'array', hasValues, isSymmetric: symmetry !== 'general', isSkew };
}

function readSize(fields: FieldScanner, kind: Kind, draft: Draft): { nodes: number; entries?: number; place: Place } {
  const hasLine = nextEntry(fields);
  const place = hasLine ? fields.place() : lineAt(1);
  const numbers: number[] = [];
  for (let more = hasLine; more && numbers.length < 4; more = fields.nextField()) numbers.push(fields.integer);
  const [rows, columns, entries] = numbers;
  if (numbers.length !== (kind.isArray ? 2 : 3) || numbers.includes(-1)) {
    const size = kind.isArray ? 'rows and columns, as in "5 5"' : 'rows, columns and entries, as in "5 5 8"';
    draft.fail('bad-header', `The first line under the comments must count the ${size}.`, place);
  }
  if (rows !== columns) {
    const message = `The matrix is not square: it has ${counted(rows, 'row')} and ${counted(columns, 'column')}. A network has one of each for every node.`;
    draft.fail('not-square', message, place);
  }
  draft.checkClaim(rows, 'node', place);
  draft.checkClaim(entries ?? 0, 'edge', place);
  return { nodes: rows, entries, place };
}

function readCoordinates(fields: FieldScanner, nodes: number, kind: Kind, draft: Draft): void {
  let [isAbove, isBelow] = [false, false];
  while (nextEntry(fields)) {
    const row = nodeIn(fields, nodes, draft);
    if (row < 0) continue;
    fields.nextField();
    const column = nodeIn(fields, nodes, draft);
    if (column < 0) continue;
    const isWeighed = !draft.options.unweighted && kind.hasValues !== false && (fields.nextField() || kind.hasValues);
    draft.addEdge(row, column, isWeighed ? valueIn(fields, draft) : 1, kind.isSymmetric, fields.line);
    isAbove ||= row < column;
    isBelow ||= row > column;
  }
  if (kind.isSymmetric && isAbove && isBelow) {
    const message =
      'This symmetric matrix has entries on both sides of its diagonal. Each is an edge, so one that is on both counts twice.';
    draft.warn('both-triangles', message);
  }
}

/** A symmetric array holds only its lower triangle. */
function readArray(fields: FieldScanner, nodes: number, { isSymmetric, isSkew }: Kind, draft: Draft): void {
  for (let column = 0; column < nodes; column++) {
    for (let row = isSymmetric ? column + Number(isSkew) : 0; row < nodes; row++) {
      if (!nextEntry(fields)) draft.failTruncated('matrix', lineAt(fields.line));
      const isZero = (): boolean => !/[1-9]/.test(fields.restOfLine().replace(/e\S*/gi, ''));
      const weight = draft.options.unweighted ? Number(!isZero()) : valueIn(fields, draft);
      if (weight !== 0) draft.addEdge(row, column, weight, isSymmetric, fields.line);
    }
  }
  if (nextEntry(fields))
    draft.error('extra-cell', 'The matrix is full before this entry. Correct its size.', fields.place());
}

/** Moves to the first field of the next line that is neither empty nor a comment. */
function nextEntry(fields: FieldScanner): boolean {
  while (fields.nextLine()) {
    if (fields.nextField() && (fields.integer >= 0 || !'%#'.includes(fields.initial()))) return true;
  }
  return false;
}

function valueIn(fields: FieldScanner, draft: Draft): Weight {
  const weight = fields.weight();
  if (weight !== undefined) return weight;
  const text = fields.field();
  // The matrices of equations have negative values throughout, and only their pattern is a network.
  if (Number(text) < 0) {
    const message = `The value ${quoted(text)} is negative, so it cannot be a weight. To count every edge 1, use --unweighted.`;
    draft.fail('bad-weight', message, fields.place(), 'weight');
  }
  draft.error('bad-weight', text === '' ? 'This entry has no value. Add it.' : weightProblem(text), fields.place());
  return NaN;
}
