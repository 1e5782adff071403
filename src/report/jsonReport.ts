import { hasOpenEnd } from '../graph/question';
import { type Answer, sideLister } from './answer';
import { list, memberProperties, nameList, outcomeFields, questionFields } from './jsonParts';
import { type EdgeFields, MemberLister, type NodeFields } from './memberFields';

/** For programs: the question, its cuts, and how the search ended. */
export function* jsonReport(answer: Answer): Generator<string> {
  const members = new MemberLister(answer, memberObject, memberObject);
  const sideOf = answer.sides ? sideLister(answer) : undefined;
  const sideName = hasOpenEnd(answer.question) ? 'cutOffNodes' : 'sourceSide';

  yield `{\n${questionFields(answer)}  "cuts": [`;
  let separator = '';
  for (const cut of answer.cuts) {
    const cutOff = cut.cutOff === undefined ? '' : `, "cutOff": ${cut.cutOff}`;
    const fields = [
      `"rank": ${cut.rank}, "weight": ${cut.weight}, "minimal": ${cut.minimal}${cutOff}`,
      `"edges": ${list(members.edgesOf(cut), '      ')}`,
      `"nodes": ${list(members.nodesOf(cut), '      ')}`,
    ];
    if (sideOf) fields.push(`"${sideName}": ${nameList(answer, sideOf(cut))}`);
    yield `${separator}\n    { ${fields.join(',\n      ')} }`;
    separator = ',';
  }
  yield `${separator && '\n  '}],\n${outcomeFields(answer.outcome())}}\n`;
}

function memberObject(member: EdgeFields | NodeFields, spare: boolean): string {
  return `{ ${memberProperties(member, spare)} }`;
}
