import { type Network, NO_EDGE, SINK, SOURCE, tailOf } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import { edgeCount } from '../../graph/graph';
import type { ClassTree } from '../hamacher/classTree';
import { eachAlone, type Kernel } from '../kernel/kernel';
import type { FullNetwork } from '../reduce/arcList';
import { itemOf } from '../reduce/members';
import type { Reach, SplitCut } from '../spare/reach';
import type { Verdict } from '../spare/spareFinder';
import type { OpenEnds } from './openEnds';
import type { SinkClasses } from './sinkClasses';

/**
 * Tells whether the best cut of the current class answers a question with an open end, and counts what it cuts off.
 *
 * It is an answer if putting back any one arc would join all that it cuts off: the root reaches every tail, and every
 * head reaches every node that is cut off. It must also cut off no source of its class, or it belongs to an earlier one.
 *
 * The nodes of a kernel's group stand or fall together, so the check runs on the kernel. It costs a search over what
 * is cut off, and one more for each removed node.
 */
export class CutOffCheck {
  private readonly network: Network;
  private readonly ownNodes: Int32Array;
  /** The number of the last search that came to each node, and of the last cut whose first head reaches it. */
  private readonly seenIn: Float64Array;
  private readonly behindFirstIn: Float64Array;
  private searchNumber = 0;
  /** The cut that is being examined, and the reach of its root. */
  private cut!: SplitCut;
  private reach!: Reach;

  constructor(
    private readonly kernel: Kernel,
    private readonly full: FullNetwork,
    private readonly openEnds: OpenEnds,
    private readonly classes: SinkClasses,
    private readonly tree: ClassTree,
    private readonly pace: Pace,
  ) {
    const { nodeCount } = (this.network = kernel.network);
    this.ownNodes = eachAlone(nodeCount);
    this.seenIn = new Float64Array(nodeCount);
    this.behindFirstIn = new Float64Array(nodeCount);
  }

  /** `arcs` is the cut, in the kernel. */
  examine(arcs: readonly number[]): Verdict {
    const { network, tree } = this;
    this.reach = this.classes.reachFor(tree.current.rootChild);
    this.cut = { arcs, side: tree.flow.side, nodeOf: this.ownNodes };
    const lostTail = arcs.map((arc) => tailOf(network, arc)).find((tail) => this.isCutOff(tail));
    if (lostTail !== undefined) return this.rejectFor(lostTail, arcs);

    const behind = this.searchFrom(network.head[arcs[0]], (node) => this.isSource(node));
    const last = behind[behind.length - 1];
    const witness = this.isSource(last) ? last : this.missedByAHead(arcs, behind);
    return witness === undefined ? { spare: [], cutOff: this.count(arcs, behind) } : this.rejectFor(witness, arcs);
  }

  /** A node that is cut off, and that one of the heads does not reach. `behind` is all that the first head reaches. */
  private missedByAHead(arcs: readonly number[], behind: readonly number[]): number | undefined {
    const { behindFirstIn, seenIn } = this;
    const { sizes } = this.classes;
    const cutNumber = this.searchNumber;
    for (const node of behind) behindFirstIn[node] = cutNumber;
    const isMissedByFirst = (node: number): boolean => sizes[node] > 0 && behindFirstIn[node] !== cutNumber;
    const goodHeads = new Set([behind[0]]);
    for (const arc of arcs) {
      const head = this.network.head[arc];
      const isBehindFirst = behindFirstIn[head] === cutNumber;
      const ends = (node: number): boolean => isMissedByFirst(node) || (isBehindFirst && goodHeads.has(node));
      const last = this.searchFrom(head, ends).pop()!;
      if (isMissedByFirst(last)) return last;
      const missed = ends(last)
        ? undefined
        : behind.find((node) => sizes[node] > 0 && seenIn[node] !== this.searchNumber);
      if (missed !== undefined) return missed;
      goodHeads.add(head);
    }
    return undefined;
  }

  /**
   * The arcs that cut off `witness` are a cut by themselves, so no other answer holds them all, and the class is split
   * on them alone. If the rest weighs nothing they may be an answer of this very class, which then lacks one of the rest.
   */
  private rejectFor(witness: number, arcs: readonly number[]): Verdict {
    const { firstArc, head, reverse, capacity } = this.network;
    const isSource = this.isSource(witness);
    const sealing = new Set<number>();
    const flooded = new Set([witness]);
    for (const node of flooded) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (capacity[reverse[arc]] === NO_EDGE || this.classes.firstSides[head[arc]] === SINK) continue;
        // Every answer of the class has a path to each of its sources, and that path passes no sink.
        if (isSource && this.tree.flow.isPinnedTo(head[arc], SINK)) continue;
        if (this.isCutOff(head[arc])) flooded.add(head[arc]);
        else sealing.add(reverse[arc]);
      }
    }
    this.pace.count(20 * flooded.size);
    const { free } = this.tree.current;
    const splitArcs = free.filter((arc) => sealing.has(arc));
    const restIsWeightless = arcs.every((arc) => sealing.has(arc) || capacity[arc] === 0);
    const ofTheRest = restIsWeightless && !isSource ? free.find((arc) => !sealing.has(arc)) : undefined;
    return { spare: [], splitArcs: new Set(ofTheRest === undefined ? splitArcs : [ofTheRest, ...splitArcs]) };
  }

  /** `behind` is all that the root no longer reaches. From anywhere to anywhere, the largest piece may be among that. */
  private count(arcs: readonly number[], behind: readonly number[]): number {
    const { graph, parts } = this.openEnds;
    const apart = this.sizeOf(behind);
    if (!parts) return apart;
    const items = this.kernel.fullArcsOfAll(arcs).map((arc) => itemOf(this.full.member[arc]));
    const removed = items.filter((item) => item >= edgeCount(graph)).length;
    const someNode = items[0] < edgeCount(graph) ? graph.from[items[0]] : items[0] - edgeCount(graph);
    const left = parts.sizes[parts.partOf[someNode]] - removed;
    if (2 * apart <= left) return apart;
    return left - Math.max(left - apart, removed < items.length ? apart : this.largestPiece(behind));
  }

  private largestPiece(nodes: readonly number[]): number {
    const firstSearch = this.searchNumber + 1;
    let largest = 0;
    for (const node of nodes) {
      if (this.classes.sizes[node] === 0 || this.seenIn[node] >= firstSearch) continue;
      largest = Math.max(largest, this.sizeOf(this.searchFrom(node, () => false)));
    }
    return largest;
  }

  /** The nodes that are cut off and that `start` reaches, breadth first, up to the first that `ends` the search. */
  private searchFrom(start: number, ends: (node: number) => boolean): number[] {
    const { firstArc, head, capacity } = this.network;
    const { seenIn } = this;
    const search = ++this.searchNumber;
    const found = [start];
    seenIn[start] = search;
    if (ends(start)) return found;
    for (const node of found) {
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const next = head[arc];
        if (seenIn[next] === search || capacity[arc] === NO_EDGE || !this.isCutOff(next)) continue;
        seenIn[next] = search;
        found.push(next);
        if (ends(next)) return found;
      }
      this.pace.count(firstArc[node + 1] - firstArc[node]);
    }
    return found;
  }

  private sizeOf(nodes: readonly number[]): number {
    return nodes.reduce((sum, node) => sum + this.classes.sizes[node], 0);
  }

  private isCutOff(node: number): boolean {
    return this.tree.flow.side[node] === SINK || !this.reach.isJoined(node, this.cut);
  }

  private isSource(node: number): boolean {
    return this.tree.flow.isPinnedTo(node, SOURCE);
  }
}
