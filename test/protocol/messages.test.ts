import assert from 'node:assert/strict';
import { readRequest } from '../../src/protocol/messages';

describe('a message from the webview', () => {
  it('passes with just the fields of its type', () => {
    const request = { type: 'setOptions', options: { k: 3 } };
    assert.deepEqual(readRequest({ ...request, uri: 'file:///elsewhere' }), request);
    assert.deepEqual(readRequest({ type: 'saveList', format: 'csv' }), { type: 'saveList', format: 'csv' });
  });

  for (const message of [
    null,
    'stop',
    [{ type: 'stop' }],
    { type: 'constructor' },
    { type: 'select', list: 1 },
    { type: 'select', list: 1, rank: 1.5 },
    { type: 'setOptions', options: { k: 0 } },
    { type: 'setOptions', options: { k: 1_000_001 } },
    { type: 'setOptions', options: { k: '3' } },
    { type: 'setOptions', options: { cutOff: 0 } },
    { type: 'setOptions', options: { within: { amount: '-1', isPercent: true } } },
    { type: 'setReading', reading: { format: 'xls' } },
    { type: 'setReading', reading: {}, guess: ['whatIfs'] },
    { type: 'setWhatIf', list: 1, target: { edge: -1 } },
    { type: 'revealLine', list: 1, target: {} },
    { type: 'savePicture', format: 'exe', content: '' },
    { type: 'setTerminals', role: 'source', names: [1] },
  ]) {
    it(`is dropped if it is ${JSON.stringify(message)}`, () => assert.equal(readRequest(message), undefined));
  }
});
