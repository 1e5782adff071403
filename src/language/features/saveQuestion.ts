import { formatMargin } from '../../graph/margin';
import { type Role, ROLES } from '../../graph/question';
import type { Reading } from '../../graph/reading';
import { defaultK, type Settings } from '../../graph/resolve';
import { startOfNextLine } from '../syntax/characters';
import { keywordOf } from '../syntax/keywords';
import { lineEndOf, type TextEdit } from '../syntax/spans';
import { QUESTION_KEYWORDS, type QuestionKeyword, writeStatement } from '../syntax/writeQuestion';
import { Analysis, type Line } from './analysis';

/** One of `QUESTION_KEYWORDS`: the lines that it has, and the text that takes their place, if they are to change. */
interface Statement {
  readonly lines: readonly Line[];
  readonly newText?: string;
}

/** The edits, in order, that make `.graph` text say `settings`. Comments and all other lines stay. */
export function saveQuestion(text: string, settings: Settings): TextEdit[] {
  const analysis = new Analysis(text);
  const hasOpenEnd = ROLES.some((role) => endsOpen(role, analysis.reading, settings));
  if (!hasOpenEnd) return questionEdits(analysis, { ...settings, cutOff: null });
  return questionEdits(analysis, { ...settings, mode: analysis.reading.mode && 'minimal' });
}

/** As `saveQuestion`, but it leaves a mode or a cut-off that does not fit the new ends. */
export function questionEdits(analysis: Analysis, settings: Settings): TextEdit[] {
  const lineEnd = lineEndOf(analysis.text);
  const statements = questionLines(analysis).map((lines, rank): Statement => {
    const keyword = QUESTION_KEYWORDS[rank];
    if (!differs(keyword, analysis.reading, settings)) return { lines };
    return { lines, newText: writeStatement(keyword, settings).join(lineEnd) };
  });
  const edits = statements.flatMap((statement) => rewriting(analysis, statement));
  // A new statement goes beside the last line that stays of its neighbour.
  const anchors = statements.map(({ lines, newText }) => {
    if (newText === undefined) return lines.at(-1);
    return newText === '' ? undefined : lines.at(0);
  });
  const added = statements.flatMap(({ lines, newText }, rank) => (newText && !lines[0] ? { newText, rank } : []));
  if (anchors.some((anchor) => anchor !== undefined)) {
    edits.push(...added.map(({ newText, rank }) => insertion(anchors, rank, newText, lineEnd)));
  } else if (added.length > 0) {
    edits.push(newHeader(analysis, added.map(({ newText }) => newText + lineEnd).join('')));
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

function endsOpen(role: Role, reading: Reading, settings: Settings): boolean {
  if (settings.openEnds?.includes(role)) return true;
  return !settings[`${role}s`]?.length && (reading.openEnds ?? []).includes(role);
}

/** Whether `settings` gives the statement another meaning than the file does, defaults included. */
function differs(keyword: QuestionKeyword, reading: Reading, settings: Settings): boolean {
  const changes = <Value>(wanted: Value | null | undefined, stated: Value | undefined, byDefault?: Value): boolean =>
    wanted === null ? stated !== undefined : wanted !== undefined && wanted !== (stated ?? byDefault);
  const { k, mode, cutOff, remove, within } = settings;
  switch (keyword) {
    case 'k':
      return changes(k, reading.k, defaultK(within === undefined ? reading.within : within));
    case 'cuts':
      // A file that states no mode has the one of the user's settings, so even `all` says something.
      return changes(mode, reading.mode);
    case 'cut-off':
      return changes(cutOff, reading.cutOff, 1);
    case 'remove':
      return changes(remove, reading.remove);
    case 'within':
      return changes(within && formatMargin(within), reading.within && formatMargin(reading.within));
    default:
      return endDiffers(keyword, reading, settings);
  }
}

function endDiffers(role: Role, reading: Reading, settings: Settings): boolean {
  if (settings.openEnds?.includes(role)) return !reading.openEnds?.includes(role);
  const [wanted, stated] = [new Set(settings[`${role}s`]), reading[`${role}s`]];
  return wanted.size > 0 && (stated.length !== wanted.size || stated.some(({ name }) => !wanted.has(name)));
}

/** The lines that start with each of `QUESTION_KEYWORDS`. */
function questionLines(analysis: Analysis): Line[][] {
  const groups = QUESTION_KEYWORDS.map((): Line[] => []);
  for (const line of analysis.lines()) {
    const [first] = line.tokens;
    const keyword = first?.type === 'keyword' ? keywordOf(analysis.textOf(first)) : undefined;
    if (keyword && keyword !== 'node') groups[QUESTION_KEYWORDS.indexOf(keyword)].push(line);
  }
  return groups;
}

/** Puts the new text on the statement's first line, and removes its other lines but for their comments. */
function rewriting(analysis: Analysis, { lines, newText }: Statement): TextEdit[] {
  if (newText === undefined) return [];
  return lines.map((line, index) => {
    const commentStart = line.tokens.find(({ type }) => type === 'comment')?.start;
    if (index > 0 || newText === '') {
      return { start: line.start, end: commentStart ?? startOfNextLine(analysis.text, line.end), text: '' };
    }
    const { start } = line.tokens[0];
    const code = analysis.textOf({ start, end: commentStart ?? line.end }).trimEnd();
    return { start, end: start + code.length, text: newText };
  });
}

function insertion(anchors: readonly (Line | undefined)[], rank: number, text: string, lineEnd: string): TextEdit {
  const previous = anchors.slice(0, rank).findLast((line) => line !== undefined);
  if (previous) return { start: previous.end, end: previous.end, text: lineEnd + text };
  const start = anchors.find((line) => line !== undefined)?.start ?? 0;
  return { start, end: start, text: text + lineEnd };
}

/** Goes under the comments that open the file, with a blank line before what follows. */
function newHeader(analysis: Analysis, header: string): TextEdit {
  const lineEnd = lineEndOf(analysis.text);
  for (const line of analysis.lines()) {
    if (line.tokens[0]?.type === 'comment' && !line.hasError) continue;
    const isBlank = analysis.textOf(line).trim() === '';
    return { start: line.start, end: line.start, text: isBlank ? header : header + lineEnd };
  }
  const { length } = analysis.text;
  return { start: length, end: length, text: /[^\r\n]$/.test(analysis.text.slice(-1)) ? lineEnd + header : header };
}
