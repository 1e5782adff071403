import type { Graph } from '../../graph/graph';
import { neighboursAlong } from '../../graph/neighbours';
import { breadthFirst, UNREACHED } from '../../graph/traversal';
import { bounds, type Box, type Point } from '../../layout/geometry';
import type { Geography } from '../../protocol/packedGraph';

/** How many edges are measured to find the usual length. */
const SAMPLE_SIZE = 500;
const SMOOTHING_SWEEPS = 30;
/** In usual edge lengths: how far a node without a position stands from the node that it hangs on. */
const STEP = 0.6;
/** Successive turns by this angle never line up. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Where each node and edge of the map lies. The longer side of the positions spans one unit, and `y` grows downwards.
 * There is no index: a scan of a million boxes takes a few milliseconds, and building a tree would take far longer.
 */
export class MapGeometry {
  /** Of the nodes, as x, y, x, y and so on. */
  readonly points: Float64Array;
  readonly extent: Box;
  readonly usualLength: number;
  /** How many nodes have no position, and were put near their neighbours. */
  readonly guessedCount: number;
  /** False if every edge counts 1. */
  readonly weighted: boolean;
  private readonly bends: Float64Array;
  /** Of the edges, as left, top, right, bottom. NaN for a left-out edge, which no area then holds. */
  private readonly boxes: Float32Array;

  constructor(
    readonly graph: Graph,
    private readonly geography: Geography,
  ) {
    const { x, y, width, height } = extentOf([geography.positions]);
    const span = Math.min(Math.max(width, height), Number.MAX_VALUE);
    const normalised = (values: Float64Array): Float64Array =>
      values.map((value, index) => (index % 2 === 0 ? value - x : y - value) / span);
    this.points = normalised(geography.positions);
    this.bends = normalised(geography.bends);
    this.usualLength = this.measureEdges();
    this.guessedCount = graph.names.length - geography.positionCount;
    if (this.guessedCount > 0) this.guessPositions(height / span / 2);
    this.extent = extentOf([this.points, this.bends]);
    this.boxes = this.boxEdges();
    this.weighted = graph.weights.some((weight, edge) => weight !== 1 && !graph.leftOut.has(edge));
  }

  pointOf(node: number): Point {
    return { x: this.points[2 * node], y: this.points[2 * node + 1] };
  }

  isGuessed(node: number): boolean {
    return isNaN(this.geography.positions[2 * node]);
  }

  /** From `from`, through the bends, to `to`. */
  pathOf(edge: number): Point[] {
    const path: Point[] = [];
    const add = (x: number, y: number): void => void path.push({ x, y });
    this.trace(edge, add, add);
    return path;
  }

  /** As `pathOf`, without making objects. */
  trace(edge: number, moveTo: (x: number, y: number) => void, lineTo: (x: number, y: number) => void): void {
    const { points, bends, graph } = this;
    const { firstBend } = this.geography;
    moveTo(points[2 * graph.from[edge]], points[2 * graph.from[edge] + 1]);
    for (let bend = firstBend[edge]; bend < firstBend[edge + 1]; bend++) lineTo(bends[2 * bend], bends[2 * bend + 1]);
    lineTo(points[2 * graph.to[edge]], points[2 * graph.to[edge] + 1]);
  }

  /** The edges whose boxes meet the area. It stops once it has found more than `limit`. */
  edgesIn(area: Box, limit = Infinity): Int32Array {
    const { boxes } = this;
    const [left, top, right, bottom] = sidesOf(area);
    const found = new Int32Array(Math.min(boxes.length / 4, limit + 1));
    let count = 0;
    for (let at = 0; at < boxes.length && count <= limit; at += 4) {
      if (boxes[at] <= right && boxes[at + 2] >= left && boxes[at + 1] <= bottom && boxes[at + 3] >= top)
        found[count++] = at >> 2;
    }
    return found.subarray(0, count);
  }

  nodesIn(area: Box, limit = Infinity): Int32Array {
    const { points } = this;
    const [left, top, right, bottom] = sidesOf(area);
    const found = new Int32Array(Math.min(points.length / 2, limit + 1));
    let count = 0;
    for (let at = 0; at < points.length && count <= limit; at += 2) {
      if (points[at] >= left && points[at] <= right && points[at + 1] >= top && points[at + 1] <= bottom)
        found[count++] = at >> 1;
    }
    return found.subarray(0, count);
  }

  private measureEdges(): number {
    const { from, to } = this.graph;
    const lengths = [];
    for (let edge = 0; edge < from.length; edge += Math.ceil(from.length / SAMPLE_SIZE)) {
      const [a, b] = [this.pointOf(from[edge]), this.pointOf(to[edge])];
      lengths.push(Math.hypot(a.x - b.x, a.y - b.y));
    }
    const known = lengths.filter((length) => length > 0).sort((a, b) => a - b);
    return known[known.length >> 1] ?? 1 / Math.sqrt(this.graph.names.length);
  }

  /** A node between others goes between them, and a dead end beside the node that it hangs on. */
  private guessPositions(bottom: number): void {
    const { points, graph } = this;
    const step = STEP * this.usualLength;
    const neighbours = neighboursAlong(graph.names.length, graph);
    const { firstArc, head } = neighbours;
    const known = [...graph.names.keys()].filter((node) => !this.isGuessed(node));
    const { order, distance } = breadthFirst(neighbours, known);
    const guessed = [...order.subarray(known.length)];
    const parents = guessed.map((node) =>
      head.subarray(firstArc[node], firstArc[node + 1]).find((other) => distance[other] < distance[node])!,
    );
    const put = (node: number, x: number, y: number): void => void ([points[2 * node], points[2 * node + 1]] = [x, y]);

    guessed.forEach((node, index) => points.copyWithin(2 * node, 2 * parents[index], 2 * parents[index] + 2));
    for (let sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
      for (const node of guessed) {
        for (let axis = 0; axis < 2; axis++) {
          let sum = 0;
          for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) sum += points[2 * head[arc] + axis];
          points[2 * node + axis] = sum / (firstArc[node + 1] - firstArc[node]);
        }
      }
    }
    const smoothed = points.slice();
    guessed.forEach((node, index) => {
      const parent = parents[index];
      const gap = Math.hypot(
        smoothed[2 * node] - smoothed[2 * parent],
        smoothed[2 * node + 1] - smoothed[2 * parent + 1],
      );
      const { x, y } = this.pointOf(parent);
      if (gap < step / 10)
        put(node, x + step * Math.cos(node * GOLDEN_ANGLE), y + step * Math.sin(node * GOLDEN_ANGLE));
    });

    // Parts in which no node has a position go in rows under the map.
    const loose = [...distance.keys()].filter((node) => distance[node] === UNREACHED);
    const pitch = Math.min(2 * step, 0.4 / Math.sqrt(loose.length));
    const columns = Math.min(loose.length, Math.ceil(1 / pitch));
    loose.forEach((node, index) =>
      put(node, pitch * ((index % columns) - (columns - 1) / 2), bottom + pitch * (1 + Math.floor(index / columns))),
    );
  }

  private boxEdges(): Float32Array {
    const boxes = new Float32Array(4 * this.graph.from.length);
    let at = 0;
    const start = (x: number, y: number): void => {
      boxes[at] = boxes[at + 2] = x;
      boxes[at + 1] = boxes[at + 3] = y;
    };
    const widen = (x: number, y: number): void => {
      boxes[at] = Math.min(boxes[at], x);
      boxes[at + 1] = Math.min(boxes[at + 1], y);
      boxes[at + 2] = Math.max(boxes[at + 2], x);
      boxes[at + 3] = Math.max(boxes[at + 3], y);
    };
    for (; at < boxes.length; at += 4) this.trace(at >> 2, start, widen);
    for (const edge of this.graph.leftOut) boxes[4 * edge] = NaN;
    return boxes;
  }
}

function sidesOf({ x, y, width, height }: Box): number[] {
  return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
}

/** Of pairs of coordinates. Those that are NaN are passed over. */
function extentOf(lists: readonly Float64Array[]): Box {
  const [least, most] = [new Float64Array(2).fill(Infinity), new Float64Array(2).fill(-Infinity)];
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      if (values[index] < least[index & 1]) least[index & 1] = values[index];
      if (values[index] > most[index & 1]) most[index & 1] = values[index];
    }
  }
  return bounds([least, most].map(([x, y]) => ({ x, y })));
}
