// What METIS and DIMACS share: nodes named 1 to n, and fields that hold a node or a weight.
import { type Weight, weightProblem } from '../../graph/weight';
import type { Draft } from '../draft';
import type { FieldScanner } from '../text/fieldScanner';
import { quoted } from '../quoting';

/** Call it last, so that a header's claim costs nothing unless the file bears it out. */
export function nameNodes(count: number, draft: Draft): void {
  if (draft.errorCount > 0) return;
  for (let name = 1; name <= count; name++) draft.builder.numberedNode(name);
}

/** The node that the current field names, or -1 after reporting that it names none. */
export function nodeIn(fields: FieldScanner, count: number, draft: Draft): number {
  if (fields.integer >= 1 && fields.integer <= count) return fields.integer - 1;
  const found = fields.field() === '' ? 'A node is missing' : `${quoted(fields.field())} is not a node`;
  draft.error('bad-node', `${found}. Write a number from 1 to ${count}, the header's count.`, fields.place());
  return -1;
}

/** The weight in the current field, or NaN after reporting that it holds none. */
export function weightIn(fields: FieldScanner, draft: Draft): Weight {
  const weight = fields.weight();
  if (weight !== undefined) return weight;
  const text = fields.field();
  if (draft.options.unweighted && text !== '') return 1;
  const message = text === '' ? 'The line ends before the weight of its last edge. Add it.' : weightProblem(text);
  draft.error('bad-weight', message, fields.place());
  return NaN;
}
