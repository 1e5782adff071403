import { layOut, type Network, NO_EDGE, SINK, SOURCE } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import type { Groups } from '../../graph/traversal';

export const NO_PART = -1;

/** A network whose nodes are groups of another's, and whose arcs are bundles of its arcs: their parts. */
export interface Contraction {
  readonly network: Network;
  readonly groupOf: Int32Array;
  /** The parts of each bundle that are edges, as linked lists over the outer network's arcs. */
  readonly firstPart: Int32Array;
  readonly nextPart: Int32Array;
}

/**
 * Merges each group into one node and bundles parallel arcs, keeping the flow. A residual capacity above `slack`
 * becomes infinite. Arcs into the source and out of the sink, which no cut holds, are dropped. Linear time.
 */
export function* contract(outer: Network, groups: Groups, slack: number, pace: Pace): Steps<Contraction> {
  const bundles = new Bundles(outer);
  bundles.collect(groups);
  yield pace.count(2 * outer.head.length);
  return networkOf(bundles, groups, slack);
}

function networkOf(bundles: Bundles, groups: Groups, slack: number): Contraction {
  const arcOf = bundles.ends.subarray(0, bundles.size);
  const network = layOut(groups.groupCount, arcOf);
  const firstPart = new Int32Array(arcOf.length);
  for (let entry = 0; entry < arcOf.length; entry++) {
    const arc = arcOf[entry];
    firstPart[arc] = bundles.firstPart[entry];
    network.capacity[arc] = firstPart[arc] === NO_PART ? NO_EDGE : bundles.capacity[entry];
    network.residual[arc] = bundles.residual[entry] > slack ? Infinity : bundles.residual[entry];
  }
  return { network, groupOf: groups.groupOf, firstPart, nextPart: bundles.nextPart };
}

/** Entries `2 * i` and `2 * i + 1` are the two directions of bundle `i`, as `layOut` wants them. */
class Bundles {
  readonly ends: Int32Array;
  readonly capacity: Float64Array;
  readonly residual: Float64Array;
  readonly firstPart: Int32Array;
  readonly nextPart: Int32Array;
  size = 0;

  constructor(private readonly outer: Network) {
    const arcCount = outer.head.length;
    this.ends = new Int32Array(arcCount);
    this.capacity = new Float64Array(arcCount);
    this.residual = new Float64Array(arcCount);
    this.firstPart = new Int32Array(arcCount);
    this.nextPart = new Int32Array(arcCount);
  }

  /** Takes each group in turn, with its arcs to the groups before it. */
  collect({ groupOf, groupCount }: Groups): void {
    const { nodeCount, firstArc, head, reverse, capacity, residual } = this.outer;
    const firstInGroup = new Int32Array(groupCount).fill(-1);
    const nextInGroup = new Int32Array(nodeCount);
    for (let node = nodeCount - 1; node >= 0; node--) {
      nextInGroup[node] = firstInGroup[groupOf[node]];
      firstInGroup[groupOf[node]] = node;
    }
    const entryTo = new Int32Array(groupCount).fill(-1);
    for (let group = SINK; group < groupCount; group++) {
      const firstOwnEntry = this.size;
      for (let node = firstInGroup[group]; node >= 0; node = nextInGroup[node]) {
        for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
          const earlier = groupOf[head[arc]];
          if (earlier >= group) continue;
          const back = reverse[arc];
          const keepsArc = earlier !== SOURCE && (capacity[arc] !== NO_EDGE || residual[arc] > 0);
          const keepsBack = earlier !== SINK && (capacity[back] !== NO_EDGE || residual[back] > 0);
          if (!keepsArc && !keepsBack) continue;
          if (entryTo[earlier] < firstOwnEntry) entryTo[earlier] = this.start(group, earlier);
          if (keepsArc) this.add(entryTo[earlier], arc);
          if (keepsBack) this.add(entryTo[earlier] + 1, back);
        }
      }
    }
  }

  private start(from: number, to: number): number {
    const entry = this.size;
    this.size += 2;
    this.ends[entry] = from;
    this.ends[entry + 1] = to;
    this.firstPart[entry] = this.firstPart[entry + 1] = NO_PART;
    return entry;
  }

  private add(entry: number, arc: number): void {
    this.residual[entry] += this.outer.residual[arc];
    if (this.outer.capacity[arc] === NO_EDGE) return;
    this.capacity[entry] += this.outer.capacity[arc];
    this.nextPart[arc] = this.firstPart[entry];
    this.firstPart[entry] = arc;
  }
}
