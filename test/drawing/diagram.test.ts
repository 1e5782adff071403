import assert from 'node:assert/strict';
import { MAX_DRAWN_MEMBERS } from '../../src/scene/scene';
import { HighlightedNetwork } from '../../src/scene/highlightedNetwork';
import { captionOf } from '../../src/webview/diagram/diagram';
import { mediumProblem, smallProblem } from '../cuts/support/randomGraph';
import { ascending, flowOf, forSeeds, type Problem, problemOf, solved } from '../scene/support';
import { DIAMOND, grid, tiedRoutes } from '../support/sampleGraphs';
import { assertApart, drawn, drawnText, newMemory } from './support';

type Drawn = ReturnType<typeof drawn>;

const edgesWith = ({ edges }: Drawn, name: string): number[] =>
  ascending(edges.filter(({ classes }) => classes.includes(name)).map(({ edge }) => edge!));
const namesWith = ({ nodes }: Drawn, name: string) =>
  nodes.flatMap(({ classes, data }) => (classes.includes(name) ? data.name : [])).sort();
const textsOf = ({ edges }: Drawn) => edges.map(({ label }) => label?.texts[0]);

/** Goes down the list as a user would, with one memory of where the nodes are. */
function assertLightsEachCut(problem: Problem, k: number): void {
  const { network, cuts } = solved(problem, k);
  const memory = newMemory();
  for (const cut of cuts) {
    const diagram = drawn(new HighlightedNetwork(network, { cut, first: cuts[0] }), { memory, whole: false });
    const { nodes, edges, boxes } = diagram;
    assert.deepEqual([edgesWith(diagram, 'cut'), edgesWith(diagram, 'spare')], [cut.edges, cut.spareEdges]);
    assert.deepEqual(namesWith(diagram, 'removed'), cut.nodes.map((node) => problem.graph.names[node]).sort());
    for (const { from, to } of edges.filter(({ classes }) => classes.includes('cut'))) {
      assert.deepEqual([nodes[from].classes[0], nodes[to].classes[0]].sort(), ['sink-side', 'source-side']);
    }
    for (const field of ['id', 'key'] as const) {
      assert.equal(new Set(nodes.map((node) => node[field])).size, nodes.length);
    }
    assertApart(boxes);
  }
}

describe('the diagram of a cut', () => {
  it('lights exactly its members in a whole graph', () => {
    forSeeds(100, (seed) => assertLightsEachCut(smallProblem(seed), 8));
  });

  it('does so in a folded graph', () => {
    forSeeds(40, (seed) => assertLightsEachCut(mediumProblem(seed), 20));
  });

  for (const [shape, text] of Object.entries({
    bands: grid(30, 8),
    'bands too many to move': grid(140, 8),
    'a ring': tiedRoutes(22, 8),
    'a wall of leaves': tiedRoutes(300, 8),
  })) {
    it(`does so when the cut is laid out as ${shape}`, () => assertLightsEachCut(problemOf(text), 8));
  }

  it('marks what it adds to and drops from the first', () => {
    const { network, cuts } = solved(problemOf(DIAMOND), 2);
    const diagram = drawn(new HighlightedNetwork(network, { cut: cuts[1], first: cuts[0] }));
    assert.deepEqual([edgesWith(diagram, 'added'), edgesWith(diagram, 'dropped')], [[0], [2, 4]]);
    assert.deepEqual(textsOf(diagram), ['+4', '3', '−2', '6', '−1']);
  });

  it('writes the flow before the weight, and points an undirected edge its way', () => {
    const problem = problemOf('s -> a 2.5\nt -- a inf\ns -> b 3');
    const diagram = drawn(solved(problem, 1, { flow: flowOf(problem) }).highlighted);
    assert.deepEqual(textsOf(diagram), ['2.5/2.5', '2.5/∞', '0/3']);
    assert.deepEqual([edgesWith(diagram, 'flowing'), edgesWith(diagram, 'to-tail')], [[0, 1], [1]]);
  });

  for (const [ends, side] of [
    ['source a\nsink *', 'sink-side'],
    ['source *\nsink a', 'source-side'],
    ['source *\nsink *', 'sink-side'],
  ]) {
    it(`sets apart just what is cut off, for ${ends.replace('\n', ', ')}`, () => {
      const diagram = drawnText(`${ends}\na -- b -- c -- a 5\nc -- d 1\nd -- e 9\nfar -- away 9`);
      assert.deepEqual([namesWith(diagram, 'cut-off'), namesWith(diagram, side)], Array(2).fill(['d', 'e']));
    });
  }

  it('shows a removed node, and what it cuts off', () => {
    const diagram = drawnText('source a\nsink *\nremove nodes\na -- b -- c');
    assert.deepEqual([namesWith(diagram, 'removed'), namesWith(diagram, 'cut-off')], [['b'], ['c']]);
  });

  it('marks the nodes that are protected or forced', () => {
    const { graph, question } = problemOf('remove nodes\ns -> a -> b -> t');
    const [a, b] = ['a', 'b'].map((name) => graph.names.indexOf(name));
    const { nodes } = drawn(
      solved({ graph, question: { ...question, protectNodes: [a], forceNodes: [b] } }, 1).highlighted,
    );
    assert.deepEqual([nodes[a].data.text, nodes[b].data.text], ['a\nprotected', 'b\nforced']);
  });

  it('says so when the cut is too long to draw', () => {
    const { highlighted, cuts } = solved(problemOf(tiedRoutes(MAX_DRAWN_MEMBERS + 1, 1)), 1);
    const diagram = drawn(highlighted);
    assert.deepEqual(edgesWith(diagram, 'cut'), cuts[0].edges.slice(0, MAX_DRAWN_MEMBERS));
    assert.match(captionOf(diagram.scene, highlighted), /Only the cut's first 2,500 members are drawn/);
  });

  it('keeps names out of ids and classes, which selectors read', () => {
    for (const { id, classes } of drawnText('s -> "\\"], node" -> "#e1 .cut" -> t').nodes) {
      assert.match([id, ...classes].join(' '), /^n\d( (source|sink|source-side|sink-side|at-cut))+$/);
    }
  });
});
