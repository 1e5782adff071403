import { type Diagnostic, isError } from '../../graph/diagnostic';
import { type Question, type Role, ROLES } from '../../graph/question';
import { defaultK, type Overrides, resolveQuestion, type Settings } from '../../graph/resolve';
import type { Choices, WhatIf } from '../../protocol/savedState';
import { isEqual } from '../equality';
import type { FileReading } from '../file/fileContent';
import { numbersTo, targetsOf, type WhatIfTargets } from './whatIfs';

/** What a panel asks: the file's question, overruled by the user's choices. */
export interface PanelQuestion {
  readonly reading: FileReading;
  /** False if the text has errors, and not just the question. */
  readonly readable: boolean;
  /** True if there is a graph to search, and no error. */
  readonly askable: boolean;
  readonly errors: readonly Diagnostic[];
  /** Of the question. Those of the text are in `reading`. */
  readonly warnings: readonly Diagnostic[];
  /** With errors, it holds the terminals that were found. */
  readonly question: Question;
  readonly openEnds: readonly Role[];
  readonly k: number;
  readonly whatIfTargets: WhatIfTargets;
}

export function panelQuestion(reading: FileReading, choices: Choices): PanelQuestion {
  const whatIfTargets = targetsOf(reading.graph, choices.whatIfs);
  const resolution = resolveQuestion(reading, {
    ...overridesOf(choices, whatIfTargets),
    defaultMode: reading.defaultMode,
  });
  const { asked, k, warnings } = resolution;
  const nodesTo = (action: WhatIf['action']): number[] | undefined => {
    const nodes = numbersTo(action, 'node', choices.whatIfs, whatIfTargets);
    return nodes.length > 0 ? nodes : undefined;
  };
  const question: Question = {
    mode: 'all',
    force: [],
    protect: [],
    ...asked,
    sources: asked.sources ?? [],
    sinks: asked.sinks ?? [],
    forceNodes: nodesTo('force'),
    protectNodes: nodesTo('protect'),
  };
  const openEnds = ROLES.filter((role) => asked[`${role}s`]?.length === 0);
  const textErrors = reading.diagnostics.filter(isError);
  const readable = textErrors.length === 0;
  const errors = readable ? resolution.errors : textErrors;
  const askable = errors.length === 0 && reading.graph.names.length > 0;
  return { reading, readable, askable, errors, warnings, question, openEnds, k, whatIfTargets };
}

/** The panel keeps terminals by id, whatever the user typed to find them. */
export function overridesOf(choices: Choices, whatIfTargets: WhatIfTargets): Overrides {
  const idsTo = (action: WhatIf['action']): number[] =>
    numbersTo(action, 'edge', choices.whatIfs, whatIfTargets).map((edge) => edge + 1);
  return { ...settingsOf(choices), force: idsTo('force'), forbid: idsTo('protect'), names: 'id', lenient: true };
}

function settingsOf(choices: Choices): Settings {
  const { k, mode, cutOff, remove, within } = choices;
  const [sources, sinks] = [choices.sources, choices.sinks].map((end) => (end === 'open' ? undefined : end));
  const openEnds = ROLES.filter((role) => choices[`${role}s`] === 'open');
  return { sources, sinks, openEnds, k, mode, cutOff, remove, within };
}

/** A chosen mode rests while an end is open, and a chosen cut-off while none is. */
export function choicesInEffect({ openEnds }: PanelQuestion, choices: Choices): Choices {
  return { ...choices, [openEnds.length > 0 ? 'mode' : 'cutOff']: undefined };
}

/** An end that the file does not state is written too, so that the command then asks the same question. */
export function settingsToSave(asked: PanelQuestion, choices: Choices): Settings {
  const [sources, sinks] = ROLES.map((role) => {
    const isStated = asked.reading[`${role}s`].length > 0;
    return choices[`${role}s`] ?? (isStated ? undefined : endOf(terminalNames(asked, role)));
  });
  return settingsOf({ ...choicesInEffect(asked, choices), sources, sinks });
}

/** Forgets each choice that the file makes too, so that the panel follows the file again from there. */
export function withoutEchoes(choices: Choices, { reading, question }: PanelQuestion): Choices {
  const differingEnd = (role: Role): Choices['sources'] => {
    const end = choices[`${role}s`];
    if (end === 'open') return reading.openEnds?.includes(role) ? undefined : end;
    const stated = new Set(reading[`${role}s`].map(({ name }) => name));
    return end?.length === stated.size && end.every((name) => stated.has(name)) ? undefined : end;
  };
  const differing = <Value>(choice: Value, stated: unknown): Value | undefined =>
    isEqual(choice ?? undefined, stated) ? undefined : choice;
  return {
    ...choices,
    sources: differingEnd('source'),
    sinks: differingEnd('sink'),
    k: differing(choices.k, choices.k === null ? reading.k : (reading.k ?? defaultK(question.within))),
    mode: differing(choices.mode, reading.mode ?? reading.defaultMode ?? 'all'),
    cutOff: differing(choices.cutOff, reading.cutOff),
    remove: differing(choices.remove, reading.remove),
    within: differing(choices.within, reading.within),
  };
}

export function terminalNames({ reading, question }: PanelQuestion, role: Role): string[] {
  return question[`${role}s`].map((node) => reading.graph.names[node]);
}

export function endOf(names: string[]): string[] | 'open' {
  return names.length > 0 ? names : 'open';
}
