import { type Network, NO_EDGE, SINK, SOURCE, UNUSED } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import type { SplitFlow } from '../../flow/splitFlow';
import { breadthFirst, type BreadthFirstTree } from '../../graph/traversal';
import type { RootSplit } from '../hamacher/children';
import type { Pricer } from '../hamacher/pricer';
import type { Kernel } from '../kernel/kernel';
import type { FullNetwork } from '../reduce/arcList';
import { Reach } from '../spare/reach';
import type { OpenEnds } from './openEnds';
import { depthFirst, findSinks, type Sink, sortSinks, subtreeSizes } from './sinkOrder';

/** One connected part, or all that the source reaches. */
interface OrderedPart {
  /** Where its nodes start in `order`. */
  readonly start: number;
  /** For each root in turn, from `order[start]` on: what the roots before it weigh. */
  readonly removedWeights: readonly number[];
}

/** A class: its sink, and how many roots its cuts remove. */
interface SinkClass extends Sink {
  readonly part: OrderedPart;
  readonly removedCount: number;
}

const NO_ARC = -1;

/**
 * Shares out the cuts of an open end among classes that each have a sink.
 *
 * Put the nodes in an order in which each follows a neighbour. Every cut has a first node that it cuts off, so it is in
 * just one of the classes "the nodes before this one are sources, and this one is the sink". Such a sink lies next to a
 * source, so the flow that prices its class is short. Of a node that may be removed, only the entry becomes a source.
 *
 * If every node of a part may be removed, a cut also has a first node that it leaves in place: its root. A sink then has
 * a class for each root, in which the nodes before that root are removed.
 */
export class SinkClasses implements RootSplit {
  /** How many nodes of the graph each node of the kernel stands for. The exit of a removable node counts none. */
  readonly sizes: Int32Array;
  /** The side of each node before any cut. What no root reaches stays on the sink side, out of the way. */
  readonly firstSides: Uint8Array;

  private readonly network: Network;
  /** The arc whose cutting removes a node, or `NO_ARC`. Empty unless some part has a removable root. */
  private readonly removalArc: Int32Array;
  private readonly firstTree: BreadthFirstTree;
  private readonly order: number[] = [];
  /** For each entry of `order`. */
  private readonly partAt: OrderedPart[] = [];
  private readonly sinkSteps: Steps<void>;
  /** Lightest first, with the index of the first class of each, and then the number of classes. */
  private sinks?: readonly Sink[];
  private readonly firstClass = [0];
  private readonly reaches = new Map<number, Reach>();
  /** How many nodes, from the start of `order`, are pinned in the flow. */
  private pinned = 0;

  /** Takes time linear in the graph's nodes and the kernel. */
  constructor(
    private readonly kernel: Kernel,
    full: FullNetwork,
    private readonly openEnds: OpenEnds,
    private readonly pace: Pace,
  ) {
    const { network, nodeOf } = kernel;
    this.network = network;
    this.sizes = new Int32Array(network.nodeCount);
    for (let node = 0; node < full.entry.length; node++) {
      if (full.entry[node] !== UNUSED) this.sizes[nodeOf[full.entry[node]]]++;
    }
    const roots = [SOURCE, ...(openEnds.parts?.removableRoots ?? []).map((root) => nodeOf[full.entry[root]])];
    this.firstTree = breadthFirst(network, roots, (arc) => network.capacity[arc] !== NO_EDGE);
    this.firstSides = new Uint8Array(network.nodeCount).fill(SINK);
    for (const node of this.firstTree.order) this.firstSides[node] = SOURCE;
    this.removalArc = roots.length > 1 ? removalArcs(kernel, full) : new Int32Array();
    const seen = new Uint8Array(network.nodeCount);
    // A removed node cuts off one of its own neighbours, so with a forced one no other node need be a sink.
    const forcedNode = openEnds.question.forceNodes?.at(0);
    const neighbours = forcedNode === undefined ? undefined : nodesAfter(network, nodeOf[full.exit[forcedNode]]);
    for (const root of roots) {
      this.addPart(depthFirst(network, root, seen).filter((node) => node === root || (neighbours?.has(node) ?? true)));
    }
    this.sinkSteps = this.rankSinks(roots);
  }

  leastPrice(index: number): number {
    if (!this.sinks) this.pace.finish(this.sinkSteps);
    return index < this.firstClass[this.firstClass.length - 1] ? this.classAt(index).bound : Infinity;
  }

  visitChild(flow: SplitFlow, index: number): void {
    const count = this.classAt(index).index;
    while (this.pinned < count) flow.pins[this.order[this.pinned++]]++;
    while (this.pinned > count) flow.pins[this.order[--this.pinned]]--;
  }

  takeChild(flow: SplitFlow, pricer: Pricer, index: number, limit: number): number {
    const { head } = this.network;
    const sink = this.classAt(index);
    const removedWeight = sink.part.removedWeights[sink.removedCount];
    if (removedWeight >= limit) return removedWeight;
    const rootArc = this.removalArcOf(this.order[sink.part.start + sink.removedCount]);
    if (rootArc !== NO_ARC) flow.pin(head[rootArc]);
    for (const arc of this.inArcsOf(index)) {
      // A step that was interrupted has done this already.
      if (flow.side[head[arc]] === SINK) continue;
      flow.push(arc, flow.room(arc));
      flow.moveAcross(head[arc]);
      flow.pin(head[arc]);
    }
    return removedWeight + pricer.takeNode(this.order[sink.index], SINK, limit - removedWeight);
  }

  inArcsOf(index: number): number[] {
    const { part, removedCount } = this.classAt(index);
    return this.arcsRemoving(part, removedCount);
  }

  /** Tells what the root of a class still reaches. With forced edges there is no index, and the roots are the first ones. */
  reachFor(index: number | undefined): Reach {
    const removedCount = index === undefined ? 0 : this.classAt(index).removedCount;
    let reach = this.reaches.get(removedCount);
    if (!reach) {
      const paths = removedCount === 0 ? this.firstTree : this.treeAfter(removedCount);
      reach = new Reach(this.network, SOURCE, this.pace, paths);
      this.reaches.set(removedCount, reach);
    }
    return reach;
  }

  private addPart(reached: readonly number[]): void {
    const nodes = reached.filter((node) => node === SOURCE || this.sizes[node] > 0);
    const removedWeights = [0];
    for (const root of nodes) {
      const arc = this.removalArcOf(root);
      const weight = arc === NO_ARC ? Infinity : removedWeights[removedWeights.length - 1] + this.network.residual[arc];
      if (weight > this.kernel.slack) break;
      removedWeights.push(weight);
    }
    const part = { start: this.order.length, removedWeights };
    for (const node of nodes) {
      this.order.push(node);
      this.partAt.push(part);
    }
  }

  private *rankSinks(roots: readonly number[]): Steps<void> {
    const { network, order, partAt, firstClass } = this;
    const found = yield* findSinks(network, this.firstSides, roots, order, this.kernel.slack, this.pace);
    const { inGraph, inNetwork } = subtreeSizes(network, this.firstTree, this.sizes);
    const promise = ({ index }: Sink): number => {
      const size = inGraph[order[index]];
      return this.openEnds.parts ? Math.min(size, inGraph[order[partAt[index].start]] - size) : size;
    };
    const sinks = sortSinks(found, promise, ({ index }) => inNetwork[order[index]], network.nodeCount);
    for (const { index } of sinks) {
      const { start, removedWeights } = partAt[index];
      firstClass.push(firstClass[firstClass.length - 1] + Math.min(removedWeights.length, index - start));
    }
    this.sinks = sinks;
  }

  private classAt(classIndex: number): SinkClass {
    const { firstClass } = this;
    let low = 0;
    for (let high = firstClass.length - 2; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (firstClass[middle] <= classIndex) low = middle;
      else high = middle - 1;
    }
    const { index, bound } = this.sinks![low];
    return { index, bound, part: this.partAt[index], removedCount: classIndex - firstClass[low] };
  }

  /** The shortest paths from the root that each part has once so many of its nodes are removed. */
  private treeAfter(removedCount: number): BreadthFirstTree {
    const { network, order, partAt } = this;
    const hasSuchRoot = (part: OrderedPart): boolean =>
      removedCount < part.removedWeights.length && partAt[part.start + removedCount] === part;
    const parts = [...new Set(partAt)].filter(hasSuchRoot);
    const removed = new Set(parts.flatMap((part) => this.arcsRemoving(part, removedCount)));
    const roots = parts.map(({ start }) => order[start + removedCount]);
    this.pace.count(this.kernel.size);
    return breadthFirst(network, roots, (arc) => network.capacity[arc] !== NO_EDGE && !removed.has(arc));
  }

  private arcsRemoving({ start }: OrderedPart, count: number): number[] {
    return this.order.slice(start, start + count).map((node) => this.removalArc[node]);
  }

  private removalArcOf(node: number): number {
    return this.removalArc[node] ?? NO_ARC;
  }
}

function nodesAfter({ firstArc, head, capacity }: Network, node: number): Set<number> {
  const nodes = new Set<number>();
  for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) if (capacity[arc] !== NO_EDGE) nodes.add(head[arc]);
  return nodes;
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
