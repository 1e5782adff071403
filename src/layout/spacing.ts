import { bounds, distance, largest, mean, type Point } from './geometry';
import type { LayoutJob } from './job';
import { pushApart } from './separation';

/** What an edge needs beside its label: an arrowhead, and some line on each side. */
export const LINE_ROOM = 34;
export const LONGEST_GAP = 110;
const LONGEST_EDGE = 190;
/** With this many ties for each body, the labels need all the room that they can get. */
const DENSE = 2;
/** The least distance between bodies. Past `MAX_ROOMY` of them, more room would only make all smaller. */
const GAPS = { roomy: 48, tight: 26, packed: 12 };
export const MAX_ROOMY = 16;
const MAX_TIGHT = 60;
/** To give short edges room for their labels, the picture may have to be shown this many times smaller. */
const MAX_SHRINK_FOR_LABELS = 1.3;

export interface Latitude {
  /** How much more a picture may be stretched one way than the other. */
  readonly distortion: number;
  /** The greatest share of it that the bodies may cover, with the gaps around them. */
  readonly cover: number;
}

const FORCE: Latitude = { distortion: 1.7, cover: 0.5 };

/** Turns the points of a force layout into pixels, with the bodies clear of each other. */
export function spaceFreely(points: readonly Point[], job: LayoutJob): Point[] {
  return pushApart(scaled(points, job, FORCE), job.bodies, gapFor(job));
}

export function enlarged(points: readonly Point[], scale: number): Point[] {
  return points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
}

/** Centred, and as large as the frame, or larger if the bodies need it. */
export function scaled(points: readonly Point[], job: LayoutJob, { distortion, cover }: Latitude): Point[] {
  const { bodies, frame, ties, label } = job;
  const gap = gapFor(job);
  const extent = bounds(points);
  const span = Math.max(extent.width, extent.height) || 1;
  const [width, height] = [extent.width, extent.height].map((side) => Math.max(side, span / 20));
  const roomAcross = Math.max(1, frame.width - largest(bodies.map((body) => body.width))) / width;
  const roomDown = Math.max(1, frame.height - largest(bodies.map((body) => body.height))) / height;
  const across = Math.min(roomAcross, distortion * roomDown);
  const down = Math.min(roomDown, distortion * roomAcross);
  const stretched = points.map(({ x, y }) => ({ x: (x - extent.x) * across, y: (y - extent.y) * down }));

  const covered = bodies.length * mean(bodies.map((body) => (body.width + gap) * (body.height + gap)));
  const leastScale = Math.sqrt(covered / cover / ((width * across + LONGEST_GAP) * (height * down + LONGEST_GAP)));
  const lengths = ties.map(({ from, to }) => distance(stretched[from], stretched[to])).sort((a, b) => a - b);
  const shortEdge = lengths[Math.floor(lengths.length / 4)] || Infinity;
  const legibleEdge = mean(bodies.map((body) => body.width)) + label.width + LINE_ROOM / 2;
  const legibleScale = Math.min(legibleEdge / shortEdge, MAX_SHRINK_FOR_LABELS);
  const fillingScale = ties.length > DENSE * bodies.length ? 1 : Math.min(1, LONGEST_EDGE / mean(lengths));
  return enlarged(stretched, Math.max(leastScale, legibleScale, fillingScale));
}

export function gapFor({ bodies, label }: LayoutJob): number {
  if (label.width === 0 && bodies.length > MAX_TIGHT) return GAPS.packed;
  return bodies.length > MAX_ROOMY ? GAPS.tight : GAPS.roomy;
}
