import { formatWeight } from '../graph/weight';
import { type Answer, sourceSideFinder } from './answer';
import { type EdgeFields, MemberLister, type NodeFields } from './memberFields';
import { printable } from './printable';

/** Written piece by piece, since `JSON.stringify` can neither stream nor keep every digit of a weight. */
export function* jsonReport(answer: Answer): Generator<string> {
  const { graph, question, k } = answer;
  const members = new MemberLister(graph, memberObject, memberObject);
  const sourceSideOf = sourceSideFinder(answer);
  const names = (nodes: readonly number[]): string => `[${nodes.map((node) => json(graph.names[node])).join(', ')}]`;

  yield `{\n  "sources": ${names(question.sources)},\n  "sinks": ${names(question.sinks)},\n`;
  yield `  "mode": "${question.mode}",\n  "k": ${k},\n  "cuts": [`;
  let separator = '';
  for (const cut of answer.cuts) {
    const fields = [
      `"rank": ${cut.rank}, "weight": ${cut.weight}, "minimal": ${cut.minimal}`,
      `"edges": ${list(members.edgesOf(cut), '      ')}`,
      `"nodes": ${list(members.nodesOf(cut), '      ')}`,
    ];
    if (sourceSideOf) fields.push(`"sourceSide": ${names(sourceSideOf(cut))}`);
    yield `${separator}\n    { ${fields.join(',\n      ')} }`;
    separator = ',';
  }
  const { status, warnings } = answer.outcome();
  yield `${separator && '\n  '}],\n  "status": "${status}",\n  "warnings": ${list(warnings.map(json), '  ')}\n}\n`;
}

function json(value: unknown): string {
  return printable(JSON.stringify(value));
}

function memberObject(member: EdgeFields | NodeFields, spare: boolean): string {
  const fields = Object.entries({ ...member, spare }).map(
    ([key, value]) => `"${key}": ${key === 'weight' ? formatWeight(member.weight) : json(value)}`,
  );
  return `{ ${fields.join(', ')} }`;
}

function list(items: readonly string[], indent: string): string {
  return items.length === 0 ? '[]' : `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
}
