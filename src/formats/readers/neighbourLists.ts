import type { Weight } from '../../graph/weight';
import type { Draft } from '../draft';

const FIRST_CAPACITY = 1024;

/** The rows of a matrix or an adjacency list, held back until it is known whether each edge is there from both ends. */
export class NeighbourLists {
  /** By row: its node. */
  readonly nodes: number[] = [];
  private readonly lines: number[] = [];
  private readonly starts: number[] = [];
  // By entry.
  private neighbours = new Int32Array(FIRST_CAPACITY);
  private weights?: Float64Array;
  private readonly longWeights = new Map<number, string>();
  private size = 0;

  constructor(private readonly draft: Draft) {}

  startRow(node: number, line: number): void {
    // Two entries may yet be one edge.
    this.draft.checkEdgesToCome(this.size / 2, line);
    this.nodes.push(node);
    this.lines.push(line);
    this.starts.push(this.size);
  }

  /** Give a weight for every entry, or for none. */
  add(neighbour: number, weight?: Weight): void {
    if (this.size === this.neighbours.length) this.grow();
    if (weight !== undefined) (this.weights ??= new Float64Array(this.neighbours.length))[this.size] = Number(weight);
    if (typeof weight === 'string') this.longWeights.set(this.size, weight);
    this.neighbours[this.size++] = neighbour;
  }

  /** Adds the edges in the order of the entries, and gives true if they are undirected, each at its first mention. */
  addEdges(): boolean {
    const { draft, nodes, lines, starts, neighbours } = this;
    const firstRow = new Int32Array(draft.builder.names.length);
    for (let row = nodes.length - 1; row >= 0; row--) firstRow[nodes[row]] = row;
    const undirected = this.size > 0 && this.isSymmetric();
    draft.builder.reserveEdges(undirected ? this.size >> 1 : this.size);
    for (let row = 0; row < nodes.length; row++) {
      const [node, end] = [nodes[row], starts[row + 1] ?? this.size];
      for (let entry = starts[row]; entry < end; entry++) {
        if (undirected && firstRow[neighbours[entry]] < firstRow[node]) continue;
        draft.addEdge(node, neighbours[entry], this.weightOf(entry), undirected, lines[row]);
      }
    }
    return undirected;
  }

  private weightOf(entry: number): Weight {
    if (!this.weights) return 1;
    return (this.longWeights.size > 0 && this.longWeights.get(entry)) || this.weights[entry];
  }

  /**
   * Walks the entries by node and then by neighbour. If they are symmetric, the mirror image of each is the first
   * entry of its neighbour that has not been matched yet. O(n + m).
   */
  private isSymmetric(): boolean {
    const { nodes, starts, size } = this;
    const to = this.neighbours.subarray(0, size);
    const byNode = startsOf(to, this.draft.builder.names.length);
    const degrees = new Int32Array(byNode.length - 1);
    nodes.forEach((node, row) => (degrees[node] += (starts[row + 1] ?? size) - starts[row]));
    if (degrees.some((degree, node) => degree !== byNode[node + 1] - byNode[node])) return false;

    const order = this.isInOrder() ? undefined : sortedBy(this.nodeOfEntries(), byNode, sortedBy(to, byNode));
    const unmatched = byNode.slice();
    for (let node = 0; node < degrees.length; node++) {
      for (let rank = byNode[node]; rank < byNode[node + 1]; rank++) {
        const entry = order ? order[rank] : rank;
        const mirror = order ? order[unmatched[to[entry]]++] : unmatched[to[entry]]++;
        if (to[mirror] !== node || this.weightOf(entry) !== this.weightOf(mirror)) return false;
      }
    }
    return true;
  }

  /** True for most matrices, which then need no sorting. */
  private isInOrder(): boolean {
    const { nodes, starts, neighbours, size } = this;
    return nodes.every((node, row) => {
      for (let entry = starts[row] + 1, end = starts[row + 1] ?? size; entry < end; entry++) {
        if (neighbours[entry] < neighbours[entry - 1]) return false;
      }
      return row === 0 || node > nodes[row - 1];
    });
  }

  private nodeOfEntries(): Int32Array {
    const { nodes, starts, size } = this;
    const from = new Int32Array(size);
    for (let row = 0; row < nodes.length; row++) {
      for (let entry = starts[row], end = starts[row + 1] ?? size; entry < end; entry++) from[entry] = nodes[row];
    }
    return from;
  }

  private grow(): void {
    const { neighbours, weights, size } = this;
    this.neighbours = new Int32Array(4 * size);
    this.neighbours.set(neighbours);
    if (!weights) return;
    this.weights = new Float64Array(4 * size);
    this.weights.set(weights);
  }
}

/** Where each node's entries start once they are sorted by `keys`. */
function startsOf(keys: Int32Array, nodeCount: number): Int32Array {
  const starts = new Int32Array(nodeCount + 1);
  for (let entry = 0; entry < keys.length; entry++) starts[keys[entry] + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  return starts;
}

/** A stable counting sort of the entries, taken in the given `order` or else in their own. */
function sortedBy(keys: Int32Array, starts: Int32Array, order?: Int32Array): Int32Array {
  const next = starts.slice();
  const sorted = new Int32Array(keys.length);
  for (let rank = 0; rank < keys.length; rank++) {
    const entry = order ? order[rank] : rank;
    sorted[next[keys[entry]]++] = entry;
  }
  return sorted;
}
