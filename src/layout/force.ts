import { spread } from '../scene/arcs';
import { centroid, distance, largest, mean, type Point } from './geometry';
import { type LayoutJob, neighboursOf, repeatableRandom, withRole } from './job';

const ROUNDS = 30;
const HEEDED_HOPS = 2;
const LAST_STEP = 0.05;
/** How many edge lengths are put between source and sink, beyond what lies between them, to make room for the cuts. */
const TERMINAL_STRETCH = 2;

/** For each body, how far it should be from each other; 0 where it does not matter. */
type Distances = readonly Float32Array[];

/** A force layout with edges about one unit long, and the sinks to the right of the sources. Takes quadratic time. */
export function forceLayout(job: LayoutJob): Point[] {
  const random = repeatableRandom();
  const points = job.bodies.map(() => ({ x: random(), y: random() }));
  const hops = hopsOf(job);
  const progress = progressOf(job, hops);

  const wanted = hops.map((row, a) =>
    row.map((hop, b) => Math.hypot(hop, TERMINAL_STRETCH * (progress[a] - progress[b]))),
  );
  relax(points, wanted, () => true);
  return turned(points, job);
}

/** The given points stay, and the missing ones settle near their neighbours. At least two given points must differ. */
export function completed(given: readonly (Point | undefined)[], job: LayoutJob): Point[] {
  const known = given.filter((point) => point !== undefined);
  if (known.length === given.length) return known;
  const hops = hopsOf(job);
  const unit = edgeLength(given, hops);
  const middle = centroid(known);
  const random = repeatableRandom();
  const points = given.map((point) => ({
    ...(point ?? { x: middle.x + unit * random(), y: middle.y + unit * random() }),
  }));
  // The given points are seldom spaced by hops, so heeding far ones would drive a body away from its neighbours.
  const heeds = (hop: number, other: number): boolean => !given[other] || hop <= HEEDED_HOPS;
  const wanted = hops.map((row) => row.map((hop, other) => (heeds(hop, other) ? hop * unit : 0)));
  relax(points, wanted, (body) => !given[body], unit);
  return points;
}

/** Parts with no edge between them count as a little further apart than the furthest that have. */
function hopsOf(job: LayoutJob): Distances {
  const neighbours = neighboursOf(job);
  const rows = job.bodies.map((_, body) => Float32Array.from(spread(neighbours, [body]).distance));
  const apart = 1 + Math.max(1, largest(rows.map((row) => Math.max(...row))) / 2);
  return rows.map((row) => row.map((hop) => (hop < 0 ? apart : hop)));
}

/** 0 at a source and 1 at a sink. */
function progressOf({ bodies }: LayoutJob, hops: Distances): number[] {
  const [sources, sinks] = [withRole(bodies, 'source'), withRole(bodies, 'sink')];
  return hops.map((row) => {
    const [behind, ahead] = [sources, sinks].map((terminals) => Math.min(...terminals.map((body) => row[body])));
    return behind + ahead < Infinity ? behind / (behind + ahead) : 0;
  });
}

/** The usual length of an edge between the given points. Near pairs count most. */
function edgeLength(given: readonly (Point | undefined)[], hops: Distances): number {
  let [sum, weights] = [0, 0];
  given.forEach((a, first) =>
    given.forEach((b, second) => {
      if (!a || !b || first >= second) return;
      sum += distance(a, b) / hops[first][second] ** 3;
      weights += 1 / hops[first][second] ** 2;
    }),
  );
  return sum / weights;
}

/** Lowers the stress by stochastic gradient descent (Zheng, Pawar and Goodman), moving one pair at a time. */
function relax(points: Point[], wanted: Distances, isFree: (body: number) => boolean, unit = 1): void {
  const random = repeatableRandom();
  const free = [...points.keys()].filter(isFree);
  const firstStep = (largest(wanted.map((row) => Math.max(...row))) / unit) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (round / (ROUNDS - 1));
    for (let draw = 0; draw < free.length * points.length; draw++) {
      const a = free[Math.floor(random() * free.length)];
      const b = Math.floor(random() * points.length);
      const now = distance(points[a], points[b]);
      if (now === 0 || wanted[a][b] === 0) continue;
      const share = (Math.min(1, step / (wanted[a][b] / unit) ** 2) * (now - wanted[a][b])) / (2 * now);
      const x = share * (points[b].x - points[a].x);
      const y = share * (points[b].y - points[a].y);
      points[a].x += x;
      points[a].y += y;
      if (!isFree(b)) continue;
      points[b].x -= x;
      points[b].y -= y;
    }
  }
}

/** Turned so that the way from source to sink points right; failing that, the edges' drift or the longest extent. */
function turned(points: readonly Point[], { bodies, ties }: LayoutJob): Point[] {
  const oneWay = ties.filter((tie) => tie.oneWay);
  const ends = [
    [withRole(bodies, 'source'), withRole(bodies, 'sink')],
    [oneWay.map(({ from }) => from), oneWay.map(({ to }) => to)],
  ].find((pair) => pair.every(({ length }) => length > 0));
  const [from, to] = ends?.map((each) => centroid(each.map((body) => points[body]))) ?? [];
  const angle = ends ? Math.atan2(to.y - from.y, to.x - from.x) : mainAxis(points);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

function mainAxis(points: readonly Point[]): number {
  const middle = centroid(points);
  const offsets = points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
  return Math.atan2(mean(offsets.map(({ x, y }) => 2 * x * y)), mean(offsets.map(({ x, y }) => x * x - y * y))) / 2;
}
