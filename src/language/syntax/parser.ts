import { GraphBuilder } from '../../graph/builder';
import { LimitError } from '../../graph/limits';
import type { Reading } from '../../graph/reading';
import { type FixableDiagnostic, withoutFixes } from './spans';
import { Cursor } from './cursor';
import { parseEdges } from './edges';
import { keywordOf } from './keywords';
import type { Listener } from './listener';
import { isAtName } from './operands';
import * as problems from './syntaxErrors';
import { Statements } from './statements';

export interface Parse extends Reading {
  readonly diagnostics: readonly FixableDiagnostic[];
}

const FOREIGN_COMMENT = /^(?:%+|\/\/+$)/;
const LONE_DASH = /^[-=>–—−]$/;

/**
 * Reads `.graph` text in one pass, in time and memory linear in it, and never throws. It builds no tree:
 * the graph grows as the lines go by, and the editor learns the rest through `listener`.
 */
export function parse(text: string, listener?: Listener): Parse {
  const cursor = new Cursor(text, listener);
  const builder = new GraphBuilder();
  const statements = new Statements(cursor, builder);
  const refusals: FixableDiagnostic[] = [];
  try {
    do parseLine(cursor, builder, statements);
    while (cursor.nextLine());
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const place = { line: cursor.line, column: 1, length: 0 };
    refusals.push({ severity: 'error', code: 'too-large', message: error.message, place, fixes: [] });
  }
  return { graph: builder.build(), ...statements.question(), diagnostics: [...cursor.diagnostics(), ...refusals] };
}

/** The reader of `.graph` files, for those who need no fixes. */
export function readGraphLanguage(text: string): Reading {
  const parsed = parse(text);
  return { ...parsed, diagnostics: parsed.diagnostics.map(withoutFixes) };
}

function parseLine(cursor: Cursor, builder: GraphBuilder, statements: Statements): void {
  if (!cursor.is('end') && !skipForeignComment(cursor)) {
    if (cursor.hasArrowAhead()) parseEdges(cursor, builder);
    else parseStatement(cursor, statements);
  }
  if (cursor.end > cursor.start) cursor.take('comment');
}

function parseStatement(cursor: Cursor, statements: Statements): void {
  const keyword = keywordOf(cursor.token());
  if (keyword) return statements.parse(keyword);
  const { start, end, kind } = cursor;
  cursor.next();
  const firstTwoWords = `${cursor.text.slice(start, end)}-${cursor.token()}`;
  if (keywordOf(firstTwoWords)) {
    cursor.report(start, cursor.end, problems.notAStatement);
    return cursor.skipLine();
  }
  if (LONE_DASH.test(cursor.token())) cursor.next();
  const gap = kind !== 'comma' && isAtName(cursor) ? { start: end, end: cursor.start } : undefined;
  if (kind === 'unclosed') cursor.report(start, end, problems.unclosedQuote);
  else cursor.report(start, end, problems.notAStatement, gap);
  cursor.skipLine();
}

/** Reports a line that starts like a comment of another language. `//` is also a name, if an arrow follows it. */
function skipForeignComment(cursor: Cursor): boolean {
  const { text, start } = cursor;
  if (text[start] !== '%' && text[start] !== '/') return false;
  const marker = FOREIGN_COMMENT.exec(cursor.token())?.[0];
  if (marker === undefined) return false;
  cursor.next();
  if (cursor.is('arrow')) {
    cursor.seek(start);
    return false;
  }
  cursor.report(start, start + marker.length, problems.foreignComment);
  cursor.skipLine();
  return true;
}
