import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { MAX_ERRORS, MAX_K } from '../../src/graph/limits';
import { type Overrides, resolveQuestion } from '../../src/graph/resolve';

/** The terminals, as in "a b / c", or else the codes of the errors. */
function outcomeOf(text: string, overrides?: Overrides): string {
  const reading = readText(text);
  const { question, errors, warnings } = resolveQuestion(reading, overrides);
  if (!question) return errors.map(({ code }) => code).join(' ');
  const names = (nodes: readonly number[]): string => nodes.map((node) => reading.graph.names[node]).join(' ');
  const more = [question.cutOff, ...warnings.map(({ code }) => code)].filter(Boolean);
  return [names(question.sources) || '*', '/', names(question.sinks) || '*', ...more].join(' ');
}

const LABELLED = 'digraph { 0 [label=Oslo]; 1 [label=Hub]; 2 [label=Hub]; 0 -> 1 -> 2 }';
const SHIFTED = 'digraph { 0 [label=1]; 1 [label=2]; 2 [label=3]; 0 -> 1 -> 2 -> bare }';
const NUMBERS = '"0.000e+00" -> 1.50 -> 9007199254740993 -> 7 -> 07';
const OPEN = 'source a\nsink *\ncut-off 2\na -> b';
const from = (source: string, sink: string, more?: Overrides): Overrides => ({
  sources: [source],
  sinks: [sink],
  ...more,
});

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
  ['reads names that are all labels as labels', '0 / 2', SHIFTED, from('1', '3')],
  ['keeps ids, with a warning, where labels fit too', '1 / 2 ambiguous-names', SHIFTED, from('1', '2')],
  ['reads labels when told', '0 / 1', SHIFTED, from('1', '2', { names: 'label' })],
  ['reads ids when told', '1 / 2', SHIFTED, from('1', '2', { names: 'id' })],
  ['takes the id of a node that has no label as its label', '0 / bare', SHIFTED, from('1', 'bare', { names: 'label' })],
  ['takes no label for an id', 'unknown-terminal', SHIFTED, from('1', '3', { names: 'id' })],
  ['finds the one node of equal value', '0.000e+00 / 1.50', NUMBERS, from('-0', '1.5')],
  ['prefers the very name to an equal value', '07 / 7', NUMBERS, from('07', '7')],
  [
    'refuses a value that is shared, or only near',
    'unknown-terminal unknown-terminal',
    NUMBERS,
    from('7.0', '9007199254740992'),
  ],
  ["keeps a file's own terminals to their spelling", 'unknown-terminal', `source 1.5\nsink 7\n${NUMBERS}`],
  ["takes the file's open end and cut-off", 'a / * 2', OPEN],
  ['lets a cut-off be cleared', 'a / *', OPEN, { cutOff: null }],
  ["drops the file's cut-off with its open end", 'a / b cut-off-unused', OPEN, { sinks: ['b'] }],
  ['opens an end that the file names', '* / t', 'source s\nsink t\ncuts all\ns -> t', { openEnds: ['source'] }],
  ['takes no customary node with anywhere', '* / *', 's -> t', { anywhere: true }],
  ['opens a missing end if lenient', 'a / *', 'source a\ncuts all\na -> b', { lenient: true }],
  ['refuses mode all with an open end', 'all-with-open-end', OPEN, { mode: 'all' }],
  ['lets mode all yield if lenient', 'a / * 2', OPEN, { mode: 'all', lenient: true }],
  ['refuses a cut-off without an open end', 'cut-off-without-open-end', 's -> t', { cutOff: 2 }],
  ['lets a cut-off yield if lenient', 's / t', 's -> t', { cutOff: 2, lenient: true }],
  ['refuses edges that do not exist', 'unknown-edge unknown-edge', 's -> t', { force: [0], forbid: [2] }],
];

describe('resolving a question', () => {
  for (const [title, outcome, text, overrides] of CASES)
    it(title, () => assert.equal(outcomeOf(text, overrides), outcome));

  it('numbers edges from 0, each once', () => {
    const { question } = resolveQuestion(readText('cuts minimal\ns -> a -> t'), { force: [2, 2], forbid: [1] });
    assert.deepEqual(question, { sources: [0], sinks: [2], mode: 'minimal', force: [1], protect: [0] });
  });

  it('lifts the default k with a margin, but no k that is given', () => {
    const kOf = (text: string, overrides?: Overrides): number =>
      resolveQuestion(readText(`${text}\ns -> t`), overrides).k;
    assert.deepEqual(
      [kOf(''), kOf('within 0'), kOf('within 0', { within: null }), kOf('k 3\nwithin 0'), kOf('k 3', { k: 4 })],
      [10, MAX_K, 10, 3, 4],
    );
  });

  it('suggests first a name that holds what was typed', () => {
    const { errors } = resolveQuestion(readText('odd -> "old@v1.2.3" -> "old@v1.2"'), from('odd', 'Old'));
    assert.match(errors[0].message, /Did you mean "old@v1\.2"\?/);
  });

  it('quotes only the start of a very long name', () => {
    const name = `a${'\u0301\u0323'.repeat(50_000)}`;
    const { errors } = resolveQuestion(readText(`t -> ${name}`), from('t', `${name}z`));
    assert.ok(errors[0].message.length < 200);
  });

  it('lists only so many errors', () => {
    const names = Array.from({ length: 3 * MAX_ERRORS }, (_, index) => `n${index}`);
    assert.equal(resolveQuestion(readText(`source ${names.join(', ')}\ns -> t`)).errors.length, MAX_ERRORS);
  });

  it("takes a terminal from the file's other end when it closes the open one, unless none would be left", () => {
    const text = 'source a, b\nsink *\na -> b';
    const { question } = resolveQuestion(readText(text), { sinks: ['b'] });
    assert.deepEqual([question?.sources, question?.sinks], [[0], [1]]);
    assert.equal(resolveQuestion(readText(text), { sinks: ['a', 'b'] }).errors[0].code, 'source-is-sink');
  });
});
