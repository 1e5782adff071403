import { degreeOf, endOn, type Network, otherSide, type Side, SIDES, SINK, SOURCE } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import type { SplitFlow } from '../../flow/splitFlow';
import type { ClassTree, CutClass } from './classTree';
import { ExtraArcs } from './extraArcs';
import type { Pricer, Quote } from './pricer';
import { TwoStepBound } from './twoStepBound';

/**
 * How a class's other cuts are shared among its children. The arcs of its best cut D that are not IN are its free arcs,
 * e1 … ep:
 * - `out`: child i has e1 … e(i-1) IN and ei OUT;
 * - `superset`: child j has all of D IN, the extra arcs of rank below j OUT, and that of rank j IN;
 * - `halves` stands in for the first child of `out`, in a class with no arc IN. One half has the tail of e1 on the sink
 *   side, and the other has both its ends on the source side. Each then has only its own part of the network to search.
 *
 * Two splits come before those, and list nothing:
 * - `forced`: each child has one arc of the next forced edge IN;
 * - `root`: the first class is split by the sides of nodes, for an open end or round a hub.
 */
export type Split = 'out' | 'superset' | 'halves' | 'forced' | 'root';

/** The children of the split `root`, by their index. */
export interface RootSplit {
  /** The least price of this child and the later ones; `Infinity` past the last. */
  leastPrice(index: number): number;
  /** Sets the pins that the child shares with its siblings, as they must be for it and its descendants. */
  visitChild(flow: SplitFlow, index: number): void;
  /** Takes on the child's other constraints, as one step of the pricer. Returns the price. */
  takeChild(flow: SplitFlow, pricer: Pricer, index: number, limit: number): number;
  /** The arcs that are IN in this child. */
  inArcsOf(index: number): number[];
}

export interface Child {
  readonly parent: CutClass;
  split: Split;
  index: number;
}

/** Runs through the children of a class, in order. */
export interface Sweep extends Child {
  /** Counts the sweeps of a ranking, from 1. */
  readonly serial: number;
}

/** Three bounds on the excess of the children that a sweep looks for, each at least the one before. */
export interface Bounds {
  /** A child that may have no more than this is to be priced now. */
  readonly due: number;
  /** The sweep ignores children above this. */
  readonly ceiling: number;
  /** And so will every later sweep, above this. */
  readonly horizon: number;
}

export interface ChildOptions {
  readonly splitsInHalves: boolean;
  readonly withSupersets: boolean;
  /** For each forced edge, its arcs: one for each way that it can be cut. */
  readonly forced: readonly (readonly number[])[];
  readonly rootSplit?: RootSplit;
}

/** Above this degree, ruling out a node at once is cheaper than ruling out its arcs one by one. */
const HIGH_DEGREE = 12;
/** A network is dense if its nodes have more arcs than this, on average. */
const DENSE_DEGREE = 12;

/** Finds, prices and opens the children of classes. A price is what a child's best cut weighs above its parent's. */
export class Children {
  private readonly network: Network;
  private readonly extras: ExtraArcs;
  /**
   * For each node and side: the `serial` of the last sweep whose later supersets cannot afford to bring the node to that
   * side. They have ever more arcs OUT, so what is stuck stays stuck.
   */
  private stuckMarks?: Float64Array;
  /** Only in a dense network. `boundFor` is the `serial` of the sweep whose pins it has counted. */
  private readonly twoSteps?: TwoStepBound;
  private boundFor = 0;

  constructor(
    private readonly tree: ClassTree,
    private readonly pricer: Pricer,
    private readonly options: ChildOptions,
    private readonly pace: Pace,
  ) {
    this.network = tree.flow.network;
    this.extras = new ExtraArcs(tree.flow, pace);
    const isDense = this.network.head.length > DENSE_DEGREE * this.network.nodeCount;
    if (isDense) this.twoSteps = new TwoStepBound(tree.flow, pace);
  }

  firstSplitOf({ depth, inCount, free }: CutClass): Split {
    const { rootSplit, splitsInHalves } = this.options;
    if (depth === 0 && rootSplit) return 'root';
    if (this.forcedAt(depth)) return 'forced';
    return splitsInHalves && inCount === 0 && free.length > 0 ? 'halves' : 'out';
  }

  /**
   * Moves `child` on to a sibling that may lie within the horizon, and returns the least excess of it and the later ones.
   * It is ready to be priced if that is no more than `due`. Undefined means that the search for it needs another call.
   */
  seek(child: Sweep, bounds: Bounds): number | undefined {
    const { parent, split, index } = child;
    const { rootSplit, withSupersets } = this.options;
    if (split === 'forced') return index < this.forcedAt(parent.depth)!.length ? parent.excess : Infinity;
    if (split === 'root') return parent.excess + rootSplit!.leastPrice(index);
    if (split === 'halves') {
      if (index < SIDES.length && parent.outChildren > 0) return parent.excess;
      child.split = 'out';
      child.index = 1;
    }
    if (child.split === 'out') {
      if (child.index < parent.outChildren) return parent.excess;
      if (!withSupersets) return Infinity;
      child.split = 'superset';
      child.index = parent.uncuttableBelow;
    }
    return this.seekSuperset(child, bounds);
  }

  /** A price at or above `limit` only means "too much". */
  price(child: Sweep, limit: number): Quote {
    const { parent, split, index } = child;
    this.visitParent(child);
    if (this.isPlainlyTooMuch(child, limit)) return { price: limit, yieldingSide: SOURCE };
    const quote: Quote =
      split === 'out'
        ? this.pricer.priceOut(parent.free[index], limit)
        : { price: this.take(child, limit), yieldingSide: SOURCE };
    this.pricer.rollBack();
    this.pace.count(20);
    if (split === 'superset' && quote.price >= limit) this.noteStuckEnds(child, limit);
    return quote;
  }

  /** Makes a priced child a class, and the current one. */
  open(child: Child, quote: Quote): CutClass {
    const { parent, split, index } = child;
    this.visitParent(child);
    if (split === 'out') this.pricer.takeOut(parent.free[index], quote);
    else this.take(child, quote.price + 1);
    return this.tree.addChild(this.pricer.commit(), {
      excess: parent.excess + quote.price,
      inArcs: this.inArcsOf(child),
      uncuttableBelow: uncuttableBelowIn(child),
      rootChild: rootChildOf(child),
      joinedNodes:
        split === 'halves' && index === 1
          ? [...parent.joinedNodes, endOn(this.network, parent.free[0], SOURCE)]
          : parent.joinedNodes,
    });
  }

  /** True only if the child's price is `limit` or more. It needs no flow. */
  private isPlainlyTooMuch(child: Sweep, limit: number): boolean {
    const { twoSteps, network } = this;
    const { parent, split, index } = child;
    if (!twoSteps || this.pricer.isMidStep || (split !== 'out' && split !== 'superset')) return false;
    if (this.boundFor !== child.serial) twoSteps.recount();
    this.boundFor = child.serial;
    const lastHeld = parent.free[(split === 'out' ? index : parent.free.length) - 1];
    if (lastHeld !== undefined) for (const side of SIDES) twoSteps.count(endOn(network, lastHeld, side));
    const arc = split === 'out' ? parent.free[index] : this.inArcOf(child);
    if (split === 'out') return SIDES.every((side) => twoSteps.reaches(endOn(network, arc, side), limit));
    return SIDES.some((side) => {
      const node = endOn(network, arc, side);
      const isStuck = this.tree.flow.side[node] !== side && twoSteps.reaches(node, limit);
      if (isStuck) this.markStuck(child, node, side);
      return isStuck;
    });
  }

  private seekSuperset(child: Sweep, { due, ceiling, horizon }: Bounds): number | undefined {
    const { extras } = this;
    const { arcs, bounds, floors } = extras;
    const { excess } = child.parent;
    for (; child.index < arcs.length; child.index++) {
      const least = excess + floors[child.index];
      if (least > due) return least;
      if (excess + bounds[child.index] <= ceiling && !this.hasStuckEnd(child, arcs[child.index])) return least;
    }
    if (excess + extras.floor > due) return excess + extras.floor;
    extras.advance(horizon);
    return undefined;
  }

  private visitParent(child: Child): void {
    const { parent, split, index } = child;
    this.tree.visit(parent, split === 'out' ? index : split === 'superset' ? parent.free.length : 0);
    this.tree.flow.makeUncuttableBelow(uncuttableBelowIn(child));
    const rootChild = rootChildOf(child);
    if (rootChild !== undefined) this.options.rootSplit!.visitChild(this.tree.flow, rootChild);
  }

  /** Takes on the constraint of any child but one that has an arc OUT. Returns the price. */
  private take(child: Child, limit: number): number {
    const { parent, split, index } = child;
    const { flow } = this.tree;
    if (split === 'root') return this.options.rootSplit!.takeChild(flow, this.pricer, index, limit);
    if (split === 'halves') {
      const side = SIDES[index];
      const end = endOn(this.network, parent.free[0], side);
      if (side === SINK) flow.pin(endOn(this.network, parent.free[0], SOURCE));
      return flow.isPinnedTo(end, side) ? Infinity : this.pricer.takeNode(end, otherSide(side), limit);
    }
    const arc = this.inArcOf(child);
    return split === 'superset' && flow.crosses(arc) ? Infinity : this.pricer.takeIn(arc, limit);
  }

  private inArcsOf(child: Child): number[] {
    if (child.split === 'root') return this.options.rootSplit!.inArcsOf(child.index);
    return child.split === 'forced' || child.split === 'superset' ? [this.inArcOf(child)] : [];
  }

  /** The arcs of the forced member that a class of this depth is split on, if one is left. */
  private forcedAt(depth: number): readonly number[] | undefined {
    return this.options.forced[this.options.rootSplit ? depth - 1 : depth];
  }

  private inArcOf({ parent, split, index }: Child): number {
    return split === 'forced' ? this.forcedAt(parent.depth)![index] : this.extras.arcs[index];
  }

  private noteStuckEnds(child: Sweep, limit: number): void {
    const arc = this.inArcOf(child);
    for (const side of SIDES) {
      const node = endOn(this.network, arc, side);
      if (degreeOf(this.network, node) <= HIGH_DEGREE) continue;
      if (this.pricer.isStuck(node, side, limit)) this.markStuck(child, node, side);
    }
  }

  private markStuck({ serial }: Sweep, node: number, side: Side): void {
    (this.stuckMarks ??= new Float64Array(2 * this.network.nodeCount))[2 * node + side] = serial;
  }

  private hasStuckEnd({ serial }: Sweep, arc: number): boolean {
    const { stuckMarks, network } = this;
    if (!stuckMarks) return false;
    const tail = endOn(network, arc, SOURCE);
    return stuckMarks[2 * tail + SOURCE] === serial || stuckMarks[2 * network.head[arc] + SINK] === serial;
  }
}

function uncuttableBelowIn({ parent, split, index }: Child): number {
  return split === 'superset' ? index : parent.uncuttableBelow;
}

function rootChildOf({ parent, split, index }: Child): number | undefined {
  return split === 'root' ? index : parent.rootChild;
}
