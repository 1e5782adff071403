import { BoxIndex } from './boxIndex';
import { type Box, largest, type Point, type Size } from './geometry';
import type { Body } from './job';

export const TOLERATED_CROWDING = 1.08;
const PUSHES_BEFORE_GROWING = 40;
const GROWTH = 1.06;

/** Where pushing does not make room, everything is spread a little, so this ends with no two bodies overlapping. */
export function pushApart(points: readonly Point[], sizes: readonly Size[], gap: number): Point[] {
  const boxes = points.map(({ x, y }, body) => ({ x, y, width: sizes[body].width, height: sizes[body].height }));
  const widest = largest(sizes.map(({ width }) => width));
  const fromLeft = [...boxes];
  for (let round = 1, moved = true; moved; round++) {
    moved = false;
    fromLeft.sort((a, b) => a.x - b.x);
    fromLeft.forEach((box, index) => {
      for (let next = index + 1; next < boxes.length && fromLeft[next].x - box.x < widest + gap; next++) {
        moved = push(box, fromLeft[next], gap) || moved;
      }
    });
    if (round % PUSHES_BEFORE_GROWING !== 0) continue;
    for (const box of boxes) [box.x, box.y] = [box.x * GROWTH, box.y * GROWTH];
  }
  return boxes.map(({ x, y }) => ({ x, y }));
}

/** Along the line between their centres, which keeps what is north of what. Returns whether they were too near. */
function push(a: Point & Box, b: Point & Box, gap: number): boolean {
  // Bodies at one point need a direction to part in.
  if (a.x === b.x && a.y === b.y) [b.x, b.y] = [b.x + 0.01, b.y + 0.007];
  const stretch = crowdingOf(a, b, gap);
  if (stretch <= TOLERATED_CROWDING) return false;
  const [x, y, share] = [b.x - a.x, b.y - a.y, (stretch - 1) / 2];
  [a.x, a.y, b.x, b.y] = [a.x - share * x, a.y - share * y, b.x + share * x, b.y + share * y];
  return true;
}

/** For each body, how crowded it is by the worst of its neighbours. */
export function crowding(points: readonly Point[], sizes: readonly Size[], gap: number): number[] {
  const boxes = points.map((point, body) => ({ ...sizes[body], ...point }));
  return boxes.map((box) => largest(boxes.map((other) => (other === box ? 0 : crowdingOf(box, other, gap)))));
}

/** How many times further apart two boxes must be, to have `gap` between them. */
function crowdingOf(a: Box, b: Box, gap: number): number {
  return Math.min(
    ((a.width + b.width) / 2 + gap) / Math.abs(b.x - a.x),
    ((a.height + b.height) / 2 + gap) / Math.abs(b.y - a.y),
  );
}

/** Moves each body that is not kept to the nearest free spot. */
export function spaceNewcomers(points: readonly Point[], bodies: readonly Body[], gap: number): Point[] {
  const taken = new BoxIndex(bodies.flatMap(({ kept, width, height }) => (kept ? { ...kept, width, height } : [])));
  return bodies.map(({ kept, width, height }, body) => {
    if (kept) return kept;
    for (let turn = 0; ; turn++) {
      const radius = 12 * Math.sqrt(turn);
      const spot = { x: points[body].x + radius * Math.cos(turn), y: points[body].y + radius * Math.sin(turn) };
      if (taken.near({ ...spot, width, height }, gap).length > 0) continue;
      taken.add({ ...spot, width, height });
      return spot;
    }
  });
}
