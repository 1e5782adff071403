import { GraphBuilder } from '../../../src/graph/builder';
import { parseWeight } from '../../../src/graph/weight';
import { Random } from '../../support/random';

function randomSource(seed: number) {
  const random = new Random(seed);
  return {
    below: (count: number) => random.below(count),
    chance: (share: number) => random.below(1000) < 1000 * share,
    pick: <T>(list: T[]) => random.pick(list),
  };
}

const EXACT_WEIGHTS = [
  ['1'],
  ['1', '2', '3'],
  ['0', '0', '1', '2'],
  ['0.1', '0.2', '0.3', '0.7', '1.1', 'inf'],
  ['0', '1', '2', '5', '17', '40', '333', 'inf'],
  ['1', '7', '100', '1000', '25000.5', '0.001'],
  ['300000000000001', '400000000000003', '1', '2', '100000000000000', 'inf'],
];

/** A small question that may mix every feature. */
export function smallProblem(seed: number, palettes = EXACT_WEIGHTS) {
  const { below, chance, pick } = randomSource(seed);
  const palette = pick(palettes);
  const weight = () => parseWeight(pick(palette))!;
  const nodeCount = 2 + below(7);
  const builder = new GraphBuilder();
  for (let node = 0; node < nodeCount; node++) builder.node(`n${node}`);
  const undirectedShare = pick([0, 0, 0.3, 1]);
  const edgeCount = 1 + below(2 * nodeCount + 2);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [from, to] = [below(nodeCount), below(nodeCount)];
    builder.addEdge(from, to, weight(), chance(undirectedShare), 0);
    if (chance(0.15)) builder.addEdge(to, from, weight(), false, 0);
  }
  const weightedShare = pick([0, 0, 0.3]);
  const zoneShare = pick([0, 0, 0, 0.2]);
  for (let node = 0; node < nodeCount; node++) {
    if (chance(weightedShare)) builder.nodeWeights.set(node, weight());
    else if (chance(zoneShare)) builder.zones.add(node);
  }
  const sources = nodeCount > 4 && chance(0.2) ? [0, 2] : [0];
  const sinks = nodeCount > 4 && chance(0.2) ? [1, 3] : [1];
  const someEdges = () => (chance(0.2) ? [...new Set([0, 1, 2].slice(below(3)).map(() => below(edgeCount)))] : []);
  return { graph: builder.build(), question: { sources, sinks, force: someEdges(), protect: someEdges() } };
}

/** A question of up to a few hundred edges, in one of the shapes that the kernel treats differently. */
export function mediumProblem(seed: number) {
  const { below, chance, pick } = randomSource(seed);
  const builder = new GraphBuilder();
  const [least, spread] = pick([
    [1, 1],
    [0, 4],
    [1, 10],
    [1, 1000],
  ]);
  const weight = () => (chance(0.02) ? Infinity : least + below(spread));
  const style = pick(['directed', 'both ways', 'undirected', 'mixed']);
  const link = (from: number, to: number) => {
    builder.addEdge(from, to, weight(), style === 'undirected' || (style === 'mixed' && chance(0.4)), 0);
    if (style === 'both ways' || (style === 'mixed' && chance(0.2))) builder.addEdge(to, from, weight(), false, 0);
  };
  const height = 1 + below(6);
  const width = Math.ceil((15 + below(45)) / height);
  const at = (column: number, row: number) => column * height + row;
  for (let node = 0; node < width * height; node++) builder.node(`n${node}`);
  const isGrid = chance(0.5);
  const shortcutShare = pick([0, 0, 0.1, 1]);
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < height; row++) {
      if (column + 1 < width) link(at(column, row), at(column + 1, isGrid ? row : below(height)));
      if (isGrid && row + 1 < height) link(at(column, row), at(column, row + 1));
      if (!isGrid && column + 1 < width && chance(0.8)) link(at(column, row), at(column + 1, below(height)));
      if (chance(shortcutShare)) link(at(column, row), below(width * height));
      if (chance(0.03)) link(at(column, row), builder.node(`leaf${builder.names.length}`));
    }
  }
  const weightedShare = pick([0, 0, 0.1]);
  for (let node = 0; node < width * height; node++) if (chance(weightedShare)) builder.nodeWeights.set(node, weight());
  const column = (index: number) => Array.from({ length: height }, (_, row) => at(index, row));
  const someEdge = () => (chance(0.15) ? [below(builder.edgeCount)] : []);
  const [sources, sinks] = chance(0.6) ? [column(0), column(width - 1)] : [[0], [width * height - 1]];
  const question = { sources, sinks, force: someEdge(), protect: someEdge() };
  return { graph: builder.build(), question };
}

/** A small question with one or two open ends, and few enough members for every set of them to be tried. */
export function openProblem(seed: number, palettes = EXACT_WEIGHTS) {
  const { below, chance, pick } = randomSource(seed);
  const palette = pick(palettes);
  const weight = () => parseWeight(pick(palette))!;
  const remove = pick([undefined, undefined, 'edges', 'nodes', 'nodes', 'both']);
  const nodeCount = 2 + below({ nodes: 8, both: 4 }[remove] ?? 6);
  const edgeCount = 1 + below({ nodes: 20, both: 7 }[remove] ?? 10);
  const builder = new GraphBuilder();
  for (let node = 0; node < nodeCount; node++) builder.node(`n${node}`);
  const undirectedShare = pick([0, 0.3, 1]);
  for (let edge = 0; edge < edgeCount; edge++) {
    builder.addEdge(below(nodeCount), below(nodeCount), weight(), chance(undirectedShare), 0);
  }
  const weightedShare = pick(remove ? [0, 0.3, 1] : [0, 0, 0.3]);
  const zoneShare = pick([0, 0, 0, 0.2]);
  for (let node = 0; node < nodeCount; node++) {
    if (chance(weightedShare)) builder.nodeWeights.set(node, weight());
    else if (chance(zoneShare)) builder.zones.add(node);
  }
  const terminals = nodeCount > 3 && chance(0.3) ? [0, 2] : [0];
  const ends = pick([{}, {}, { sources: terminals }, { sinks: terminals }]);
  const someEdges = () => (chance(0.15) ? [...new Set([0, 1].slice(below(2)).map(() => below(edgeCount)))] : []);
  const cutOff = chance(0.2) ? 1 + below(4) : undefined;
  const question = { sources: [], sinks: [], ...ends, force: someEdges(), protect: someEdges(), remove, cutOff };
  return { graph: builder.build(), question };
}

/** A few nodes that have a dozen arcs or more each, some of them parallel. */
export function denseProblem(seed: number) {
  const { below, chance, pick } = randomSource(seed);
  const builder = new GraphBuilder();
  const nodeCount = 16 + below(4);
  const mostWeight = pick([1, 5, 1000]);
  for (let node = 0; node < nodeCount; node++) builder.node(`n${node}`);
  for (let edge = 0; edge < 14 * nodeCount; edge++) {
    builder.addEdge(below(nodeCount), below(nodeCount), 1 + below(mostWeight), chance(0.1), 0);
  }
  return { graph: builder.build(), question: { sources: [0], sinks: [1], force: [], protect: [] } };
}
