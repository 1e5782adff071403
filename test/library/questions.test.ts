import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { type Cut, kBestCuts, readGraph } from '../../src/index';

const CHAIN = 'a -- b 3\nb -- c 1\nc -- d 2\nd -- e 9\n';
const figures = (cuts: Iterable<Cut>): string => [...cuts].map(({ weight, cutOff }) => `${weight}:${cutOff}`).join(' ');

describe('the library with an open end', () => {
  it('counts and names what each cut cuts off', () => {
    const cuts = [...kBestCuts(readGraph(CHAIN), { anywhere: true })];
    assert.equal(figures(cuts), '1:2 2:2 3:1 9:1');
    assert.deepEqual(
      cuts.map(({ cutOffNodes }) => cutOffNodes?.join('')),
      ['ab', 'de', 'a', 'e'],
    );
  });

  it('takes one end, a cut-off and a margin', () => {
    const graph = readGraph(CHAIN);
    assert.equal(figures(kBestCuts(graph, { anywhere: true, sources: 'a', cutOff: 3 })), '1:3 3:4');
    for (const within of [1, '1', '100%']) {
      const search = kBestCuts(graph, { anywhere: true, within });
      assert.deepEqual([figures(search), search.status], ['1:2 2:2', 'exhausted']);
    }
  });

  it("asks the file's own question, also of a copy", () => {
    const graph = readGraph(`source a\nsink *\ncut-off 2\nremove nodes\nwithin 0\n${CHAIN}`);
    const { openEnds, cutOff, remove, within } = graph;
    assert.deepEqual([openEnds, cutOff, remove, within], [['sink'], 2, 'nodes', '0']);
    for (const each of [graph, JSON.parse(JSON.stringify(graph))]) {
      assert.deepEqual([...kBestCuts(each)].map(({ nodes }) => nodes[0].name).sort(), ['b', 'c']);
    }
  });

  it('tells a node without a weight from one that cannot be removed, also in a copy', () => {
    const graph = readGraph('s -> a -> b -> t\nnode b inf');
    for (const each of [graph, { ...graph }]) {
      const removed = [...kBestCuts(each, { remove: 'nodes' })].map(({ nodes }) => nodes);
      assert.deepEqual(removed, [[{ name: 'a', weight: 1, spare: false }]]);
    }
  });
});

describe("the library's choices of reading", () => {
  it('takes gzipped bytes, ends and positions', () => {
    const options = { ends: [3, 'q'], unweighted: true, positions: 'id,x,y\ns,1000,2\nt,3,4\n' } as const;
    const { edges, nodes } = readGraph(gzipSync('p,q,r,capacity\nx,t,s,5\n'), options);
    assert.deepEqual([edges[0].from, edges[0].to, edges[0].weight], ['s', 't', 1]);
    assert.deepEqual(nodes[0].position, { x: 1000, y: 2 });
  });

  it('takes the weights of nodes from an attribute', () => {
    const graph = readGraph('digraph { a [cost=0.5]; s -> a -> t }', { nodeWeight: 'cost' });
    assert.equal([...kBestCuts(graph)][0].exactWeight, '0.5');
  });

  it('warns when terminals could be ids or labels, until it is told', () => {
    const graph = readGraph('digraph { 0 [label=1]; 1 [label=2]; 2 [label=3]; 0 -> 1 [weight=4]; 1 -> 2 [weight=5] }');
    const outcome = (names?: 'label') => {
      const search = kBestCuts(graph, { sources: 1, sinks: 2, names });
      return [[...search][0].weight, search.warnings.some((warning) => warning.includes('ids or labels'))];
    };
    assert.deepEqual(
      [outcome(), outcome('label')],
      [
        [5, true],
        [4, false],
      ],
    );
  });

  it('keeps an edge left out through a copy', () => {
    const edges = [
      { from: 's', to: 't', leftOut: true },
      { from: 's', to: 't' },
    ];
    assert.deepEqual(
      [...kBestCuts({ edges })].map((cut) => cut.edges.map(({ id }) => id)),
      [[2]],
    );
    assert.throws(() => kBestCuts({ edges }, { force: [1] }), /no edge 1 to force.*left out/);
  });
});
