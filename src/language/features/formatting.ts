import type { Analysis, Line } from './analysis';
import { quote } from '../syntax/names';
import { startsWithQuote, unquote } from '../syntax/quoted';
import { lineEndOf, type TextEdit } from '../syntax/spans';
import type { Token } from './tokens';

const COMMENT_GAP = 2;
/** A longer statement does not push its neighbours' comments out of sight. */
const MAX_ALIGNED_WIDTH = 80;

interface Row {
  readonly code: string;
  /** A comment after the code, and the column, from 0, where it was. */
  readonly comment?: { readonly text: string; readonly column: number };
}

/** Evens out spacing, keywords and quotes. Lines keep their order, and one with an error stays as it is. */
export function format(analysis: Analysis): TextEdit[] {
  const { text, reading } = analysis;
  // The parser stopped early, so the rest of the file has no tokens to be written from.
  if (reading.diagnostics.some(({ code }) => code === 'too-large')) return [];
  const lineEnd = lineEndOf(text);
  const written = paragraphsOf(analysis).map((rows) => alignComments(rows).join(lineEnd) + lineEnd);
  const formatted = written.join(lineEnd);
  return formatted === text ? [] : [{ start: 0, end: text.length, text: formatted }];
}

/** The runs of lines that blank lines separate. */
function paragraphsOf(analysis: Analysis): Row[][] {
  const paragraphs: Row[][] = [[]];
  for (const line of analysis.lines()) {
    const rows = paragraphs[paragraphs.length - 1];
    if (line.hasError || line.tokens.length > 0) rows.push(rowOf(analysis, line));
    else if (rows.length > 0) paragraphs.push([]);
  }
  return paragraphs.filter((rows) => rows.length > 0);
}

function rowOf(analysis: Analysis, line: Line): Row {
  if (line.hasError) return { code: analysis.textOf(line) };
  let code = '';
  for (const token of line.tokens) {
    const text = spell(token, analysis.textOf(token));
    if (code === '' || token.type === 'comma') code += text;
    else if (token.type === 'comment') return { code, comment: { text, column: token.start - line.start } };
    else code += ` ${text}`;
  }
  return { code };
}

function spell({ type }: Token, text: string): string {
  if (type === 'comment') return text.trimEnd();
  if (type === 'keyword' || type === 'weight' || type === 'value') return text.toLowerCase().replace(/\s/g, '');
  return startsWithQuote(text) && !text.startsWith('"') ? quote(unquote(text)) : text;
}

/** Comments that already line up stay where they are. Otherwise they line up after the longest of their statements. */
function alignComments(rows: readonly Row[]): string[] {
  const columns = new Set<number>();
  let least = 0;
  for (const { code, comment } of rows) {
    if (!comment || code.length > MAX_ALIGNED_WIDTH) continue;
    columns.add(comment.column);
    least = Math.max(least, code.length + COMMENT_GAP);
  }
  const column = Math.max(least, ...(columns.size === 1 ? columns : []));
  return rows.map(({ code, comment }) => {
    if (!comment) return code;
    return code.padEnd(code.length > MAX_ALIGNED_WIDTH ? code.length + COMMENT_GAP : column) + comment.text;
  });
}
