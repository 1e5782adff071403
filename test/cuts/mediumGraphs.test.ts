import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { SideFinder } from '../../src/graph/sides';
import { describeCut, keyOf, membersOfSplit } from './support/definition';
import { plainCuts } from './support/plainSolver';
import { denseProblem, mediumProblem } from './support/randomGraph';
import { ALL_LOCAL, byKey, forEachProblem, take, weightsOf } from './support/take';

const SEEDS = Number(process.env.KCUTS_SEEDS ?? 2500) / 25;
const SMALL_FRONTIER = { workBetweenChecks: 100_000, frontierSizes: [8, 60] } as const;

/** Ties come in any order, so only the cuts that are lighter than the last must be the same ones. */
function assertSameList(cuts, expected) {
  assert.deepEqual(weightsOf(cuts), weightsOf(expected));
  const belowLast = (list) => byKey(list.filter((cut) => cut.weight !== list.at(-1).weight));
  assert.deepEqual(belowLast(cuts), belowLast(expected));
  assert.equal(new Set(cuts.map(keyOf)).size, cuts.length);
}

describe('the solver, on medium graphs', () => {
  it('agrees with a plain solver that has no kernel and no laziness', () => {
    let compared = 0;
    forEachProblem(SEEDS, mediumProblem, (graph, question) => {
      const expected = plainCuts(graph, question, 25, 150);
      const search = new CutSearch(graph, question);
      const cuts = take(search, expected.isAll ? Infinity : expected.cuts.length);
      assertSameList(cuts, expected.cuts);
      const finder = new SideFinder(graph, question);
      const defined = cuts.map((cut) => membersOfSplit(graph, question, finder.sidesOf(cut)));
      assert.deepEqual(
        byKey(cuts),
        byKey(defined.map(({ edges, nodes }) => describeCut(graph, question, edges, nodes))),
      );
      compared += cuts.length;
    });
    assert.ok(compared > 30 * SEEDS);
  });

  it('gives the same long list however its stages fall', () => {
    forEachProblem(SEEDS, mediumProblem, (graph, question) => {
      let checks = 0;
      const expected = take(new CutSearch(graph, question, () => ++checks < 20), 200);
      assertSameList(take(new CutSearch(graph, question, undefined, SMALL_FRONTIER), expected.length), expected);
      const local = take(new CutSearch(graph, question, undefined, ALL_LOCAL), expected.length);
      assertSameList(local, expected);
    });
  });

  it('gives the same list near the terminals when it is stopped at every chance', () => {
    forEachProblem(SEEDS / 2, mediumProblem, (graph, question) => {
      const unforced = { ...question, force: [] };
      const search = new CutSearch(graph, unforced, () => false, { ...ALL_LOCAL, workBetweenChecks: 1 });
      const cuts = [];
      while (cuts.length < 100 && search.status !== 'exhausted') cuts.push(...take(search, 1));
      assert.deepEqual(cuts, take(new CutSearch(graph, unforced, undefined, ALL_LOCAL), 100));
    });
  });

  it('agrees with the plain solver on dense graphs', () => {
    forEachProblem(SEEDS / 10, denseProblem, (graph, question) => {
      const { cuts } = plainCuts(graph, question, 8, 20);
      for (const tuning of [{}, ALL_LOCAL]) {
        assertSameList(take(new CutSearch(graph, question, undefined, tuning), cuts.length), cuts);
      }
    });
  });
});
