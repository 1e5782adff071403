import assert from 'node:assert/strict';
import { SideFinder } from '../../src/graph/sides';
import { diagramScene, fold, foldsEitherWay, nearestIn, NODES_PER_OPENING } from '../../src/scene/fold';
import type { Scene } from '../../src/scene/scene';
import { HighlightedNetwork } from '../../src/scene/highlightedNetwork';
import { mediumProblem, smallProblem } from '../cuts/support/randomGraph';
import { DIAMOND, grid } from '../support/sampleGraphs';
import { ascending, flowOf, forSeeds, problemOf, solved } from './support';

const CLOSED = { opened: [] };

const regionsOf = ({ nodes }: Scene) => nodes.filter(({ node }) => node === undefined);
const foldedCount = (scene: Scene): number => regionsOf(scene).reduce((sum, { size }) => sum + size, 0);

function path(nodes: number, weight = '1'): string {
  return `${['s', ...Array.from({ length: nodes - 2 }, (_, node) => `n${node}`), 't'].join(' -> ')} ${weight}`;
}

for (const [size, problemFor, count] of [
  ['small', smallProblem, 200],
  ['medium', mediumProblem, 15],
] as const) {
  describe(`folding ${size} random graphs`, () => {
    it("keeps a cut's members single, and puts every node on its true side", () => {
      let checked = 0;
      forSeeds(count, (seed) => {
        const { network, cuts } = solved(problemFor(seed), 40);
        const { graph, question } = network;
        for (const cut of cuts) {
          const { nodes, edges, folding } = fold(new HighlightedNetwork(network, { cut }), []);
          assert.deepEqual(
            edges.flatMap(({ edge, from, to, states }) =>
              states.includes('cut') ? [[edge, nodes[from].node, nodes[to].node]] : [],
            ),
            cut.edges.map((edge) => [edge, graph.from[edge], graph.to[edge]]),
          );
          assert.deepEqual(
            folding!.removed.map((index) => nodes[index].node),
            cut.nodes,
          );
          const indexOf = [...folding!.indexOf];
          assert.deepEqual(
            indexOf.map((index) => nodes[index].side),
            [...new SideFinder(graph, question).sidesOf(cut)],
          );
          nodes.forEach(({ size }, index) => assert.equal(size, indexOf.filter((each) => each === index).length));
        }
        checked += cuts.length;
      });
      assert.ok(checked > count);
    });
  });
}

describe('the scene of a diagram', () => {
  it('holds a small graph whole', () => {
    const { nodes, edges, folding } = diagramScene(solved(problemOf(DIAMOND), 4).highlighted, CLOSED);
    assert.deepEqual(nodes.map(({ role }) => role).sort(), ['sink', 'source', undefined, undefined]);
    assert.deepEqual([edges.map(({ edge }) => edge), folding], [[0, 1, 2, 3, 4], undefined]);
  });

  for (const [nodes, folded, eitherWay] of [
    [20, false, false],
    [100, false, true],
    [101, true, true],
    [1001, true, false],
  ] as const) {
    it(`${folded ? 'folds' : 'does not fold'} ${nodes} nodes, and ${eitherWay ? 'heeds' : 'ignores'} another choice`, () => {
      const { highlighted } = solved(problemOf(path(nodes)), 1);
      assert.deepEqual(
        [!!diagramScene(highlighted, CLOSED).folding, foldsEitherWay(highlighted.graph)],
        [folded, eitherWay],
      );
      assert.equal(!!diagramScene(highlighted, { opened: [], whole: folded }).folding, folded !== eitherWay);
    });
  }

  it('takes the nearest nodes out of a region that is opened, and ignores names that are gone', () => {
    const { highlighted } = solved(problemOf(grid(40, 3)), 3);
    const closed = diagramScene(highlighted, CLOSED);
    const nearest = nearestIn(highlighted.graph, closed, regionsOf(closed).sort((a, b) => b.size - a.size)[0]);
    const scene = diagramScene(highlighted, {
      opened: [...nearest.map((node) => highlighted.graph.names[node]), 'renamed since'],
    });
    assert.ok(nearest.every((node) => scene.nodes.some((each) => each.node === node)));
    assert.equal(foldedCount(scene), foldedCount(closed) - NODES_PER_OPENING);
  });

  it('conserves the flow at every node and region but the terminals', () => {
    const problem = problemOf(grid(15, 5));
    const { highlighted, cuts } = solved(problem, 1, { flow: flowOf(problem) });
    const opened = cuts[0].edges.flatMap((edge) => [problem.graph.from[edge], problem.graph.to[edge]]);
    const { nodes, edges, folding } = fold(highlighted, opened);
    assert.equal(folding!.hidesEdges, false);
    const excess = nodes.map(() => 0);
    for (const { from, to, flow } of edges) {
      excess[from] -= flow;
      excess[to] += flow;
    }
    const value = Number(cuts[0].weight);
    assert.deepEqual(
      excess,
      nodes.map(({ role }) => (role ? { source: -value, sink: value }[role] : 0)),
    );
  });

  it('shows both ends of a long uncuttable path', () => {
    const problem = problemOf(path(2001, 'inf'));
    const { edges } = diagramScene(
      solved(problem, 1, { uncuttablePath: [...problem.graph.from.keys()] }).highlighted,
      CLOSED,
    );
    const marked = ascending(edges.filter(({ states }) => states.includes('uncuttable')).map(({ edge }) => edge!));
    assert.deepEqual([marked.length, marked[0], marked.at(-1)], [20, 0, 1999]);
  });

  for (const [cutOff, singles] of [
    [20, 20],
    [200, 1],
  ]) {
    it(`names ${singles} of ${cutOff} nodes that are cut off`, () => {
      const text = `source s\nsink *\n${path(2000, '2')}`;
      const problem = problemOf(text);
      const { network, cuts } = solved({ ...problem, question: { ...problem.question, force: [1999 - cutOff] } }, 1);
      const apart = diagramScene(new HighlightedNetwork(network, { cut: cuts[0] }), CLOSED).nodes.filter(({ states }) =>
        states.includes('cut-off'),
      );
      assert.equal(
        apart.reduce((sum, { size }) => sum + size, 0),
        cutOff,
      );
      assert.equal(apart.filter(({ node }) => node !== undefined).length, singles);
    });
  }
});
