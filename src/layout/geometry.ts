/** On the screen, so `y` grows downwards. */
export interface Point {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Readonly<Point>, Size {}

export interface Circle extends Readonly<Point> {
  readonly radius: number;
}

export function transposed({ width, height }: Size): Size {
  return { width: height, height: width };
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

export function centroid(points: readonly Point[]): Point {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The unit vector at a right angle to the way from `a` to `b`, on its right. */
export function normal(a: Point, b: Point): Point {
  const length = distance(a, b) || 1;
  return { x: (a.y - b.y) / length, y: (b.x - a.x) / length };
}

export function shifted(point: Point, direction: Point, length: number): Point {
  return { x: point.x + length * direction.x, y: point.y + length * direction.y };
}

/** The point at `share` of the way along a quadratic curve. */
export function onCurve(start: Point, control: Point, end: Point, share: number): Point {
  return between(between(start, control, share), between(control, end, share), share);
}

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return 2 * (Math.abs(a.x - b.x) - gap) < a.width + b.width && 2 * (Math.abs(a.y - b.y) - gap) < a.height + b.height;
}

export function holds(outer: Box, inner: Box): boolean {
  return overlap(outer, { ...inner, width: -inner.width, height: -inner.height });
}

export function bounds(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left / 2 + right / 2, y: top / 2 + bottom / 2, width: right - left, height: bottom - top };
}

/** Whether the segments from `a` to `b` and from `c` to `d` cross, other than at an end. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Whether the segment from `a` to `b` comes within `reach` of `point`, between its ends. */
export function grazes(a: Point, b: Point, point: Point, reach: number): boolean {
  const squaredLength = (b.x - a.x) ** 2 + (b.y - a.y) ** 2;
  const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
  return along > 0 && along < squaredLength && turn(a, b, point) ** 2 < reach * reach * squaredLength;
}
