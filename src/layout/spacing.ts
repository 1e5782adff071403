// Turns the points of a layout into pixels, with no node on another.
import { neighboursOf } from '../graph/neighbours';
import { breadthFirst } from '../graph/traversal';
import { BoxIndex } from './boxIndex';
import { bounds, type Box, centroid, distance, largest, mean, type Point, type Size } from './geometry';
import { adjacencyOf, type LayoutJob } from './job';

/** What an edge needs beside its label: an arrowhead, and some line on each side. */
export const LINE_ROOM = 34;
export const LONGEST_GAP = 110;
const LONGEST_EDGE = 190;
/** With this many edges for each node, the labels need all the room that they can get. */
const DENSE = 2;
/** The least distance between nodes. Past `MAX_ROOMY` of them, more room would only make all smaller. */
const GAPS = { roomy: 48, tight: 26, packed: 12 };
const MAX_ROOMY = 16;
const MAX_TIGHT = 60;
/** To give short edges room for their labels, the picture may have to be shown this many times smaller. */
const MAX_SHRINK_FOR_LABELS = 1.3;
/** The greatest share of the picture that the nodes may cover, with the gaps around them. */
const MAX_COVER = 0.5;
const PUSHING = { toleratedCrowding: 1.08, roundsBeforeGrowing: 40, growth: 1.06 };

/** `distortion` is how much more the picture may be stretched one way than the other. */
export function spaceFreely(points: readonly Point[], job: LayoutJob, distortion = 1.7): Point[] {
  return pushApart(scaled(points, job, distortion), job.nodes, gapFor(job));
}

/** Leaves the kept nodes where they are, and puts each of the others in the gap nearest to its neighbours. */
export function addNewcomers(job: LayoutJob, gap = gapFor(job)): Point[] {
  const neighbours = adjacencyOf(job);
  const points = job.nodes.map(({ kept }) => kept);
  const keptNodes = [...points.keys()].filter((node) => points[node]);
  const taken = new BoxIndex(keptNodes.map((node): Box => ({ ...job.nodes[node], ...points[node]! })));
  for (const node of [...breadthFirst(neighbours, keptNodes).order, ...points.keys()]) {
    if (points[node]) continue;
    const { x, y } = centroid(neighboursOf(neighbours, node).flatMap((neighbour) => points[neighbour] ?? []));
    for (let turn = 0; !points[node]; turn++) {
      const radius = 12 * Math.sqrt(turn);
      const spot = { x: x + radius * Math.cos(turn), y: y + radius * Math.sin(turn) };
      if (taken.near({ ...job.nodes[node], ...spot }, gap).length === 0) points[node] = spot;
    }
    taken.add({ ...job.nodes[node], ...points[node] });
  }
  return points as Point[];
}

/** Centred, and as large as the frame, or larger if the nodes need it. */
function scaled(points: readonly Point[], job: LayoutJob, distortion: number): Point[] {
  const { nodes, frame, edges, label } = job;
  const gap = gapFor(job);
  const extent = bounds(points);
  const span = Math.max(extent.width, extent.height) || 1;
  const [width, height] = [extent.width, extent.height].map((side) => Math.max(side, span / 20));
  const roomAcross = Math.max(1, frame.width - largest(nodes.map((node) => node.width))) / width;
  const roomDown = Math.max(1, frame.height - largest(nodes.map((node) => node.height))) / height;
  const across = Math.min(roomAcross, distortion * roomDown);
  const down = Math.min(roomDown, distortion * roomAcross);
  const stretched = points.map(({ x, y }) => ({ x: (x - extent.x) * across, y: (y - extent.y) * down }));

  const covered = nodes.length * mean(nodes.map((node) => (node.width + gap) * (node.height + gap)));
  const leastScale = Math.sqrt(covered / MAX_COVER / ((width * across + LONGEST_GAP) * (height * down + LONGEST_GAP)));
  const lengths = edges.map(({ from, to }) => distance(stretched[from], stretched[to])).sort((a, b) => a - b);
  const shortEdge = lengths[Math.floor(lengths.length / 4)] || Infinity;
  const legibleEdge = mean(nodes.map((node) => node.width)) + label.width + LINE_ROOM / 2;
  const legibleScale = Math.min(legibleEdge / shortEdge, MAX_SHRINK_FOR_LABELS);
  const fillingScale = edges.length > DENSE * nodes.length ? 1 : Math.min(1, LONGEST_EDGE / mean(lengths));
  const scale = Math.max(leastScale, legibleScale, fillingScale);
  return stretched.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
}

function gapFor({ nodes, label }: LayoutJob): number {
  if (label.width === 0 && nodes.length > MAX_TIGHT) return GAPS.packed;
  return nodes.length > MAX_ROOMY ? GAPS.tight : GAPS.roomy;
}

/** Where pushing does not make room, everything is spread a little, so this ends with no two nodes overlapping. */
function pushApart(points: readonly Point[], sizes: readonly Size[], gap: number): Point[] {
  const boxes = points.map(({ x, y }, node) => ({ x, y, width: sizes[node].width, height: sizes[node].height }));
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
    if (round % PUSHING.roundsBeforeGrowing !== 0) continue;
    for (const box of boxes) [box.x, box.y] = [box.x * PUSHING.growth, box.y * PUSHING.growth];
  }
  return boxes.map(({ x, y }) => ({ x, y }));
}

/** Along the line between their centres, which keeps what is north of what. Returns whether they were too near. */
function push(a: Point & Box, b: Point & Box, gap: number): boolean {
  // Nodes at one point need a direction to part in.
  if (a.x === b.x && a.y === b.y) [b.x, b.y] = [b.x + 0.01, b.y + 0.007];
  const stretch = crowdingOf(a, b, gap);
  if (stretch <= PUSHING.toleratedCrowding) return false;
  const [x, y, share] = [b.x - a.x, b.y - a.y, (stretch - 1) / 2];
  [a.x, a.y, b.x, b.y] = [a.x - share * x, a.y - share * y, b.x + share * x, b.y + share * y];
  return true;
}

/** How many times further apart two boxes must be, to have `gap` between them. */
function crowdingOf(a: Box, b: Box, gap: number): number {
  return Math.min(
    ((a.width + b.width) / 2 + gap) / Math.abs(b.x - a.x),
    ((a.height + b.height) / 2 + gap) / Math.abs(b.y - a.y),
  );
}
