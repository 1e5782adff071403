import assert from 'node:assert/strict';
import { distance, type Point } from '../../src/layout/geometry';
import { packGraph, unpackGraph } from '../../src/protocol/packedGraph';
import { HighlightedNetwork } from '../../src/scene/highlightedNetwork';
import type { Palette } from '../../src/webview/drawing/palette';
import { type Lens, onCanvas } from '../../src/webview/map/camera';
import { batchesOf } from '../../src/webview/map/strokeBatches';
import { foregroundOf } from '../../src/webview/map/foreground';
import { nodesWithin, pick } from '../../src/webview/map/picking';
import { MapGeometry } from '../../src/webview/map/mapGeometry';
import { ascending, flowOf, forSeeds, problemOf, solved } from '../scene/support';
import { streets } from '../support/sampleGraphs';
import { typedGraph } from './support';

const LENS: Lens = { scale: 400, pan: { x: 250, y: 250 }, width: 500, height: 500 };
/** Each colour is its own name. */
const PALETTE = new Proxy({}, { get: (_, name) => name }) as Palette;

const PIPES = `[RESERVOIRS]\nR 0\n[JUNCTIONS]\nA 0\nB 0\n[PIPES]\nbent R A 1 1 1\nshut R B 1 1 1 0 Closed\nlast A B 1 1 1
[COORDINATES]\nR 1000 1000\nA 1100 1000\nB 1100 1100\n[VERTICES]\nbent 1050 1050\n`;

function mapOf(text: string, k = 1) {
  const { network, cuts } = solved(problemOf(text), k);
  const { graph } = network;
  const geometry = new MapGeometry(graph, network.geography!);
  const highlighted = new HighlightedNetwork(network, { cut: cuts[0], listed: cuts });
  const at = (name: string): Point => geometry.pointOf(graph.names.indexOf(name));
  return { graph, network, cuts, geometry, highlighted, at };
}

const idsWith = ({ elements }: ReturnType<typeof foregroundOf>, name: string) =>
  elements.filter(({ classes }) => classes.includes(name)).map(({ id }) => id);

describe('a graph on its way to the page', () => {
  it('keeps its names, labels and exact weights', () => {
    const { graph } = problemOf(
      's -> "" 0.12345678901234567891 "\\u0000"\n"" -- "🚰\\ud800" inf\nnode "" 2.5\nnode t inf',
    );
    const copy = unpackGraph(structuredClone(packGraph(graph)));
    for (const field of [
      'names',
      'nodeWeights',
      'edgeLabels',
      'longWeights',
      'from',
      'to',
      'undirected',
      'weights',
    ] as const) {
      assert.deepEqual(copy[field], graph[field], field);
    }
  });

  it('has a map only if two of its nodes stand apart', () => {
    const hasMap = (nodes: string) => packGraph(problemOf(`s -> t\n${nodes}`).graph).geography !== undefined;
    assert.deepEqual(
      ['', 'node s at 1 1', 'node s at 1 1\nnode t at 1 1', 'node s at 1 1\nnode t at 1 2'].map(hasMap),
      [false, false, false, true],
    );
  });

  it('gets degrees in true proportion', () => {
    const { graph } = problemOf('s -> t\nnode s at 10 59.5\nnode t at 12 60.5');
    const [x1, y1, x2, y2] = packGraph({ ...graph, inDegrees: true }).geography!.positions;
    assert.equal(((x2 - x1) / (y2 - y1)).toFixed(6), '1.000000');
  });
});

describe('the geometry of a map', () => {
  for (const unit of ['1', '1e-200', '1e200']) {
    it(`keeps its shape in units of ${unit}, with north up`, () => {
      const { at } = mapOf(`s -> a -> t\nnode s at 0 0\nnode a at 0 ${unit}\nnode t at ${unit} 0`);
      assert.deepEqual(['s', 'a', 't'].map(at), [
        { x: -0.5, y: 0.5 },
        { x: -0.5, y: -0.5 },
        { x: 0.5, y: 0.5 },
      ]);
    });
  }

  it('puts nodes without a position between or beside their neighbours, and counts them', () => {
    const { at, geometry } = mapOf('s -> a -> b -> t\nt -> leaf -> twig\nfar -- away\nnode s at 0 0\nnode t at 3 0');
    assert.deepEqual(
      [at('a').x, at('b').x].map((x) => Math.round(6 * x)),
      [-1, 1],
    );
    for (const [node, parent] of [
      ['leaf', 't'],
      ['twig', 'leaf'],
    ]) {
      assert.ok(distance(at(node), at(parent)) > 0.05 && distance(at(node), at(parent)) < 0.5, node);
    }
    assert.ok(at('far').y > at('s').y && distance(at('far'), at('away')) > 0.05);
    assert.equal(geometry.guessedCount, 6);
  });

  it('gives every node a point and every element a position, whatever the file lacks', () => {
    let checked = 0;
    forSeeds(80, (seed) => {
      if (!packGraph(problemOf(typedGraph(seed)).graph).geography) return;
      const { geometry, highlighted, cuts } = mapOf(typedGraph(seed), 5);
      assert.ok(geometry.points.every(Number.isFinite));
      const foreground = foregroundOf(highlighted, geometry, LENS);
      assert.deepEqual(idsWith(foreground, 'cut'), cuts[0]?.edges.map((edge) => `e${edge + 1}`) ?? []);
      assert.doesNotMatch(
        foreground.elements.flatMap(({ data, position }) => Object.values({ ...data, ...position })).join(),
        /NaN/,
      );
      checked++;
    });
    assert.ok(checked > 20);
  });

  it('follows bends, and never shows an edge that is left out', () => {
    const { geometry, highlighted, graph } = mapOf(PIPES);
    assert.deepEqual([...graph.leftOut], [1]);
    assert.deepEqual(geometry.pathOf(0), [
      { x: -0.5, y: 0.5 },
      { x: 0, y: 0 },
      { x: 0.5, y: 0.5 },
    ]);
    assert.deepEqual([...geometry.edgesIn({ x: 0, y: 0, width: 9, height: 9 })], [0, 2]);
    assert.deepEqual(
      foregroundOf(highlighted, geometry, LENS).elements.flatMap(({ data }) => data.edgeId ?? []),
      [1, 3],
    );
    assert.deepEqual(
      [pick(geometry, LENS, { x: 150, y: 350 }), pick(geometry, LENS, { x: 250, y: 450 })],
      [{ edge: 0 }, undefined],
    );
  });
});

describe('picking on a map', () => {
  it('takes a node before its edges, and each direction of a road from its own side', () => {
    const { geometry } = mapOf('s -> t\nt -> s\nnode s at 0 0\nnode t at 1 0');
    const picked = [
      { x: 52, y: 251 },
      { x: 250, y: 253 },
      { x: 250, y: 247 },
      { x: 250, y: 270 },
    ].map((at) => pick(geometry, LENS, at));
    assert.deepEqual(picked, [{ node: 0 }, { edge: 0 }, { edge: 1 }, undefined]);
  });

  it('takes the nodes within an outline that is not convex', () => {
    const { geometry, graph } = mapOf(streets(3));
    const corners = [
      [-0.6, -0.6],
      [0.6, -0.6],
      [0.6, 0.6],
      [0, -0.2],
      [-0.6, 0.6],
    ];
    const outline = corners.map(([x, y]) => onCanvas(LENS, { x, y }));
    const names = nodesWithin(geometry, LENS, outline).map((node) => graph.names[node]);
    assert.deepEqual(names.sort(), ['0_1', '0_2', '1_2', '2_1', '2_2']);
  });
});

describe('what a map shows', () => {
  const dead = `source 0_0\nsink *\n${streets(30)}29_29 -- a 1\na -- b 9\nnode a at 29 28.5\nnode b at 28.5 28.5`;

  it('gives Cytoscape just the cut and the marks from afar, and all in view in a close-up', () => {
    const { highlighted, geometry, cuts } = mapOf(dead, 3);
    const afar = foregroundOf(highlighted, geometry, LENS);
    assert.deepEqual(
      afar.elements.flatMap(({ data }) => data.edgeId ?? []),
      [cuts[0].edges[0] + 1],
    );
    assert.deepEqual([idsWith(afar, 'ring'), idsWith(afar, 'rank-mark')], [['ring0'], ['mark2', 'mark3']]);
    const near = foregroundOf(highlighted, geometry, { ...LENS, scale: 2900 });
    assert.equal(near.closeUp?.nodes.size, 36);
    const named = new Set(near.elements.flatMap(({ id, label }) => (label?.texts.length ? id : [])));
    assert.ok([...near.closeUp!.nodes].every((node) => named.has(`n${node}`)));
  });

  it('tints only what is cut off if an end is open, and else both sides', () => {
    const painted = (text: string, colour: string) => {
      const { highlighted, geometry, graph } = mapOf(text);
      const batches = batchesOf({ highlighted, geometry, lens: LENS, palette: PALETTE }, 1).filter(
        (batch) => batch.colour === colour,
      );
      return batches.flatMap(({ edges = [] }) => Array.from(edges, (edge) => graph.names[graph.to[edge]]));
    };
    assert.deepEqual(
      ['sink-glow', 'sink-line', 'source-line'].map((colour) => painted(dead, colour)),
      [['b'], ['b'], []],
    );
    const closed = dead.replace('sink *', 'sink b');
    assert.deepEqual(
      ['sink-glow', 'sink-line', 'source-line'].map((colour) => painted(closed, colour).length),
      [0, 1, 2 * 30 * 29],
    );
  });

  it('draws the edges that carry flow', () => {
    const problem = problemOf(`source 0_0\nsink 29_29\n${streets(30)}`);
    const flow = flowOf(problem);
    const { highlighted, network } = solved(problem, 1, { flow });
    const geometry = new MapGeometry(network.graph, network.geography!);
    const batches = batchesOf({ highlighted, geometry, lens: LENS, palette: PALETTE }, 1).filter(
      ({ colour }) => colour === 'flow',
    );
    assert.deepEqual(
      ascending(batches.flatMap(({ edges }) => Array.from(edges!))),
      [...flow.keys()].filter((edge) => flow[edge] !== 0),
    );
  });
});
