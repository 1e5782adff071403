import assert from 'node:assert/strict';
import { GraphBuilder } from '../../src/graph/builder';
import { nodeNamed, normalName } from '../../src/graph/nameTable';

describe('the index of names', () => {
  it('gives a number and its name one node, and keeps other spellings apart', () => {
    const builder = new GraphBuilder();
    const numbers = [0, 7, 9_999_999, 10_000_000, 2 ** 53];
    const nodes = numbers.map((number) => builder.numberedNode(number));
    const names = [...numbers.map(String), '007', '', '7.0'];
    assert.deepEqual(nodes, [0, 1, 2, 3, 4]);
    assert.deepEqual(
      names.map((name) => builder.node(name)),
      [...names.keys()],
    );
    const graph = builder.build();
    assert.deepEqual(
      [...names, '8'].map((name) => nodeNamed(graph, name)),
      [...names.keys(), -1],
    );
  });

  it('normalizes accents, but not a run of marks that would take quadratic time', () => {
    const flood = `u${'\u0308\u0323'.repeat(50_000)}`;
    assert.equal(normalName('u\u0308'.repeat(200)), 'ü'.repeat(200));
    assert.ok(normalName(flood) === flood);
  });
});
