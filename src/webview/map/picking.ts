// Finds what lies at a point of the canvas, or within an outline on it.
import { between, bounds, clamp, distance, normal, type Point, shifted } from '../../layout/geometry';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import { areaUnder, type Lens, onCanvas } from './camera';
import type { MapGeometry } from './mapGeometry';

/** In pixels. A node wins over the edges that meet in it, but only so near that a short edge can still be picked. */
const REACH = { edge: 7, node: 5, shareOfEdge: 0.25 };

export function pick(geometry: MapGeometry, lens: Lens, at: Point): NodeOrEdge | undefined {
  const area = areaUnder(lens, { ...at, width: 2 * REACH.edge, height: 2 * REACH.edge });
  const pathOf = (edge: number): Point[] => geometry.pathOf(edge).map((point) => onCanvas(lens, point));
  const node = nearest(geometry.nodesIn(area), (each) => distance(onCanvas(lens, geometry.pointOf(each)), at));
  const edge = nearest(geometry.edgesIn(area), (each) => gapTo(pathOf(each), at, !geometry.graph.undirected[each]));
  if (!edge) return node && { node: node.member };
  const path = pathOf(edge.member);
  const reach = clamp(REACH.shareOfEdge * distance(path[0], path.at(-1)!), 1, REACH.node);
  return node && node.gap <= Math.max(reach, edge.gap + 1) ? { node: node.member } : { edge: edge.member };
}

export function nodesWithin(geometry: MapGeometry, lens: Lens, outline: readonly Point[]): number[] {
  const candidates = geometry.nodesIn(areaUnder(lens, bounds(outline)));
  return [...candidates.filter((node) => encloses(outline, onCanvas(lens, geometry.pointOf(node))))];
}

function nearest(members: Int32Array, gapOf: (member: number) => number): { member: number; gap: number } | undefined {
  let best;
  for (const member of members) {
    const gap = gapOf(member);
    if (gap < (best?.gap ?? REACH.edge)) best = { member, gap };
  }
  return best;
}

/** A one-way edge counts as lying a little to its right, so that each direction of a road is picked from its own side. */
function gapTo(path: readonly Point[], at: Point, isOneWay: boolean): number {
  let least = Infinity;
  for (let index = 1; index < path.length; index++) {
    const [a, b] = [path[index - 1], path[index]];
    const share = ((at.x - a.x) * (b.x - a.x) + (at.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
    const foot = between(a, b, clamp(share || 0, 0, 1));
    least = Math.min(least, distance(isOneWay ? shifted(foot, normal(a, b), 0.1) : foot, at));
  }
  return least;
}

/** A ray from a point inside crosses the outline an odd number of times. */
function encloses(outline: readonly Point[], { x, y }: Point): boolean {
  let isInside = false;
  for (let index = 0, a = outline.at(-1)!; index < outline.length; a = outline[index++]) {
    const b = outline[index];
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) isInside = !isInside;
  }
  return isInside;
}
