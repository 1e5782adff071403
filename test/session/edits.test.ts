import assert from 'node:assert/strict';
import { DIAMOND } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

const RENUMBERED = DIAMOND.replace('s -> a 4', 'b -> t 0.5\nt -> s 9\ns -> a 4');

describe('a panel session under edits', () => {
  let panel: SessionDriver;
  beforeEach(async () => (panel = await SessionDriver.of(DIAMOND)));

  it('keeps the selected cut when its rank and its edges’ numbers change', async () => {
    await panel.select(2);
    await panel.read(RENUMBERED.replace('s -> a 4', 's -> a 1'));
    assert.deepEqual([panel.model.cut?.rank, panel.selected], [1, ['s → a 1', 's → b 3']]);
    await panel.read(RENUMBERED.replace('s -> a 4', 's -> a 6'));
    assert.deepEqual([panel.model.cut?.rank, panel.selected], [3, ['s → a 6', 's → b 3']]);
  });

  it('selects the first cut when the selected one is gone', async () => {
    await panel.select(3);
    await panel.read(RENUMBERED);
    assert.equal(panel.model.cut?.rank, 1);
  });

  it('keeps protecting the same edge, and not a new one beside it', async () => {
    await panel.whatIf('protect', 4);
    await panel.read(RENUMBERED);
    const { question, graph } = panel.model.network!;
    assert.deepEqual([question.protect, graph.weights[5]], [[5], 6]);
  });

  it('sets aside the what-if of a deleted edge until the edge returns', async () => {
    await panel.whatIf('protect', 5);
    await panel.read(DIAMOND.replace('a -> b 1', ''));
    assert.deepEqual([panel.model.question?.whatIfs[0].missing, panel.weights[0]], [true, '5']);
    await panel.read(`a -> b 1\n${DIAMOND.replace('a -> b 1', '')}`);
    assert.deepEqual([panel.model.question?.whatIfs[0].missing, panel.weights[0]], [false, '7']);
  });

  it('follows a renamed node with its role, its what-ifs and the selected cut', async () => {
    await panel.setTerminals('source', 'a');
    await panel.whatIf('force', 3);
    await panel.select(2);
    await panel.read(DIAMOND.replace(/\ba\b/g, 'pump'));
    assert.deepEqual(panel.terminals(), [['pump'], ['t']]);
    assert.deepEqual(
      panel.model.question?.whatIfs.map(({ title }) => title),
      ['pump → t'],
    );
    assert.deepEqual([panel.model.cut?.rank, panel.selected], [2, ['pump → b 1', 'pump → t 2', 's → b 3']]);
  });

  for (const [fault, text] of Object.entries({
    'a syntax error': `${DIAMOND}a --> b`,
    'a mistyped terminal': DIAMOND.replace('sink t', 'sink tt'),
  })) {
    it(`keeps the last good result, stale but usable, under ${fault}`, async () => {
      await panel.read(text);
      assert.deepEqual([panel.model.file?.stale, panel.weights.length], [true, 4]);
      assert.ok(panel.model.file?.errors[0].place);
      assert.deepEqual(panel.api.cutsHolding({ revision: panel.revision, named: { edge: 0 } }), []);
      await panel.whatIf('protect', 2);
      await panel.select(2);
      assert.deepEqual([panel.model.file?.stale, panel.weights], [true, ['8', '10']]);
      await panel.read(DIAMOND);
      assert.deepEqual([panel.model.file?.stale, panel.model.cut?.weight], [false, '10']);
    });
  }

  it('gives no cuts and no picture for a file that has had errors from the start', async () => {
    const { model } = await SessionDriver.of('a --> b\nk 0');
    assert.deepEqual([model.file?.errorCount, model.file?.stale, model.network, model.rows], [2, false, undefined, []]);
  });

  it('overrides the file until the file says the same, and then follows it again', async () => {
    await panel.setOptions({ k: 2 });
    await panel.read(DIAMOND.replace('k 4', 'k 3'));
    assert.equal(panel.weights.length, 2);
    await panel.read(DIAMOND.replace('k 4', 'k 2'));
    await panel.read(DIAMOND.replace('k 4', 'k 1'));
    assert.equal(panel.weights.length, 1);
  });
});
