import type { Place } from '../../graph/diagnostic';
import type { Draft } from '../draft';
import { FieldScanner } from '../text/fieldScanner';
import { nameNodes, nodeIn, weightIn } from './numberedNodes';
import { quoted } from '../quoting';

const PROBLEM_SHAPE = 'A DIMACS max-flow file starts with the line "p max NODES ARCS", after any comments.';

interface Problem {
  readonly nodes: number;
  readonly arcs: number;
  readonly arcsPlace: Place;
}

export function readDimacs(text: string, draft: Draft): void {
  const fields = new FieldScanner(text);
  const problem = readProblem(fields, draft);
  for (let kind = nextKind(fields); kind !== undefined; kind = nextKind(fields)) {
    if (kind === 'a') {
      readArc(fields, problem, draft);
    } else if (kind === 'n') {
      readTerminal(fields, problem, draft);
    } else {
      const message = `After the "p" line, a line starts with "a", "n" or "c", not ${quoted(kind)}. Put "c" before a comment.`;
      draft.error('bad-line', message, fields.place());
    }
  }
  draft.checkCount(problem.arcs, 'arc', problem.arcsPlace);
  nameNodes(problem.nodes, draft);
}

/** Moves to the next line that is no comment, and gives its first field in lower case. */
function nextKind(fields: FieldScanner): string | undefined {
  while (fields.nextLine()) {
    if (!fields.nextField()) continue;
    const kind = fields.field();
    if (kind === 'a') return kind;
    if (!'cC#%'.includes(kind[0])) return kind.toLowerCase();
  }
  return undefined;
}

function readProblem(fields: FieldScanner, draft: Draft): Problem {
  const kind = nextKind(fields);
  if (kind !== 'p') draft.fail('bad-header', PROBLEM_SHAPE, kind === undefined ? undefined : fields.place());
  fields.nextField();
  if (fields.field().toLowerCase() !== 'max') {
    const message = `This is the DIMACS problem ${quoted(`p ${fields.field()}`)}, and only "p max" is read: write its edges one a line, as in "a,b,3".`;
    draft.fail('wrong-format', message, fields.place());
  }
  const [nodes, arcs] = (['node', 'edge'] as const).map((thing) => {
    fields.nextField();
    if (fields.integer < 0) draft.fail('bad-header', PROBLEM_SHAPE, fields.place());
    draft.checkClaim(fields.integer, thing, fields.place());
    return fields.integer;
  });
  return { nodes, arcs, arcsPlace: fields.place() };
}

function readArc(fields: FieldScanner, problem: Problem, draft: Draft): void {
  fields.nextField();
  const from = nodeIn(fields, problem.nodes, draft);
  if (from < 0) return;
  fields.nextField();
  const to = nodeIn(fields, problem.nodes, draft);
  if (to < 0) return;
  fields.nextField();
  draft.addEdge(from, to, weightIn(fields, draft), false, fields.line);
  if (!fields.nextField()) return;
  const message = `An arc is "a FROM TO CAPACITY". Remove ${quoted(fields.field())} and anything after it.`;
  draft.error('bad-line', message, fields.place());
}

function readTerminal(fields: FieldScanner, problem: Problem, draft: Draft): void {
  fields.nextField();
  const node = nodeIn(fields, problem.nodes, draft);
  if (node < 0) return;
  const mention = { name: String(node + 1), place: fields.place() };
  fields.nextField();
  const role = fields.field().toLowerCase();
  if (role === 's') draft.sources.push(mention);
  else if (role === 't') draft.sinks.push(mention);
  else draft.error('bad-line', 'Write "n ID s" for a source or "n ID t" for a sink.', fields.place());
}
