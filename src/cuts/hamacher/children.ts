import { degreeOf, endOn, type Network, type Side, SIDES } from '../../flow/network';
import type { Pace, Steps } from '../../flow/pace';
import type { SplitFlow } from '../../flow/splitFlow';
import type { ClassTree, CutClass } from './classTree';
import { findPadding, type Padding } from './extraArcs';
import type { Pricer } from './pricer';

/**
 * How a class's other cuts are shared among its children, given the free arcs e1 … ep of its best cut D:
 * - `out`: child i has e1 … e(i-1) IN and ei OUT;
 * - `superset`: child j has all of D IN, the padding arcs of rank below j OUT, and that of rank j IN;
 * - `forced`: each child has one arc of the next forced edge IN. This split comes first, and lists nothing;
 * - `sink`: with an open end and no forced edge, each child of the first class has a sink of its own.
 */
export type Split = 'out' | 'superset' | 'forced' | 'sink';

/** The children of the split `sink`, by their index. */
export interface SinkSplit {
  /** The least price of this child and the later ones; `Infinity` past the last. */
  leastPrice(index: number): number;
  /** Pins the sources of this child, in place of those of any other. */
  pinSources(flow: SplitFlow, index: number): void;
  /** Takes on the child's other constraints, as one step of the pricer. Returns the price. */
  takeSink(flow: SplitFlow, pricer: Pricer, index: number, limit: number): number;
  /** The arcs that are IN in this child. */
  removedArcs(index: number): number[];
}

export interface Child {
  readonly parent: CutClass;
  split: Split;
  index: number;
}

/** Stands for a child that has no price yet, and for all the later children of its parent. */
export interface Sweep extends Child {
  /** Ends, by `endKey`, that no later superset can afford to bring to their side. */
  stuckEnds?: Set<number>;
}

export interface ChildOptions {
  readonly withSupersets: boolean;
  /** For each forced edge, its arcs: one for each way that it can be cut. */
  readonly forced: readonly (readonly number[])[];
  readonly sinkSplit?: SinkSplit;
}

/** Above this degree, ruling out a node at once is cheaper than ruling out its arcs one by one. */
const HUB_DEGREE = 12;

/** Finds, prices and opens the children of classes. A price is what a child's best cut weighs above its parent's. */
export class Children {
  private readonly network: Network;
  private padding?: Padding;
  private paddingSteps?: Steps<Padding>;

  constructor(
    private readonly tree: ClassTree,
    private readonly pricer: Pricer,
    private readonly options: ChildOptions,
    private readonly pace: Pace,
  ) {
    this.network = tree.flow.network;
  }

  /** Moves a sweep on to a child that may lie within the horizon. Returns the least price of it and the later ones. */
  seek(sweep: Sweep, horizon: number): number {
    const { parent } = sweep;
    if (sweep.split === 'forced') return sweep.index < this.options.forced[parent.depth].length ? 0 : Infinity;
    if (sweep.split === 'sink') return this.options.sinkSplit!.leastPrice(sweep.index);
    if (sweep.split === 'out') {
      if (sweep.index < parent.outChildren) return 0;
      if (!this.options.withSupersets) return Infinity;
      sweep.split = 'superset';
      sweep.index = parent.uncuttableBelow;
    }
    const { arcs, bounds } = this.padding ?? this.rankPadding(horizon);
    for (; sweep.index < arcs.length && parent.excess + bounds[sweep.index] <= horizon; sweep.index++) {
      if (!this.hasStuckEnd(sweep, arcs[sweep.index])) return bounds[sweep.index];
    }
    return Infinity;
  }

  /** A price at or above `limit` only means "too much". */
  price(sweep: Sweep, limit: number): number {
    const { parent, split, index } = sweep;
    this.visitParent(sweep);
    const price = split === 'out' ? this.pricer.priceOut(parent.free[index], limit) : this.takeIn(sweep, limit);
    this.pricer.rollBack();
    if (split === 'superset' && price >= limit) this.noteStuckEnds(sweep, limit);
    return price;
  }

  /** Makes a priced child a class, and the current one. */
  open(child: Child, price: number, yieldingSide: Side): CutClass {
    const { parent, split, index } = child;
    this.visitParent(child);
    if (split === 'out') this.pricer.takeOut(parent.free[index], price, yieldingSide);
    else this.takeIn(child, price + 1);
    const inArcs =
      split === 'out' ? [] : split === 'sink' ? this.options.sinkSplit!.removedArcs(index) : [this.inArcOf(child)];
    return this.tree.addChild(this.pricer.commit(), parent.excess + price, inArcs, sinkClassOf(child));
  }

  private visitParent(child: Child): void {
    const { parent, split, index } = child;
    this.pace.count(20);
    this.tree.visit(parent, split === 'out' ? index : split === 'superset' ? parent.free.length : 0);
    if (split === 'superset') this.tree.flow.uncuttableBelow = index;
    const sinkClass = sinkClassOf(child);
    if (sinkClass !== undefined) this.options.sinkSplit!.pinSources(this.tree.flow, sinkClass);
  }

  private takeIn(child: Child, limit: number): number {
    if (child.split === 'sink')
      return this.options.sinkSplit!.takeSink(this.tree.flow, this.pricer, child.index, limit);
    const arc = this.inArcOf(child);
    return child.split === 'superset' && this.tree.flow.crosses(arc) ? Infinity : this.pricer.takeIn(arc, limit);
  }

  private inArcOf({ parent, split, index }: Child): number {
    return split === 'forced' ? this.options.forced[parent.depth][index] : this.padding!.arcs[index];
  }

  /** Later supersets have more arcs OUT, so what is stuck now stays stuck. */
  private noteStuckEnds(sweep: Sweep, limit: number): void {
    const arc = this.inArcOf(sweep);
    for (const side of SIDES) {
      const node = endOn(this.network, arc, side);
      if (degreeOf(this.network, node) <= HUB_DEGREE || !this.pricer.isStuck(node, side, limit)) continue;
      (sweep.stuckEnds ??= new Set()).add(endKey(node, side));
    }
  }

  private hasStuckEnd({ stuckEnds }: Sweep, arc: number): boolean {
    return stuckEnds !== undefined && SIDES.some((side) => stuckEnds.has(endKey(endOn(this.network, arc, side), side)));
  }

  private rankPadding(horizon: number): Padding {
    this.padding = this.pace.finish((this.paddingSteps ??= findPadding(this.network, horizon, this.pace)));
    this.padding.arcs.forEach((arc, rank) => (this.tree.flow.rank[arc] = rank));
    return this.padding;
  }
}

function sinkClassOf({ parent, split, index }: Child): number | undefined {
  return split === 'sink' ? index : parent.sinkClass;
}

function endKey(node: number, side: Side): number {
  return 2 * node + side;
}
