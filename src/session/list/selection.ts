import type { Cut } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import type { EdgeKey } from '../../protocol/savedState';
import { edgesOf, keysOf } from '../question/edgeKeys';

/** The cut to select in a new list: by rank, or by its members, which is a way that outlasts edits. */
export type Wish =
  { readonly rank: number } | { readonly edges: readonly EdgeKey[]; readonly nodes: readonly string[] };

export const FIRST_CUT: Wish = { rank: 1 };

/** The selected cut of one list. The first cut stands in until the wished one turns up. */
export class Selection {
  cut?: Cut;

  private pending?: Wish;

  constructor(
    private readonly graph: Graph,
    wish: Wish,
  ) {
    this.pending = wish;
  }

  /** What the next list should select to keep this selection. */
  get wish(): Wish {
    if (this.pending || !this.cut) return this.pending ?? FIRST_CUT;
    return { edges: keysOf(this.graph, this.cut.edges), nodes: this.cut.nodes.map((node) => this.graph.names[node]) };
  }

  select(cut: Cut | undefined): void {
    this.cut = cut;
    this.pending = undefined;
  }

  /** `last` is true if no more cuts will come. */
  seekAmong(cuts: readonly Cut[], last: boolean): void {
    this.cut ??= cuts[0];
    const match = this.pending && cuts.length > 0 ? cuts.find(matcherOf(this.graph, this.pending)) : undefined;
    if (match || last) this.select(match ?? this.cut);
  }

  /** For a list that is told again from its start. */
  seekAgain(): void {
    this.pending ??= this.cut && { rank: this.cut.rank };
    this.cut = undefined;
  }
}

function matcherOf(graph: Graph, wish: Wish): (cut: Cut) => boolean {
  if ('rank' in wish) return (cut) => cut.rank === wish.rank;
  const edges = new Set(edgesOf(graph, wish.edges));
  const nodes = new Set(wish.nodes);
  return (cut) =>
    cut.edges.length === wish.edges.length &&
    cut.nodes.length === nodes.size &&
    cut.edges.every((edge) => edges.has(edge)) &&
    cut.nodes.every((node) => nodes.has(graph.names[node]));
}
