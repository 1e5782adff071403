import type { Cut } from './cut';
import { edgeCount, type Graph } from './graph';
import type { Question } from './question';

export const SOURCE_SIDE = 0;
export const SINK_SIDE = 1;
export const REMOVED = 2;

type Ends = Pick<Question, 'sources' | 'sinks'>;
type Members = Pick<Cut, 'edges' | 'reversedEdges' | 'nodes' | 'cutOff'>;

/** Which way a search follows a directed edge. */
type Direction = 'forward' | 'backward' | 'both';

const NO_END = -1;

/** 1 for each node whose edges the question leaves out: a zone that is no terminal. */
export function closedZones(graph: Graph, question: Ends): Uint8Array {
  const closed = new Uint8Array(graph.names.length);
  for (const zone of graph.zones) closed[zone] = 1;
  for (const terminal of [...question.sources, ...question.sinks]) closed[terminal] = 0;
  return closed;
}

/** Tells the two sides of a question's cuts, and what they cut off. Building it takes time linear in the graph. */
export class SideFinder {
  /** The ends of edges at each node, as linked lists: end `2 * edge` is at `from`, and `2 * edge + 1` is at `to`. */
  private readonly firstEnd: Int32Array;
  private readonly nextEnd: Int32Array;
  /** 1 for the members of the cut in hand. */
  private readonly isCut: Uint8Array;
  private readonly isRemoved: Uint8Array;
  /** The number of the last search that came to each node. */
  private readonly seenIn: Float64Array;
  private searchNumber = 0;
  /** With one open end: the terminals of the other, and 1 for each node that is joined to them before any cut. */
  private readonly terminals: ReadonlySet<number>;
  private joined?: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly question: Ends,
  ) {
    const closed = closedZones(graph, question);
    this.firstEnd = new Int32Array(graph.names.length).fill(NO_END);
    this.nextEnd = new Int32Array(2 * edgeCount(graph));
    for (let end = 0; end < this.nextEnd.length; end++) {
      const node = this.nodeAt(end);
      if (closed[node] || closed[this.nodeAt(end ^ 1)]) continue;
      this.nextEnd[end] = this.firstEnd[node];
      this.firstEnd[node] = end;
    }
    this.isCut = new Uint8Array(edgeCount(graph));
    this.isRemoved = new Uint8Array(graph.names.length);
    this.seenIn = new Float64Array(graph.names.length);
    this.terminals = new Set(question.sources.length > 0 ? question.sources : question.sinks);
  }

  /**
   * The side of each node. Where several splits give the cut, the source side holds no node that it could do without.
   * From anywhere to anywhere, the sink side is what the cut cuts off. Linear time.
   */
  sidesOf(cut: Members): Uint8Array {
    const [spreading, rest] = this.question.sources.length > 0 ? [SOURCE_SIDE, SINK_SIDE] : [SINK_SIDE, SOURCE_SIDE];
    const reached = this.terminals.size === 0 ? this.cutOffNodes(cut) : this.without(cut, () => this.joinedNodes(cut));
    const sides = new Uint8Array(this.graph.names.length).fill(rest);
    for (const node of reached) sides[node] = spreading;
    for (const node of cut.nodes) sides[node] = REMOVED;
    return sides;
  }

  /**
   * The nodes that a cut with an open end cuts off, in ascending order. It searches only near the cut, and costs about
   * their number, or its square on directed edges; but never more than a few passes over the graph.
   */
  cutOffNodes(cut: Members): number[] {
    if (!cut.cutOff) return [];
    const count = cut.cutOff;
    if (this.terminals.size > 0) this.joined ??= this.marksOf(this.search([...this.terminals], this.outwards));
    const nodes = this.without(cut, () => {
      if (this.terminals.size === 0) return this.smallPieces(cut, count);
      return count * count <= edgeCount(this.graph) ? this.lostNearby(cut, count) : this.lostAnywhere();
    });
    return nodes.sort((a, b) => a - b);
  }

  /** The direction that leads away from the terminals. */
  private get outwards(): Direction {
    return this.question.sources.length > 0 ? 'forward' : 'backward';
  }

  /** Between a source and a sink, the tail of a spare edge is on the source side even if nothing reaches it. */
  private joinedNodes({ edges, reversedEdges }: Members): number[] {
    const { sources, sinks } = this.question;
    const reversed = new Set(reversedEdges);
    const tailOf = (edge: number): number => this.nodeAt(2 * edge + (reversed.has(edge) ? 1 : 0));
    const tails = sources.length > 0 && sinks.length > 0 ? edges.map(tailOf) : [];
    return this.search([...this.terminals, ...tails], this.outwards);
  }

  private lostAnywhere(): number[] {
    const stillJoined = this.marksOf(this.search([...this.terminals], this.outwards));
    const lost: number[] = [];
    this.joined!.forEach((joined, node) => joined && !stillJoined[node] && !this.isRemoved[node] && lost.push(node));
    return lost;
  }

  /** All that leads to a node that is cut off is cut off too, so a search back from it ends within `count` nodes. */
  private lostNearby(cut: Members, count: number): number[] {
    const inwards = this.outwards === 'forward' ? 'backward' : 'forward';
    const lost = new Set<number>();
    const suspects = new Set(this.nodesBeside(cut));
    for (const suspect of suspects) {
      if (lost.size === count) break;
      if (lost.has(suspect) || !this.joined![suspect]) continue;
      const before = this.search([suspect], inwards, count + 1, this.joined);
      if (before.length > count || before.some((node) => this.terminals.has(node))) continue;
      for (const node of before) {
        lost.add(node);
        for (const next of this.neighboursOf(node)) suspects.add(next);
      }
    }
    return [...lost];
  }

  /** Every piece but the largest. A piece of more than `count` nodes must be that one, and is not searched to its end. */
  private smallPieces(cut: Members, count: number): number[] {
    const firstSearch = this.searchNumber + 1;
    const pieces: number[][] = [];
    let total = 0;
    for (const node of this.nodesBeside(cut)) {
      if (this.seenIn[node] >= firstSearch) continue;
      const piece = this.search([node], 'both', count + 1);
      if (piece.length > count) continue;
      pieces.push(piece.sort((a, b) => a - b));
      total += piece.length;
    }
    if (total > count) pieces.sort((a, b) => b.length - a.length || a[0] - b[0]).shift();
    return pieces.flat();
  }

  private nodesBeside({ edges, nodes }: Members): number[] {
    const ends = edges.flatMap((edge) => [this.graph.from[edge], this.graph.to[edge]]);
    return ends.concat(nodes.flatMap((node) => this.neighboursOf(node)));
  }

  private neighboursOf(node: number): number[] {
    const neighbours: number[] = [];
    for (let end = this.firstEnd[node]; end !== NO_END; end = this.nextEnd[end]) {
      const neighbour = this.nodeAt(end ^ 1);
      if (!this.isRemoved[neighbour]) neighbours.push(neighbour);
    }
    return neighbours;
  }

  /** Breadth first, round the cut in hand, until it has found `most` nodes. It keeps to the nodes marked in `within`. */
  private search(seeds: readonly number[], direction: Direction, most = Infinity, within?: Uint8Array): number[] {
    const { firstEnd, nextEnd, isCut, isRemoved, seenIn } = this;
    const { undirected } = this.graph;
    const wrongEnd = { forward: 1, backward: 0, both: NO_END }[direction];
    const search = ++this.searchNumber;
    const found: number[] = [];
    const reach = (node: number): void => {
      if (seenIn[node] === search || isRemoved[node] || within?.[node] === 0) return;
      seenIn[node] = search;
      found.push(node);
    };
    seeds.forEach(reach);
    for (const node of found) {
      for (let end = firstEnd[node]; end !== NO_END && found.length < most; end = nextEnd[end]) {
        const edge = end >> 1;
        if (!isCut[edge] && ((end & 1) !== wrongEnd || undirected[edge])) reach(this.nodeAt(end ^ 1));
      }
    }
    return found;
  }

  /** Runs `work` with the cut's members out of the graph. */
  private without<Result>({ edges, nodes }: Members, work: () => Result): Result {
    const mark = (value: number): void => {
      for (const edge of edges) this.isCut[edge] = value;
      for (const node of nodes) this.isRemoved[node] = value;
    };
    mark(1);
    const result = work();
    mark(0);
    return result;
  }

  private marksOf(nodes: readonly number[]): Uint8Array {
    const marks = new Uint8Array(this.graph.names.length);
    for (const node of nodes) marks[node] = 1;
    return marks;
  }

  private nodeAt(end: number): number {
    return (end & 1 ? this.graph.to : this.graph.from)[end >> 1];
  }
}
