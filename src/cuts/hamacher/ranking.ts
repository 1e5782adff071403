import type { Landmark } from '../../flow/guidedPaths';
import { type Network, NO_EDGE, type Side } from '../../flow/residualNetwork';
import type { Pace } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';
import { type Child, type ChildOptions, Children, type Split, type Sweep } from './children';
import { ClassTree, type CutClass } from './classTree';
import { Frontier, type Keyed } from './frontier';
import { Pricer, type Quote } from './pricer';

export interface RankingOptions extends ChildOptions {
  /** Every cut of a smaller excess is known already. The ranking passes through them again, in any order. */
  readonly floor: number;
  /** The largest excess that the network is right for. */
  readonly slack: number;
  /** The frontier is trimmed to no fewer entries than the first and no more than the second. */
  readonly frontierSizes: readonly [number, number];
  /** How far the excess is likely to rise while the list doubles. */
  readonly outlook: () => number;
  readonly landmark?: Landmark;
  /** Asked after each child is priced. If it says so, the horizon comes down to just below the key that was reached. */
  readonly shouldGiveUp?: () => boolean;
}

type PricedChild = Child & Quote & Keyed;

/** Prices the children of a class, and keeps those whose excess is at least `floor` and at most `ceiling`. */
interface WaitingSweep extends Sweep, Keyed {
  readonly floor: number;
  ceiling: number;
  /** How far the ceiling lies above the key at which the sweep began. */
  window: number;
}

/** The frontier is worth keeping up to this many entries for each class opened so far. */
const FRONTIER_PER_CLASS = 8;
/** A class's first window is at least this share of the slack, and each later one is so many times the last. */
const LEAST_WINDOW = 1 / 32;
const WINDOW_GROWTH = 2;
const NOT_BEGUN = -1;

/**
 * Hamacher's ranking on one network: it opens classes in the order of their best cuts, as far as `horizon`.
 *
 * A flow costs more the higher the price that it must prove, so a class's children are priced only as far as the list is
 * likely to go. If it goes further, the class is swept again.
 */
export class Ranking {
  readonly tree: ClassTree;
  /** Starts at the slack, and comes down when there are many more cuts ahead than have been asked for. */
  horizon: number;
  opened = 0;

  private readonly pricer: Pricer;
  private readonly children: Children;
  private readonly frontier = new Frontier<PricedChild | WaitingSweep>();
  /** The key that has been reached. */
  private level: number;
  /** The sweep whose children are being priced. */
  private sweep?: WaitingSweep;
  private sweepCount = 0;
  private trimAt = 0;

  /** `sides` splits the nodes into a minimum cut. With a `rootSplit` it is only where the children start from. */
  constructor(
    network: Network,
    sides: Uint8Array | undefined,
    private readonly options: RankingOptions,
    private readonly pace: Pace,
  ) {
    const flow = new SplitFlow(network, sides);
    this.tree = new ClassTree(flow, options.rootSplit ? [] : edgesAcross(flow));
    this.pricer = new Pricer(flow, options.landmark, pace);
    this.children = new Children(this.tree, this.pricer, options, pace);
    this.horizon = options.slack;
    this.level = options.floor;
  }

  /** Opens the next class and leaves it current in `tree`. Undefined if there is none up to the horizon and `most`. */
  next(most: number): CutClass | undefined {
    if (this.opened === 0 && this.scheduleSplit(this.tree.current)) return this.tree.current;
    for (;;) {
      this.pace.check();
      if (this.frontier.size > this.trimAt) this.trimFrontier();
      if (this.sweep) {
        this.continueSweep(this.sweep);
        if (this.options.shouldGiveUp?.()) this.giveUp();
        continue;
      }
      const entry = this.frontier.peek();
      if (!entry || entry.key > most) return undefined;
      this.level = entry.key;
      if ('price' in entry) {
        // An interruption must find the entry still in the frontier.
        const opened = this.children.open(entry, entry);
        this.frontier.pop();
        if (this.scheduleSplit(opened)) return opened;
      } else {
        this.frontier.pop();
        this.takeUp(entry);
      }
    }
  }

  /** True only if no cut of the class that was opened last has the node on that side, within the horizon. */
  isStuck(node: number, side: Side): boolean {
    return this.pricer.isStuck(node, side, this.horizon - this.tree.current.excess + 1);
  }

  /** Returns true if the class's best cut is one to list: no split that must come first is left. */
  private scheduleSplit(parent: CutClass): boolean {
    this.opened++;
    this.pace.count(100 + parent.free.length);
    // With nothing else waiting, no walk will ever lead above this class.
    if (this.frontier.size === 0) parent.parent = undefined;
    const split = this.scheduleSweep(parent, parent.excess, LEAST_WINDOW * this.options.slack);
    return split !== 'forced' && split !== 'root';
  }

  private scheduleSweep(parent: CutClass, floor: number, window: number): Split {
    const split = this.children.firstSplitOf(parent);
    const key = Math.max(floor, this.level);
    const serial = ++this.sweepCount;
    this.frontier.push({ key, arrival: 0, parent, split, index: 0, serial, floor, ceiling: NOT_BEGUN, window });
    return split;
  }

  private takeUp(sweep: WaitingSweep): void {
    this.sweep = sweep;
    if (sweep.ceiling !== NOT_BEGUN) return;
    sweep.window = Math.max(sweep.window, this.options.outlook());
    sweep.ceiling = this.hasRoom() ? Math.floor(this.level + sweep.window) : Infinity;
  }

  /** Prices one child. The sweep then goes on at once, unless something else may come first. */
  private continueSweep(sweep: WaitingSweep): void {
    const { parent } = sweep;
    const ceiling = Math.min(sweep.ceiling, this.horizon);
    const due = this.hasRoom() ? this.level : ceiling;
    const bound = this.children.seek(sweep, { due, ceiling, horizon: this.horizon });
    if (bound === undefined) return;
    if (bound > ceiling) return this.finish(sweep);
    if (bound > due) return this.suspend(sweep, bound);
    const { price, yieldingSide } = this.children.price(sweep, ceiling - parent.excess + 1);
    const index = sweep.index++;
    const excess = parent.excess + price;
    if (excess < sweep.floor || excess > ceiling) return;
    if (excess <= this.level) this.suspend(sweep, bound);
    const key = Math.max(excess, this.level);
    this.frontier.push({ key, arrival: 0, parent, split: sweep.split, index, price, yieldingSide });
  }

  private suspend(sweep: WaitingSweep, bound: number): void {
    this.sweep = undefined;
    sweep.key = Math.max(bound, this.level);
    this.frontier.push(sweep);
  }

  private finish({ parent, ceiling, window }: WaitingSweep): void {
    this.sweep = undefined;
    if (ceiling < this.horizon) this.scheduleSweep(parent, ceiling + 1, Math.max(1, WINDOW_GROWTH * window));
  }

  /** A waiting sweep seldom leads to a cut, and must not crowd out the children that do. */
  private hasRoom(): boolean {
    return this.frontier.size < this.options.frontierSizes[1] / 4;
  }

  private giveUp(): void {
    this.horizon = this.level - 1;
    this.sweep = undefined;
    this.frontier.clear();
  }

  /** Bounds memory. What is dropped lies past the new horizon, so a later ranking finds it again. */
  private trimFrontier(): void {
    const [least, most] = this.options.frontierSizes;
    const kept = Math.min(most, Math.max(least, FRONTIER_PER_CLASS * this.opened));
    if (this.frontier.size > 2 * kept) this.horizon = Math.min(this.horizon, this.frontier.trim(kept, this.level) - 1);
    this.trimAt = Math.max(2 * kept, 1.5 * this.frontier.size);
  }
}

function edgesAcross(flow: SplitFlow): number[] {
  const { capacity } = flow.network;
  const arcs: number[] = [];
  for (let arc = 0; arc < capacity.length; arc++) if (flow.crosses(arc) && capacity[arc] !== NO_EDGE) arcs.push(arc);
  return arcs;
}
