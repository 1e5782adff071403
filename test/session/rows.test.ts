import assert from 'node:assert/strict';
import { DIAMOND, tiedRoutes } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

async function rowsOf(text: string) {
  return (await SessionDriver.of(text)).model.rows.map(({ holds, drops }) => [holds, drops]);
}

describe('a row of the list', () => {
  it('names the members of a small cut, with their labels', async () => {
    assert.deepEqual((await rowsOf(DIAMOND.replace('s -> a 4', 's -> a 4 "main"'))).slice(0, 2), [
      ['s → b, a → t, a → b', undefined],
      ['s → a (main), s → b', undefined],
    ]);
  });

  it('says how a large cut differs from the first', async () => {
    const text = 'k 2\ns -> a 1\na -> t 2\ns -> b 1\ns -> c 1\ns -> d 1\nb -> t 9\nc -> t 9\nd -> t 9';
    assert.deepEqual(await rowsOf(text), [
      ['s → a, s → b, s → c and 1 more', undefined],
      ['a → t', 's → a'],
    ]);
  });

  it('tells tied cuts of many edges apart', async () => {
    const rows = await rowsOf(tiedRoutes(32, 20));
    assert.equal(new Set(rows.map(String)).size, 20);
  });
});
