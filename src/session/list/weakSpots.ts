import type { Cut } from '../../graph/cut';
import { edgeCount, type Graph } from '../../graph/graph';
import type { NodeOrEdge, WeakSpot } from '../../protocol/messages';

const MOST_WEAK_SPOTS = 1000;

/** A member, with the first cut that needs it. Cuts of equal weight share a level. */
interface Candidate extends Omit<WeakSpot, 'count'> {
  readonly level: number;
}

/** Counts, for each edge and node, the cuts that need it. A cut does not need its spare members. */
export class WeakSpots {
  /** How many members some cut needs. */
  size = 0;

  private readonly edgeCounts: Int32Array;
  private readonly nodeCounts: Int32Array;
  /** All that can be among the weakest. */
  private readonly candidates: Candidate[] = [];
  private level = 0;
  private weight?: string;
  private ranked?: WeakSpot[];

  constructor(graph: Graph) {
    this.edgeCounts = new Int32Array(edgeCount(graph));
    this.nodeCounts = new Int32Array(graph.names.length);
  }

  /** Cuts must come in the order of their ranks. */
  add(cut: Cut): void {
    if (cut.weight !== this.weight) this.level++;
    this.weight = cut.weight;
    this.ranked = undefined;
    for (const edge of without(cut.edges, cut.spareEdges)) if (this.edgeCounts[edge]++ === 0) this.note({ edge }, cut);
    for (const node of without(cut.nodes, cut.spareNodes)) if (this.nodeCounts[node]++ === 0) this.note({ node }, cut);
  }

  countOf(member: NodeOrEdge): number {
    return 'edge' in member ? this.edgeCounts[member.edge] : this.nodeCounts[member.node];
  }

  /** By the weight of the cheapest cut that needs them, and then by how many do. */
  weakest(): WeakSpot[] {
    return (this.ranked ??= this.candidates
      .toSorted((a, b) => a.level - b.level || this.countOf(b.member) - this.countOf(a.member))
      .slice(0, MOST_WEAK_SPOTS)
      .map(({ member, rank, weight }) => ({ member, rank, weight, count: this.countOf(member) })));
  }

  private note(member: NodeOrEdge, { rank, weight }: Cut): void {
    const { candidates, level } = this;
    this.size++;
    if (level <= (candidates.at(MOST_WEAK_SPOTS - 1)?.level ?? level)) candidates.push({ member, rank, weight, level });
  }
}

/** The numbers of `all` that are not in `others`. Both are in ascending order. */
export function without(all: readonly number[], others: readonly number[]): readonly number[] {
  if (others.length === 0) return all;
  let at = 0;
  return all.filter((number) => {
    while (at < others.length && others[at] < number) at++;
    return at === others.length || others[at] !== number;
  });
}
