import { formatMargin } from '../../graph/margin';
import type { Settings } from '../../graph/resolve';
import { OPEN_END } from './keywords';
import { writeName } from './names';

/** The statements of a question, in the order in which they are written. */
export const QUESTION_KEYWORDS = ['source', 'sink', 'cut-off', 'remove', 'k', 'within', 'cuts'] as const;
export type QuestionKeyword = (typeof QUESTION_KEYWORDS)[number];

/** A long list of terminals goes on in another statement. */
const LINE_WIDTH = 100;

/** The lines of a `.graph` file that say each part of `settings` that is given. */
export function writeQuestion(settings: Settings): string[] {
  return QUESTION_KEYWORDS.flatMap((keyword) => writeStatement(keyword, settings));
}

export function writeStatement(keyword: QuestionKeyword, settings: Settings): string[] {
  if (keyword === 'source' || keyword === 'sink') {
    return settings.openEnds?.includes(keyword)
      ? [`${keyword} ${OPEN_END}`]
      : terminalLines(keyword, settings[`${keyword}s`]);
  }
  const { cutOff, remove, k, within, mode } = settings;
  const value = { 'cut-off': cutOff, remove, k, within: within && formatMargin(within), cuts: mode }[keyword];
  return value ? [`${keyword} ${value}`] : [];
}

function terminalLines(keyword: string, names: readonly string[] = []): string[] {
  const lines: string[] = [];
  for (const name of [...new Set(names)].map(writeName)) {
    const longer = `${lines.at(-1)}, ${name}`;
    if (lines.length > 0 && longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(`${keyword} ${name}`);
  }
  return lines;
}
