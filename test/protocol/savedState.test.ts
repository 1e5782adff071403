import assert from 'node:assert/strict';
import { NEW_SESSION, readSavedState } from '../../src/protocol/savedState';
import saved from '../fixtures/panel-state-1.json';
import saved2 from '../fixtures/panel-state-2.json';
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
    const {
      viewport,
      session: { unfolding, ...session },
      ...rest
    } = saved;
    const upgraded = JSON.parse(JSON.stringify(readSavedState(saved)));
    assert.deepEqual(upgraded, { ...rest, version: 2, session, picture: { unfolding, viewport } });
  });

  it('of version 1 keeps the positions of its nodes', () => {
    const points = [['pump', 10, -20]];
    const state = readSavedState({ ...saved, positions: { basis: 7, points } });
    assert.deepEqual(state?.picture?.positions?.points, points);
  });

  it('of version 2 is read whole', () => {
    assert.deepEqual(readSavedState(saved2), saved2);
  });

  it('of version 2 still asks the same question', async () => {
    const panel = await SessionDriver.of(PIPES, readSavedState(saved2)?.session, 'pipes.txt');
    const rows = panel.model.rows.map(({ weight, holds, cutOff }) => [weight, holds, cutOff]);
    assert.deepEqual([panel.terminals(), rows], [[['town'], ['*']], [['5', 'tower → pump', 3]]]);
  });

  it('of version 1 still asks the same question', async () => {
    const panel = await SessionDriver.of(PIPES, readSavedState(saved)?.session, 'pipes.csv');
    const { protect, force } = panel.model.network!.question;
    assert.deepEqual([protect, force], [[1], [2]]);
    assert.deepEqual([panel.weights, panel.model.cut?.rank, panel.model.progress.wanted], [['9', '10'], 2, 12]);
  });

  it('keeps just its file if it is damaged, or from a later release', () => {
    for (const change of [{ version: 3 }, { session: { ...saved.session, rank: 0 } }, { tab: null }]) {
      assert.deepEqual(readSavedState({ ...saved, ...change }), {
        version: 2,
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
