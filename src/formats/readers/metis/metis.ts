import type { Place } from '../../../graph/diagnostic';
import { counted } from '../../../graph/wording';
import { type Draft, lineAt } from '../../draft';
import { FieldScanner } from '../../text/fieldScanner';
import { MentionPairs } from './mentionPairs';
import { nameNodes, nodeIn, weightIn } from '../numberedNodes';
import { quoted } from '../../quoting';

const HEADER_SHAPE = 'A METIS file starts with two to four whole numbers: nodes, edges, and optionally fmt and ncon.';

interface Header {
  readonly nodes: number;
  readonly edges: number;
  readonly edgesPlace: Place;
  /** How many numbers open each line before its neighbours: the vertex's size and its balance weights. */
  readonly vertexFields: number;
  readonly hasEdgeWeights: boolean;
}

export function readMetis(text: string, draft: Draft): void {
  const fields = new FieldScanner(text);
  const header = readHeader(fields, draft);
  const pairs = new MentionPairs(header.nodes, fields, draft);
  let node = 0;
  while (fields.nextLine()) {
    const blank = !fields.nextField();
    if (blank ? node === header.nodes : fields.initial() === '%') continue;
    if (node === header.nodes) {
      const message = `The header gives ${counted(node, 'node')}, but more lines follow: correct it, or, if this is an edge list, read it with --from edges.`;
      draft.fail('wrong-count', message, fields.place(), 'format');
    }
    pairs.startNode(node++);
    if (!blank) readNeighbours(header, fields, pairs, draft);
    pairs.endNode();
  }
  if (draft.errorCount === 0) checkCounts(header, node, pairs, draft);
  nameNodes(header.nodes, draft);
}

function readHeader(fields: FieldScanner, draft: Draft): Header {
  do {
    if (!fields.nextLine()) draft.fail('bad-header', HEADER_SHAPE);
  } while (!fields.nextField() || fields.initial() === '%');
  const numbers: { value: number; place: Place }[] = [];
  do {
    if (fields.integer < 0 || numbers.length === 4) draft.fail('bad-header', HEADER_SHAPE, fields.place());
    numbers.push({ value: fields.integer, place: fields.place() });
  } while (fields.nextField());
  if (numbers.length < 2) draft.fail('bad-header', HEADER_SHAPE, fields.place());

  const [nodes, edges, fmt, ncon] = numbers;
  draft.checkClaim(nodes.value, 'node', nodes.place);
  draft.checkClaim(edges.value, 'edge', edges.place);
  const flags = String(fmt?.value ?? 0).padStart(3, '0');
  if (!/^[01]{3}$/.test(flags)) {
    const message = `A METIS header's third number is up to three digits 0 or 1: correct it, or, if this is an edge list, read it with --from edges.`;
    draft.fail('bad-header', message, fmt.place, 'format');
  }
  const [sizes, vertexWeights, edgeWeights] = [...flags].map((flag) => flag === '1');
  return {
    nodes: nodes.value,
    edges: edges.value,
    edgesPlace: edges.place,
    vertexFields: (sizes ? 1 : 0) + (vertexWeights ? ncon?.value || 1 : 0),
    hasEdgeWeights: edgeWeights,
  };
}

function readNeighbours(header: Header, fields: FieldScanner, pairs: MentionPairs, draft: Draft): void {
  for (let skipped = 0; skipped < header.vertexFields; skipped++) {
    if (fields.weight() === undefined) {
      const message = `The header says that each line starts with ${counted(header.vertexFields, 'number')} for the vertex itself, but here is ${quoted(fields.field())}. Correct the line or the header.`;
      return draft.error('bad-line', message, fields.place());
    }
    if (!fields.nextField() && skipped + 1 === header.vertexFields) return;
  }
  do {
    const neighbour = nodeIn(fields, header.nodes, draft);
    if (header.hasEdgeWeights) fields.nextField();
    const weight = header.hasEdgeWeights ? weightIn(fields, draft) : 1;
    if (neighbour >= 0) pairs.mention(neighbour, weight);
  } while (fields.nextField());
}

function checkCounts(header: Header, nodesRead: number, pairs: MentionPairs, draft: Draft): void {
  const { edgeCount } = draft.builder;
  // Writers differ on whether a loop counts.
  const edgesAgree = header.edges <= edgeCount && header.edges >= edgeCount - pairs.loops;
  // Editors trim the empty lines at the end of a file, and with them the last nodes if those have no neighbours.
  if (nodesRead < header.nodes && (!edgesAgree || pairs.highestNeighbour >= nodesRead)) {
    const message = `The file ends after ${nodesRead} of its ${counted(header.nodes, 'node')}, so it seems cut short: get the whole file, or correct the header.`;
    draft.fail('truncated', message, lineAt(header.edgesPlace.line));
  }
  if (edgesAgree) return;
  const message = `The header gives ${counted(header.edges, 'edge')}, but the lines hold ${edgeCount}. Correct the header or the lines.`;
  if (header.edges === 2 * edgeCount) draft.warn('wrong-count', message, header.edgesPlace);
  else draft.error('wrong-count', message, header.edgesPlace);
}
