import type { Cut } from '../../graph/cut';
import { displayName } from '../../graph/graph';
import type { Network } from '../../protocol/network';
import { sideFinderOf } from '../../scene/highlightedNetwork';

const MOST_NAMES = 3;

/** Names the first few nodes that a cut cuts off. That takes a search, so it is done only for the rows in sight. */
export class CutOffNames {
  private readonly known = new WeakMap<Cut, string>();

  of(network: Network | undefined, cut: Cut | undefined): string | undefined {
    if (!network || !cut?.cutOff) return undefined;
    const names = this.known.get(cut) ?? this.find(network, cut);
    this.known.set(cut, names);
    return names;
  }

  private find(network: Network, cut: Cut): string {
    const nodes = sideFinderOf(network).cutOffNodes(cut);
    const names = nodes.slice(0, MOST_NAMES).map((node) => displayName(network.graph, node));
    return names.join(', ') + (nodes.length > MOST_NAMES ? ', …' : '');
  }
}
