import type { Cut } from '../../graph/cut';
import type { Member, WeakSpot } from '../../protocol/messages';

interface Tally extends WeakSpot {
  count: number;
  /** Cuts of equal weight share a level. */
  readonly level: number;
}

/** Counts, for each edge and node, the cuts that need it. A cut does not need its spare members. */
export class WeakSpots {
  private readonly edges = new Map<number, Tally>();
  private readonly nodes = new Map<number, Tally>();
  private level = 0;
  private weight?: string;

  get size(): number {
    return this.edges.size + this.nodes.size;
  }

  /** Cuts must come in the order of their ranks. */
  add(cut: Cut): void {
    if (cut.weight !== this.weight) this.level++;
    this.weight = cut.weight;
    for (const edge of needed(cut.edges, cut.spareEdges)) this.count(this.edges, edge, { edge }, cut);
    for (const node of needed(cut.nodes, cut.spareNodes)) this.count(this.nodes, node, { node }, cut);
  }

  /** By the weight of the cheapest cut that needs them, and then by how many do. */
  weakest(limit: number): WeakSpot[] {
    return [...this.edges.values(), ...this.nodes.values()]
      .sort((a, b) => a.level - b.level || b.count - a.count || a.rank - b.rank)
      .slice(0, limit)
      .map(({ member, rank, weight, count }) => ({ member, rank, weight, count }));
  }

  private count(tallies: Map<number, Tally>, key: number, member: Member, { rank, weight }: Cut): void {
    const tally = tallies.get(key);
    if (tally) tally.count++;
    else tallies.set(key, { member, rank, weight, count: 1, level: this.level });
  }
}

function needed(members: readonly number[], spare: readonly number[]): readonly number[] {
  if (spare.length === 0) return members;
  const spared = new Set(spare);
  return members.filter((member) => !spared.has(member));
}
