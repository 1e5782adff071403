import type { GraphBuilder } from '../../../graph/builder';
import type { Features } from './features';

/** Six decimals of a degree are about 10 cm. */
const NAME_PRECISION = 1e6;

/** Finds the vertices at which lines meet, and makes nodes of them. Vertices meet if their x and y are equal. */
export class Junctions {
  /** For each vertex, the first that has its coordinates. */
  private readonly firstEqual: Int32Array;
  /** By first vertex: 1 if lines pass it more than once. */
  private readonly isShared: Uint8Array;
  /** By first vertex: its node plus 1, or 0. */
  private readonly nodes: Int32Array;

  constructor(
    private readonly features: Features,
    private readonly builder: GraphBuilder,
  ) {
    const firstEqual = (this.firstEqual = firstEqualVertices(features.coordinates));
    this.isShared = new Uint8Array(firstEqual.length);
    this.nodes = new Int32Array(firstEqual.length);
    const isPassed = new Uint8Array(firstEqual.length);
    for (const { kind, firstPath, endPath } of features.list) {
      for (let path = firstPath; kind === 'line' && path < endPath; path++) {
        const start = features.pathStarts[path];
        for (let vertex = start; vertex < features.pathStarts[path + 1]; vertex++) {
          if (vertex > start && this.repeats(vertex)) continue;
          this.isShared[firstEqual[vertex]] = isPassed[firstEqual[vertex]];
          isPassed[firstEqual[vertex]] = 1;
        }
      }
    }
  }

  /** Visits the parts of a path between its junctions, each by its first and last vertex. */
  forEachPart(path: number, visit: (first: number, last: number) => void): void {
    let first = this.features.pathStarts[path];
    let last = this.features.pathStarts[path + 1] - 1;
    while (last > first && this.repeats(last)) last--;
    for (let vertex = first + 1; vertex <= last; vertex++) {
      if (vertex < last && (!this.isShared[this.firstEqual[vertex]] || this.repeats(vertex))) continue;
      visit(first, vertex);
      first = vertex;
    }
  }

  /** The node at a vertex, added if it is new. It is named by its coordinates, so edits elsewhere keep its name. */
  nodeAt(vertex: number): number {
    const known = this.find(vertex);
    if (known >= 0) return known;
    const { builder, features } = this;
    const x = features.coordinates[2 * vertex];
    const y = features.coordinates[2 * vertex + 1];
    const count = builder.names.length;
    let node = builder.node(`${rounded(x)},${rounded(y)}`);
    for (let twin = 2; node < count; twin++) node = builder.node(`${x},${y}${twin > 2 ? ` (${twin - 1})` : ''}`);
    builder.positions.set(node, { x, y });
    this.nodes[this.firstEqual[vertex]] = node + 1;
    return node;
  }

  /** -1 if no node is at that vertex. */
  find(vertex: number): number {
    return this.nodes[this.firstEqual[vertex]] - 1;
  }

  private repeats(vertex: number): boolean {
    return this.firstEqual[vertex] === this.firstEqual[vertex - 1];
  }
}

function rounded(coordinate: number): number {
  return Math.round(coordinate * NAME_PRECISION) / NAME_PRECISION;
}

/** Uses an open-addressed table on the numbers' bits, as a `Map` would need a string for each vertex. */
function firstEqualVertices(coordinates: readonly number[]): Int32Array {
  const firstEqual = new Int32Array(coordinates.length / 2);
  const shift = Math.clz32(coordinates.length);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  const pair = new Float64Array(2);
  const bits = new Int32Array(pair.buffer);
  for (let vertex = 0; vertex < firstEqual.length; vertex++) {
    // Adding 0 turns -0 into 0.
    const x = (pair[0] = coordinates[2 * vertex] + 0);
    const y = (pair[1] = coordinates[2 * vertex + 1] + 0);
    let hash = 0;
    for (let word = 0; word < 4; word++) hash = Math.imul((hash >>> 15) ^ hash ^ bits[word], 0x9e3779b1);
    let slot = hash >>> shift;
    while (slots[slot] >= 0 && (coordinates[2 * slots[slot]] !== x || coordinates[2 * slots[slot] + 1] !== y)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] < 0) slots[slot] = vertex;
    firstEqual[vertex] = slots[slot];
  }
  return firstEqual;
}
