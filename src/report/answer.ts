import type { Cut, Notice } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import type { Graph } from '../graph/graph';
import { MAX_K } from '../graph/limits';
import { hasOpenEnd, type Question } from '../graph/question';
import { SideFinder, SOURCE_SIDE } from '../graph/sides';
import { counted } from '../graph/wording';

export interface Outcome {
  /** `complete`: there are k cuts. `exhausted`: there are fewer, and these are all. */
  readonly status: 'complete' | 'exhausted' | 'stopped';
  readonly warnings: readonly string[];
}

/** What a report is written from. */
export interface Answer {
  readonly graph: Graph;
  readonly question: Question;
  readonly k: number;
  /** Read once and never kept, so the search may still be running. */
  readonly cuts: Iterable<Cut>;
  /** Whether to list each cut's source side, or with an open end, all that it cuts off. */
  readonly sides?: boolean;
  /** Asked after the last cut. */
  outcome(): Outcome;
}

/** Gives a report's text in pieces, about one for each cut. */
export type Report = (answer: Answer) => Iterable<string>;

/** Gives the nodes that a cut cuts off, or without an open end, those on its source side. */
export function sideLister({ graph, question }: Pick<Answer, 'graph' | 'question'>): (cut: Cut) => readonly number[] {
  const finder = new SideFinder(graph, question);
  if (hasOpenEnd(question)) return (cut) => finder.cutOffNodes(cut);
  return (cut) => {
    const nodes: number[] = [];
    finder.sidesOf(cut).forEach((side, node) => side === SOURCE_SIDE && nodes.push(node));
    return nodes;
  };
}

/** The `kind` of those nodes in a report of rows. */
export function sideKind({ question }: Answer): string {
  return hasOpenEnd(question) ? 'cut-off' : 'source-side';
}

/** As in "3 of 10 cuts". Where only a margin ends the list, nobody knows how many there will be. */
export function tally({ question, k }: Pick<Answer, 'question' | 'k'>, found: number): string {
  return question.within && k === MAX_K ? counted(found, 'cut') : `${found} of ${k} cuts`;
}

/** What the reader and the solver have to say, as sentences that name no file. */
export function warningsOf(diagnostics: readonly Diagnostic[], notices: readonly Notice[] = []): string[] {
  return [
    ...diagnostics.map(({ place, message }) => (place ? `Line ${place.line}: ${message}` : message)),
    ...notices.map(({ message }) => message),
  ];
}
