import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { bruteForce, bruteForceOpen } from './support/definition';
import { openProblem, smallProblem } from './support/randomGraph';
import { byKey, forEachProblem, take, TINY_TUNING, weightsOf } from './support/take';

const SEEDS = Number(process.env.KCUTS_SEEDS ?? 200);

/** Forces each node in turn, with the next one protected, forced too, or left alone. Returns how many cuts matched. */
function checkFilter(graph, question, all) {
  let matched = 0;
  for (let node = 0; node < graph.names.length; node++) {
    const next = (node + 1) % graph.names.length;
    for (const [forceNodes, protectNodes] of [
      [[node], []],
      [[], [node]],
      [[node], [next]],
      [[node, next], []],
    ]) {
      const expected = all.filter(
        ({ nodes }) =>
          forceNodes.every((each) => nodes.includes(each)) && !protectNodes.some((each) => nodes.includes(each)),
      );
      const tuning = node % 2 ? TINY_TUNING : undefined;
      const cuts = take(new CutSearch(graph, { ...question, forceNodes, protectNodes }, undefined, tuning));
      assert.deepEqual(weightsOf(cuts), weightsOf(expected));
      assert.deepEqual(byKey(cuts), byKey(expected));
      if (forceNodes.length > 0) matched += cuts.length;
    }
  }
  return matched;
}

describe('forced and protected nodes', () => {
  it('filter the cuts between terminals', () => {
    let matched = 0;
    forEachProblem(SEEDS / 4, smallProblem, (graph, plain) => {
      const question = { ...plain, remove: graph.from.length % 2 ? 'nodes' : 'both' };
      matched += checkFilter(graph, question, bruteForce(graph, question));
    });
    assert.ok(matched > SEEDS);
  });

  it('filter the cuts with an open end', () => {
    let matched = 0;
    const check = (graph, question) => (matched += checkFilter(graph, question, bruteForceOpen(graph, question)));
    forEachProblem(SEEDS, openProblem, check, ['minimal']);
    assert.ok(matched > SEEDS / 4);
  });
});
