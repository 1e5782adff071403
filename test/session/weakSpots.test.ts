import assert from 'node:assert/strict';
import { heatsOf } from '../../src/webview/list/heat';
import { SessionDriver } from './sessionDriver';

async function weakSpotsOf(text: string) {
  return (await SessionDriver.of(text)).model.findings?.weakSpots ?? [];
}

describe('weak spots', () => {
  it('rank by the cheapest cut that needs them, then by how many do', async () => {
    const spots = await weakSpotsOf('k 3\ns -> a 1\na -> t 9\ns -> b 1\nb -> c 2\nc -> t 3\ncuts minimal');
    assert.deepEqual(spots, [
      { member: { edge: 0 }, rank: 1, weight: '2', count: 3 },
      { member: { edge: 2 }, rank: 1, weight: '2', count: 1 },
      { member: { edge: 3 }, rank: 2, weight: '3', count: 1 },
      { member: { edge: 4 }, rank: 3, weight: '4', count: 1 },
    ]);
    assert.deepEqual(heatsOf(spots), [1, 0.75, 0.5, 0.25]);
  });

  it('do not count a cut in which they are spare, and are equally hot when they rank alike', async () => {
    const spots = await weakSpotsOf('s -> a 1\na -> b 5\nb -> t 1');
    assert.deepEqual(
      spots.map(({ weight, count }) => [weight, count]),
      [
        ['1', 1],
        ['1', 1],
        ['5', 1],
      ],
    );
    assert.deepEqual(heatsOf(spots), [1, 1, 0.5]);
  });

  it('include nodes that can be removed', async () => {
    assert.deepEqual((await weakSpotsOf('s -> a -> t 5\nnode a 1'))[0].member, { node: 1 });
  });
});
