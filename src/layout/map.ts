import { completed } from './force';
import { bounds, clamp, largest, type Point } from './geometry';
import type { LayoutJob } from './job';
import { crowding, pushApart, TOLERATED_CROWDING } from './separation';
import { enlarged, gapFor, type Latitude, MAX_ROOMY, scaled } from './spacing';

/** A map of more bodies than this is seen from afar, and its names are read by zooming in. */
export const LARGE_MAP = 200;
const FAITHFUL: Latitude = { distortion: 1, cover: 0.5 };
const CRAMPED: Latitude = { distortion: 1.6, cover: 0.45 };
const FROM_AFAR: Latitude = { distortion: 1, cover: 0.1 };
/** Most bodies are more crowded than this when a far one has squeezed them into a corner. */
const SQUEEZED = 3;
/** How far a cramped map is evened out, from 0 to 1. */
const EVENING = 0.55;
/** To keep a cramped map in order, it may have to be shown this many times smaller. */
const MAX_SHRINK = 1.25;

/** Follows the file's positions, and keeps their shape as far as the bodies have room. At least two must differ. */
export function layOutMap(job: LayoutJob): Point[] {
  const { bodies } = job;
  const gap = gapFor(job);
  const isLarge = bodies.length > LARGE_MAP;
  const points = completed(normalised(bodies.map(({ position }) => position)), job);
  const faithful = scaled(points, job, isLarge ? FROM_AFAR : FAITHFUL);
  const crowds = crowding(faithful, bodies, gap);
  const isMiddling = bodies.length > MAX_ROOMY && !isLarge;
  const isCramped = isMiddling ? largest(crowds) > TOLERATED_CROWDING : median(crowds) > SQUEEZED;
  if (!isCramped) return pushApart(faithful, bodies, gap);

  const widened = scaled(evenedOut(points), job, isLarge ? FROM_AFAR : CRAMPED);
  // Bodies that must be pushed far buckle out of their order, so most of them are given their room first.
  const growth = clamp(median(crowding(widened, bodies, gap)) / TOLERATED_CROWDING, 1, MAX_SHRINK);
  return pushApart(enlarged(widened, growth), bodies, gap);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** Within the unit square, so that no unit of the file's is too large or too small to square. */
function normalised(points: readonly (Point | undefined)[]): (Point | undefined)[] {
  const { x, y, width, height } = bounds(points.filter((point) => point !== undefined));
  const span = Math.min(Math.max(width, height), Number.MAX_VALUE);
  return points.map((point) => point && { x: (point.x - x) / span, y: (point.y - y) / span });
}

function evenedOut(points: readonly Point[]): Point[] {
  const [xs, ys] = [evened(points.map(({ x }) => x)), evened(points.map(({ y }) => y))];
  return xs.map((x, body) => ({ x, y: ys[body] }));
}

/** Each value moves towards where it would be if all were evenly spaced: a map's centre widens, and its order stays. */
function evened(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const pitch = (sorted[sorted.length - 1] - sorted[0]) / (sorted.length - 1);
  return values.map((value) => {
    const even = sorted[0] + (pitch * (sorted.indexOf(value) + sorted.lastIndexOf(value))) / 2;
    return value + EVENING * (even - value);
  });
}
