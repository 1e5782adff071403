import type { Graph, Position } from './graph';
import { LimitError, MAX_EDGES, MAX_NODES } from './limits';
import { NameTable, normalName } from './nameTable';
import type { Weight } from './weight';

const FIRST_CAPACITY = 64;

/** Collects a graph. Every reader goes through it, so the limits and the rule for names hold everywhere. */
export class GraphBuilder {
  readonly names: string[] = [];
  readonly nodeLabels = new Map<number, string>();
  readonly nodeWeights = new Map<number, Weight>();
  readonly nodeLines = new Map<number, number>();
  readonly positions = new Map<number, Position>();
  readonly zones = new Set<number>();
  readonly edgeLabels = new Map<number, string>();
  readonly bends = new Map<number, number[]>();
  readonly leftOut = new Set<number>();
  inDegrees = false;
  crs?: string;
  edgeCount = 0;
  // By edge, as in `Graph`, but longer than `edgeCount`, and replaced as they grow.
  from = new Int32Array(FIRST_CAPACITY);
  to = new Int32Array(FIRST_CAPACITY);
  undirected = new Uint8Array(FIRST_CAPACITY);
  edgeLines = new Int32Array(FIRST_CAPACITY);

  private readonly nodeByName = new NameTable(this.names);
  private readonly longWeights = new Map<number, string>();
  private weights = new Float64Array(FIRST_CAPACITY);

  /** The node of that name, added if it is new. */
  node(name: string): number {
    const known = this.find(name);
    return known >= 0 ? known : this.addNode(normalName(name));
  }

  /** As `node`, for the name that spells a whole number of 0 or more. */
  numberedNode(number: number): number {
    const known = this.findNumbered(number);
    return known >= 0 ? known : this.addNode(String(number));
  }

  /** The node of that name, or -1. */
  find(name: string): number {
    const known = this.nodeByName.find(name);
    if (known >= 0) return known;
    const normal = normalName(name);
    return normal === name ? -1 : this.nodeByName.find(normal);
  }

  findNumbered(number: number): number {
    return this.nodeByName.findNumber(number);
  }

  addEdge(from: number, to: number, weight: Weight, undirected: boolean, line: number): number {
    const edge = this.edgeCount;
    if (edge === MAX_EDGES) throw new LimitError(MAX_EDGES, 'edges');
    if (edge === this.from.length) this.reserveEdges(2 * edge);
    this.edgeCount++;
    this.from[edge] = from;
    this.to[edge] = to;
    this.undirected[edge] = undirected ? 1 : 0;
    this.edgeLines[edge] = line;
    this.setWeight(edge, weight);
    return edge;
  }

  setWeight(edge: number, weight: Weight): void {
    this.weights[edge] = Number(weight);
    if (typeof weight === 'string') this.longWeights.set(edge, weight);
    else if (this.longWeights.size > 0) this.longWeights.delete(edge);
  }

  /** Makes an edge one that only keeps the ids of the others. */
  leaveOut(edge: number): void {
    this.to[edge] = this.from[edge];
    this.bends.delete(edge);
    this.leftOut.add(edge);
  }

  /** The graph may share the builder's arrays, so nothing is to be changed after this. */
  build(): Graph {
    const { names, nodeLabels, nodeWeights, nodeLines, positions, zones, edgeLabels, longWeights, edgeCount } = this;
    return {
      names,
      nodeLabels,
      nodeWeights,
      nodeLines,
      positions,
      zones,
      edgeLabels,
      longWeights,
      bends: this.bends,
      leftOut: this.leftOut,
      inDegrees: this.inDegrees,
      crs: this.crs,
      from: trimmed(this.from, edgeCount),
      to: trimmed(this.to, edgeCount),
      undirected: trimmed(this.undirected, edgeCount),
      weights: trimmed(this.weights, edgeCount),
      edgeLines: trimmed(this.edgeLines, edgeCount),
    };
  }

  private addNode(name: string): number {
    if (this.names.length === MAX_NODES) throw new LimitError(MAX_NODES, 'nodes');
    const node = this.names.push(name) - 1;
    this.nodeByName.add(node);
    return node;
  }

  /** Makes room for so many edges in all. A reader that knows their number saves copying them. */
  reserveEdges(count: number): void {
    const capacity = Math.min(count, MAX_EDGES);
    if (capacity <= this.from.length) return;
    this.from = filledFrom(this.from, new Int32Array(capacity));
    this.to = filledFrom(this.to, new Int32Array(capacity));
    this.undirected = filledFrom(this.undirected, new Uint8Array(capacity));
    this.weights = filledFrom(this.weights, new Float64Array(capacity));
    this.edgeLines = filledFrom(this.edgeLines, new Int32Array(capacity));
  }
}

function filledFrom<T extends Int32Array | Uint8Array | Float64Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

function trimmed<T extends Int32Array | Uint8Array | Float64Array>(values: T, length: number): T {
  return values.length === length ? values : (values.slice(0, length) as T);
}
