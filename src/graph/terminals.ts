// From the names of sources and sinks to their nodes.

import type { Diagnostic } from './diagnostic';
import { displayName, type Graph } from './graph';
import { MAX_ERRORS } from './limits';
import { NodeFinder } from './nodeFinder';
import { type Role, ROLES } from './question';
import type { Mention } from './reading';
import { clip } from './wording';

export const NAMINGS = ['id', 'label'] as const;
/** What the names of terminals are, in a format whose nodes have both. */
export type Naming = (typeof NAMINGS)[number];

/** The terminals of one role. The user's names may be ids, labels or numbers; the file's are its own. */
export interface NamedEnd {
  readonly mentions: readonly Mention[];
  readonly isTyped: boolean;
}

type LookUp = (name: string) => number | undefined;

/** Each suggestion reads every name in the graph. */
const MAX_SUGGESTIONS = 20;
const MAX_NAMES_SHOWN = 3;

/** The nodes of each role, without repeats. What is wrong or in doubt is added to `diagnostics`. */
export function findTerminals(
  graph: Graph,
  ends: Record<Role, NamedEnd>,
  naming: Naming | undefined,
  diagnostics: Diagnostic[],
): Record<Role, number[]> {
  const finder = NodeFinder.of(graph);
  const typed = ROLES.flatMap((role) => (ends[role].isTyped ? ends[role].mentions : []));
  const findTyped = naming ? lookUpBy(naming, graph) : guessedLookUp(graph, typed, diagnostics);
  const found = { source: new Map<number, Mention>(), sink: new Map<number, Mention>() };
  for (const role of ROLES) {
    for (const mention of ends[role].mentions) {
      const node = ends[role].isTyped ? findTyped(mention.name) : finder.find(mention.name);
      if (node !== undefined) found[role].set(node, mention);
      else if (diagnostics.length < MAX_ERRORS) {
        diagnostics.push(unknownTerminal(graph, role, mention, naming, diagnostics.length < MAX_SUGGESTIONS));
      }
    }
  }
  for (const [node, { name, place }] of found.sink) {
    if (!found.source.has(node)) continue;
    const message = `"${clip(name)}" is both a source and a sink. Keep it as one of the two.`;
    const sourcePlace = found.source.get(node)?.place;
    diagnostics.push({ severity: 'error', code: 'source-is-sink', message, place: place ?? sourcePlace });
  }
  return { source: [...found.source.keys()], sink: [...found.sink.keys()] };
}

function lookUpBy(naming: Naming, graph: Graph): LookUp {
  const finder = NodeFinder.of(graph);
  const byId: LookUp = (name) => finder.byName(name) ?? finder.byValue(name);
  if (naming === 'id') return byId;
  // A node without a label is shown by its id, which therefore serves as its label.
  const unlabelled = (node?: number): number | undefined => (graph.nodeLabels.has(node ?? -1) ? undefined : node);
  return (name) => finder.byLabel(name) ?? unlabelled(byId(name));
}

/** Ids if all the names are ids, labels if all are labels, and otherwise each name by itself. */
function guessedLookUp(graph: Graph, typed: readonly Mention[], diagnostics: Diagnostic[]): LookUp {
  const finder = NodeFinder.of(graph);
  const eachByItself: LookUp = (name) => finder.find(name) ?? finder.byValue(name);
  if (typed.some(({ name }) => finder.byLabel(name) === undefined)) return eachByItself;
  if (typed.some(({ name }) => finder.byName(name) === undefined)) return (name) => finder.byLabel(name);
  const differing = typed.filter(({ name }) => finder.byName(name) !== finder.byLabel(name));
  if (differing.length > 0) diagnostics.push(ambiguousNames(graph, differing));
  return eachByItself;
}

function ambiguousNames(graph: Graph, mentions: readonly Mention[]): Diagnostic {
  const finder = NodeFinder.of(graph);
  const meanings = mentions
    .slice(0, MAX_NAMES_SHOWN)
    .map(({ name }) => `"${clip(name)}" is the node shown as "${clip(displayName(graph, finder.byName(name)!))}"`);
  const message =
    `The terminals could be ids or labels. They are read as ids, so ${meanings.join(', and ')}. ` +
    'To read them as labels, use --names label.';
  return { severity: 'warning', code: 'ambiguous-names', message, choice: 'names' };
}

function unknownTerminal(
  graph: Graph,
  role: Role,
  { name, place }: Mention,
  naming: Naming | undefined,
  suggests: boolean,
): Diagnostic {
  const finder = NodeFinder.of(graph);
  const error = { severity: 'error', code: 'unknown-terminal', place } as const;
  const other = naming === 'id' ? 'label' : 'id';
  if (naming && lookUpBy(other, graph)(name) !== undefined) {
    const message = `The ${role} "${clip(name)}" is a node's ${other}, not its ${naming}. Use --names ${other}.`;
    return { ...error, message, choice: 'names' };
  }
  const hint = suggests ? finder.hintFor(name) : 'Check its spelling.';
  const advice = name === '*' && !place ? 'For an open end, leave it out and use --anywhere.' : hint;
  return { ...error, message: `The ${role} "${clip(name)}" is not a node of the graph. ${advice}` };
}
