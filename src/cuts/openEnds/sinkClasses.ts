import { type Network, NO_EDGE, SINK, SOURCE, UNUSED } from '../../flow/network';
import type { Pace } from '../../flow/pace';
import type { SplitFlow } from '../../flow/splitFlow';
import { breadthFirst, type BreadthFirstTree, UNREACHED } from '../../graph/traversal';
import type { SinkSplit } from '../hamacher/children';
import type { Pricer } from '../hamacher/pricer';
import type { Kernel } from '../kernel/kernel';
import type { FullNetwork } from '../reduce/arcList';
import { Reach } from '../spare/reach';
import type { Parts } from './parts';

/** Classes that differ only in their sink: each of `order[start]` up to `order[end]` in turn. */
interface Run {
  /** The index of its first class. */
  firstClass: number;
  readonly start: number;
  readonly end: number;
  /** How many nodes, just before the root in `order`, its cuts remove, and what those weigh. */
  readonly removedCount: number;
  readonly removedWeight: number;
  /** The node that its cuts leave in place, and cut others off from. It stands before `start`, or is the source. */
  readonly root: number;
}

const NO_ARC = -1;

/**
 * Shares out the cuts of an open end among classes that each have a sink, as Hao and Orlin do.
 *
 * Put the nodes in breadth-first order. Every cut has a first node that it cuts off, so it is in just one of the
 * classes "the nodes before this one are sources, and this one is the sink". Such a sink lies next to a source, so the
 * flow that prices its class is short. Of a node that may be removed, only the entry becomes a source.
 *
 * If every node of a part may be removed, a cut also has a first node that it leaves in place. Each choice of that
 * root gives another run of classes, in which the nodes before it are removed.
 */
export class SinkClasses implements SinkSplit {
  /** How many nodes of the graph each node of the kernel stands for. The exit of a removable node counts none. */
  readonly sizes: Int32Array;
  /** The side of each node before any cut. What no root reaches stays on the sink side, out of the way. */
  readonly firstSides: Uint8Array;

  private readonly network: Network;
  /** The arc whose cutting removes a node, or `NO_ARC`. Known only in the parts that have a removable root. */
  private readonly removalArc: Int32Array;
  private readonly order: number[] = [];
  /** Cheapest first. */
  private readonly runs: Run[] = [];
  private readonly classCount: number;
  private readonly reaches = new Map<number, Reach>();
  private readonly firstTree: BreadthFirstTree;
  /** How many nodes, from the start of `order`, are pinned in the flow. */
  private pinned = 0;

  /** Takes time linear in the graph's nodes and the kernel. */
  constructor(
    private readonly kernel: Kernel,
    full: FullNetwork,
    parts: Parts | undefined,
    private readonly pace: Pace,
  ) {
    const { network, nodeOf } = kernel;
    this.network = network;
    this.sizes = new Int32Array(network.nodeCount);
    for (let node = 0; node < full.entry.length; node++) {
      if (full.entry[node] !== UNUSED) this.sizes[nodeOf[full.entry[node]]]++;
    }
    const roots = (parts?.removableRoots ?? []).map((root) => nodeOf[full.entry[root]]);
    this.firstTree = breadthFirst(network, [SOURCE, ...roots], (arc) => network.capacity[arc] !== NO_EDGE);
    this.firstSides = Uint8Array.from(this.firstTree.distance, (distance) => (distance === UNREACHED ? SINK : SOURCE));
    this.removalArc = roots.length > 0 ? removalArcs(kernel, full) : new Int32Array();

    for (const [root, nodes] of this.nodesByRoot()) this.addRuns(root, nodes);
    this.runs.sort((a, b) => a.removedWeight - b.removedWeight);
    this.classCount = this.runs.reduce((count, run) => (run.firstClass = count) + run.end - run.start, 0);
  }

  leastPrice(index: number): number {
    return index < this.classCount ? this.runOf(index).removedWeight : Infinity;
  }

  pinSources(flow: SplitFlow, index: number): void {
    const count = this.sinkAt(index);
    while (this.pinned < count) flow.pins[this.order[this.pinned++]]++;
    while (this.pinned > count) flow.pins[this.order[--this.pinned]]--;
  }

  takeSink(flow: SplitFlow, pricer: Pricer, index: number, limit: number): number {
    const { head } = this.network;
    const { root, removedWeight } = this.runOf(index);
    if (root !== SOURCE && this.removalArc[root] !== NO_ARC) flow.pin(head[this.removalArc[root]]);
    for (const arc of this.removedArcs(index)) {
      // A step that was interrupted has done this already.
      if (flow.side[head[arc]] === SINK) continue;
      flow.push(arc, flow.room(arc));
      flow.moveAcross(head[arc]);
      flow.pin(head[arc]);
    }
    return removedWeight + pricer.takeSink(this.order[this.sinkAt(index)], limit - removedWeight);
  }

  removedArcs(index: number): number[] {
    return this.removedArcsOf(this.runOf(index));
  }

  /** Tells what the root of a class still reaches. With forced edges there is no index, and the roots are the first ones. */
  reachFor(index: number | undefined): Reach {
    const removedCount = index === undefined ? 0 : this.runOf(index).removedCount;
    let reach = this.reaches.get(removedCount);
    if (!reach) {
      const { distance, parentArc } = removedCount === 0 ? this.firstTree : this.treeFor(removedCount);
      const homeArc = parentArc.map((arc) => this.network.reverse[arc]);
      reach = new Reach(this.network, SOURCE, this.pace, { distance, homeArc });
      this.reaches.set(removedCount, reach);
    }
    return reach;
  }

  /** The shortest paths from the root of every run that removes so many nodes. Those runs are in different parts. */
  private treeFor(removedCount: number): BreadthFirstTree {
    const runs = this.runs.filter((run) => run.removedCount === removedCount);
    const removed = new Set(runs.flatMap((run) => this.removedArcsOf(run)));
    const roots = runs.map((run) => run.root);
    this.pace.count(this.kernel.size);
    return breadthFirst(this.network, roots, (arc) => this.network.capacity[arc] !== NO_EDGE && !removed.has(arc));
  }

  /** The nodes that each root reaches, itself first, in breadth-first order. */
  private nodesByRoot(): Map<number, number[]> {
    const { order, distance, parentArc } = this.firstTree;
    const { head, reverse, nodeCount } = this.network;
    const rootOf = new Int32Array(nodeCount);
    const lists = new Map<number, number[]>();
    for (const node of order) {
      const isRoot = distance[node] === 0;
      rootOf[node] = isRoot ? node : rootOf[head[reverse[parentArc[node]]]];
      if (isRoot) lists.set(node, [node]);
      else if (this.sizes[node] > 0) lists.get(rootOf[node])!.push(node);
    }
    return lists;
  }

  private addRuns(firstRoot: number, nodes: readonly number[]): void {
    const first = this.order.length;
    for (const node of nodes) this.order.push(node);
    const end = this.order.length;
    let removedWeight = 0;
    for (let removedCount = 0; removedCount + 1 < nodes.length && removedWeight <= this.kernel.slack; removedCount++) {
      const root = nodes[removedCount];
      this.runs.push({ firstClass: 0, start: first + removedCount + 1, end, removedCount, removedWeight, root });
      if (firstRoot === SOURCE || this.removalArc[root] === NO_ARC) break;
      removedWeight += this.network.residual[this.removalArc[root]];
    }
  }

  private removedArcsOf({ start, removedCount }: Run): number[] {
    return this.order.slice(start - 1 - removedCount, start - 1).map((node) => this.removalArc[node]);
  }

  /** Where the sink of a class stands in `order`. */
  private sinkAt(index: number): number {
    const run = this.runOf(index);
    return run.start + index - run.firstClass;
  }

  private runOf(index: number): Run {
    const { runs } = this;
    let low = 0;
    for (let high = runs.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (runs[middle].firstClass <= index) low = middle;
      else high = middle - 1;
    }
    return runs[low];
  }
}

/** Away from the source, a kernel keeps the entry of a node that can be removed alone in its group, with one arc out. */
function removalArcs({ network, nodeOf }: Kernel, { entry, exit }: FullNetwork): Int32Array {
  const arcs = new Int32Array(network.nodeCount).fill(NO_ARC);
  for (let node = 0; node < entry.length; node++) {
    if (entry[node] === UNUSED) continue;
    const [tail, head] = [nodeOf[entry[node]], nodeOf[exit[node]]];
    if (tail !== head && tail !== SOURCE) arcs[tail] = network.head.indexOf(head, network.firstArc[tail]);
  }
  return arcs;
}
