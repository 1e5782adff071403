import type { Cut } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import { type CutKey, edgesOf, keysOf } from '../question/edgeKeys';

export const FIRST_CUT: CutKey = { rank: 1 };

/** The selected cut of one list. The first cut stands in until the one that is sought turns up. */
export class Selection {
  cut?: Cut;

  private matches?: (cut: Cut) => boolean;
  /** What `cut` becomes once the page has its row. */
  private next?: Cut;

  constructor(
    private readonly graph: Graph,
    private sought: CutKey | undefined,
  ) {}

  /** What another list should seek to keep this selection. */
  get key(): CutKey {
    const cut = this.next ?? this.cut;
    if (this.sought || !cut) return this.sought ?? FIRST_CUT;
    return { edges: keysOf(this.graph, cut.edges), nodes: cut.nodes.map((node) => this.graph.names[node]) };
  }

  select(cut: Cut): void {
    this.cut = cut;
    this.next = this.sought = undefined;
  }

  /** Call it with each cut, in order. */
  consider(cut: Cut): void {
    const isSought = this.sought && (this.matches ??= matcherOf(this.graph, this.sought))(cut);
    if (isSought || cut.rank === 1) this.next = cut;
    if (isSought) this.sought = undefined;
  }

  /** Call it when the page is sent the cuts that were considered. `last` is true if no more will come. */
  settle(last: boolean): void {
    this.cut = this.next ?? this.cut;
    this.next = undefined;
    if (last && this.cut) this.sought = undefined;
  }
}

function matcherOf(graph: Graph, key: CutKey): (cut: Cut) => boolean {
  if ('rank' in key) return (cut) => cut.rank === key.rank;
  const edges = new Set(edgesOf(graph, key.edges));
  const nodes = new Set(key.nodes);
  return (cut) =>
    cut.edges.length === key.edges.length &&
    cut.nodes.length === nodes.size &&
    cut.edges.every((edge) => edges.has(edge)) &&
    cut.nodes.every((node) => nodes.has(graph.names[node]));
}
