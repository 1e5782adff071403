import assert from 'node:assert/strict';
import { Analysis } from '../../src/language/features/analysis';
import { check as diagnose, fixableAt } from '../../src/language/features/check';
import { TEMPLATE } from '../../src/language/features/template';
import { MAX_WARNINGS } from '../../src/language/features/checkTypos';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import { MAX_ERRORS } from '../../src/graph/limits';
import { applyEdits, atCursor, bracket } from './support';

/**
 * `marked` has one diagnostic, whose place is in square brackets. Its message holds `advice`, and its fixes give `fixed`.
 * Unless the test is about them, missing terminals do not count.
 */
function check(marked: string, code: string, advice: string, ...fixed: string[]): void {
  it(`${code}: ${JSON.stringify(marked)}`, () => {
    const analysis = new Analysis(marked.replace(/[[\]]/g, ''));
    const found = diagnose(analysis).filter((each) => each.code === code || !/^missing-s/.test(each.code));
    assert.deepEqual(
      found.map((each) => each.code),
      [code],
    );
    const [{ place, message, fixes }] = found;
    assert.ok(place);
    assert.equal(bracket(analysis.text, [analysis.spanOf(place)]), marked);
    assert.ok(message.includes(advice), message);
    assert.deepEqual(
      fixes.map(({ edits }) => applyEdits(analysis.text, edits)),
      fixed,
    );
  });
}

function codesIn(text: string): string[] {
  return diagnose(new Analysis(text)).map(({ code }) => code);
}

describe('errors in .graph text', () => {
  check('a [-->] b', 'bad-arrow', 'Write ->', 'a -> b');
  check('a[---]b', 'bad-arrow', 'Write --', 'a--b');
  check('a [=>] b', 'bad-arrow', 'Write ->', 'a -> b');
  check('a [–>] b', 'bad-arrow', 'Write ->', 'a -> b');
  check('a [<-] "b c" 3', 'bad-arrow', 'swap', '"b c" -> a 3');
  check('a [←] b', 'bad-arrow', 'swap', 'b -> a');
  check('a [<-] b -> c', 'bad-arrow', 'swap');
  check('a -> b [<-] c', 'bad-arrow', 'swap');
  check('a [<->] b', 'bad-arrow', 'each way', 'a -- b');
  check('[a] b 3', 'missing-arrow', 'Write ->', 'a -> b 3', 'a -- b 3');
  check('[a] — b', 'missing-arrow', 'Write ->', 'a -> b', 'a -- b');

  check('a -> b [1,5]', 'bad-weight', 'Write 1.5', 'a -> b 1.5');
  check('a -> b [1,200]', 'bad-weight', '1200 or 1.2', 'a -> b 1200', 'a -> b 1.2');
  check('a -> b [1,200,000]', 'bad-weight', 'thousands', 'a -> b 1200000');
  check('node a [0,125]', 'bad-weight', 'Write 0.125', 'node a 0.125');
  check('a -> b [-1]', 'bad-weight', 'negative');
  check('a -> b [NaN]', 'bad-weight', 'not a weight');
  check('a -> b [0x10]', 'bad-weight', 'not a weight');
  check('a -> b [1e999]', 'bad-weight', 'too large');

  check('cut-off [0]', 'bad-cut-off', 'as in cut-off 20', 'cut-off 1');
  check('cut-off [10%]', 'bad-cut-off', 'whole number');
  check('[cut-off]', 'bad-cut-off', 'whole number');
  check('[cut off] 5', 'unknown-statement', '"cut-off"', 'cut-off 5');
  check('[cutoff] 5', 'unknown-statement', '"cut-off"', 'cut-off 5');
  check('remove [node]', 'bad-remove', 'edges, nodes or both', 'remove nodes');
  check('remove [pump]', 'bad-remove', 'remove both', 'remove edges', 'remove nodes', 'remove both');
  check('within [-5%]', 'bad-margin', 'Write within 5%', 'within 5%');
  check('within [2,5 %]', 'bad-margin', 'Write within 2.5%', 'within 2.5%');
  check('within [inf]', 'bad-margin', 'such as 10%');
  check('within 5\nwithin [5%]', 'conflict', 'on line 1', 'within 5\nwithin 5');
  check('source *\nsource [a]\na -> b', 'conflict', 'either the * or the names');
  check('sink a, [*]\na -> b', 'conflict', 'write "*"');
  check('sink *[;]', 'semicolon', 'Remove', 'sink *');
  check('sink *\n[cuts all]\ns -> t', 'all-with-open-end', 'cuts minimal', 'sink *\ncuts minimal\ns -> t');
  check('[cut-off 2]\ns -> t', 'cut-off-without-open-end', 'sink *', 's -> t', 'sink *\ncut-off 2\ns -> t');

  check('a [->]', 'missing-name', 'after');
  check('[->] b', 'missing-name', 'before');
  check('[source]', 'missing-name', 'after');
  check('node a\nsink a[,]', 'missing-name', 'remove', 'node a\nsink a');
  check('a -> b\nsink "a"[ ]"b"', 'missing-comma', 'Add', 'a -> b\nsink "a", "b"');
  check('[R&D] -> b', 'bad-name', '"&"', '"R&D" -> b');
  check('a -> [b-]', 'bad-name', 'hyphen', 'a -> "b-"');
  check("['a'] -> b", 'bad-name', 'double quotes', 'a -> b');
  check('[a\u0007] -> b', 'bad-name', 'U+0007', '"a\\u0007" -> b');
  check('[Z\ufffdrich] -> b', 'bad-name', 'encoding');
  check('[Old Bridge] -> b', 'name-with-spaces', '"Old Bridge"', '"Old Bridge" -> b');
  check("a -> ['Old Bridge'] 4", 'name-with-spaces', '"Old Bridge"', 'a -> "Old Bridge" 4');
  check('node [Old Bridge] at 1 2', 'name-with-spaces', '"Old Bridge"', 'node "Old Bridge" at 1 2');
  check('source [a b]', 'name-with-spaces', 'commas', 'source "a b"', 'source a, b');
  check('[source a] -> b', 'name-with-spaces', 'without an arrow', '"source a" -> b');
  check('a -> [b 3] -> c', 'name-with-spaces', 'end of the line', 'a -> "b 3" -> c');
  check('a -> ["b c]', 'unclosed-quote', 'Add "', 'a -> "b c"');
  check('["a -> b]', 'unclosed-quote', 'Add "');
  check('"C:[\\]data" -> b', 'bad-escape', '\\\\', '"C:\\\\data" -> b');

  check('a -> b 3 [ring main] # c', 'unquoted-label', '"ring main"', 'a -> b 3 "ring main" # c');
  check('a -> b ["x" 3]', 'weight-after-label', '3 "x"', 'a -> b 3 "x"');
  check('a[, b] -> c', 'unexpected-text', 'own line');
  check('a -> b 1 [200]', 'unexpected-text', 'A -> B', 'a -> b 1 # 200');
  check('a -> b[;]', 'semicolon', 'Remove', 'a -> b');
  check('a -> b 3[;]', 'semicolon', 'Remove', 'a -> b 3');
  check('k 3 [;]', 'semicolon', 'Remove', 'k 3 ');
  check('[//] a -> b', 'bad-comment', '#', '# a -> b');
  check('[%]note', 'bad-comment', '#', '#note');
  check('[sorce] a', 'unknown-statement', '"source"', 'source a');
  check('[sink:] a', 'unknown-statement', '"sink"', 'sink a');
  check('[pump]', 'unknown-statement', 'a -> b');

  check('k [0]', 'bad-k', '1 or more', 'k 1');
  check('k [1000001]', 'bad-k', '1,000,000', 'k 1000000');
  for (const count of ['2.5', '-3', '1,000', '= 5', '"5"']) check(`k [${count}]`, 'bad-k', 'whole number');
  check('[k]', 'bad-k', 'k 5');
  check('cuts [min]', 'bad-mode', 'cuts minimal', 'cuts minimal', 'cuts all');
  check('[cuts]', 'bad-mode', 'cuts all');
  for (const at of ['at', 'at 1', 'at 1, 2', 'at 1,5 2', 'at 1 inf'])
    check(`node a [${at}]`, 'bad-position', 'two numbers');
  check('k 5\nk [6]', 'conflict', 'line 1', 'k 5\nk 5');
  check('\ncuts all\ncuts [minimal]', 'conflict', 'line 2', '\ncuts all\ncuts all');
  check('node a inf\nnode a [2]', 'conflict', 'line 1', 'node a inf\nnode a inf');
  check('node a at 1 2\nnode a at [1 3]', 'conflict', 'line 1', 'node a at 1 2\nnode a at 1 2');

  it('finds every error of a line and of a file', () => {
    const { diagnostics } = readGraphLanguage('a --> b&c -1\na -> "b\nk 0\na -> b');
    assert.deepEqual(
      diagnostics.map(({ code, place }) => `${place?.line}:${place?.column} ${code}`),
      ['1:3 bad-arrow', '1:7 bad-name', '1:11 bad-weight', '2:6 unclosed-quote', '3:3 bad-k'],
    );
  });

  it('counts the errors past the cap', () => {
    const { diagnostics } = readGraphLanguage('a --> b\n'.repeat(MAX_ERRORS + 1500));
    assert.equal(diagnostics.length, MAX_ERRORS + 1);
    assert.match(diagnostics[MAX_ERRORS].message, /1,500 more errors/);
  });

  it('keeps messages short, however long the text at fault', () => {
    for (const unit of ['a ', '&', '-', '"', '1,', ', ']) {
      for (const start of ['', 'a -> ', 'a -> b 1 ', 'source ', 'k ', 'node a ']) {
        const { diagnostics } = readGraphLanguage(`${start}${unit.repeat(100_000)}-`);
        assert.ok(diagnostics.length > 0 && diagnostics.every(({ message }) => message.length < 300), start + unit);
      }
    }
  });
});

describe('terminals in the editor', () => {
  check('source [resevoir]\nreservoir -> b', 'unknown-terminal', '"reservoir"', 'source reservoir\nreservoir -> b');
  check('sink [OldTown]\na -> "Old Town"', 'unknown-terminal', 'Old Town', 'sink "Old Town"\na -> "Old Town"');
  check('source a\nsink [a]\na -> b', 'source-is-sink', 'both');
  check(
    '[sink] c\nb -> c\na -> b',
    'missing-source',
    'source a',
    ...['a', 'b', '*'].map((name) => `source ${name}\nsink c\nb -> c\na -> b`),
  );
  check(
    '# note\n[a] -- b',
    'missing-sink',
    'sink b',
    ...['b', 'a', '*'].map((name) => `# note\nsink ${name}\n\na -- b`),
  );

  it('has nothing to say of customary terminals, an empty file or the template', () => {
    for (const text of ['s -> t', 'source -> sink', '', '# soon', TEMPLATE]) assert.deepEqual(codesIn(text), []);
  });

  it('offers only the fixes of the line with the cursor', () => {
    const { analysis, offset } = atCursor('s --> t\n|s -> t 1,5\ns -> t -1');
    const fixable = fixableAt(analysis, diagnose(analysis), { start: offset, end: offset });
    assert.deepEqual(
      fixable.map(({ place }) => place?.line),
      [2],
    );
  });
});

describe('warnings of typos', () => {
  const pair = (right: string, other: string) => `s -> "${right}"\n"${right}" -> t\ns -> "${other}"`;

  check('a -> pump\npump -> b\n[Pump] -> b', 'name-case', '"pump"', 'a -> pump\npump -> b\npump -> b');
  check('node [pmup] 9\na -> pump -> b\npump -> b', 'name-typo', '"pump"', 'node pump 9\na -> pump -> b\npump -> b');
  check('a -> tower\n[towr] -> b', 'name-typo', 'only once', 'a -> tower\ntower -> b', 'a -> towr\ntowr -> b');

  const slips = [
    ['reservoir', 'resevoir'],
    ['town', 'towm'],
    ['pump', 'puump'],
    ['pump-17', 'pmup-17'],
    ['pump-a', 'pump_a'],
    ['Old Bridge', 'OldBridge'],
    ['Zürich', 'Zurich'],
    ['northGate', 'northGtae'],
    ['Москва', 'Моксва'],
  ];
  for (const [right, slip] of slips) {
    it(`suspects ${slip} beside ${right}`, () => assert.deepEqual(codesIn(pair(right, slip)), ['name-typo']));
  }

  const neighbours = [
    ['n1', 'n2'],
    ['node1', 'node10'],
    ['tower', 'tower2'],
    ['10.0.1.11', '10.0.11.1'],
    ['pump-a', 'pump-b'],
    ['pump', 'pumpA'],
    ['pumpN', 'pumpS'],
    ['pumpa', 'pumpb'],
    ['gate_in', 'gate_on'],
    ['cat', 'car'],
    ['tower', 'power'],
    ['northgate', 'southgate'],
    ['pump', "pump'"],
    ['EDDF', 'EDDM'],
    ['北京东站', '北京西站'],
  ];
  for (const [one, other] of neighbours) {
    it(`accepts ${other} beside ${one}`, () => assert.deepEqual(codesIn(pair(one, other)), []));
  }

  it('accepts a name that appears twice, is joined to its lookalike, or is one of a series', () => {
    const series = [...'efgh'].map((letter) => `s -> tank${letter}`).join('\n');
    for (const text of [
      's -> tower -> towr\ntowr -> t\ntower -> t',
      's -> t -> inlet -> inlets',
      `s -> t\n${series}`,
    ]) {
      assert.deepEqual(codesIn(text), []);
    }
  });

  it('finds the one typo among 50,000 names', () => {
    const edges = Array.from({ length: 50_000 }, (_, index) => `s -> station-${index}`);
    const [warning, ...others] = diagnose(new Analysis([...edges, 'statoin-31416 -> t'].join('\n')));
    assert.deepEqual([warning.place?.line, others], [50_001, []]);
  });

  it('caps the warnings', () => {
    const edges = Array.from({ length: 2 * MAX_WARNINGS }, (_, index) => `n${index} -> N${index}`);
    assert.equal(codesIn(['s -> t', ...edges].join('\n')).length, MAX_WARNINGS);
  });
});
