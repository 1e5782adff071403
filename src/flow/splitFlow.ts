import { type Network, type Side, SINK, SOURCE } from './residualNetwork';

/** What one step did to a `SplitFlow`. `residuals` holds whichever values, old or new, are not in the flow now. */
export interface Change {
  readonly arcs: readonly number[];
  readonly residuals: number[];
  readonly swapsSides: boolean;
  /** Those that moved one by one. */
  readonly movedNodes: readonly number[];
  readonly pinnedNodes: readonly number[];
}

/**
 * A maximum flow and a minimum cut, which take on constraints and give them up again. A step costs what it touches, and
 * ends with `rollBack` or `commit`.
 *
 * Invariant between steps: no arc from the source side to the sink side has room, and flow is conserved at every
 * node that is not pinned. A pinned node is a terminal of its side.
 */
export class SplitFlow {
  readonly side: Uint8Array;
  /** How many constraints hold each node on its side. */
  readonly pins: Int32Array;

  /** `side`, four nodes to a word. */
  private readonly sideWords: Uint32Array;
  /** From 1, for the arcs that `rank` was given. Those up to `uncuttableCount` have endless room. */
  private ranks = new Int32Array();
  private uncuttableCount = 0;
  private readonly isSaved: Uint8Array;
  private readonly savedArcs: number[] = [];
  private readonly savedResiduals: number[] = [];
  private savedCount = 0;
  private swapsSides = false;
  private readonly movedNodes: number[] = [];
  private readonly pinnedNodes: number[] = [];

  /** Without `sides`, every node starts on the source side. The flow takes over `residual`. Linear time. */
  constructor(
    readonly network: Network,
    sides?: Uint8Array,
    private readonly residual: Float64Array = network.residual.slice(),
  ) {
    this.sideWords = new Uint32Array(Math.ceil(network.nodeCount / 4));
    this.side = new Uint8Array(this.sideWords.buffer, 0, network.nodeCount);
    if (sides) this.side.set(sides);
    this.isSaved = new Uint8Array(residual.length);
    this.pins = new Int32Array(network.nodeCount);
    this.pins[SOURCE] = 1;
    this.pins[SINK] = 1;
  }

  room(arc: number): number {
    const rank = this.uncuttableCount > 0 ? this.ranks[arc] : 0;
    return rank > 0 && rank <= this.uncuttableCount ? Infinity : this.residual[arc];
  }

  crosses(arc: number): boolean {
    const { head, reverse } = this.network;
    return this.side[head[arc]] === SINK && this.side[head[reverse[arc]]] === SOURCE;
  }

  isPinnedTo(node: number, side: Side): boolean {
    return this.pins[node] > 0 && this.side[node] === side;
  }

  /** Gives an arc its rank, from 0, for `makeUncuttableBelow`. */
  rank(arc: number, rank: number): void {
    if (this.ranks.length === 0) this.ranks = new Int32Array(this.residual.length);
    this.ranks[arc] = rank + 1;
  }

  /** Makes just the arcs of a lower rank uncuttable, in constant time. It is no part of a step. */
  makeUncuttableBelow(rank: number): void {
    this.uncuttableCount = rank;
  }

  push(arc: number, amount: number): void {
    this.add(arc, -amount);
    this.add(this.network.reverse[arc], amount);
  }

  makeUncuttable(arc: number): void {
    this.add(arc, Infinity);
  }

  moveAcross(node: number): void {
    this.side[node] ^= 1;
    this.movedNodes.push(node);
  }

  /** Moves every node across, far faster than one by one. */
  swapSides(): void {
    this.swapsSides = !this.swapsSides;
    this.toggleAllSides();
  }

  pin(node: number): void {
    this.pins[node]++;
    this.pinnedNodes.push(node);
  }

  /** Undoes all that has happened since the last `commit`. */
  rollBack(): void {
    for (let index = 0; index < this.savedCount; index++) {
      const arc = this.savedArcs[index];
      this.residual[arc] = this.savedResiduals[index];
      this.isSaved[arc] = 0;
    }
    this.savedCount = 0;
    if (this.swapsSides) this.swapSides();
    while (this.movedNodes.length > 0) this.side[this.movedNodes.pop()!] ^= 1;
    while (this.pinnedNodes.length > 0) this.pins[this.pinnedNodes.pop()!]--;
  }

  commit(): Change {
    const { savedCount, swapsSides } = this;
    const arcs = this.savedArcs.slice(0, savedCount);
    const residuals = this.savedResiduals.slice(0, savedCount);
    for (let index = 0; index < savedCount; index++) this.isSaved[arcs[index]] = 0;
    this.savedCount = 0;
    this.swapsSides = false;
    const movedNodes = this.movedNodes.splice(0);
    return { arcs, residuals, swapsSides, movedNodes, pinnedNodes: this.pinnedNodes.splice(0) };
  }

  /** Changes must be undone last first, and redone in their first order. */
  undo(change: Change): void {
    this.toggle(change, -1);
  }

  redo(change: Change): void {
    this.toggle(change, 1);
  }

  private toggle({ arcs, residuals, swapsSides, movedNodes, pinnedNodes }: Change, pinStep: number): void {
    for (let index = 0; index < arcs.length; index++) {
      const present = this.residual[arcs[index]];
      this.residual[arcs[index]] = residuals[index];
      residuals[index] = present;
    }
    if (swapsSides) this.toggleAllSides();
    for (let index = 0; index < movedNodes.length; index++) this.side[movedNodes[index]] ^= 1;
    for (let index = 0; index < pinnedNodes.length; index++) this.pins[pinnedNodes[index]] += pinStep;
  }

  private toggleAllSides(): void {
    const { sideWords } = this;
    for (let word = 0; word < sideWords.length; word++) sideWords[word] ^= 0x01010101;
  }

  private add(arc: number, amount: number): void {
    if (this.isSaved[arc] === 0) {
      this.isSaved[arc] = 1;
      this.savedArcs[this.savedCount] = arc;
      this.savedResiduals[this.savedCount++] = this.residual[arc];
    }
    this.residual[arc] += amount;
  }
}
