import { BoxIndex } from './boxIndex';
import { between, type Box, distance, normal, onCurve, shifted } from './geometry';
import { type Ends, pairOf } from './job';

/** How far apart the control points of parallel edges are, and the widest detour. A curve strays half as far. */
const ROOMY = { pitch: 40, detour: 230 };
const TIGHT = { pitch: 18, detour: 110 };
const MAX_ROOMY = 40;
const WIDEST_SHEAF = 240;
const DETOURS = [0, 26, -26, 48, -48, 76, -76, 110, -110, 160, -160, 230, -230];
const CLEARANCE = 4;
const SAMPLE_PITCH = 12;
/** In a picture with more edges than this, detours would add more clutter than they remove. */
const MAX_DETOURED = 160;
/** Nor does a node's edge make one if the node has more edges than this. */
const MAX_DETOURED_DEGREE = 26;
const LOOP_REACH = 22;

export interface Route {
  /** How far a curve's control point lies to the right of the straight line, or a loop's from its node's centre. */
  readonly bend: number;
  /** How far along that line the control point lies, from 0 to 1. */
  readonly share: number;
  /** For a loop: clockwise from straight up, in degrees. */
  readonly heading?: number;
}

/** Bends edges apart from their parallels and opposites, and around the nodes that are in their way. */
export function routeEdges(boxes: readonly Box[], edges: readonly Ends[], { detours = true } = {}): Route[] {
  const obstacles = detours && edges.length <= MAX_DETOURED ? new BoxIndex(boxes) : undefined;
  const degrees = new Int32Array(boxes.length);
  for (const end of edges.flatMap(({ from, to }) => [from, to])) degrees[end]++;
  const room = edges.length > MAX_ROOMY ? TIGHT : ROOMY;
  const routes = new Array<Route>(edges.length);
  for (const sheaf of sheavesOf(edges)) {
    const { from, to } = edges[sheaf[0]];
    if (from === to) {
      const heading = freeHeading(from, boxes, edges);
      const reach = boxes[from].height / 2 + LOOP_REACH;
      sheaf.forEach((edge, index) => (routes[edge] = { bend: reach + index * LOOP_REACH, share: 0.5, heading }));
      continue;
    }
    const pitch = Math.min(room.pitch, WIDEST_SHEAF / sheaf.length, distance(boxes[from], boxes[to]) / 2.5);
    const offsets = sheaf.map((_, index) => pitch * ((sheaf.length - 1) / 2 - index));
    const mayDetour = obstacles && Math.max(degrees[from], degrees[to]) <= MAX_DETOURED_DEGREE;
    const detour = mayDetour ? bestDetour(boxes[from], boxes[to], offsets, obstacles, room.detour) : 0;
    sheaf.forEach((edge, index) => {
      const ends = edges[edge];
      const bend = (ends.from === from ? 1 : -1) * (detour + offsets[index]);
      routes[edge] = { bend, share: middleOfGap(boxes[ends.from], boxes[ends.to]) };
    });
  }
  return routes;
}

/** Halfway between the centres may be inside a wide node, and Cytoscape draws no curve whose control point is there. */
function middleOfGap(from: Box, to: Box): number {
  const inside = ({ width, height }: Box): number =>
    Math.min(width / Math.abs(to.x - from.x), height / Math.abs(to.y - from.y), 2) / 2;
  return (1 + inside(from) - inside(to)) / 2;
}

/** The edges between each pair of ends. */
function sheavesOf(edges: readonly Ends[]): Iterable<number[]> {
  const sheaves = new Map<string, number[]>();
  edges.forEach((ends, edge) => {
    const pair = pairOf(ends);
    if (!sheaves.get(pair)?.push(edge)) sheaves.set(pair, [edge]);
  });
  return sheaves.values();
}

/** Up or down, whichever has fewer of the node's other edges. */
function freeHeading(node: number, boxes: readonly Box[], edges: readonly Ends[]): number {
  let upwards = 0;
  for (const { from, to } of edges) {
    if (from === node || to === node) upwards += Math.sign(boxes[node].y - boxes[from === node ? to : from].y);
  }
  return upwards > 0 ? 180 : 0;
}

/** The smallest detour that clears every node. If none does, a straight line is the easiest to follow. */
function bestDetour(from: Box, to: Box, offsets: readonly number[], obstacles: BoxIndex, widest: number): number {
  const isClear = (detour: number): boolean =>
    [detour + offsets[0], detour - offsets[0]].every((bend) => obstaclesOn(from, to, bend, obstacles).length === 0);
  return (
    DETOURS.find((detour) => Math.abs(detour) <= Math.min(widest, 0.7 * distance(from, to)) && isClear(detour)) ?? 0
  );
}

function obstaclesOn(from: Box, to: Box, bend: number, obstacles: BoxIndex): Box[] {
  const control = shifted(between(from, to, middleOfGap(from, to)), normal(from, to), bend);
  const samples = Math.min(100, Math.ceil(distance(from, to) / SAMPLE_PITCH));
  const found = [];
  for (let sample = 1; sample < samples; sample++) {
    const { x, y } = onCurve(from, control, to, sample / samples);
    found.push(...obstacles.near({ x, y, width: 0, height: 0 }, CLEARANCE));
  }
  return found.filter((box) => box !== from && box !== to);
}
