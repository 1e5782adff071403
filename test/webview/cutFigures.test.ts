import assert from 'node:assert/strict';
import { distance, shortWeight, sizeOf } from '../../src/webview/cutFigures';

describe('the panel’s wording', () => {
  for (const [weight, minimum, expected] of [
    ['5', '5', 'tie'],
    ['9', '5', '+80%'],
    ['1012', '1000', '+1.2%'],
    ['10001', '10000', '+0.01%'],
    ['120', '4', '×30'],
    ['0.3', '0', '+0.3'],
    ['1000000000000000001', '1000000000000000000', '+1'],
    ['1', '1.0000000000000001', '≈ tie'],
  ]) {
    it(`puts ${weight} at ${expected} from ${minimum}`, () => assert.equal(distance(weight, minimum), expected));
  }

  it('shortens only a very long weight, and shows that it has', () => {
    const weights = ['25900.20064', 'inf', '0.30000000000000004', '1000000000000000000'];
    assert.deepEqual(weights.map(shortWeight), ['25900.20064', '∞', '≈0.3', '≈1e+18']);
  });

  it('counts a cut’s members', () => {
    const sizes = [
      { edges: 1, nodes: 0 },
      { edges: 1200, nodes: 2 },
      { edges: 0, nodes: 0 },
    ];
    assert.deepEqual(sizes.map(sizeOf), ['1 edge', '1,200 edges, 2 nodes', 'empty']);
  });
});
