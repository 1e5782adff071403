import { breadthFirst, UNREACHED } from '../graph/traversal';
import { centroid, distance, largest, mean, type Point } from './geometry';
import { adjacencyOf, type LayoutJob, repeatableRandom, withRole } from './job';

const ROUNDS = 30;
const LAST_STEP = 0.05;
/** How many edge lengths are put between source and sink, beyond what lies between them, to make room for the cuts. */
const TERMINAL_STRETCH = 2;

/** For each node, how far it should be from each other. */
type Distances = readonly Float32Array[];

/** A force layout with edges about one unit long, and the sinks to the right of the sources. Takes quadratic time. */
export function forceLayout(job: LayoutJob): Point[] {
  const random = repeatableRandom();
  const points = job.nodes.map(() => ({ x: random(), y: random() }));
  const hops = hopsOf(job);
  const progress = progressOf(job, hops);

  const wanted = hops.map((row, a) =>
    row.map((hop, b) => Math.hypot(hop, TERMINAL_STRETCH * (progress[a] - progress[b]))),
  );
  relax(points, wanted);
  return turned(points, job);
}

/** Parts with no edge between them count as a little further apart than the furthest that have. */
function hopsOf(job: LayoutJob): Distances {
  const neighbours = adjacencyOf(job);
  const rows = job.nodes.map((_, node) =>
    Float32Array.from(breadthFirst(neighbours, [node]).distance, (hop) => (hop === UNREACHED ? -1 : hop)),
  );
  const apart = 1 + Math.max(1, largest(rows.map((row) => Math.max(...row))) / 2);
  return rows.map((row) => row.map((hop) => (hop < 0 ? apart : hop)));
}

/** 0 at a source and 1 at a sink. */
function progressOf({ nodes }: LayoutJob, hops: Distances): number[] {
  const [sources, sinks] = [withRole(nodes, 'source'), withRole(nodes, 'sink')];
  return hops.map((row) => {
    const [behind, ahead] = [sources, sinks].map((terminals) => Math.min(...terminals.map((node) => row[node])));
    return behind + ahead < Infinity ? behind / (behind + ahead) : 0;
  });
}

/** Lowers the stress by stochastic gradient descent (Zheng, Pawar and Goodman), moving one pair at a time. */
function relax(points: Point[], wanted: Distances): void {
  const random = repeatableRandom();
  const firstStep = largest(wanted.map((row) => Math.max(...row))) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (round / (ROUNDS - 1));
    for (let draw = 0; draw < points.length ** 2; draw++) {
      const a = Math.floor(random() * points.length);
      const b = Math.floor(random() * points.length);
      const now = distance(points[a], points[b]);
      if (now === 0 || wanted[a][b] === 0) continue;
      const share = (Math.min(1, step / wanted[a][b] ** 2) * (now - wanted[a][b])) / (2 * now);
      const x = share * (points[b].x - points[a].x);
      const y = share * (points[b].y - points[a].y);
      points[a].x += x;
      points[a].y += y;
      points[b].x -= x;
      points[b].y -= y;
    }
  }
}

/** Turned so that the way from source to sink points right; failing that, the edges' drift or the longest extent. */
function turned(points: readonly Point[], { nodes, edges }: LayoutJob): Point[] {
  const oneWay = edges.filter((edge) => edge.oneWay);
  const ends = [
    [withRole(nodes, 'source'), withRole(nodes, 'sink')],
    [oneWay.map(({ from }) => from), oneWay.map(({ to }) => to)],
  ].find((pair) => pair.every(({ length }) => length > 0));
  const [from, to] = ends?.map((each) => centroid(each.map((node) => points[node]))) ?? [];
  const angle = ends ? Math.atan2(to.y - from.y, to.x - from.x) : mainAxis(points);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

function mainAxis(points: readonly Point[]): number {
  const middle = centroid(points);
  const offsets = points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
  return Math.atan2(mean(offsets.map(({ x, y }) => 2 * x * y)), mean(offsets.map(({ x, y }) => x * x - y * y))) / 2;
}
