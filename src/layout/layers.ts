import { type Arcs, sortArcs, spread } from '../scene/arcs';
import { largest, mean, type Point } from './geometry';
import { around, type LayoutJob, neighboursOf, repeatableRandom, withRole } from './job';
import { tangle } from './tangle';

/** The bodies of each layer, in order. The sources have the first to themselves, and the sinks the last. */
export type Layers = number[][];

const SWEEPS = 4;
/** A graph is made of stages if this share of its ties lead from one layer to the next, and no layer is too tall. */
const STAGED = { share: 0.9, tallest: 26 };
/** The search is bounded by its work and not by the clock, so that its result is the same on every machine. */
const SEARCH_WORK = 6e6;
const STEPS_PER_BODY = 250;
const FIRST_TEMPERATURE = 2.5;
const COSTS = { tangle: 6, backwards: 3, sideways: 0.9, squaredLength: 0.6, tallestLayer: 0.6 };

/**
 * Layers from source to sink, as in a textbook. Unlike Sugiyama's method, it lets an edge run within a layer,
 * which keeps the classic diamonds and ladders in shape. The job must have a source and a sink.
 */
export function findLayers(job: LayoutJob): Layers {
  const neighbours = neighboursOf(job);
  const starts = [neighbours, forwardArcs(job)].map((arcs) =>
    sortLayers(byDistance(job, arcs, neighbours), neighbours),
  );
  const [start] = starts.sort((a, b) => costOf(a, job) - costOf(b, job));
  return anneal(start, job, 1);
}

/** The layers of a graph that is made of stages, as a matching is. Each body stays in its stage, whatever that tangles. */
export function findStages(job: LayoutJob): Layers | undefined {
  const neighbours = neighboursOf(job);
  const layers = byDistance(job, forwardArcs(job), neighbours);
  const points = pointsOf(layers);
  const onwards = job.ties.filter(({ from, to, oneWay }) => oneWay && points[to].x === points[from].x + 1);
  if (onwards.length < STAGED.share * job.ties.length || tallest(layers) > STAGED.tallest) return undefined;
  return anneal(sortLayers(layers, neighbours), job, 0);
}

export function tallest(layers: Layers): number {
  return largest(layers.map(({ length }) => length));
}

/** One unit between layers and between neighbours in a layer, each layer centred. */
export function pointsOf(layers: Layers): Point[] {
  const points = new Array<Point>(layers.reduce((count, layer) => count + layer.length, 0));
  layers.forEach((layer, x) => layer.forEach((body, slot) => (points[body] = { x, y: slot - (layer.length - 1) / 2 })));
  return points;
}

/** Orders each layer by where its bodies' neighbours are, to and fro. */
export function sortLayers(layers: Layers, neighbours: Arcs): Layers {
  const points = pointsOf(layers);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const direction = sweep % 2 === 0 ? 1 : -1;
    for (const layer of direction > 0 ? layers : layers.toReversed()) {
      const pull = (body: number): number => {
        const behind = around(neighbours, body).filter((other) => direction * (points[body].x - points[other].x) > 0);
        return behind.length > 0 ? mean(behind.map((other) => points[other].y)) : points[body].y;
      };
      const pulls = new Map(layer.map((body) => [body, pull(body)]));
      layer.sort((a, b) => pulls.get(a)! - pulls.get(b)!);
      layer.forEach((body, slot) => (points[body].y = slot - (layer.length - 1) / 2));
    }
  }
  return layers;
}

function forwardArcs({ bodies, ties }: LayoutJob): Arcs {
  return sortArcs(bodies.length, (add) =>
    ties.forEach(({ from, to, oneWay }, tie) => {
      add(from, to, tie);
      if (!oneWay) add(to, from, tie);
    }),
  );
}

/** By distance from the sources. What they do not reach goes by distance back from the sinks. */
function byDistance({ bodies }: LayoutJob, arcs: Arcs, neighbours: Arcs): Layers {
  const [sources, sinks] = [withRole(bodies, 'source'), withRole(bodies, 'sink')];
  const { distance } = spread(arcs, sources, (arc) => bodies[arcs.head[arc]].role !== 'sink');
  const toSink = spread(neighbours, sinks).distance;
  const depth = Math.max(1, largest([...distance]));
  const inner: Layers = Array.from({ length: depth }, () => []);
  bodies.forEach(({ role }, body) => {
    if (!role) inner[distance[body] > 0 ? distance[body] - 1 : Math.max(0, depth - Math.abs(toSink[body]))].push(body);
  });
  return [sources, ...inner, sinks].filter((layer) => layer.length > 0);
}

function costOf(layers: Layers, { ties }: LayoutJob): number {
  const points = pointsOf(layers);
  let cost = COSTS.tangle * tangle(points, ties) + COSTS.tallestLayer * tallest(layers);
  for (const { from, to, oneWay } of ties) {
    const advance = points[to].x - points[from].x;
    cost += COSTS.squaredLength * (advance ** 2 + (points[to].y - points[from].y) ** 2);
    if (oneWay && advance <= 0) cost += advance < 0 ? COSTS.backwards : COSTS.sideways;
  }
  return cost;
}

/** Simulated annealing. A step moves a body by at most `reach` layers. */
function anneal(start: Layers, job: LayoutJob, reach: 0 | 1): Layers {
  const { bodies, ties } = job;
  const random = repeatableRandom();
  const steps = Math.min(
    STEPS_PER_BODY * bodies.length,
    SEARCH_WORK / (ties.length * (ties.length / 2 + bodies.length)),
  );
  // A search that is cut short has no time to recover from a hot start.
  const heat = (FIRST_TEMPERATURE * steps) / (STEPS_PER_BODY * bodies.length);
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

/** A copy in which one body has moved to a layer nearby or a new one, or has changed places with another. */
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
