import { neighboursOf } from '../graph/neighbours';
import { type Adjacency, breadthFirst, UNREACHED } from '../graph/traversal';
import { cross, grazes, largest, mean, type Point } from './geometry';
import { adjacencyOf, type LayoutEdge, type LayoutJob, repeatableRandom, withRole } from './job';

/** The nodes of each layer, in order. The sources have the first to themselves, and the sinks the last. */
export type Layers = number[][];

const SWEEPS = 4;
/** A graph is strictly layered if this share of its edges lead from one layer to the next, and no layer is too tall. */
const STRICT = { share: 0.9, tallest: 26 };
/** The search is bounded by its work and not by the clock, so that its result is the same on every machine. */
const SEARCH_WORK = 6e6;
const STEPS_PER_NODE = 250;
const FIRST_TEMPERATURE = 2.5;
/** An edge runs over a node if it comes this near, as a share of the usual distance between neighbours. */
const NODE_REACH = 0.3;
const COSTS = { tangle: 6, grazing: 1.2, backwards: 3, sideways: 0.9, squaredLength: 0.6, tallestLayer: 0.6 };

/**
 * Layers from source to sink, as in a textbook. Unlike Sugiyama's method, it lets an edge run within a layer,
 * which keeps the classic diamonds and grids in shape. The job must have a source and a sink.
 */
export function findLayers(job: LayoutJob): Layers {
  const neighbours = adjacencyOf(job);
  const starts = [neighbours, forwardArcs(job)].map((arcs) =>
    sortLayers(byDistance(job, arcs, neighbours), neighbours),
  );
  const [start] = starts.sort((a, b) => costOf(a, job) - costOf(b, job));
  return anneal(start, job, 1);
}

/** The layers of a graph that is strictly layered, as a matching is. Each node stays in its layer, whatever that tangles. */
export function findStrictLayers(job: LayoutJob): Layers | undefined {
  const neighbours = adjacencyOf(job);
  const layers = byDistance(job, forwardArcs(job), neighbours);
  const points = pointsOf(layers);
  const onwards = job.edges.filter(({ from, to, oneWay }) => oneWay && points[to].x === points[from].x + 1);
  if (onwards.length < STRICT.share * job.edges.length || tallest(layers) > STRICT.tallest) return undefined;
  return anneal(sortLayers(layers, neighbours), job, 0);
}

export function tallest(layers: Layers): number {
  return largest(layers.map(({ length }) => length));
}

/** One unit between layers and between neighbours in a layer, each layer centred. */
export function pointsOf(layers: Layers): Point[] {
  const points = new Array<Point>(layers.reduce((count, layer) => count + layer.length, 0));
  layers.forEach((layer, x) => layer.forEach((node, slot) => (points[node] = { x, y: slot - (layer.length - 1) / 2 })));
  return points;
}

/** Orders each layer by where its nodes' neighbours are, to and fro. */
export function sortLayers(layers: Layers, neighbours: Adjacency): Layers {
  const points = pointsOf(layers);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const direction = sweep % 2 === 0 ? 1 : -1;
    for (const layer of direction > 0 ? layers : layers.toReversed()) {
      const pull = (node: number): number => {
        const behind = neighboursOf(neighbours, node).filter(
          (other) => direction * (points[node].x - points[other].x) > 0,
        );
        return behind.length > 0 ? mean(behind.map((other) => points[other].y)) : points[node].y;
      };
      const pulls = new Map(layer.map((node) => [node, pull(node)]));
      layer.sort((a, b) => pulls.get(a)! - pulls.get(b)!);
      layer.forEach((node, slot) => (points[node].y = slot - (layer.length - 1) / 2));
    }
  }
  return layers;
}

function forwardArcs(job: LayoutJob): Adjacency {
  return adjacencyOf(job, (edge) => job.edges[edge].oneWay);
}

/** By distance from the sources. What they do not reach goes by distance back from the sinks. */
function byDistance({ nodes }: LayoutJob, arcs: Adjacency, neighbours: Adjacency): Layers {
  const [sources, sinks] = [withRole(nodes, 'source'), withRole(nodes, 'sink')];
  const { distance } = breadthFirst(arcs, sources, (arc) => nodes[arcs.head[arc]].role !== 'sink');
  const toSink = breadthFirst(neighbours, sinks).distance;
  const depth = Math.max(1, largest([...distance].filter((hops) => hops !== UNREACHED)));
  const inner: Layers = Array.from({ length: depth }, () => []);
  nodes.forEach(({ role }, node) => {
    const back = toSink[node] === UNREACHED ? 1 : toSink[node];
    if (!role) inner[distance[node] === UNREACHED ? Math.max(0, depth - back) : distance[node] - 1].push(node);
  });
  return [sources, ...inner, sinks].filter((layer) => layer.length > 0);
}

/** How hard straight edges are to follow: their crossings, and the nodes that they run over. Takes quadratic time. */
export function tangle(points: readonly Point[], edges: readonly LayoutEdge[]): number {
  let cost = 0;
  for (let edge = 0; edge < edges.length; edge++) {
    const from = points[edges[edge].from];
    const to = points[edges[edge].to];
    for (let other = 0; other < edge; other++) {
      if (cross(from, to, points[edges[other].from], points[edges[other].to])) cost++;
    }
    for (let node = 0; node < points.length; node++) {
      if (points[node] !== to && grazes(from, to, points[node], NODE_REACH)) cost += COSTS.grazing;
    }
  }
  return cost;
}

function costOf(layers: Layers, { edges }: LayoutJob): number {
  const points = pointsOf(layers);
  let cost = COSTS.tangle * tangle(points, edges) + COSTS.tallestLayer * tallest(layers);
  for (const { from, to, oneWay } of edges) {
    const advance = points[to].x - points[from].x;
    cost += COSTS.squaredLength * (advance ** 2 + (points[to].y - points[from].y) ** 2);
    if (oneWay && advance <= 0) cost += advance < 0 ? COSTS.backwards : COSTS.sideways;
  }
  return cost;
}

/** Simulated annealing. A step moves a node by at most `reach` layers. */
function anneal(start: Layers, job: LayoutJob, reach: 0 | 1): Layers {
  const { nodes, edges } = job;
  const random = repeatableRandom();
  const steps = Math.min(
    STEPS_PER_NODE * nodes.length,
    SEARCH_WORK / (edges.length * (edges.length / 2 + nodes.length)),
  );
  // A search that is cut short has no time to recover from a hot start.
  const heat = (FIRST_TEMPERATURE * steps) / (STEPS_PER_NODE * nodes.length);
  let current = { layers: start, cost: costOf(start, job) };
  let best = current;
  for (let step = 0; step < steps; step++) {
    const layers = varied(current.layers, reach, (count) => Math.floor(random() * count));
    const cost = costOf(layers, job);
    if (cost < current.cost - heat * (1 - step / steps) * Math.log(random())) current = { layers, cost };
    if (cost < best.cost) best = current;
  }
  return best.layers;
}

/** A copy in which one node has moved to a layer nearby or a new one, or has been swapped with another. */
function varied(original: Layers, reach: number, pick: (count: number) => number): Layers {
  const layers = original.map((layer) => [...layer]);
  const isInner = (layer: number): boolean => layer > 0 && layer < layers.length - 1;
  const from = pick(layers.length);
  const wanted = from + pick(2 * reach + 1) - reach;
  const to = isInner(from) && isInner(wanted) ? wanted : from;
  const slot = pick(layers[from].length);
  const kind = pick(10);
  if (kind < 4) {
    const other = pick(layers[to].length);
    [layers[from][slot], layers[to][other]] = [layers[to][other], layers[from][slot]];
  } else {
    const moved = layers[from].splice(slot, 1);
    if (kind === 9 && reach > 0 && isInner(from)) layers.splice(from + pick(2), 0, moved);
    else layers[to].splice(pick(layers[to].length + 1), 0, ...moved);
  }
  return layers.filter((layer) => layer.length > 0);
}
