import { endOn, type Network, NO_EDGE, type Side, SIDES, SINK, SOURCE } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import type { Mode } from '../../graph/question';
import { eachAlone, type Kernel } from '../kernel/kernel';
import type { Ranking } from '../hamacher/ranking';
import { arcsEnclosing } from './enclosure';
import { lazyReaches, type Reaches, type SplitCut } from './reach';

export interface SpareArc {
  readonly arc: number;
  /** Whether both its ends are cut off from their terminals, and not just one. */
  readonly isAdrift: boolean;
}

/** What is found about the best cut of a class. */
export interface Verdict {
  readonly spare: readonly SpareArc[];
  /** With an open end: how many nodes it cuts off. */
  readonly cutOff?: number;
  /** Given if the cut is to be passed over: every answer in its class lacks one of these free arcs. */
  readonly splitArcs?: ReadonlySet<number>;
}

/** A cut of the kernel, and the same cut of the full network once that is needed. */
interface Examined extends SplitCut {
  inFull?: SplitCut;
}

/** What the spare finders of one search learn about the full network, each part when it is first needed. */
export class FullReach {
  readonly reaches: Reaches;
  private twoWay?: boolean;

  constructor(
    private readonly network: Network,
    pace: Pace,
  ) {
    this.reaches = lazyReaches(network, pace);
  }

  get isTwoWay(): boolean {
    return (this.twoWay ??= isTwoWay(this.network));
  }
}

/**
 * Finds the spare arcs in the best cut of the current class. An arc is needed only if the source reaches its tail and
 * its head reaches the sink. Without its spare arcs a cut would still weigh the minimum or more, so nothing that is
 * heavier than the cut's excess can be spare.
 *
 * What is cut off in the kernel is cut off in the full network, so the kernel is asked first.
 */
export class SpareFinder {
  private readonly kernelReach: Reaches;
  /** Left out if the kernel alone can tell. */
  private readonly fullReach?: Reaches;
  private readonly ownNodes: Int32Array;

  constructor(
    private readonly kernel: Kernel,
    private readonly ranking: Ranking,
    private readonly full: FullReach,
    pace: Pace,
  ) {
    this.kernelReach = kernel.isWhole ? full.reaches : lazyReaches(kernel.network, pace);
    this.fullReach = kernel.isWhole || full.isTwoWay ? undefined : full.reaches;
    this.ownNodes = kernel.isWhole ? kernel.nodeOf : eachAlone(kernel.network.nodeCount);
  }

  /** `bundles` is the cut, in the kernel. In mode `minimal`, a cut with a spare arc is passed over. */
  examine(bundles: readonly number[], mode: Mode): Verdict {
    const cut = { arcs: bundles, side: this.ranking.tree.flow.side, nodeOf: this.ownNodes, inFull: undefined };
    const spare = this.find(cut);
    if (mode === 'minimal' && spare.length > 0) return { spare, splitArcs: this.splitArcs(cut, spare) };
    return this.isRepeat(cut) ? { spare, splitArcs: new Set(this.ranking.tree.current.free) } : { spare };
  }

  /** In a two-way network a cut has only one split of the nodes, and so only one class. */
  private isRepeat(cut: Examined): boolean {
    const { joinedNodes } = this.ranking.tree.current;
    if (joinedNodes.length === 0 || this.full.isTwoWay) return false;
    return joinedNodes.some((node) => this.isGroupCutOff(cut, node, SOURCE));
  }

  /** A minimal cut of the class lacks a spare arc, or else an arc that keeps it spare. */
  private splitArcs(cut: Examined, spare: readonly SpareArc[]): Set<number> {
    const { free } = this.ranking.tree.current;
    const freeBundleOf = new Map(free.flatMap((bundle) => this.kernel.fullArcsOf(bundle).map((arc) => [arc, bundle])));
    const { arc } = spare.find((each) => !freeBundleOf.has(each.arc)) ?? spare[0];
    const splitArcs = this.arcsKeepingSpare(cut, arc);
    const ownBundle = freeBundleOf.get(arc);
    if (ownBundle !== undefined) splitArcs.add(ownBundle);
    return splitArcs;
  }

  private find(cut: Examined): SpareArc[] {
    const { kernel } = this;
    const { excess } = this.ranking.tree.current;
    const spare: SpareArc[] = [];
    for (const bundle of cut.arcs) {
      const isSuspect = kernel.network.capacity[bundle] <= excess;
      if (!isSuspect && !this.fullReach) continue;
      const losesTail = isSuspect && this.isGroupCutOff(cut, endOn(kernel.network, bundle, SOURCE), SOURCE);
      const losesHead = isSuspect && this.isGroupCutOff(cut, endOn(kernel.network, bundle, SINK), SINK);
      if (!losesTail && !losesHead && !this.fullReach) continue;
      for (const arc of kernel.fullArcsOf(bundle)) {
        if (kernel.full.capacity[arc] > excess) continue;
        const isTailCutOff = losesTail || this.isEndCutOff(cut, arc, SOURCE);
        const isHeadCutOff = losesHead || this.isEndCutOff(cut, arc, SINK);
        if (isTailCutOff || isHeadCutOff) spare.push({ arc, isAdrift: isTailCutOff && isHeadCutOff });
      }
    }
    return spare;
  }

  /** Free arcs of the class that, held together with this spare arc, keep it spare. */
  private arcsKeepingSpare(cut: Examined, arc: number): Set<number> {
    const { full, nodeOf } = this.kernel;
    for (const side of SIDES) {
      const group = nodeOf[endOn(full, arc, side)];
      if (!this.isGroupCutOff(cut, group, side)) continue;
      return arcsEnclosing(group, this.kernelReach(side), this.ownNodes, this.ranking);
    }
    const side = this.isEndCutOff(cut, arc, SOURCE) ? SOURCE : SINK;
    return arcsEnclosing(endOn(full, arc, side), this.fullReach!(side), nodeOf, this.ranking);
  }

  private isGroupCutOff(cut: Examined, group: number, side: Side): boolean {
    return !this.kernelReach(side).isJoined(group, cut);
  }

  private isEndCutOff(cut: Examined, arc: number, side: Side): boolean {
    const { kernel, fullReach } = this;
    if (!fullReach) return false;
    cut.inFull ??= { arcs: kernel.fullArcsOfAll(cut.arcs), side: cut.side, nodeOf: kernel.nodeOf };
    return !fullReach(side).isJoined(endOn(kernel.full, arc, side), cut.inFull);
  }
}

/**
 * Whether every edge that touches no terminal runs both ways. Groups form along edges, so the nodes of a group then all
 * reach each other, and what the kernel joins is joined in the full network too.
 */
function isTwoWay({ head, reverse, capacity }: Network): boolean {
  for (let arc = 0; arc < head.length; arc++) {
    if (capacity[arc] === NO_EDGE && head[arc] > SINK && head[reverse[arc]] > SINK) return false;
  }
  return true;
}
