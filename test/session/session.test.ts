import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isBusy, EMPTY_MODEL } from '../../src/webview/model';
import { DIAMOND, grid, PATH_OF_THREE, tiedRoutes, wadingGrid } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

describe('a panel session', () => {
  let panel: SessionDriver;
  beforeEach(async () => (panel = await SessionDriver.of(DIAMOND)));

  it('lists the cuts, selects the first and marks its lines', () => {
    assert.deepEqual(panel.weights, ['6', '7', '8', '10']);
    assert.deepEqual(panel.selected, ['a → b 1', 'a → t 2', 's → b 3']);
    assert.deepEqual(panel.marks?.lines, [6, 7, 9]);
    assert.equal(panel.model.progress.status, 'complete');
  });

  it('ignores a rank or an edge of another list, or past the end of this one', async () => {
    const { list } = panel.model;
    await panel.read(`${DIAMOND}# edited`);
    const before = panel.model;
    await panel.ask({ type: 'select', list, rank: 2 });
    await panel.ask({ type: 'setWhatIf', list, target: { edge: 1 }, action: 'protect' });
    await panel.select(5);
    await panel.whatIf('force', 6);
    assert.equal(panel.model, before);
    assert.equal(panel.api.lineOf({ list, target: { edge: 0 } }), undefined);
    assert.equal(panel.api.cutAsText({ list, rank: 1 }), undefined);
  });

  it('tells a reloaded panel everything again', async () => {
    await panel.select(3);
    const before = panel.model;
    panel.model = EMPTY_MODEL;
    panel.api.tellAgain();
    assert.deepEqual(panel.model, before);
  });

  it('comes back from its saved state', async () => {
    await panel.whatIf('protect', 5);
    await panel.ask({ type: 'showFlow', shown: true });
    await panel.select(2);
    const restored = await SessionDriver.of(DIAMOND, panel.model.state);
    assert.deepEqual(
      [restored.weights, restored.selected],
      [
        ['7', '8', '10'],
        ['a → t 2', 'b → t 6'],
      ],
    );
    assert.equal(restored.model.findings?.flow, '7');
  });

  it('takes the default mode for a file that states none, and saves a choice against it', async () => {
    const read = (text: string) => panel.read(text, 'test.graph', { defaultMode: 'minimal' });
    await read(`cuts all\n${PATH_OF_THREE}`);
    assert.deepEqual(panel.weights, ['1', '1', '2', '5']);
    await read(PATH_OF_THREE);
    assert.deepEqual([panel.weights, panel.model.question?.differsFromFile], [['1', '1', '5'], false]);
    await panel.setOptions({ mode: 'all' });
    await read(panel.savedInto(PATH_OF_THREE));
    assert.deepEqual([panel.weights.length, panel.model.question?.differsFromFile], [4, false]);
  });

  describe('what-ifs', () => {
    it('ask about the very same graph, which is not sent again', async () => {
      const { graph } = panel.model.network!;
      await panel.whatIf('protect', 2);
      assert.equal(panel.model.network?.graph, graph);
    });

    it('say why forcing in mode Minimal may not finish, until the mode is All', async () => {
      await panel.read(wadingGrid(30));
      panel.api.handle({ type: 'setWhatIf', list: panel.model.list, target: { edge: 0 }, action: 'force' });
      await panel.until(() => panel.model.progress.advice !== undefined);
      assert.match(panel.model.progress.advice!, /may not finish/);
      await panel.setOptions({ mode: 'all' });
      assert.deepEqual([panel.weights.length, panel.model.progress.advice], [10, undefined]);
    });

    it('re-rank, and give the old minimum', async () => {
      await panel.whatIf('protect', 2);
      assert.deepEqual([panel.weights, panel.model.findings?.baseline], [['8', '10'], '6']);
      await panel.whatIf('force', 1);
      assert.deepEqual([panel.weights, panel.model.findings?.baseline], [['10'], '6']);
    });

    it('take a second edge that was chosen before the first was answered', async () => {
      const { list } = panel.model;
      await panel.ask({ type: 'setWhatIf', list, target: { edge: 1 }, action: 'protect' });
      await panel.ask({ type: 'setWhatIf', list, target: { edge: 0 }, action: 'force' });
      assert.deepEqual(panel.weights, ['10']);
    });

    it('are one to an edge, and can be dropped', async () => {
      await panel.whatIf('protect', 2);
      await panel.whatIf('force', 2);
      const whatIfs = panel.model.question?.whatIfs ?? [];
      assert.deepEqual(
        whatIfs.map(({ action, title }) => `${action} ${title}`),
        ['force s → b'],
      );
      await panel.ask({ type: 'dropWhatIfs', ids: [whatIfs[0].id] });
      assert.equal(panel.weights.length, 4);
    });

    it('find the old minimum again after an edit', async () => {
      await panel.whatIf('protect', 2);
      await panel.read(DIAMOND.replace('s -> b 3', 's -> b 2'));
      assert.deepEqual([panel.weights[0], panel.model.findings?.baseline], ['8', '5']);
    });
  });

  describe('terminals', () => {
    it('are open while the file and the user give none', async () => {
      const bare = await SessionDriver.of('a -> b 2\nb -> c 1');
      assert.deepEqual([bare.terminals(), bare.model.file?.errors, bare.weights], [[['*'], ['*']], [], ['1', '2']]);
      await bare.setTerminals('source', 'b');
      assert.deepEqual([bare.terminals(), bare.weights], [[['b'], ['*']], ['1']]);
      await bare.setTerminals('source', 'a');
      await bare.setTerminals('sink', 'b');
      assert.deepEqual(bare.weights, ['2']);
    });

    it('can be several, and never have two roles', async () => {
      await panel.ask({ type: 'addTerminal', role: 'source', name: 'a' });
      assert.deepEqual(panel.terminals(), [['s', 'a'], ['t']]);
      await panel.ask({ type: 'addTerminal', role: 'sink', name: 'a' });
      assert.deepEqual(panel.terminals(), [['s'], ['t', 'a']]);
      await panel.setTerminals('sink', 's');
      assert.deepEqual(panel.terminals(), [['t', 'a'], ['s']]);
    });

    it('can be a whole area, which takes its nodes from the other role', async () => {
      const text = tiedRoutes(100, 1);
      const area = Array.from({ length: 99 }, (_, route) => `via${route}`);
      await panel.read(text);
      await panel.setTerminals('sink', 't', 'via0');
      await panel.setTerminals('source', ...area);
      const { source, sink } = panel.model.question!.ends;
      assert.deepEqual([source.count, source.terminals.length, sink.count, panel.weights], [99, 30, 1, ['99']]);
      assert.deepEqual((await SessionDriver.of(text, panel.model.state)).weights, ['99']);
      assert.deepEqual((await SessionDriver.of(panel.savedInto(text))).weights, ['99']);
    });

    it('swap when one role takes the other’s last node', async () => {
      await panel.ask({ type: 'addTerminal', role: 'source', name: 't' });
      assert.deepEqual(panel.terminals(), [['t'], ['s']]);
      assert.equal(panel.model.file?.errorCount, 0);
    });
  });

  describe('a long search', () => {
    it('grows with Show more, as the same list', async () => {
      const ties = await SessionDriver.of(tiedRoutes(6, 5));
      const { list, rows } = ties.model;
      await ties.ask({ type: 'showMore' });
      assert.deepEqual([ties.model.list, ties.model.rows.length, ties.model.question?.k], [list, 15, 5]);
      assert.equal(ties.model.rows[4], rows[4]);
      await ties.setOptions({ k: 3 });
      assert.equal(ties.model.rows.length, 3);
    });

    it('streams, keeps its cuts when stopped, and goes on from there', async () => {
      const ties = new SessionDriver();
      ties.api.read({ revision: 1, content: tiedRoutes(40, 1_000_000) });
      await ties.until(() => ties.model.rows.length > 0);
      assert.ok(isBusy(ties.model));
      await ties.ask({ type: 'stop' });
      const { list, rows, progress } = ties.model;
      assert.deepEqual([progress.status, progress.found], ['stopped', rows.length]);
      ties.api.handle({ type: 'resume' });
      await ties.until(() => ties.model.rows.length > rows.length);
      await ties.ask({ type: 'stop' });
      assert.deepEqual([ties.model.list, ties.model.rows[0]], [list, rows[0]]);
    });

    it('gives up a flow on Stop, and keeps its cuts', async () => {
      await panel.read(grid(120, 3));
      // Each look at the clock is past the last deadline, so the flow takes many slices on any machine.
      let now = performance.now();
      const clock = mock.method(performance, 'now', () => (now += 20));
      try {
        panel.api.handle({ type: 'showFlow', shown: true });
        assert.equal(panel.model.progress.status, 'flowing');
        panel.api.handle({ type: 'stop' });
      } finally {
        clock.mock.restore();
      }
      const { progress, state, rows } = panel.model;
      assert.deepEqual([progress.status, state?.flowShown, rows.length], ['complete', false, 3]);
      await panel.ask({ type: 'showFlow', shown: true });
      assert.equal(panel.model.findings?.flow, rows[0].weight);
    });

    it('does not run far ahead of a panel that takes in no rows', async () => {
      const ties = new SessionDriver();
      ties.api.read({ revision: 1, content: tiedRoutes(40, 1_000_000) });
      while (ties.model.rows.length < 4000) await nextTurn();
      for (let turn = 0; turn < 20; turn++) await nextTurn();
      ties.api.handle({ type: 'stop' });
      const { rows, progress } = ties.model;
      assert.deepEqual([progress.status, progress.found, rows.length], ['stopped', 4000, 4000]);
    });

    it('gives a cut far down the list only when it is selected', async () => {
      const ties = await SessionDriver.of(tiedRoutes(14, 12_000));
      assert.deepEqual([ties.model.rows.length, ties.model.rows[11_999].cut], [12_000, undefined]);
      await ties.select(12_000);
      assert.deepEqual([ties.model.cut?.rank, ties.selected.length], [12_000, 14]);
    });
  });
});
