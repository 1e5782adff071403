// The geometry of edges on the screen. A path runs from an edge's `from`, through its bends, to its `to`.
import { between, bounds, type Circle, distance, normal, type Point } from '../../layout/geometry';
import type { Route } from '../../layout/routes';
import type { Drawn } from '../drawing/canvas';
import { routed, withClass } from '../drawing/edgeElements';

/** An edge up to this long is a stub: a straight stroke without an arrow. */
const STUB = 20;
/** Cytoscape cannot draw an edge whose first or last bend lies within its node. */
const NODE_REACH = 10;
const RINGS = { margin: 9, leastRadius: 13, widestRadius: 60, most: 6 };

export function spanOf(path: readonly Point[]): number {
  const { width, height } = bounds(path);
  return Math.hypot(width, height);
}

export function middleOf(path: readonly Point[]): Point {
  return between(path[(path.length - 1) >> 1], path[path.length >> 1]);
}

/** Makes an edge follow its path. One without bends has a `route`, which keeps it apart from its parallels. */
export function shaped(element: Drawn, path: readonly Point[], route: Route | undefined): Drawn {
  const [start, end] = [path[0], path.at(-1)!];
  const [right, length] = [normal(start, end), distance(start, end)];
  if (element.data.source === element.data.target) {
    return routed(element, route ?? { bend: Math.max(STUB, spanOf(path)), share: 0.5, heading: 0 });
  }
  const bends = path.filter((point) => Math.min(distance(point, start), distance(point, end)) > NODE_REACH);
  if (length === 0 || (bends.length === 0 && length <= STUB)) return withClass(element, 'stub');
  if (bends.length === 0) return route ? routed(element, { ...route, bend: route.bend / 2 }) : element;
  // Cytoscape takes each bend as a share of the way between the ends, and a distance to the right of that line.
  const offsets = bends.map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  const shares = offsets.map(({ x, y }) => ((x * right.y - y * right.x) / length).toFixed(6)).join(' ');
  const distances = offsets.map(({ x, y }) => (x * right.x + y * right.y).toFixed(2)).join(' ');
  return withClass({ ...element, data: { ...element.data, shares, distances } }, 'winding');
}

/** Paths that lie near each other share a ring. If they lie all over the map, there are none. */
export function ringsAround(paths: readonly (readonly Point[])[]): Circle[] {
  const ringOf = (points: readonly Point[]): Circle => {
    const { x, y } = bounds(points);
    return { x, y, radius: Math.max(RINGS.leastRadius, spanOf(points) / 2 + RINGS.margin) };
  };
  let groups: { points: readonly Point[]; ring: Circle }[] = [];
  for (const path of paths) {
    let joined = { points: path, ring: ringOf(path) };
    const touches = ({ ring }: typeof joined): boolean =>
      distance(ring, joined.ring) < ring.radius + joined.ring.radius;
    for (let near = groups.filter(touches); near.length > 0; near = groups.filter(touches)) {
      groups = groups.filter((group) => !near.includes(group));
      const points = cornersOf([joined, ...near].flatMap((group) => group.points));
      joined = { points, ring: ringOf(points) };
    }
    if (groups.push(joined) > RINGS.most) return [];
  }
  return groups.map(({ ring }) => ring).filter(({ radius }) => radius <= RINGS.widestRadius);
}

function cornersOf(points: readonly Point[]): Point[] {
  const { x, y, width, height } = bounds(points);
  return [-0.5, 0.5].map((half) => ({ x: x + half * width, y: y + half * height }));
}
