// Puts together what a file asks and what the user says in its place.

import { type Diagnostic, isError } from './diagnostic';
import { edgeCount, type Graph } from './graph';
import { DEFAULT_K, MAX_ERRORS, MAX_K } from './limits';
import { NodeFinder } from './nodeFinder';
import { type Margin, type Mode, type Question, type Removal, type Role, ROLES } from './question';
import type { Reading } from './reading';
import { findTerminals, type NamedEnd, type Naming } from './terminals';

/** What a `.graph` file can say of a question. A part that is left out, or `[]`, is as the file says; `null` is none. */
export interface Settings {
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
  /** The ends at which any node will do. They need no names. */
  readonly openEnds?: readonly Role[];
  readonly k?: number | null;
  readonly mode?: Mode;
  readonly cutOff?: number | null;
  readonly remove?: Removal | null;
  readonly within?: Margin | null;
}

/** What flags, options or the panel say in place of the file. Edges go by id, from 1. */
export interface Overrides extends Settings {
  /** Drops the file's terminals and mode, and opens each end that is not given here. */
  readonly anywhere?: boolean;
  /** Guessed if left out. */
  readonly names?: Naming;
  readonly force?: readonly number[];
  readonly forbid?: readonly number[];
  /** The mode if neither the file nor `mode` gives one. It yields to an open end. */
  readonly defaultMode?: Mode;
  /** For the panel, whose choices outlast the question: an end that nobody gives is open, and `mode` and `cutOff` yield. */
  readonly lenient?: boolean;
}

export interface Resolution {
  /** Absent if there are errors. */
  readonly question?: Question;
  /** The question as far as it could be made out, errors or not. It lacks an end that is missing or unknown. */
  readonly asked: Partial<Question>;
  /** How many cuts to list. */
  readonly k: number;
  /** Up to `MAX_ERRORS`. */
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

const CUSTOMARY_PAIRS: readonly Record<Role, string>[] = [
  { source: 's', sink: 't' },
  { source: 'source', sink: 'sink' },
];

/** `howToGive` ends the error for a missing terminal, in the terms of the caller's interface. */
export function resolveQuestion(
  reading: Reading,
  overrides: Overrides = {},
  howToGive?: (role: Role) => string,
): Resolution {
  const { graph } = reading;
  const diagnostics: Diagnostic[] = [];
  const { ends, openEnds } = endsOf(reading, overrides);
  const missing = ROLES.filter((role) => ends[role].mentions.length === 0 && !openEnds.includes(role));
  for (const role of missing) {
    const advice = howToGive ? ` ${howToGive(role)}` : '';
    diagnostics.push({ severity: 'error', code: `missing-${role}`, message: `No ${role} is given.${advice}` });
  }
  const terminals = findTerminals(graph, ends, overrides.names, diagnostics);
  const isOpen = openEnds.length > 0;
  if (isOpen) diagnostics.push(...modeConflict(reading, overrides));
  else if (missing.length === 0) diagnostics.push(...cutOffConflict(reading, overrides));
  const cutOff = isOpen || missing.length > 0 ? chosen(overrides.cutOff, reading.cutOff) : undefined;
  const remove = chosen(overrides.remove, reading.remove);
  const within = chosen(overrides.within, reading.within);
  const nodesOf = (role: Role): number[] | undefined =>
    terminals[role].length > 0 || openEnds.includes(role) ? terminals[role] : undefined;
  const question: Question = {
    sources: terminals.source,
    sinks: terminals.sink,
    mode: isOpen ? 'minimal' : (overrides.mode ?? reading.mode ?? overrides.defaultMode ?? 'all'),
    force: findEdges(graph, 'force', overrides.force, diagnostics),
    protect: findEdges(graph, 'forbid', overrides.forbid, diagnostics),
    ...(cutOff && { cutOff }),
    ...(remove && { remove }),
    ...(within && { within }),
  };
  const errors = diagnostics.filter(isError).slice(0, MAX_ERRORS);
  return {
    question: errors.length === 0 ? question : undefined,
    asked: { ...question, sources: nodesOf('source'), sinks: nodesOf('sink') },
    k: chosen(overrides.k, reading.k) ?? defaultK(within),
    errors,
    warnings: diagnostics.filter((diagnostic) => !isError(diagnostic)),
  };
}

/** With a margin, it is the margin that ends the list. */
export function defaultK(within?: Margin | null): number {
  return within ? MAX_K : DEFAULT_K;
}

export function isMissingTerminal({ code }: Diagnostic): boolean {
  return code === 'missing-source' || code === 'missing-sink';
}

function chosen<Value>(override: Value | null | undefined, stated: Value | undefined): Value | undefined {
  return override === undefined ? stated : (override ?? undefined);
}

function endsOf(reading: Reading, overrides: Overrides): { ends: Record<Role, NamedEnd>; openEnds: Role[] } {
  const given = { source: givenEnd('source', reading, overrides), sink: givenEnd('sink', reading, overrides) };
  const named = (role: Role, other: Role): NamedEnd => {
    const end = given[role];
    if (end === 'open') return { mentions: [], isTyped: false };
    return end.mentions.length > 0 ? end : customaryEnd(reading.graph, role, given[other]);
  };
  const ends = { source: named('source', 'sink'), sink: named('sink', 'source') };
  const isOpen = (role: Role): boolean =>
    given[role] === 'open' || (overrides.lenient === true && ends[role].mentions.length === 0);
  return { ends, openEnds: ROLES.filter(isOpen) };
}

function givenEnd(role: Role, reading: Reading, overrides: Overrides): NamedEnd | 'open' {
  if (overrides.openEnds?.includes(role)) return 'open';
  const end = overrides[`${role}s`];
  if (end?.length) return { mentions: end.map((name) => ({ name })), isTyped: true };
  if (overrides.anywhere || reading.openEnds?.includes(role)) return 'open';
  // Whoever closes the file's open end with one of its terminals, such as a tank, asks about the others.
  const other = role === 'source' ? 'sink' : 'source';
  const taken = new Set(reading.openEnds?.includes(other) ? overrides[`${other}s`] : []);
  const mentions = reading[`${role}s`].filter(({ name }) => !taken.has(name));
  return { mentions: mentions.length > 0 ? mentions : reading[`${role}s`], isTyped: false };
}

/** A node such as `s` serves for a role that nobody gives, unless it has been given the other role. */
function customaryEnd(graph: Graph, role: Role, other: NamedEnd | 'open'): NamedEnd {
  const finder = NodeFinder.of(graph);
  const name = CUSTOMARY_PAIRS.find((pair) => ROLES.every((each) => finder.find(pair[each]) !== undefined))?.[role];
  const isTaken = other !== 'open' && other.mentions.some((mention) => mention.name === name);
  return { mentions: name === undefined || isTaken ? [] : [{ name }], isTyped: false };
}

/** For a question with an open end. The file's mode is at fault only beside the file's own open end. */
function modeConflict(reading: Reading, { mode, anywhere, lenient }: Overrides): Diagnostic[] {
  const error = { severity: 'error', code: 'all-with-open-end' } as const;
  const rule = 'With an open end, only minimal cuts are listed.';
  if (mode) return mode === 'all' && !lenient ? [{ ...error, message: `${rule} Leave out the mode "all".` }] : [];
  if (reading.mode !== 'all' || anywhere || !reading.openEnds?.length) return [];
  return [{ ...error, message: `${rule} Write cuts minimal, or remove this line.`, place: reading.places?.mode }];
}

/** For a question without an open end. The file's cut-off goes with the file's open end, if that has been closed. */
function cutOffConflict(reading: Reading, { cutOff, lenient }: Overrides): Diagnostic[] {
  const rule = 'A cut-off needs an open end';
  const error = { severity: 'error', code: 'cut-off-without-open-end' } as const;
  if (cutOff !== undefined) {
    const message = `${rule}, but this question has a source and a sink. Use --anywhere, or leave out the cut-off.`;
    return cutOff === null || lenient ? [] : [{ ...error, message }];
  }
  if (reading.cutOff === undefined) return [];
  const place = reading.places?.cutOff;
  const isFilesFault = !reading.openEnds?.length && (!lenient || reading.sources.length * reading.sinks.length > 0);
  if (isFilesFault) return [{ ...error, message: `${rule}. Write sink * or source *, or remove this line.`, place }];
  const message = `${rule}, so the file's cut-off does not apply to this source and sink.`;
  return lenient ? [] : [{ severity: 'note', code: 'cut-off-unused', message, place }];
}

function findEdges(graph: Graph, verb: string, ids: readonly number[] = [], diagnostics: Diagnostic[]): number[] {
  const count = edgeCount(graph);
  return [...new Set(ids)].flatMap((id) => {
    const exists = Number.isInteger(id) && id >= 1 && id <= count;
    if (exists && !graph.leftOut.has(id - 1)) return id - 1;
    const reason = exists
      ? 'The file has it closed or out of service, so it is left out.'
      : `Edges are numbered from 1 to ${count}, in file order.`;
    diagnostics.push({
      severity: 'error',
      code: 'unknown-edge',
      message: `There is no edge ${id} to ${verb}. ${reason}`,
    });
    return [];
  });
}
