import assert from 'node:assert/strict';
import { NEW_SESSION, readSavedState } from '../../src/protocol/savedState';
import saved from '../fixtures/panel-state-1.json';
import { SessionDriver } from '../session/sessionDriver';

const PIPES = `from,to,capacity,cost
well,pump,9,1
well,pump,9,2
farm,pump,9,4
pump,tower,9,5
tower,town,9,6
`;

describe('a saved panel state', () => {
  it('of version 1 is read whole', () => {
    assert.deepEqual(readSavedState(saved), saved);
  });

  it('of version 1 still asks the same question', async () => {
    const panel = await SessionDriver.of(PIPES, readSavedState(saved)?.session, 'pipes.csv');
    const marked = panel.model.scene?.edges.flatMap(({ edge, mark }) => (mark ? [[edge, mark]] : []));
    assert.deepEqual(marked, [
      [1, 'protected'],
      [2, 'forced'],
    ]);
    assert.deepEqual([panel.weights, panel.model.cut?.rank, panel.model.progress.wanted], [['9', '10'], 2, 12]);
  });

  it('keeps just its file if it is damaged, or from a later release', () => {
    for (const change of [{ version: 2 }, { session: { ...saved.session, rank: 0 } }, { tab: null }]) {
      assert.deepEqual(readSavedState({ ...saved, ...change }), {
        version: 1,
        uri: saved.uri,
        session: NEW_SESSION,
        tab: 'cuts',
      });
    }
  });

  it('is nothing without a file', () => {
    for (const state of [undefined, null, 'text', {}, { uri: 7 }]) assert.equal(readSavedState(state), undefined);
  });
});
