import type { Diagnostic } from '../../graph/diagnostic';
import { edgeCount, type Graph } from '../../graph/graph';
import { type Role, ROLES } from '../../graph/question';
import { resolveQuestion, type Settings } from '../../graph/resolve';
import { clip } from '../../graph/wording';
import type { Analysis } from './analysis';
import { writeName } from '../syntax/names';
import { questionEdits } from './saveQuestion';
import { nameOf } from '../syntax/quoted';
import { type Fix, type FixableDiagnostic } from '../syntax/spans';
import { nameEdit } from './rename';

const MAX_CANDIDATES = 3;
/** Each search for the nearest name reads them all. */
const MAX_CORRECTIONS = 20;

/** What is wrong with the question that the file asks. A missing terminal is only a note, as the panel needs none. */
export function checkQuestion(analysis: Analysis): FixableDiagnostic[] {
  const { errors } = resolveQuestion(analysis.reading);
  return errors.flatMap((error, index) => {
    const missingRole = ROLES.find((role) => error.code === `missing-${role}`);
    if (missingRole) return missing(analysis, error, missingRole);
    return { ...error, fixes: index < MAX_CORRECTIONS ? fixesFor(analysis, error) : [] };
  });
}

function fixesFor(analysis: Analysis, error: Diagnostic): Fix[] {
  const fix = (title: string, settings: Settings): Fix => ({ title, edits: questionEdits(analysis, settings) });
  switch (error.code) {
    case 'unknown-terminal':
      return corrections(analysis, error);
    case 'all-with-open-end':
      return [fix('Change to cuts minimal', { mode: 'minimal' })];
    case 'cut-off-without-open-end':
      return [fix('Remove the cut-off', { cutOff: null }), fix('Change to sink *', { openEnds: ['sink'] })];
    default:
      return [];
  }
}

function corrections(analysis: Analysis, { place }: Diagnostic): Fix[] {
  const span = place && analysis.spanOf(place);
  const nearest = span && analysis.finder.nearest(nameOf(analysis.textOf(span)));
  if (!span || nearest === undefined) return [];
  return [{ title: `Change to ${clip(writeName(nearest))}`, edits: [nameEdit(analysis, span, nearest)] }];
}

function missing(analysis: Analysis, { code, message }: Diagnostic, role: Role): FixableDiagnostic[] {
  const { graph, sources, sinks, diagnostics } = analysis.reading;
  // A line with an error may be the one that gives it, and a file without edges is still being started.
  if (diagnostics.length > 0 || edgeCount(graph) === 0) return [];
  const taken = new Set([...sources, ...sinks].map(({ name }) => name));
  const names = likelyTerminals(graph, role).filter((name) => !taken.has(name));
  const fixes = names.slice(0, MAX_CANDIDATES).map((name) => ({
    title: `Add ${role} ${clip(writeName(name))}`,
    edits: questionEdits(analysis, role === 'source' ? { sources: [name] } : { sinks: [name] }),
  }));
  fixes.push({ title: `Add ${role} *, for any node`, edits: questionEdits(analysis, { openEnds: [role] }) });
  const advice = `The panel takes any node, as ${role} * does. To name one, add a line such as: ${role} ${clip(writeName(names[0] ?? 'A'))}`;
  const place = analysis.placeOf(analysis.firstStatement() ?? { start: 0, end: 0 });
  return [{ severity: 'note', code, message: `${message} ${advice}`, place, fixes }];
}

/** All nodes, the likeliest first: those where flow can only start or end, then those nearest that end of the file. */
function likelyTerminals(graph: Graph, role: Role): string[] {
  const [forwards, backwards] = role === 'source' ? [graph.from, graph.to] : [graph.to, graph.from];
  const isDeadEnd = new Uint8Array(graph.names.length);
  for (const node of forwards) isDeadEnd[node] = 1;
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    isDeadEnd[backwards[edge]] = 0;
    if (graph.undirected[edge]) isDeadEnd[forwards[edge]] = 0;
  }
  const groups = [1, 0].map((wanted) => graph.names.filter((_, node) => isDeadEnd[node] === wanted));
  return groups.flatMap((names) => (role === 'source' ? names : names.reverse()));
}
