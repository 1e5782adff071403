import assert from 'node:assert/strict';
import { readRequest } from '../../src/protocol/messages';

describe('a message from the webview', () => {
  it('passes with just the fields of its type', () => {
    assert.deepEqual(readRequest({ type: 'setK', k: 3, uri: 'file:///elsewhere' }), { type: 'setK', k: 3 });
    assert.deepEqual(readRequest({ type: 'saveList', format: 'csv' }), { type: 'saveList', format: 'csv' });
  });

  for (const message of [
    null,
    'stop',
    [{ type: 'stop' }],
    { type: 'constructor' },
    { type: 'select', list: 1 },
    { type: 'select', list: 1, rank: 1.5 },
    { type: 'setK', k: 0 },
    { type: 'setK', k: 1_000_001 },
    { type: 'setK', k: '3' },
    { type: 'setWhatIf', list: 1, edge: -1 },
    { type: 'revealMember', list: 1, member: {} },
    { type: 'savePicture', format: 'exe', content: '' },
    { type: 'unfold', unfolding: { opened: [1] } },
  ]) {
    it(`is dropped if it is ${JSON.stringify(message)}`, () => assert.equal(readRequest(message), undefined));
  }
});
