// The parts that statements are made of. Each function leaves the cursor after what it read, and reports what is wrong.

import { parseWeight, type Weight } from '../../graph/weight';
import { obstacleIn } from './names';
import type { Cursor } from './cursor';
import type { FORMS } from './keywords';
import * as problems from './syntaxErrors';
import { unknownEscapes, unquote } from './quoted';

const STARTS_LIKE_A_NAME = /^(?!(?:inf|infinity|nan);?$)[\p{L}_]/iu;

export function isAtQuote(cursor: Cursor): boolean {
  return cursor.is('quoted') || cursor.is('unclosed');
}

export function isAtName(cursor: Cursor): boolean {
  return cursor.is('word') || isAtQuote(cursor);
}

export function isAtWord(cursor: Cursor, word: string): boolean {
  return cursor.is('word') && cursor.token().toLowerCase() === word;
}

/** Whether the cursor is at a word that cannot have been meant as a number. */
export function isAtText(cursor: Cursor): boolean {
  return cursor.is('word') && cursor.text[cursor.start] > '9' && STARTS_LIKE_A_NAME.test(cursor.token());
}

/** Reads a name, or after an error the name that was probably meant, so that one slip gives one error. */
export function readName(cursor: Cursor, slot: problems.NameSlot): string {
  if (isAtQuote(cursor)) return readQuoted(cursor);
  const { start, end, plain } = cursor;
  cursor.next();
  if (!continuesName(cursor, slot)) return plain ? cursor.text.slice(start, end) : checkedName(cursor, start, end);
  while (continuesName(cursor, slot)) cursor.next();
  cursor.report(start, cursor.previousEnd, problems.nameWithSpaces, slot);
  return problems.intendedName(cursor.text.slice(start, cursor.previousEnd));
}

function continuesName(cursor: Cursor, slot: problems.NameSlot): boolean {
  if (slot === 'last-in-edge') return isAtText(cursor);
  if (slot === 'node') return isAtText(cursor) && !isAtWord(cursor, 'at');
  return cursor.is('word') && cursor.token() !== ';';
}

function checkedName(cursor: Cursor, start: number, end: number): string {
  const name = cursor.text.slice(start, end);
  const obstacle = obstacleIn(name);
  if (obstacle === undefined) return name;
  if (obstacle === ';' && cursor.is('end') && name.indexOf(';') === name.length - 1) {
    cursor.report(end - 1, end, problems.semicolon);
    return name.slice(0, -1);
  }
  cursor.report(start, end, problems.badName);
  return problems.intendedName(name);
}

export function readQuoted(cursor: Cursor): string {
  const { start, end } = cursor;
  const token = cursor.token();
  const isClosed = cursor.is('quoted');
  cursor.next();
  if (!isClosed) {
    cursor.report(start, end, problems.unclosedQuote);
    return token.slice(1);
  }
  if (token.includes('\\')) {
    for (const at of unknownEscapes(token)) cursor.report(start + at, start + at + 1, problems.unknownEscape);
  }
  return unquote(token);
}

/** Takes in `1,200` whole, and leaves out a closing semicolon, for `endStatement` to report. */
export function frameValue(cursor: Cursor): void {
  cursor.joinCommas();
  if (cursor.text[cursor.end - 1] === ';' && cursor.end - cursor.start > 1) cursor.end--;
}

/** Reads a weight, if the cursor is at anything that may be one. */
export function readWeight(cursor: Cursor): Weight | undefined {
  if (!cursor.is('word') || cursor.text[cursor.start] === ';') return undefined;
  frameValue(cursor);
  const weight = parseWeight(cursor.token());
  if (weight === undefined) cursor.report(cursor.start, cursor.end, problems.badWeight);
  cursor.take('weight');
  return weight;
}

export function endStatement(cursor: Cursor, statement: keyof typeof FORMS): void {
  if (cursor.is('end')) return;
  const { start } = cursor;
  cursor.skipLine();
  const end = cursor.previousEnd;
  if (cursor.text.slice(start, end) === ';') cursor.report(start, end, problems.semicolon);
  else cursor.report(start, end, problems.unexpectedText, statement);
}
