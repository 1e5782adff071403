import { degreeOf, NO_EDGE, SINK, tailOf } from '../../flow/residualNetwork';
import type { Change, SplitFlow } from '../../flow/splitFlow';

/**
 * A set of cuts: those that hold every IN arc and no OUT arc. It is stored as the step from its parent, and comes with
 * its best cut, which is its IN arcs and its `free` ones.
 */
export interface CutClass {
  parent?: CutClass;
  readonly depth: number;
  /** How many of the parent's free arcs are IN here. */
  readonly prefix: number;
  /** The arcs that are IN here for a reason of their own. */
  readonly addedArcs: readonly number[];
  readonly inCount: number;
  /** The extra arcs of a lower rank are OUT. */
  readonly uncuttableBelow: number;
  /** After a `root` split: which child of the first class it is, or descends from. */
  readonly rootChild?: number;
  /**
   * The nodes that a split in halves has put on the source side. If a cut leaves one of them unreached by the source, the
   * other half has that cut too, and lists it.
   */
  readonly joinedNodes: readonly number[];
  readonly change: Change;
  /** The best cut's weight above the minimum. */
  readonly excess: number;
  /** In the order in which the children take them IN. */
  free: readonly number[];
  /** How many of the free arcs, from the first, have a child in which they are OUT. */
  outChildren: number;
}

/** What a child has beside its parent's constraints and its `Change`. */
interface Constraints extends Pick<CutClass, 'excess' | 'uncuttableBelow' | 'rootChild' | 'joinedNodes'> {
  readonly inArcs: readonly number[];
}

/** Keeps one flow, and walks it from class to class by undoing and redoing their steps. */
export class ClassTree {
  current: CutClass;
  /** The IN arcs of `current`, then the prefix of its free arcs that is being held. Their ends are pinned. */
  private readonly held: number[] = [];
  private readonly isHeld: Uint8Array;

  /** `free` is the first class's best cut. */
  constructor(
    readonly flow: SplitFlow,
    free: number[],
  ) {
    this.isHeld = new Uint8Array(flow.network.head.length);
    this.leadWithBestConnected(free);
    this.current = {
      parent: undefined,
      depth: 0,
      prefix: 0,
      addedArcs: [],
      inCount: 0,
      uncuttableBelow: 0,
      rootChild: undefined,
      joinedNodes: [],
      change: flow.commit(),
      excess: 0,
      free,
      outChildren: free.length,
    };
  }

  /** Gives the flow the constraints of `target`, with the first `prefix` of its free arcs IN as well. */
  visit(target: CutClass, prefix: number): void {
    if (this.current !== target) this.walkTo(target);
    this.holdPrefix(prefix);
  }

  /** Makes the change since `visit` a child class, and the current one. */
  addChild(change: Change, { excess, inArcs, uncuttableBelow, rootChild, joinedNodes }: Constraints): CutClass {
    const parent = this.current;
    const prefix = this.held.length - parent.inCount;
    const addedArcs = inArcs.filter((arc) => this.isHeld[arc] === 0);
    for (const arc of addedArcs) this.hold(arc);
    const free = this.freeArcsAfter(change.movedNodes, parent.free, prefix);
    this.current = {
      parent,
      depth: parent.depth + 1,
      prefix,
      addedArcs,
      inCount: this.held.length,
      uncuttableBelow,
      rootChild,
      joinedNodes,
      change,
      excess,
      free,
      outChildren: free.length,
    };
    return this.current;
  }

  /** The best cut of the class that was added last. */
  bestCut(): number[] {
    return this.held.concat(this.current.free);
  }

  /** The arcs that the moved nodes brought into the cut, then those that stayed in it. */
  private freeArcsAfter(movedNodes: readonly number[], before: readonly number[], prefix: number): number[] {
    const { firstArc, reverse } = this.flow.network;
    const free: number[] = [];
    const take = (arc: number): void => {
      if (!this.isFree(arc)) return;
      this.isHeld[arc] = 1;
      free.push(arc);
    };
    for (const node of movedNodes) {
      const inwards = this.flow.side[node] === SINK;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) take(inwards ? reverse[arc] : arc);
    }
    this.leadWithBestConnected(free);
    for (let index = prefix; index < before.length; index++) take(before[index]);
    for (const arc of free) this.isHeld[arc] = 0;
    return free;
  }

  /**
   * Puts first the arc between the two best-connected nodes. Nearly all children hold it IN, and pinning such nodes keeps their
   * searches short, while a pinned leaf is cheap to cut off, which breeds cuts with spare arcs.
   */
  private leadWithBestConnected(arcs: number[]): void {
    const { network } = this.flow;
    let lead = 0;
    let leadDegree = 0;
    for (let index = 0; index < arcs.length; index++) {
      const arc = arcs[index];
      const degree = Math.min(degreeOf(network, tailOf(network, arc)), degreeOf(network, network.head[arc]));
      if (degree <= leadDegree) continue;
      lead = index;
      leadDegree = degree;
    }
    if (lead > 0) arcs.unshift(...arcs.splice(lead, 1));
  }

  private isFree(arc: number): boolean {
    return this.flow.crosses(arc) && this.isHeld[arc] === 0 && this.flow.network.capacity[arc] !== NO_EDGE;
  }

  private walkTo(target: CutClass): void {
    const descent: CutClass[] = [];
    let ancestor = target;
    while (this.current !== ancestor) {
      if (this.current.depth >= ancestor.depth) {
        this.leave();
      } else {
        descent.push(ancestor);
        ancestor = ancestor.parent!;
      }
    }
    while (descent.length > 0) this.enter(descent.pop()!);
  }

  private leave(): void {
    const { parent, prefix, change } = this.current;
    this.flow.undo(change);
    this.current = parent!;
    this.releaseFrom(this.current.inCount + prefix);
  }

  private enter(child: CutClass): void {
    this.holdPrefix(child.prefix);
    for (const arc of child.addedArcs) this.hold(arc);
    this.flow.redo(child.change);
    this.current = child;
  }

  private holdPrefix(prefix: number): void {
    const { inCount, free } = this.current;
    this.releaseFrom(inCount + prefix);
    while (this.held.length < inCount + prefix) this.hold(free[this.held.length - inCount]);
  }

  private hold(arc: number): void {
    this.held.push(arc);
    this.isHeld[arc] = 1;
    this.pinEnds(arc, 1);
  }

  private releaseFrom(length: number): void {
    while (this.held.length > length) {
      const arc = this.held.pop()!;
      this.isHeld[arc] = 0;
      this.pinEnds(arc, -1);
    }
  }

  private pinEnds(arc: number, step: number): void {
    const { head, reverse } = this.flow.network;
    this.flow.pins[head[arc]] += step;
    this.flow.pins[head[reverse[arc]]] += step;
  }
}
