// What the command and the panel both say to a user who is waiting.

import { hasForced, hasOpenEnd, type Question } from '../graph/question';

/** How long a search goes without a cut before `slowSearchAdvice` is shown. */
export const ADVICE_SECONDS = 1;

/**
 * Why a search may not finish, if there is a known reason. Finding a minimal cut through a given edge is the network
 * diversion problem, which is NP-hard on directed graphs. `modeAll` is how the caller's user chooses that mode.
 */
export function slowSearchAdvice(question: Question, modeAll: string): string | undefined {
  if (!hasForced(question) || question.mode !== 'minimal') return undefined;
  const wayOn = hasOpenEnd(question)
    ? 'Force fewer edges, or ones that are in a listed cut.'
    : `Forcing is quick with ${modeAll}, where a cut may have spare edges.`;
  return `Finding minimal cuts that hold a forced edge is a hard problem, so this search may not finish. ${wayOn}`;
}
