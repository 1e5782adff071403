import { type Network, type Side, SOURCE } from '../../flow/network';
import type { Pace } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';
import { type ChildOptions, Children, type Split, type Sweep } from './children';
import { ClassTree, type CutClass } from './classTree';
import { Frontier, type Keyed } from './frontier';
import { Pricer } from './pricer';

export interface RankingOptions extends ChildOptions {
  /** Every cut of a smaller excess is known already. The ranking passes through them again, in any order. */
  readonly floor: number;
  /** The largest excess that the network is right for. */
  readonly slack: number;
  /** The frontier is trimmed to no fewer entries than the first and no more than the second. */
  readonly frontierSizes: readonly [number, number];
}

/** A child with its price, or, while `price` is `UNPRICED`, a sweep. */
interface Entry extends Sweep, Keyed {
  readonly price: number;
  readonly yieldingSide: Side;
}

const UNPRICED = -1;
/** The frontier is worth keeping up to this many entries for each class opened so far. */
const FRONTIER_PER_CLASS = 8;

/** Hamacher's ranking on one network: it opens classes in the order of their best cuts, as far as `horizon`. */
export class Ranking {
  readonly tree: ClassTree;
  /** Starts at the slack, and comes down when there are many more cuts ahead than have been asked for. */
  horizon: number;
  opened = 0;

  private readonly pricer: Pricer;
  private readonly children: Children;
  private readonly frontier = new Frontier<Entry>();
  /** The key that has been reached. */
  private level: number;
  /** The sweep whose children are being priced. */
  private sweep?: Entry;
  private trimAt = 0;

  constructor(
    network: Network,
    /** The side of each node in a minimum cut. */
    sides: Uint8Array,
    private readonly options: RankingOptions,
    private readonly pace: Pace,
  ) {
    this.tree = new ClassTree(new SplitFlow(network, sides));
    this.pricer = new Pricer(this.tree.flow, pace);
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
        continue;
      }
      const entry = this.frontier.peek();
      if (!entry || entry.key > most) return undefined;
      this.level = entry.key;
      // An interruption must find the entry still in the frontier.
      const opened = entry.price === UNPRICED ? undefined : this.children.open(entry, entry.price, entry.yieldingSide);
      this.frontier.pop();
      if (!opened) this.sweep = entry;
      else if (this.scheduleSplit(opened)) return opened;
    }
  }

  /** True only if no cut of the class that was opened last has the node on that side, within the horizon. */
  isStuck(node: number, side: Side): boolean {
    return this.pricer.isStuck(node, side, this.horizon - this.tree.current.excess + 1);
  }

  /** Returns true if the class's best cut holds every forced edge, and has a sink. */
  private scheduleSplit(parent: CutClass): boolean {
    this.opened++;
    this.pace.count(100 + parent.free.length);
    // With nothing else waiting, no walk will ever lead above this class.
    if (this.frontier.size === 0) parent.parent = undefined;
    const { forced, sinkSplit } = this.options;
    const split = parent.depth < forced.length ? 'forced' : parent.depth === 0 && sinkSplit ? 'sink' : 'out';
    this.enqueue(parent, split, 0, UNPRICED, SOURCE);
    return split === 'out';
  }

  /** Prices one child. The sweep then goes on at once, unless something else may come first. */
  private continueSweep(sweep: Entry): void {
    const { parent } = sweep;
    const bound = parent.excess + this.children.seek(sweep, this.horizon);
    // A waiting sweep seldom leads to a cut, and must not crowd out the children that do.
    const hasRoom = this.frontier.size < this.options.frontierSizes[1] / 4;
    if (bound > (hasRoom ? this.level : this.horizon)) return this.suspend(sweep, bound);
    const limit = this.horizon - parent.excess + 1;
    const price = this.children.price(sweep, limit);
    const index = sweep.index++;
    if (parent.excess + price <= this.level) this.suspend(sweep, bound);
    if (price < limit) this.enqueue(parent, sweep.split, index, price, this.pricer.yieldingSide);
  }

  private enqueue(parent: CutClass, split: Split, index: number, price: number, yieldingSide: Side): void {
    const key = Math.max(parent.excess + Math.max(0, price), this.options.floor);
    this.frontier.push({ key, arrival: 0, parent, split, index, price, yieldingSide, stuckEnds: undefined });
  }

  private suspend(sweep: Entry, bound: number): void {
    this.sweep = undefined;
    sweep.key = Math.max(bound, this.level);
    if (bound <= this.horizon) this.frontier.push(sweep);
  }

  /** Bounds memory. What is dropped lies past the new horizon, so a later ranking finds it again. */
  private trimFrontier(): void {
    const [least, most] = this.options.frontierSizes;
    const kept = Math.min(most, Math.max(least, FRONTIER_PER_CLASS * this.opened));
    if (this.frontier.size > 2 * kept) this.horizon = Math.min(this.horizon, this.frontier.trim(kept, this.level) - 1);
    this.trimAt = Math.max(2 * kept, 1.5 * this.frontier.size);
  }
}
