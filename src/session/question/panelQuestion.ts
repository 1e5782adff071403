import { type Diagnostic, isError } from '../../graph/diagnostic';
import { DEFAULT_K } from '../../graph/limits';
import { NodeFinder } from '../../graph/nodeFinder';
import type { Mode, Question } from '../../graph/question';
import type { Mention } from '../../graph/reading';
import { resolveQuestion } from '../../graph/resolve';
import type { Choices, WhatIf } from '../../protocol/savedState';
import { edgesOf } from './edgeKeys';
import type { SourceReading } from '../file/fileContent';

/** A file and the user's choices, put together. */
export interface Posed {
  readonly reading: SourceReading;
  /** False if the text has errors, and not just the terminals. */
  readonly readable: boolean;
  /** The question can be asked if there are none. If not, it holds those terminals that were found. */
  readonly errors: readonly Diagnostic[];
  readonly question: Question;
  readonly k: number;
  /** For each of the choices' what-ifs, its edge if that is in the graph. */
  readonly whatIfEdges: readonly (number | undefined)[];
}

export function pose(reading: SourceReading, choices: Choices): Posed {
  const textErrors = reading.diagnostics.filter(isError);
  const readable = textErrors.length === 0;
  const { question, errors } = resolveQuestion(reading, choices);
  const finder = new NodeFinder(reading.graph);
  const found = (names: readonly string[]): number[] => [...new Set(names.flatMap((name) => finder.find(name) ?? []))];
  const whatIfEdges = edgesOf(
    reading.graph,
    choices.whatIfs.map(({ edge }) => edge),
  );
  const edgesTo = (action: WhatIf['action']): number[] =>
    choices.whatIfs.flatMap((whatIf, index) => (whatIf.action === action ? (whatIfEdges[index] ?? []) : []));
  return {
    reading,
    readable,
    errors: readable ? errors : textErrors,
    question: {
      sources: question?.sources ?? found(choices.sources ?? namesIn(reading.sources)),
      sinks: question?.sinks ?? found(choices.sinks ?? namesIn(reading.sinks)),
      mode: choices.mode ?? fileMode(reading),
      force: edgesTo('force'),
      protect: edgesTo('protect'),
    },
    k: choices.k ?? fileK(reading),
    whatIfEdges,
  };
}

/** Forgets each choice that the file makes too, so that the panel follows the file again from there. */
export function withoutEchoes(choices: Choices, reading: SourceReading): Choices {
  const differing = (names: string[] | undefined, mentions: readonly Mention[]): string[] | undefined => {
    const mentioned = new Set(namesIn(mentions));
    return names?.length === mentioned.size && names.every((name) => mentioned.has(name)) ? undefined : names;
  };
  return {
    ...choices,
    sources: differing(choices.sources, reading.sources),
    sinks: differing(choices.sinks, reading.sinks),
    k: choices.k === fileK(reading) ? undefined : choices.k,
    mode: choices.mode === fileMode(reading) ? undefined : choices.mode,
  };
}

function fileK(reading: SourceReading): number {
  return reading.k ?? DEFAULT_K;
}

function fileMode(reading: SourceReading): Mode {
  return reading.mode ?? 'all';
}

function namesIn(mentions: readonly Mention[]): string[] {
  return mentions.map(({ name }) => name);
}
