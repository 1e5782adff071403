import { type Network, tailOf } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import type { Groups } from '../../graph/traversal';
import { contract, type Contraction, NO_PART } from './contract';
import { groupDeadEnds } from './deadEnds';
import { FlowGrouper } from './flowGroups';
import { groupNodes, type Purpose } from './groups';

/** Another round of contraction is tried while the last one kept at most this share of the arcs. */
const WORTH_REPEATING = 0.7;
/** Groups are merged if they number at most this share of the nodes. */
const WORTH_CONTRACTING = 0.9;

/** A small network that has the same cuts as the full one, as far as `slack` above the minimum. */
export class Kernel {
  private fullArcs?: (readonly number[] | undefined)[];
  private composedNodes?: Int32Array;

  private constructor(
    readonly full: Network,
    readonly network: Network,
    readonly slack: number,
    readonly purpose: Purpose,
    /** From the full network inwards. */
    private readonly contractions: readonly Contraction[],
  ) {}

  /** The full network, which must hold a maximum flow, as a kernel to shrink from. */
  static whole(full: Network, purpose: Purpose): Kernel {
    return new Kernel(full, full, Infinity, purpose, []);
  }

  /** Shrinks along single arcs. `slack` must not be above this kernel's. Takes time linear in this kernel. */
  *shrink(slack: number, pace: Pace): Steps<Kernel> {
    let kernel = yield* this.contracted(groupNodes(this.network, slack, this.purpose), slack, pace);
    for (let before = this.size; kernel.size < WORTH_REPEATING * before;) {
      yield;
      before = kernel.size;
      kernel = yield* kernel.contracted(groupNodes(kernel.network, slack, this.purpose), slack, pace);
    }
    return kernel;
  }

  /** Shrinks by flows, if that helps, in linear time. Without slack it cannot: strong components then find every group. */
  *tighten(slack: number, pace: Pace): Steps<Kernel> {
    const { network } = this;
    // The sweep that finds the sinks of an open end does the same flows anyway.
    if (slack === 0 || this.purpose === 'open') return this;
    const groups = yield* new FlowGrouper(network, slack, pace).group();
    if (groups.groupCount > WORTH_CONTRACTING * network.nodeCount) return this;
    const kernel = yield* (yield* this.contracted(groups, slack, pace)).shrink(slack, pace);
    return kernel.size < WORTH_REPEATING * this.size ? yield* kernel.tighten(slack, pace) : kernel;
  }

  /** Keeps the minimal cuts, and not all of the others. Linear time. */
  *withoutDeadEnds(pace: Pace): Steps<Kernel> {
    const groups = groupDeadEnds(this.network);
    return groups.groupCount > WORTH_CONTRACTING * this.network.nodeCount
      ? this
      : yield* this.contracted(groups, this.slack, pace);
  }

  get isWhole(): boolean {
    return this.contractions.length === 0;
  }

  get size(): number {
    return this.network.head.length;
  }

  private *contracted(groups: Groups, slack: number, pace: Pace): Steps<Kernel> {
    yield pace.count(2 * this.size);
    const contraction = yield* contract(this.network, groups, slack, pace);
    return new Kernel(this.full, contraction.network, slack, this.purpose, [...this.contractions, contraction]);
  }

  /** The arcs of the full network that an arc of the kernel bundles. */
  fullArcsOf(arc: number): readonly number[] {
    if (this.isWhole) return [arc];
    this.fullArcs ??= new Array(this.size);
    return (this.fullArcs[arc] ??= this.contractions.reduceRight(partsOf, [arc]));
  }

  fullArcsOfAll(bundles: readonly number[]): number[] {
    const arcs: number[] = [];
    for (const bundle of bundles) {
      const parts = this.fullArcsOf(bundle);
      for (let index = 0; index < parts.length; index++) arcs.push(parts[index]);
    }
    return arcs;
  }

  /** The kernel's node for each node of the full network. */
  get nodeOf(): Int32Array {
    this.composedNodes ??= this.contractions.reduceRight(
      (inner, { groupOf }) => composed(groupOf, inner),
      eachAlone(this.network.nodeCount),
    );
    return this.composedNodes;
  }

  /** The arc that bundles an arc of the full network, unless no cut in the kernel can hold it. */
  bundleOf(fullArc: number): number | undefined {
    const { firstArc, head, residual } = this.network;
    const tail = this.nodeOf[tailOf(this.full, fullArc)];
    for (let arc = firstArc[tail]; arc < firstArc[tail + 1]; arc++) {
      if (head[arc] !== this.nodeOf[this.full.head[fullArc]]) continue;
      return residual[arc] < Infinity && this.fullArcsOf(arc).includes(fullArc) ? arc : undefined;
    }
    return undefined;
  }
}

function partsOf(bundles: number[], { firstPart, nextPart }: Contraction): number[] {
  const parts: number[] = [];
  for (const bundle of bundles) {
    for (let part = firstPart[bundle]; part !== NO_PART; part = nextPart[part]) parts.push(part);
  }
  return parts;
}

/** Maps each node to itself. */
export function eachAlone(nodeCount: number): Int32Array {
  const nodes = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) nodes[node] = node;
  return nodes;
}

function composed(outer: Int32Array, inner: Int32Array): Int32Array {
  const groups = new Int32Array(outer.length);
  for (let node = 0; node < outer.length; node++) groups[node] = inner[outer[node]];
  return groups;
}
