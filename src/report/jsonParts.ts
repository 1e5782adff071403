// What the JSON and the GeoJSON reports share. Both are written piece by piece, since `JSON.stringify` can neither
// stream nor keep every digit of a weight.

import { hasOpenEnd } from '../graph/question';
import { formatWeight } from '../graph/weight';
import type { Answer, Outcome } from './answer';
import type { EdgeFields, NodeFields } from './memberFields';
import { printable } from './printable';

export function json(value: unknown): string {
  return printable(JSON.stringify(value));
}

export function nameList({ graph }: Answer, nodes: readonly number[]): string {
  return `[${nodes.map((node) => json(graph.names[node])).join(', ')}]`;
}

/** One item a line. */
export function list(items: readonly string[], indent: string): string {
  return items.length === 0 ? '[]' : `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
}

/** The lines that say what was asked. A part that the question does not use has no field. */
export function questionFields(answer: Answer): string {
  const { question, k } = answer;
  const { sources, sinks, mode, cutOff, remove, within, force, protect } = question;
  const ids = (edges: readonly number[]): string | undefined =>
    edges.length === 0 ? undefined : `[${edges.map((edge) => edge + 1).join(', ')}]`;
  const fields = {
    sources: nameList(answer, sources),
    sinks: nameList(answer, sinks),
    anywhere: hasOpenEnd(question) || undefined,
    mode: json(mode),
    k,
    cutOff,
    remove: remove && json(remove),
    within: within && (within.isPercent ? `"${within.amount}%"` : within.amount),
    force: ids(force),
    forbid: ids(protect),
    forceNodes: question.forceNodes && nameList(answer, question.forceNodes),
    forbidNodes: question.protectNodes && nameList(answer, question.protectNodes),
  };
  return Object.entries(fields)
    .map(([key, value]) => (value === undefined ? '' : `  "${key}": ${value},\n`))
    .join('');
}

export function outcomeFields({ status, warnings }: Outcome): string {
  return `  "status": "${status}",\n  "warnings": ${list(warnings.map(json), '  ')}\n`;
}

/** Without the braces around them. */
export function memberProperties(member: EdgeFields | NodeFields, spare: boolean): string {
  return Object.entries({ ...member, spare })
    .map(([key, value]) => `"${key}": ${key === 'weight' ? formatWeight(member.weight) : json(value)}`)
    .join(', ');
}
