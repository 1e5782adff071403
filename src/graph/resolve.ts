import type { Diagnostic } from './diagnostic';
import { edgeCount } from './graph';
import { MAX_ERRORS } from './limits';
import { NodeFinder } from './nodeFinder';
import type { Mode, Question, Role } from './question';
import type { Mention, Reading } from './reading';

/** What flags, options or the panel say in place of the file. Terminals go by name, edges by id (from 1). */
export interface Overrides {
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
  readonly mode?: Mode;
  readonly force?: readonly number[];
  readonly forbid?: readonly number[];
}

/** Either a question, or up to `MAX_ERRORS` errors. */
export interface Resolution {
  readonly question?: Question;
  readonly errors: readonly Diagnostic[];
}

const CUSTOMARY_PAIRS: readonly Record<Role, string>[] = [
  { source: 's', sink: 't' },
  { source: 'source', sink: 'sink' },
];

/** `howToGive` ends the errors `missing-source` and `missing-sink`, in the terms of the caller's interface. */
export function resolveQuestion(
  reading: Reading,
  overrides: Overrides = {},
  howToGive?: (role: Role) => string,
): Resolution {
  const finder = new NodeFinder(reading.graph);
  const errors: Diagnostic[] = [];
  const mentions = terminalMentions(reading, overrides, finder);
  for (const role of ['source', 'sink'] as const) {
    if (mentions[role].length > 0) continue;
    const advice = howToGive ? ` ${howToGive(role)}` : '';
    errors.push({ severity: 'error', code: `missing-${role}`, message: `No ${role} is given.${advice}` });
  }
  const sources = findTerminals('source', mentions.source, finder, errors);
  const sinks = findTerminals('sink', mentions.sink, finder, errors);
  for (const [node, { name, place }] of sinks) {
    if (!sources.has(node)) continue;
    const message = `"${name}" is both a source and a sink. Keep it as one of the two.`;
    errors.push({ severity: 'error', code: 'source-is-sink', message, place: place ?? sources.get(node)?.place });
  }
  const force = findEdges('force', overrides.force ?? [], edgeCount(reading.graph), errors);
  const protect = findEdges('forbid', overrides.forbid ?? [], edgeCount(reading.graph), errors);
  if (errors.length > 0) return { errors: errors.slice(0, MAX_ERRORS) };
  const mode = overrides.mode ?? reading.mode ?? 'all';
  return { question: { sources: [...sources.keys()], sinks: [...sinks.keys()], mode, force, protect }, errors };
}

function terminalMentions(
  reading: Reading,
  overrides: Overrides,
  finder: NodeFinder,
): Record<Role, readonly Mention[]> {
  const source = overrides.sources?.length ? overrides.sources.map((name) => ({ name })) : reading.sources;
  const sink = overrides.sinks?.length ? overrides.sinks.map((name) => ({ name })) : reading.sinks;
  if (source.length > 0 && sink.length > 0) return { source, sink };
  const pair = CUSTOMARY_PAIRS.find((names) => Object.values(names).every((name) => finder.find(name) !== undefined));
  // With one role given, the customary node still serves for the other, unless it has just been given a role.
  const customary = (role: Role, taken: readonly Mention[]): Mention[] =>
    pair && !taken.some(({ name }) => name === pair[role]) ? [{ name: pair[role] }] : [];
  return {
    source: source.length > 0 ? source : customary('source', sink),
    sink: sink.length > 0 ? sink : customary('sink', source),
  };
}

/** Each suggestion reads every name in the graph. */
const MAX_SUGGESTIONS = 20;

function findTerminals(
  role: Role,
  mentions: readonly Mention[],
  finder: NodeFinder,
  errors: Diagnostic[],
): Map<number, Mention> {
  const terminals = new Map<number, Mention>();
  for (const mention of mentions) {
    const node = finder.find(mention.name);
    if (node !== undefined) {
      terminals.set(node, mention);
      continue;
    }
    if (errors.length >= MAX_ERRORS) break;
    const hint = errors.length < MAX_SUGGESTIONS ? finder.hintFor(mention.name) : 'Check its spelling.';
    const message = `The ${role} "${mention.name}" is not a node of the graph. ${hint}`;
    errors.push({ severity: 'error', code: 'unknown-terminal', message, place: mention.place });
  }
  return terminals;
}

function findEdges(verb: string, ids: readonly number[], count: number, errors: Diagnostic[]): number[] {
  for (const id of ids) {
    if (Number.isInteger(id) && id >= 1 && id <= count) continue;
    const message = `There is no edge ${id} to ${verb}. Edges are numbered from 1 to ${count}, in file order.`;
    errors.push({ severity: 'error', code: 'unknown-edge', message });
  }
  return [...new Set(ids)].map((id) => id - 1);
}
