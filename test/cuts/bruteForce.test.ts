import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { GraphBuilder } from '../../src/graph/builder';
import { formatUnits, parseDecimal, subtractDecimals } from '../../src/graph/decimal';
import { SideFinder } from '../../src/graph/sides';
import { Random } from '../support/random';
import { bruteForce, compareWeights, keyOf, membersOfSplit, separates } from './support/definition';
import { smallProblem } from './support/randomGraph';
import { ALL_LOCAL, byKey, forEachProblem, take, TINY_TUNING, weightsOf } from './support/take';

const SEEDS = Number(process.env.KCUTS_SEEDS ?? 2500);

describe('the solver, against brute force', () => {
  for (const [name, tuning] of [
    ['', undefined],
    [' when the frontier is trimmed all the time', TINY_TUNING],
    [' when it searches near the terminals', ALL_LOCAL],
    [' when it does both', { ...TINY_TUNING, ...ALL_LOCAL }],
  ] as const) {
    it(`lists every cut once, in order, with its spare marks${name}`, () => {
      forEachProblem(SEEDS, smallProblem, (graph, question) => {
        const expected = bruteForce(graph, question);
        const search = new CutSearch(graph, question, undefined, tuning);
        const cuts = take(search);
        assert.deepEqual(weightsOf(cuts), weightsOf(expected));
        assert.deepEqual(byKey(cuts), byKey(expected));
        assert.equal(search.status, 'exhausted');
        assert.ok(cuts.every((cut, index) => cut.rank === index + 1));
      });
    });
  }

  it('loses no edge among parallel and opposite ones, in whatever order they come', () => {
    const pairs = ['01', '02', '23', '31', '32', '21'];
    const problem = (seed: number) => {
      const random = new Random(seed);
      const builder = new GraphBuilder();
      for (const name of 'stab') builder.node(name);
      for (let edge = 0; edge < 9; edge++) {
        const [from, to] = [...random.pick(pairs)].map(Number);
        builder.addEdge(from, to, 2 ** edge, false, 0);
      }
      return { graph: builder.build(), question: { sources: [0], sinks: [1], force: [], protect: [] } };
    };
    forEachProblem(300, problem, (graph, question) => {
      assert.deepEqual(byKey(take(new CutSearch(graph, question))), byKey(bruteForce(graph, question)));
    });
  });

  it('gives a list for k that starts the list for k + 1', () => {
    forEachProblem(300, smallProblem, (graph, question) => {
      const longest = take(new CutSearch(graph, question), 8);
      for (let k = 1; k < 8; k++) assert.deepEqual(take(new CutSearch(graph, question), k), longest.slice(0, k));
    });
  });

  it('gives the same list when it is stopped at every chance', () => {
    let stops = 0;
    forEachProblem(400, smallProblem, (graph, question) => {
      const tuning = graph.from.length % 2 === 0 ? TINY_TUNING : { ...TINY_TUNING, ...ALL_LOCAL };
      const search = new CutSearch(graph, question, () => false, tuning);
      const cuts = [];
      while (search.status !== 'exhausted') {
        cuts.push(...take(search));
        if (search.status === 'stopped') stops++;
      }
      assert.deepEqual(cuts, take(new CutSearch(graph, question, undefined, tuning)));
    });
    assert.ok(stops > 1000);
  });

  it('gives cuts whose sides split the nodes into just that cut', () => {
    forEachProblem(600, smallProblem, (graph, question) => {
      const finder = new SideFinder(graph, question);
      for (const cut of take(new CutSearch(graph, question), 20)) {
        assert.equal(keyOf(membersOfSplit(graph, question, finder.sidesOf(cut))), keyOf(cut));
      }
    });
  });

  it('says why, when there is no cut or nothing to cut', () => {
    forEachProblem(SEEDS, smallProblem, (graph, question) => {
      const search = new CutSearch(graph, question);
      const first = search.next();
      const kinds = search.notices.map((notice) => notice.kind);
      const isApart = separates(graph, question, [], []);
      assert.equal(kinds.includes('no-path'), isApart);
      if (isApart && question.force.length === 0) assert.equal(keyOf(first), '|');
      assert.equal(kinds.includes('no-finite-cut') || kinds.includes('no-matching-cut'), first === undefined);
      assert.equal(kinds.includes('no-finite-cut'), bruteForce(graph, { ...question, force: [] }).length === 0);
    });
  });

  it('lists every cut when weights have too many digits: exactly while it can, then within the stated bound', () => {
    const palettes = [
      ['1e18', '0.001', '0.002', '3', 'inf'],
      ['0.30000000000000004', '1200.0000000000002', '1e-17', '7'],
      ['1e300', '1e-300', '2e-300', '5', '1.7e308', '5e-324'],
      ['4503599627370495', '4503599627370497', '9007199254740991', '9007199254740993', '1'],
      ['1.00000000000000000001', '1.00000000000000000002', '2'],
    ];
    let rounded = 0;
    const check = (graph, question) => {
      const expected = bruteForce(graph, question);
      const search = new CutSearch(graph, question);
      const cuts = [];
      for (let cut = search.next(); cut; cut = search.next()) {
        const { weight } = expected[cuts.push(cut) - 1];
        if (!search.notices.some((notice) => notice.kind === 'rounded')) assert.equal(cut.weight, weight);
        else if (compareWeights(cut.weight, weight) !== 0) {
          rounded++;
          const gap = subtractDecimals(parseDecimal(cut.weight), parseDecimal(weight));
          const scaledGap = formatUnits(gap.units < 0 ? -gap.units : gap.units, gap.places - 12);
          assert.ok(compareWeights(scaledGap, weight) < 0, `${cut.weight} is far from ${weight}`);
        }
      }
      assert.deepEqual(byKey(cuts), byKey(expected));
    };
    forEachProblem(800, (seed) => smallProblem(seed, palettes), check);
    assert.ok(rounded > 0);
  });
});
