import { acyclicFlow } from '../flow/acyclic';
import { EXACT_LIMIT, type Network } from '../flow/network';
import type { Pace } from '../flow/pace';
import { PushRelabel } from '../flow/pushRelabel';
import type { Flow } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import { edgeCount, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { type Bridge, findBridges } from './bridges';
import type { Frontier } from './hamacher/frontier';
import type { ArcCut } from './stage';
import type { OpenEnds } from './openEnds/openEnds';
import type { FullNetwork } from './reduce/arcList';
import { type Members, membersOf } from './reduce/describe';
import { isReversed, itemOf } from './reduce/members';
import { reduce } from './reduce/reduce';
import { FullReach } from './spare/spareFinder';
import { Stages } from './stages';
import type { Units } from './precision/units';

export interface SearchContext {
  readonly graph: Graph;
  readonly question: Question;
  readonly openEnds?: OpenEnds;
  readonly pace: Pace;
  readonly frontierSizes: readonly [number, number];
  readonly localShare: number;
  readonly onSkip: () => void;
}

export interface CountedCut {
  /** Its weight, in the units of the search. */
  readonly count: number;
  readonly members: Members;
}

/** A search in one size of unit: one maximum flow, and then each distinct cut that those units can weigh. */
export class UnitSearch {
  readonly network: FullNetwork;
  private maximumFlow?: PushRelabel;
  private flowValue = 0;
  private stages?: Stages;
  private isLocal = false;
  private bridges?: Frontier<Bridge>;
  /** The cuts of weight `tieExcess` that could come again, with undirected edges turned round. */
  private readonly ambiguousTies = new Set<string>();
  private tieExcess = 0;

  constructor(
    readonly units: Units,
    private readonly context: SearchContext,
  ) {
    const { graph, question, openEnds, pace } = context;
    this.network = reduce(graph, question, openEnds?.terminals ?? { ...question, direction: 'forward' }, units);
    if (!openEnds) this.maximumFlow = new PushRelabel(this.network, pace);
  }

  /** The weight of a minimum cut, whatever is forced. `EXACT_LIMIT` means that these units cannot weigh any cut. */
  minimum(): number {
    if (this.maximumFlow) this.flowValue = this.maximumFlow.run();
    this.maximumFlow = undefined;
    return this.flowValue;
  }

  /** Undefined if no cut is left that counts `most` units or fewer. That must not be below the count of the last cut. */
  next(most: number): CountedCut | undefined {
    if (this.minimum() === EXACT_LIMIT) return undefined;
    const stages = (this.stages ??= this.createStages());
    const mostExcess = most - this.flowValue;
    for (let cut = this.nextOf(stages, mostExcess); cut; cut = this.nextOf(stages, mostExcess)) {
      const members = membersOf(cut, this.network, this.context.graph);
      if (cut.cutOff !== undefined)
        return { count: cut.excess, members: { ...members, reversedEdges: [], cutOff: cut.cutOff } };
      // An edge can be cut either way round only if neither of its ends is tied to a terminal.
      const isAmbiguous = this.isLocal || cut.spare.some(({ arc, isAdrift }) => isAdrift && this.isUndirected(arc));
      if (!isAmbiguous || this.isFirstSight(members, cut.excess))
        return { count: this.flowValue + cut.excess, members };
      this.context.onSkip();
    }
    return undefined;
  }

  flow(): Flow {
    const { places } = this.units;
    const edges = new Float64Array(edgeCount(this.context.graph));
    acyclicFlow(this.network).forEach((amount, arc) => {
      const member = this.network.member[arc];
      if (amount > 0 && itemOf(member) < edges.length) {
        edges[itemOf(member)] = Number(formatUnits(isReversed(member) ? -amount : amount, places));
      }
    });
    return { value: formatUnits(this.flowValue, places), edges };
  }

  private nextOf(stages: Stages, mostExcess: number): ArcCut | undefined {
    const bridge = this.bridges?.peek();
    if (!bridge || bridge.key > mostExcess) return stages.next(mostExcess);
    const lighter = stages.next(bridge.key);
    if (lighter) return lighter;
    this.bridges!.pop();
    this.context.pace.count(100);
    return { excess: bridge.key, arcs: [bridge.arc], spare: [] };
  }

  private createStages(): Stages {
    const { question, openEnds, pace, frontierSizes, onSkip } = this.context;
    const nodeItems = question.forceNodes?.map((node) => edgeCount(this.context.graph) + node) ?? [];
    const arcsOf = new Map<number, number[]>([...question.force, ...nodeItems].map((item) => [item, []]));
    if (arcsOf.size > 0) this.network.member.forEach((member, arc) => arcsOf.get(itemOf(member))?.push(arc));
    // An edge with fewer ways to be cut is settled sooner, which keeps the branching late.
    const forced = [...arcsOf.values()].sort((a, b) => a.length - b.length);
    this.isLocal = !openEnds && forced.length === 0 && hasLocalFlow(this.network, this.context.localShare);
    const fullReach = new FullReach(this.network, pace);
    const context = {
      full: this.network,
      openEnds,
      mode: openEnds ? 'minimal' : question.mode,
      forced,
      fullReach,
      isLocal: this.isLocal,
      frontierSizes,
      pace,
      onSkip,
    };
    let { residual } = this.network;
    if (context.mode === 'minimal' && forced.length === 0) this.bridges = findBridges(this.network, this.flowValue);
    if (this.bridges?.size) {
      residual = residual.slice();
      for (const { arc } of this.bridges) residual[arc] = Infinity;
    }
    return new Stages({ ...this.network, residual }, this.minimum(), context);
  }

  private isUndirected(arc: number): boolean {
    return this.context.graph.undirected[itemOf(this.network.member[arc])] === 1;
  }

  private isFirstSight({ edges, nodes }: Members, excess: number): boolean {
    if (excess !== this.tieExcess) this.ambiguousTies.clear();
    this.tieExcess = excess;
    const key = `${edges}|${nodes}`;
    return !this.ambiguousTies.has(key) && Boolean(this.ambiguousTies.add(key));
  }
}

/** Whether a flow runs on some arcs, and on at most this share of them. An edge of weight 0 rules it out. Linear time. */
function hasLocalFlow({ capacity, residual }: Network, share: number): boolean {
  let used = 0;
  for (let arc = 0; arc < capacity.length; arc++) {
    if (capacity[arc] === 0) return false;
    if (residual[arc] < capacity[arc]) used++;
  }
  return used > 0 && used <= share * capacity.length;
}
