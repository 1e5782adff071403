import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { readText } from '../../src/formats/read';
import { REMOVED, SideFinder, SINK_SIDE, SOURCE_SIDE } from '../../src/graph/sides';
import { bruteForce, bruteForceOpen, cutOffBy, keyOf } from './support/definition';
import { mediumProblem, openProblem, smallProblem } from './support/randomGraph';
import { byKey, forEachProblem, take, TINY_TUNING, weightsOf } from './support/take';

const SEEDS = Number(process.env.KCUTS_SEEDS ?? 900);
const ANYWHERE = { sources: [], sinks: [], mode: 'minimal', force: [], protect: [] } as const;

const forEachOpen = (count: number, check, problemOf = openProblem) =>
  forEachProblem(count, problemOf, check, ['minimal']);
const searchOf = (text: string, question = {}, options = {}) =>
  new CutSearch(readText(text).graph, { ...ANYWHERE, ...question }, undefined, options);

function gridText(side: number) {
  const lines = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side > 0) lines.push(`n${node - 1} -- n${node}`);
    if (node >= side) lines.push(`n${node - side} -- n${node}`);
  }
  return lines.join('\n');
}

const grid = (side: number) => readText(gridText(side)).graph;

describe('cuts with an open end', () => {
  it('are those of brute force, in order, each with the nodes that it cuts off', () => {
    let checked = 0;
    forEachOpen(SEEDS, (graph, question) => {
      const expected = bruteForceOpen(graph, question);
      const finder = new SideFinder(graph, question);
      for (const options of [undefined, TINY_TUNING, { worstTiesFirst: true }]) {
        const search = new CutSearch(graph, question, undefined, options);
        const cuts = take(search);
        assert.deepEqual(weightsOf(cuts), weightsOf(expected));
        assert.deepEqual(byKey(cuts), byKey(expected));
        assert.equal(search.status, 'exhausted');
        assert.equal(search.notices.filter(({ kind }) => /^no-/.test(kind)).length, cuts.length === 0 ? 1 : 0);
      }
      for (const cut of expected) {
        const nodes = cutOffBy(graph, question, cut.edges, cut.nodes);
        assert.deepEqual(finder.cutOffNodes({ ...cut, reversedEdges: [] }), nodes);
        const sides = finder.sidesOf({ ...cut, reversedEdges: [] });
        assert.ok(nodes.every((node) => sides[node] === (question.sinks.length > 0 ? SOURCE_SIDE : SINK_SIDE)));
        assert.ok(cut.nodes.every((node) => sides[node] === REMOVED));
        checked++;
      }
    });
    assert.ok(checked > SEEDS);
  });

  it('are all listed when weights have too many digits', () => {
    const palettes = [
      ['1e18', '0.001', '0.002', '3', 'inf'],
      ['0.30000000000000004', '1200.0000000000002', '1e-17', '7'],
      ['4503599627370495', '4503599627370497', '9007199254740991', '9007199254740993', '1'],
    ];
    const check = (graph, question) => {
      const search = new CutSearch(graph, question);
      const [cuts, expected] = [take(search), bruteForceOpen(graph, question)];
      assert.deepEqual(byKey(cuts), byKey(expected));
      if (!search.notices.some(({ kind }) => kind === 'rounded'))
        assert.deepEqual(weightsOf(cuts), weightsOf(expected));
    };
    forEachOpen(SEEDS / 5, check, (seed) => openProblem(seed, palettes));
  });

  it('come in the same order when the search is stopped at every chance', () => {
    let stops = 0;
    forEachOpen(SEEDS / 4, (graph, question) => {
      const options = { ...TINY_TUNING, worstTiesFirst: true, tieBatch: 3 };
      const search = new CutSearch(graph, question, () => false, options);
      const cuts = [];
      for (; search.status !== 'exhausted'; stops++) cuts.push(...take(search));
      assert.deepEqual(cuts, take(new CutSearch(graph, question, undefined, options)));
    });
    assert.ok(stops > SEEDS);
  });

  it('agree, on medium graphs, with one search for each sink', () => {
    const problemOf = (seed: number) => {
      const { graph, question } = mediumProblem(seed);
      return { graph, question: { ...question, sinks: [], force: [], remove: seed % 4 === 0 ? 'both' : undefined } };
    };
    const check = (graph, question) => {
      const cuts = take(new CutSearch(graph, question), 12);
      const lighter = (cut) => cuts.length < 12 || Number(cut.weight) < Number(cuts[11].weight);
      const finder = new SideFinder(graph, question);
      const lost = (edges, nodes) => cutOffBy(graph, question, edges, nodes);
      const without = (list, member) => list.filter((each) => each !== member);
      const expected = new Map();
      for (const sink of graph.names.keys()) {
        if (question.sources.includes(sink)) continue;
        const search = new CutSearch(graph, { ...question, sinks: [sink] });
        for (let cut = search.next(); cut && lighter(cut); cut = search.next()) expected.set(keyOf(cut), cut);
      }
      const isAnswer = ({ edges, nodes }) =>
        edges.length + nodes.length > 0 &&
        edges.every((edge) => lost(without(edges, edge), nodes).length === 0) &&
        nodes.every((node) => lost(edges, without(nodes, node)).length === 0);
      assert.deepEqual(
        cuts.filter(lighter).map(keyOf).sort(),
        [...expected.values()].filter(isAnswer).map(keyOf).sort(),
      );
      for (const cut of cuts) assert.deepEqual(finder.cutOffNodes(cut), lost(cut.edges, cut.nodes));
    };
    forEachOpen(SEEDS / 60, check, problemOf);
  });

  it('number 53 and 627 on the grids of 3 by 3 and 4 by 4, as in OEIS A068416', () => {
    assert.deepEqual(
      [3, 4].map((side) => take(new CutSearch(grid(side), ANYWHERE)).length),
      [53, 627],
    );
  });

  describe('with the worst ties first', () => {
    const path = 'a -- b -- c -- d -- e -- f -- g -- h';
    const counts = (cuts) => cuts.map((cut) => cut.cutOff);

    it('are sorted by what they cut off', () => {
      const search = searchOf(`${path}\nh -- i 2`, {}, { worstTiesFirst: true });
      assert.deepEqual(counts(take(search)), [4, 4, 3, 3, 2, 2, 1, 1]);
      assert.deepEqual(search.notices, []);
    });

    it('are sorted a batch at a time, with a note only if a tie has more', () => {
      const notesFor = (tieBatch: number) => {
        const search = searchOf(path, {}, { worstTiesFirst: true, tieBatch });
        search.next();
        return search.notices.map(({ kind }) => kind);
      };
      assert.deepEqual([notesFor(6), notesFor(7)], [['long-tie'], []]);
    });

    it('give up those that wait, when the search is stopped for good', () => {
      let checks = 0;
      const search = new CutSearch(grid(12), { ...ANYWHERE, protect: [0, 1] }, () => ++checks % 20 > 0, {
        worstTiesFirst: true,
        workBetweenChecks: 1,
      });
      const cuts = [];
      let waiting = 0;
      while (cuts.length < 100) {
        cuts.push(...take(search, 100));
        const taken = search.takeWaiting(2);
        waiting += taken.length;
        cuts.push(...taken);
      }
      assert.ok(waiting > 10);
      assert.deepEqual(
        cuts.map((cut) => cut.rank),
        cuts.map((_, index) => index + 1),
      );
      assert.deepEqual(
        weightsOf(cuts),
        weightsOf(take(new CutSearch(grid(12), { ...ANYWHERE, protect: [0, 1] }), cuts.length)),
      );
      assert.equal(new Set(cuts.map(keyOf)).size, cuts.length);
    });
  });

  it('end at once when a forced bridge is the only cut, whichever end is open', () => {
    const { graph } = readText(`${gridText(8)}\nn27 -- leaf -- tip`);
    const bridge = graph.from.length - 2;
    for (const ends of [{}, { sources: [0] }, { sinks: [0] }]) {
      const search = new CutSearch(graph, { ...ANYWHERE, ...ends, force: [bridge] }, ({ skipped }) => skipped < 100);
      assert.deepEqual(
        take(search).map((cut) => [cut.edges, cut.cutOff]),
        [[[bridge], 2]],
      );
      assert.equal(search.status, 'exhausted');
    }
  });

  it('do work in proportion to a long path or ring', () => {
    const checksFor = (length: number, closing: string) => {
      const path = Array.from({ length }, (_, node) => `n${node}`).join(' -- ');
      let checks = 0;
      take(new CutSearch(readText(path + closing).graph, ANYWHERE, () => ++checks > 0, { workBetweenChecks: 2000 }), 5);
      return checks;
    };
    for (const closing of ['', ' -- n0']) assert.ok(checksFor(4000, closing) < 6 * checksFor(1000, closing));
  });

  it('answer at once a cut-off that the count of nodes rules out', () => {
    const search = new CutSearch(grid(30), { ...ANYWHERE, cutOff: 451 }, () => false);
    assert.equal(search.next(), undefined);
    assert.equal(search.status, 'exhausted');
    assert.match(search.notices[0].message, /allows 450 at most/);
  });

  it('report the smaller cuts that were passed over, and can be stopped', () => {
    const search = new CutSearch(grid(30), { ...ANYWHERE, cutOff: 400 }, ({ tooSmall }) => tooSmall < 500);
    assert.equal(search.next(), undefined);
    assert.equal(search.status, 'stopped');
    assert.equal(search.progress.weight, '4');
  });

  it('say what was cut off already, and that direction is ignored', () => {
    const kinds = (text: string, question = {}) => {
      const search = searchOf(text, question);
      search.next();
      return search.notices.map(({ kind }) => kind);
    };
    assert.deepEqual(kinds('a -> b\nc -> b', { sources: [0] }), ['cut-off-already']);
    assert.deepEqual(kinds('a -> b\nc -> b', { sinks: [1] }), []);
    assert.deepEqual(kinds('a -> b\nc -> b'), ['direction-ignored']);
    assert.deepEqual(kinds('a -- b\nc -- d'), ['cut-off-already']);
  });
});

describe('what a cut may hold', () => {
  it('is as brute force has it, between a source and a sink', () => {
    const problemOf = (seed: number) => {
      const { graph, question } = smallProblem(seed);
      return { graph, question: { ...question, remove: ['nodes', 'edges', 'both'][seed % 3] } };
    };
    forEachProblem(SEEDS / 4, problemOf, (graph, question) => {
      const [cuts, expected] = [take(new CutSearch(graph, question)), bruteForce(graph, question)];
      assert.deepEqual(weightsOf(cuts), weightsOf(expected));
      assert.deepEqual(byKey(cuts), byKey(expected));
    });
  });
});

describe('a margin', () => {
  const PATH = { sources: [0], sinks: [4] };
  const within = (text: string, amount: string, isPercent: boolean) =>
    weightsOf(take(searchOf(text, { ...PATH, within: { amount, isPercent } })));

  it('is exact', () => {
    const text = 's -> a 0.7\na -> b 0.77\nb -> c 0.771\nc -> t 0.8';
    assert.deepEqual(within(text, '10', true), ['0.7', '0.77']);
    assert.deepEqual(within(text, '9.99999999999999999999', true), ['0.7']);
    assert.deepEqual(within(text, '0.1', false), ['0.7', '0.77', '0.771', '0.8']);
  });

  it('is exact where the order is rounded', () => {
    const text =
      's -> a 1.00000000000000000001\na -> b 1.5\nb -> c 2.00000000000000000002\nc -> t 2.00000000000000000003';
    assert.deepEqual(within(text, '100', true), ['1.00000000000000000001', '1.5', '2.00000000000000000002']);
  });

  it('ends the same list early, counting from the first cut that is listed', () => {
    const check = (graph, question) => {
      const all = take(new CutSearch(graph, question));
      for (const amount of [0, 2]) {
        const search = new CutSearch(graph, { ...question, within: { amount: `${amount}`, isPercent: false } });
        const isWithin = (cut) => Math.round(1000 * (Number(cut.weight) - Number(all[0].weight))) <= 1000 * amount;
        assert.deepEqual(take(search), all.filter(isWithin));
        assert.equal(search.status, 'exhausted');
      }
    };
    const palettes = [
      ['1', '2', '3'],
      ['0', '0.1', '0.2', '1.9', 'inf'],
    ];
    forEachProblem(SEEDS / 5, (seed) => smallProblem(seed, palettes), check);
    forEachOpen(SEEDS / 5, check, (seed) => openProblem(seed, palettes));
  });
});
