import assert from 'node:assert/strict';
import { saveQuestion } from '../../src/language/features/saveQuestion';
import type { Settings } from '../../src/graph/resolve';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import { applyEdits } from './support';

function check(text: string, question: Settings, expected: string): void {
  it(`${JSON.stringify(question)} into ${JSON.stringify(text)}`, () => {
    assert.equal(applyEdits(text, saveQuestion(text, question)), expected);
  });
}

describe('saving a question', () => {
  const whole: Settings = { sources: ['a', 'b c'], sinks: ['d'], k: 3, mode: 'minimal' };
  const lines = 'source a, "b c"\nsink d\nk 3\ncuts minimal\n';
  check('a -> d', whole, `${lines}\na -> d`);
  check('# title\n\na -> d', whole, `# title\n${lines}\na -> d`);
  check('# title', whole, `# title\n${lines}`);
  check('', whole, lines);
  check('k 7\na -> d', whole, `${lines}a -> d`);
  check('a -> d\r\nsource x', { sinks: ['d'], k: 2 }, 'a -> d\r\nsource x\r\nsink d\r\nk 2');
  check('  target x   # why\nsink y\nsink z # note\n', { sinks: ['d'] }, '  sink d   # why\n# note\n');
  check('k 5\n', { mode: 'all' }, 'k 5\ncuts all\n');
  check('k 5\nk 5', { k: 10 }, 'k 10\n');
  check('k 0 # none', { k: 2 }, 'k 2 # none');
  check('source -> sink\nk -> cuts', { k: 2 }, 'k 2\n\nsource -> sink\nk -> cuts');

  const within = { amount: '10', isPercent: true };
  check('a -> d', { openEnds: ['source', 'sink'], mode: 'minimal', k: 10 }, 'source *\nsink *\n\na -> d');
  check('source a\nsink d\ncuts all', { openEnds: ['sink'], cutOff: 3 }, 'source a\nsink *\ncut-off 3\ncuts minimal');
  check('source a\nsink *\ncut-off 3 # few\n', { sinks: ['*'], k: 2 }, 'source a\nsink "*"\nk 2\n# few\n');
  check('k 5\na -> d', { k: null, within, remove: 'nodes' }, 'remove nodes\nwithin 10%\n\na -> d');
  check('within 10 %\n', { k: 10, within }, 'k 10\nwithin 10 %\n');
  check('within 0\nremove both\nsink a', { k: 10, within: null, remove: null }, 'sink a');

  it('spreads many terminals over short lines, and replaces them all', () => {
    const sources = Array.from({ length: 500 }, (_, index) => `junction ${index}`);
    const saved = applyEdits('sink t\n', saveQuestion('sink t\n', { sources }));
    assert.ok(saved.split('\n').every((line) => line.length <= 100));
    assert.deepEqual(
      readGraphLanguage(saved).sources.map(({ name }) => name),
      sources,
    );
    assert.equal(applyEdits(saved, saveQuestion(saved, { sources: ['a'] })), 'source a\nsink t\n');
  });

  it('changes nothing that the file already says', () => {
    const question: Settings = { sources: ['b', 'a'], sinks: [], k: 10, cutOff: null };
    assert.deepEqual(saveQuestion('SOURCE a\nsource b\nsink c', question), []);
  });
});
