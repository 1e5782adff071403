import { edgeCount, type Graph } from '../../graph/graph';
import { clip } from '../../graph/wording';
import type { Analysis } from './analysis';
import { writeName } from '../syntax/names';
import { type Fix, type FixableDiagnostic } from '../syntax/spans';
import type { Token } from './tokens';
import { lookalikes } from './lookalikes';
import { nameEdit } from './rename';

export const MAX_WARNINGS = 100;
/** A name that is like more names than this is one of a series. */
const MAX_LOOKALIKES = 2;

/** A node that was probably meant to be the node `meant`. */
interface Suspicion {
  readonly code: 'name-case' | 'name-typo';
  readonly node: number;
  readonly meant: number;
}

/** A typo in an edge is no error: it makes a new node and a wrong answer. So likely ones get a warning. */
export function checkTypos(analysis: Analysis): FixableDiagnostic[] {
  const { graph } = analysis.reading;
  const counts = analysis.mentionCounts();
  const byCase = differingInCase(graph.names, counts);
  const known = new Set(byCase.flatMap(({ node, meant }) => [node, meant]));
  const slips = nearMatches(graph, counts).filter(({ node }) => !known.has(node));
  const suspicions = [...byCase, ...slips].sort((a, b) => a.node - b.node).slice(0, MAX_WARNINGS);
  if (suspicions.length === 0) return [];
  const mentions = new Map(suspicions.flatMap(({ node, meant }) => [node, meant]).map((node) => [node, [] as Token[]]));
  for (const token of analysis.mentionsOf(...mentions.keys())) mentions.get(token.subject)?.push(token);
  return suspicions.map((suspicion) => warning(analysis, suspicion, (node) => mentions.get(node) ?? []));
}

function warning(
  analysis: Analysis,
  { code, node, meant }: Suspicion,
  mentionsOf: (node: number) => readonly Token[],
): FixableDiagnostic {
  const { names } = analysis.reading.graph;
  const shown = (each: number): string => clip(writeName(names[each]));
  const merge = (from: number, into: number): Fix => ({
    title: `Change ${shown(from)} to ${shown(into)}`,
    edits: mentionsOf(from).map((mention) => nameEdit(analysis, mention, names[into])),
  });
  const [name, other] = [node, meant].map((each) => `"${clip(names[each])}"`);
  const message =
    code === 'name-case'
      ? `${name} and ${other} differ only in case, so they are two nodes. If they are one, spell them alike.`
      : `${name} appears only once, and nearly matches ${other}. If they are one node, spell them alike.`;
  const isUnclear = mentionsOf(node).length === mentionsOf(meant).length;
  const fixes = isUnclear ? [merge(node, meant), merge(meant, node)] : [merge(node, meant)];
  return { severity: 'warning', code, message, place: analysis.placeOf(mentionsOf(node)[0]), fixes };
}

/** Of names that differ only in case, the most used one is taken to be right. */
function differingInCase(names: readonly string[], counts: Int32Array): Suspicion[] {
  const folded = names.map((name) => name.toLowerCase());
  const commonest = new Map<string, number>();
  folded.forEach((key, node) => {
    const rival = commonest.get(key);
    if (rival === undefined || counts[node] > counts[rival]) commonest.set(key, node);
  });
  if (commonest.size === names.length) return [];
  return folded
    .map((key, node): Suspicion => ({ code: 'name-case', node, meant: commonest.get(key) ?? node }))
    .filter(({ node, meant }) => node !== meant);
}

function nearMatches(graph: Graph, counts: Int32Array): Suspicion[] {
  if (!counts.includes(1)) return [];
  const suspicions = new Map<number, Suspicion>();
  for (const [node, alike] of lookalikes(graph.names, counts)) {
    const [meant] = [...alike].sort((a, b) => counts[b] - counts[a] || a - b);
    // Where both appear once, the later one gets the warning.
    if (alike.size > MAX_LOOKALIKES || (counts[meant] === 1 && meant > node)) continue;
    suspicions.set(node, { code: 'name-typo', node, meant });
  }
  // Nobody joins a node to itself by a typo.
  for (let edge = 0; edge < edgeCount(graph) && suspicions.size > 0; edge++) {
    const [from, to] = [graph.from[edge], graph.to[edge]];
    if (suspicions.get(from)?.meant === to) suspicions.delete(from);
    if (suspicions.get(to)?.meant === from) suspicions.delete(to);
  }
  return [...suspicions.values()];
}
