import assert from 'node:assert/strict';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import { edgesOf, keysOf } from '../../src/session/question/edgeKeys';

/** Statements are parted by `;`, and `*` marks the followed edge. If `after` has no mark, the edge is gone. */
function check(before: string, after: string): void {
  const graphOf = (text: string) => readGraphLanguage(text.replace('*', '').replaceAll(';', '\n')).graph;
  const marked = (text: string): number => text.split(';').findIndex((statement) => statement.includes('*'));
  const [found] = edgesOf(graphOf(after), keysOf(graphOf(before), [marked(before)]));
  assert.equal(found ?? -1, marked(after));
}

const CASES: Record<string, [before: string, after: string]> = {
  'an edge added above': ['a -> b; *b -> c', 'x -> y; a -> b; *b -> c'],
  'lines swapped': ['*a -> b; c -> d', 'c -> d; *a -> b'],
  'its weight changed': ['*a -> b 1', '*a -> b 2'],
  'its ends written the other way round': ['*a -- b 1', '*b -- a 1'],
  'its line deleted': ['*a -> b; b -> c', 'b -> c'],
  'a parallel edge added above': ['*a -> b 1', 'a -> b 2; *a -> b 1'],
  'a parallel edge deleted above': ['a -> b 1; *a -> b 2', '*a -> b 2'],
  'deleted beside a parallel edge': ['a -> b 1; *a -> b 2', 'a -> b 1'],
  'deleted beside its opposite': ['*a -> b; b -> a', 'b -> a'],
  'parallel edges swapped': ['*a -> b 1; a -> b 2', 'a -> b 2; *a -> b 1'],
  'edited beside its twin': ['a -> b 2; *a -> b 2', 'a -> b 2; *a -> b 3'],
  'edited into a twin': ['a -> b 1; *a -> b 2', 'a -> b 1; *a -> b 1'],
  'its twin edited': ['a -> b 2; *a -> b 2', 'a -> b 3; *a -> b 2'],
  'told from its twin by a label': ['a -> b 2 "old"; *a -> b 2 "new"', '*a -> b 2 "new"'],
  'names that would run together': ['"a b" -> c; *a -> "b c"', '*a -> "b c"; "a b" -> c'],
};

describe('an edge key follows its edge', () => {
  for (const [edit, [before, after]] of Object.entries(CASES)) it(edit, () => check(before, after));
});
