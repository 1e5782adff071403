import type { Direction } from '../../flow/dinic';
import type { Landmark } from '../../flow/guidedPaths';
import { type Network, SINK, SOURCE } from '../../flow/residualNetwork';
import { shortestPaths } from '../../flow/shortestPaths';
import type { SplitFlow } from '../../flow/splitFlow';
import type { RootSplit } from './children';
import type { Pricer } from './pricer';

/**
 * Shares out the cuts between two classes: a well-connected node, the hub, is on the sink side in the first and on the
 * source side in the second.
 *
 * Between two small terminals, a light cut lies close to one or to the other, and each change of end would move the whole
 * network across. The hub holds the bulk of it on one side, so that a class only moves nodes near its own end, and it gives
 * the longer flows a node to head for. A cut that leaves the hub joined to neither terminal may come in both classes.
 */
export class Hub implements RootSplit, Landmark {
  private readonly knownDistances: Int32Array[] = [];

  private constructor(
    readonly network: Network,
    readonly node: number,
    private readonly isTwoWay: boolean,
  ) {}

  /** The node that could take in and give out most, counting no arc for more than `most`. Linear time. */
  static of(network: Network, most: number, isTwoWay: boolean): Hub | undefined {
    const { nodeCount, firstArc, reverse, residual } = network;
    let hub: number | undefined;
    let hubRoom = 0;
    for (let node = SINK + 1; node < nodeCount; node++) {
      const end = firstArc[node + 1];
      if ((end - firstArc[node]) * most <= hubRoom) continue;
      let roomOut = 0;
      let roomIn = 0;
      for (let arc = firstArc[node]; arc < end; arc++) roomOut += Math.min(residual[arc], most);
      if (roomOut <= hubRoom) continue;
      for (let arc = firstArc[node]; arc < end; arc++) roomIn += Math.min(residual[reverse[arc]], most);
      if (Math.min(roomOut, roomIn) <= hubRoom) continue;
      hub = node;
      hubRoom = Math.min(roomOut, roomIn);
    }
    return hub === undefined ? undefined : new Hub(network, hub, isTwoWay);
  }

  /** Takes linear time when a direction is first asked for. */
  distances(direction: Direction): Int32Array {
    const role = direction === 'in' || this.isTwoWay ? SOURCE : SINK;
    return (this.knownDistances[role] ??= shortestPaths(this.network, role, this.node).distance);
  }

  leastPrice(index: number): number {
    return index < 2 ? 0 : Infinity;
  }

  visitChild(): void {}

  /** Every node starts on the hub's side, and the terminal of the other side takes with it what it must. */
  takeChild(flow: SplitFlow, pricer: Pricer, index: number, limit: number): number {
    // A step that was interrupted has done this already.
    if (flow.pins[this.node] === 0) {
      flow.pin(this.node);
      if (index === 0) flow.swapSides();
    }
    const terminal = index === 0 ? SOURCE : SINK;
    return pricer.takeNode(terminal, terminal, limit);
  }

  inArcsOf(): number[] {
    return [];
  }
}
