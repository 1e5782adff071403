import type { Cut } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import { clip, withThousands } from '../../graph/wording';
import type { CutRow, ToPanel } from '../../protocol/messages';
import { type NodeOrEdge, titleOf } from '../../protocol/nodeOrEdge';
import type { CutKey } from '../question/edgeKeys';
import { Selection } from './selection';
import { WeakSpots, without } from './weakSpots';

/** Cuts can be found faster than the page takes them in, and the answer to Stop waits behind those on their way. */
const MOST_ROWS_ON_THE_WAY = 4000;
/** Whole cuts go ahead with their rows until either is reached. */
const SENT_AHEAD = { rows: 5000, members: 50_000 };
const MOST_NAMES = 3;

type Members = Pick<Cut, 'edges' | 'nodes'>;

/** What one page is told of a list: a row for each cut, and what the cuts add up to. */
export class PageRows {
  /** How many have been made, and how many of those were sent. */
  count = 0;
  sent = 0;
  cutsWithSpares = 0;
  readonly selection: Selection;
  readonly weakSpots: WeakSpots;

  /** How many the page has confirmed. */
  private taken = 0;
  private unsent: CutRow[] = [];
  private members = 0;
  private first?: Cut;

  constructor(
    private readonly graph: Graph,
    sought: CutKey,
  ) {
    this.selection = new Selection(graph, sought);
    this.weakSpots = new WeakSpots(graph);
  }

  /** True if no more may be made until the page has taken in some. */
  get mustWait(): boolean {
    return this.count >= this.taken + MOST_ROWS_ON_THE_WAY;
  }

  /** Cuts must come in the order of their ranks. */
  add(cut: Cut): void {
    const { weight, cutOff, edges, nodes } = cut;
    const spare = cut.spareEdges.length + cut.spareNodes.length;
    const goesAhead = this.count < SENT_AHEAD.rows && this.members < SENT_AHEAD.members;
    const names = this.namesOf(cut, (this.first ??= cut));
    const size = { edges: edges.length, nodes: nodes.length, spare };
    this.unsent.push({ weight, cutOff, ...size, ...names, cut: goesAhead ? cut : undefined });
    this.count++;
    this.members += sizeOf(cut);
    if (spare > 0) this.cutsWithSpares++;
    this.weakSpots.add(cut);
    this.selection.consider(cut);
  }

  /** `last` is true if no more cuts will come. */
  flush(last: boolean): ToPanel[] {
    const rows = this.unsent;
    this.unsent = [];
    this.sent = this.count;
    this.selection.settle(last);
    return rows.length > 0 ? [{ type: 'rows', rows }] : [];
  }

  confirm(count: number): void {
    if (count <= this.sent) this.taken = Math.max(this.taken, count);
  }

  /** What sets a cut apart: its members if they are few or mostly its own, and else how it differs from the first. */
  private namesOf(cut: Cut, first: Cut): Pick<CutRow, 'holds' | 'drops'> {
    if (cut === first || sizeOf(cut) <= MOST_NAMES) return { holds: this.firstFew(cut) };
    const [added, dropped] = [difference(cut, first), difference(first, cut)];
    if (sizeOf(added) === sizeOf(cut)) return { holds: this.firstFew(cut) };
    return { holds: this.firstFew(added), drops: this.firstFew(dropped) };
  }

  /** Those that the fewest earlier cuts need come first, as they tell this cut from its neighbours. */
  private firstFew(members: Members): string {
    const few: NodeOrEdge[] = [];
    const offer = (member: NodeOrEdge): void => {
      const count = this.weakSpots.countOf(member);
      let at = few.length;
      while (at > 0 && this.weakSpots.countOf(few[at - 1]) > count) at--;
      if (at < MOST_NAMES) few.splice(at, 0, member);
      if (few.length > MOST_NAMES) few.pop();
    };
    const isChosen = sizeOf(members) > MOST_NAMES;
    const take = isChosen ? offer : (member: NodeOrEdge) => few.push(member);
    for (const node of members.nodes) take({ node });
    for (const edge of members.edges) take({ edge });
    const names = few.map((member) => this.nameOf(member)).join(', ');
    return isChosen ? `${names} and ${withThousands(sizeOf(members) - MOST_NAMES)} more` : names;
  }

  private nameOf(member: NodeOrEdge): string {
    const label = 'edge' in member && this.graph.edgeLabels.get(member.edge);
    return clip(`${titleOf(this.graph, member)}${label ? ` (${label})` : ''}`);
  }
}

function sizeOf({ edges, nodes }: Members): number {
  return edges.length + nodes.length;
}

function difference(cut: Members, other: Members): Members {
  return { edges: without(cut.edges, other.edges), nodes: without(cut.nodes, other.nodes) };
}
