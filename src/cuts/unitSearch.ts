import { acyclicFlow } from '../flow/acyclic';
import { EXACT_LIMIT, type Network } from '../flow/residualNetwork';
import type { Pace, Steps } from '../flow/pace';
import { PushRelabel } from '../flow/pushRelabel';
import type { Flow } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import { edgeCount, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { type Bridge, findBridges } from './bridges';
import type { Frontier } from './hamacher/frontier';
import type { Units } from './precision/units';
import type { FullNetwork } from './reduce/arcList';
import { type Members, membersOf } from './reduce/describe';
import { networkFor } from './reduce/keptNetwork';
import { isReversed, itemOf } from './reduce/members';
import { FullReach } from './spare/spareFinder';
import type { ArcCut, Settings } from './stage';
import { Stages } from './stages';

export interface SearchContext extends Settings {
  readonly graph: Graph;
  readonly question: Question;
  readonly localShare: number;
}

export interface CountedCut {
  /** Its weight, in the units of the search. */
  readonly count: number;
  readonly members: Members;
}

/** The network of a question, holding a maximum flow. */
export interface Solved {
  readonly network: FullNetwork;
  /** The weight of a minimum cut, whatever is forced. `EXACT_LIMIT` means that the units cannot weigh any cut. */
  readonly minimum: number;
  /** The work that the flow took. */
  readonly work: number;
}

/** Where the cuts come from. A local question may give a cut twice. */
interface Supply {
  readonly stages: Stages;
  readonly bridges?: Frontier<Bridge>;
  readonly isLocal: boolean;
}

/** A flow is local only if it took no more than this much work for each arc that it may use. */
const LOCAL_WORK_PER_ARC = 100;

/**
 * A search in one size of unit: one maximum flow, and then each distinct cut that those units can weigh. Every method may
 * throw an `Interruption`, and can then be called again.
 */
export class UnitSearch {
  /** Builds the network and its flow, at the first call. */
  readonly solved: () => Solved;
  /** A maximum flow, on the graph's edges. Linear time, but for the cycles that it cancels. */
  readonly flow: () => Flow;

  private readonly supply: () => Supply;
  /** The cuts of excess `tieExcess` that could come again. */
  private readonly seenTies = new Set<string>();
  private tieExcess = 0;

  constructor(
    readonly units: Units,
    private readonly context: SearchContext,
  ) {
    const { pace } = context;
    this.solved = pace.once(this.solve());
    this.supply = pace.once(this.prepare());
    // The stages go by the work that has been counted, which looking at the flow must not change.
    const flowPace = pace.separate();
    this.flow = flowPace.once(this.describeFlow(flowPace));
  }

  /** Undefined if no cut is left that counts `most` units or fewer. That must not be below the count of the last cut. */
  next(most: number): CountedCut | undefined {
    const { network, minimum } = this.solved();
    if (minimum === EXACT_LIMIT) return undefined;
    for (let cut = this.nextOfArcs(most - minimum); cut; cut = this.nextOfArcs(most - minimum)) {
      const members = membersOf(cut, network, this.context.graph);
      const count = minimum + cut.excess;
      if (cut.cutOff !== undefined) return { count, members: { ...members, reversedEdges: [], cutOff: cut.cutOff } };
      if (!this.mayRepeat(cut) || this.isFirstSight(members, cut.excess)) return { count, members };
      this.context.onSkip();
    }
    return undefined;
  }

  private *solve(): Steps<Solved> {
    const { graph, question, openEnds, pace } = this.context;
    const terminals = openEnds?.terminals ?? { ...question, direction: 'forward' };
    const network = yield* networkFor(graph, question, terminals, this.units, pace);
    const before = pace.total;
    const minimum = openEnds ? 0 : yield* new PushRelabel(network, pace).run();
    return { network, minimum, work: pace.total - before };
  }

  private *prepare(): Steps<Supply> {
    const { question, openEnds, pace, frontierSizes, localShare, onSkip } = this.context;
    const { network: full, minimum, work } = this.solved();
    const mode = openEnds ? 'minimal' : question.mode;
    const forcedNodes = question.forceNodes?.map((node) => edgeCount(this.context.graph) + node) ?? [];
    const forced = arcsOfItems(full, [...question.force, ...forcedNodes]);
    const isPlain = !openEnds && forced.length === 0;
    const mostArcs = localShare * full.head.length;
    const isLocal = isPlain && work <= LOCAL_WORK_PER_ARC * mostArcs && usesFewArcs(full, mostArcs);
    const bridges = isPlain && mode === 'minimal' ? findBridges(full, minimum) : undefined;
    yield pace.count(full.head.length);
    const fullReach = new FullReach(full, pace);
    const context = { full, openEnds, mode, forced, fullReach, isLocal, frontierSizes, pace, onSkip };
    return {
      stages: new Stages(bridges?.size ? withUncuttable(full, bridges) : full, minimum, context),
      bridges,
      isLocal,
    };
  }

  /** Merges the bridges into the cuts of the stages. */
  private nextOfArcs(mostExcess: number): ArcCut | undefined {
    const { stages, bridges } = this.supply();
    const bridge = bridges?.peek();
    if (!bridge || bridge.key > mostExcess) return stages.next(mostExcess);
    this.context.pace.check();
    const lighter = stages.next(bridge.key);
    if (lighter) return lighter;
    bridges!.pop();
    this.context.pace.count(100);
    return { excess: bridge.key, arcs: [bridge.arc], spare: [] };
  }

  /** An undirected edge can be cut either way round if neither of its ends is joined to a terminal. */
  private mayRepeat({ spare }: ArcCut): boolean {
    const { member } = this.solved().network;
    const { undirected } = this.context.graph;
    return (
      this.supply().isLocal || spare.some(({ arc, isAdrift }) => isAdrift && undirected[itemOf(member[arc])] === 1)
    );
  }

  private isFirstSight({ edges, nodes }: Members, excess: number): boolean {
    if (excess !== this.tieExcess) this.seenTies.clear();
    this.tieExcess = excess;
    const key = `${edges}|${nodes}`;
    return !this.seenTies.has(key) && Boolean(this.seenTies.add(key));
  }

  private *describeFlow(pace: Pace): Steps<Flow> {
    const { network, minimum } = this.solved();
    const { places } = this.units;
    const amounts = yield* acyclicFlow(network, pace);
    const edges = new Float64Array(edgeCount(this.context.graph));
    for (let arc = 0; arc < amounts.length; arc++) {
      const member = network.member[arc];
      if (amounts[arc] === 0 || itemOf(member) >= edges.length) continue;
      edges[itemOf(member)] = Number(formatUnits(isReversed(member) ? -amounts[arc] : amounts[arc], places));
      pace.count(20);
      if (pace.isDue()) yield;
    }
    return { value: formatUnits(minimum, places), edges };
  }
}

/** For each edge or node, its arcs. One with fewer ways to be cut comes first, which keeps the branching late. */
function arcsOfItems({ member }: FullNetwork, items: readonly number[]): number[][] {
  const arcsOf = new Map<number, number[]>(items.map((item) => [item, []]));
  if (arcsOf.size > 0) member.forEach((each, arc) => arcsOf.get(itemOf(each))?.push(arc));
  return [...arcsOf.values()].sort((a, b) => a.length - b.length);
}

/**
 * Whether the flow runs on some arcs, and on no more than `most`. An edge of weight 0 rules that out, because a search
 * from a hub would list cuts that hold it needlessly before those that do not.
 */
function usesFewArcs({ capacity, residual }: Network, most: number): boolean {
  let used = 0;
  for (let arc = 0; arc < capacity.length && used <= most; arc++) {
    if (capacity[arc] === 0) return false;
    if (residual[arc] < capacity[arc]) used++;
  }
  return used > 0 && used <= most;
}

function withUncuttable(network: Network, bridges: Iterable<Bridge>): Network {
  const residual = network.residual.slice();
  for (const { arc } of bridges) residual[arc] = Infinity;
  return { ...network, residual };
}
