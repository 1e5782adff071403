// A line with an arrow: `A -> B -- C [weight] ["label"]`.

import type { GraphBuilder } from '../../graph/builder';
import { parseWeight } from '../../graph/weight';
import { type Fix, replacement } from './spans';
import type { Cursor } from './cursor';
import { endStatement, isAtName, isAtQuote, isAtText, readName, readQuoted, readWeight } from './operands';
import * as problems from './syntaxErrors';

const DEFAULT_WEIGHT = 1;

export function parseEdges(cursor: Cursor, builder: GraphBuilder): void {
  const firstEdge = builder.edgeCount;
  if (!parseChain(cursor, builder)) return cursor.skipLine();
  const weight = readWeight(cursor);
  const label = readLabel(cursor, weight !== undefined);
  endStatement(cursor, 'edge');
  for (let edge = firstEdge; edge < builder.edgeCount; edge++) {
    if (weight !== undefined) builder.setWeight(edge, weight);
    if (label !== undefined) builder.edgeLabels.set(edge, label);
  }
}

/** Adds an edge for each arrow. False if a name is missing, after which the line makes no sense. */
function parseChain(cursor: Cursor, builder: GraphBuilder): boolean {
  if (!isAtName(cursor)) {
    cursor.report(cursor.start, cursor.end, problems.missingName, 'before');
    return false;
  }
  const chainStart = cursor.start;
  let from = readEnd(cursor, builder, false);
  for (let isFirst = true; cursor.is('arrow'); isFirst = false) {
    const { start, end } = cursor;
    const undirected = readArrow(cursor, builder.edgeCount, isFirst ? chainStart : undefined);
    if (!isAtName(cursor)) {
      cursor.report(start, end, problems.missingName, 'after');
      return false;
    }
    const to = readEnd(cursor, builder, !cursor.hasArrowAhead());
    builder.addEdge(from, to, DEFAULT_WEIGHT, undirected, cursor.line);
    from = to;
  }
  return true;
}

/** Reads one end of an edge. Unless it is the last, the cursor is then at the next arrow. */
function readEnd(cursor: Cursor, builder: GraphBuilder, isLast: boolean): number {
  const { start } = cursor;
  const node = builder.node(readName(cursor, isLast ? 'last-in-edge' : 'before-arrow'));
  cursor.mark('endpoint', start, node);
  if (isLast || cursor.is('arrow')) return node;
  const strayStart = cursor.start;
  while (!cursor.is('arrow')) cursor.next();
  cursor.report(strayStart, cursor.previousEnd, problems.insideChain);
  return node;
}

/** True for an undirected edge. `chainStart` is given for the first arrow of a line. */
function readArrow(cursor: Cursor, edge: number, chainStart?: number): boolean {
  const arrow = cursor.token();
  if (arrow !== '->' && arrow !== '--' && arrow !== '→') {
    const swap = chainStart === undefined ? undefined : swapOfEnds(cursor, chainStart);
    cursor.report(cursor.start, cursor.end, problems.badArrow, swap);
  }
  cursor.take('arrow', edge);
  return arrow === '--';
}

/** The fix that turns `a <- b` into `b -> a`. There is none for a chain, whose other edges it would change. */
function swapOfEnds(cursor: Cursor, chainStart: number): Fix | undefined {
  const { previousEnd } = cursor;
  cursor.next();
  const isLast = isAtName(cursor) && !cursor.hasArrowAhead();
  const swapped = `${cursor.token()} -> ${cursor.text.slice(chainStart, previousEnd)}`;
  const fix = isLast ? replacement({ start: chainStart, end: cursor.end }, swapped) : undefined;
  cursor.seek(previousEnd);
  return fix;
}

function readLabel(cursor: Cursor, hasWeight: boolean): string | undefined {
  const { start, end } = cursor;
  if (hasWeight && isAtText(cursor)) {
    while (cursor.is('word')) cursor.next();
    cursor.report(start, cursor.previousEnd, problems.unquotedLabel);
    return undefined;
  }
  if (!isAtQuote(cursor)) return undefined;
  const label = readQuoted(cursor);
  cursor.mark('label', start);
  if (!hasWeight && cursor.is('word') && parseWeight(cursor.token()) !== undefined) {
    cursor.report(start, cursor.end, problems.weightAfterLabel, `${cursor.token()} ${cursor.text.slice(start, end)}`);
    cursor.next();
  }
  return label;
}
