import { EXACT_LIMIT, layOut, type Network, NO_EDGE, SINK, SOURCE, UNUSED } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import { itemOf, NO_MEMBER } from './members';

/** The network of a whole graph, before any shrinking. */
export interface FullNetwork extends Network {
  /** What each arc stands for, or `NO_MEMBER`. */
  readonly member: Int32Array;
  /** Where edges arrive at each node of the graph, and where they leave it; `UNUSED` if its edges are left out. */
  readonly entry: Int32Array;
  readonly exit: Int32Array;
}

/**
 * Collects arcs into a network. Two opposite arcs share one pair, which halves the work on two-way networks,
 * unless the sum of their capacities would not be exact.
 */
export class ArcList {
  /** Entries `2 * i` and `2 * i + 1` are the arcs of pair `i`: the node that each leaves, and its member. */
  private readonly ends: Int32Array;
  private readonly members: Int32Array;
  private size = 0;

  constructor(
    private readonly nodeCount: number,
    mostArcs: number,
    private readonly itemCapacity: Float64Array,
  ) {
    this.ends = new Int32Array(2 * mostArcs);
    this.members = new Int32Array(2 * mostArcs);
  }

  add(tail: number, head: number, member: number): void {
    if (head === SOURCE || tail === SINK) return;
    const { ends, members, size } = this;
    if (size > 0 && this.join(size - 2, tail, head, member)) return;
    ends[size] = tail;
    ends[size + 1] = head;
    members[size] = member;
    members[size + 1] = NO_MEMBER;
    this.size += 2;
  }

  /** It uses up the list. Linear time. */
  *toNetwork(pace: Pace): Steps<Omit<FullNetwork, 'entry' | 'exit'>> {
    this.joinDistantOpposites();
    yield pace.count(this.size);
    const arcOf = this.ends.subarray(0, this.size);
    const network = layOut(this.nodeCount, arcOf);
    yield pace.count(this.size);
    return { ...network, member: this.fill(network, arcOf) };
  }

  /** Gives each arc its capacity, and returns its member. */
  private fill({ capacity, residual }: Network, arcOf: Int32Array): Int32Array {
    const { members, itemCapacity } = this;
    const member = new Int32Array(capacity.length);
    for (let entry = 0; entry < arcOf.length; entry++) {
      const arc = arcOf[entry];
      if (arc === UNUSED) continue;
      member[arc] = members[entry];
    }
    for (let arc = 0; arc < member.length; arc++) {
      if (member[arc] === NO_MEMBER) capacity[arc] = NO_EDGE;
      else capacity[arc] = residual[arc] = itemCapacity[itemOf(member[arc])];
    }
    return member;
  }

  /** Makes the arc the way back of the pair at `entry`, if it fits there. */
  private join(entry: number, tail: number, head: number, member: number): boolean {
    const { ends, members, itemCapacity } = this;
    if (ends[entry] !== head || ends[entry + 1] !== tail || members[entry + 1] !== NO_MEMBER) return false;
    if (itemCapacity[itemOf(members[entry])] + itemCapacity[itemOf(member)] >= EXACT_LIMIT) return false;
    members[entry + 1] = member;
    return true;
  }

  /** Lists the one-way pairs by their lower end, so that opposite ones meet. */
  private joinDistantOpposites(): void {
    const { ends, members, nodeCount } = this;
    const firstAtLow = new Int32Array(nodeCount).fill(UNUSED);
    const nextAtLow = new Int32Array(this.size / 2);
    for (let entry = 0; entry < this.size; entry += 2) {
      if (members[entry + 1] !== NO_MEMBER) continue;
      const low = Math.min(ends[entry], ends[entry + 1]);
      nextAtLow[entry / 2] = firstAtLow[low];
      firstAtLow[low] = entry;
    }
    const lastAtHigh = new Int32Array(nodeCount).fill(UNUSED);
    for (let low = 0; low < nodeCount; low++) {
      for (let entry = firstAtLow[low]; entry !== UNUSED; entry = nextAtLow[entry / 2]) {
        const high = Math.max(ends[entry], ends[entry + 1]);
        if (lastAtHigh[high] !== UNUSED && this.join(lastAtHigh[high], ends[entry], ends[entry + 1], members[entry])) {
          ends[entry] = ends[entry + 1] = UNUSED;
        } else {
          lastAtHigh[high] = entry;
        }
      }
    }
  }
}
