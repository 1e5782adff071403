import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { MAX_ERRORS } from '../../src/graph/limits';
import { type Overrides, resolveQuestion } from '../../src/graph/resolve';

/** The terminals, as in "a b / c", or else the codes of the errors. */
function outcomeOf(text: string, overrides?: Overrides): string {
  const reading = readText(text);
  const { question, errors } = resolveQuestion(reading, overrides);
  if (!question) return errors.map(({ code }) => code).join(' ');
  const names = (nodes: readonly number[]): string => nodes.map((node) => reading.graph.names[node]).join(' ');
  return `${names(question.sources)} / ${names(question.sinks)}`;
}

const LABELLED = 'digraph { 0 [label=Oslo]; 1 [label=Hub]; 2 [label=Hub]; 0 -> 1 -> 2 }';

const CASES: [title: string, outcome: string, text: string, overrides?: Overrides][] = [
  ["takes the file's terminals", 'a b / s', 'source a, b\nsink s\na -> b -> s -> t'],
  ['lets an override replace one role', 'b / c', 'source a\nsink c\na -> b -> c', { sources: ['b', 'b'] }],
  ['falls back on s and t', 's / t', 's -> source -> sink -> t'],
  ['falls back on source and sink', 'source / sink', 'source -> s -> sink'],
  ['keeps a customary node for the role that is not given', 'a / t', 's -> a -> t', { sources: ['a'] }],
  ['gives a customary node no second role', 'missing-sink', 's -> t', { sources: ['t'] }],
  ['finds a name in either form of an accent', 'ü / b', 'ü -> b', { sources: ['u\u0308'], sinks: ['b'] }],
  ['finds a unique label', '0 / 2', LABELLED, { sources: ['Oslo'], sinks: ['2'] }],
  ['refuses a shared label', 'unknown-terminal', LABELLED, { sources: ['Oslo'], sinks: ['Hub'] }],
  ['refuses one node in both roles', 'source-is-sink', LABELLED, { sources: ['Oslo'], sinks: ['0'] }],
  ['refuses edges that do not exist', 'unknown-edge unknown-edge', 's -> t', { force: [0], forbid: [2] }],
];

describe('resolving a question', () => {
  for (const [title, outcome, text, overrides] of CASES)
    it(title, () => assert.equal(outcomeOf(text, overrides), outcome));

  it('numbers edges from 0, each once', () => {
    const { question } = resolveQuestion(readText('cuts minimal\ns -> a -> t'), { force: [2, 2], forbid: [1] });
    assert.deepEqual(question, { sources: [0], sinks: [2], mode: 'minimal', force: [1], protect: [0] });
  });

  it('lists only so many errors', () => {
    const names = Array.from({ length: 3 * MAX_ERRORS }, (_, index) => `n${index}`);
    assert.equal(resolveQuestion(readText(`source ${names.join(', ')}\ns -> t`)).errors.length, MAX_ERRORS);
  });
});
