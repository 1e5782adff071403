import { acyclicFlow } from '../flow/acyclic';
import { EXACT_LIMIT } from '../flow/network';
import type { Pace } from '../flow/pace';
import { PushRelabel } from '../flow/pushRelabel';
import type { Flow } from '../graph/cut';
import { formatUnits } from '../graph/decimal';
import { edgeCount, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import type { OpenEnds } from './openEnds/openEnds';
import type { FullNetwork } from './reduce/arcList';
import { type Members, membersOf } from './reduce/describe';
import { isReversed, itemOf } from './reduce/members';
import { reduce } from './reduce/reduce';
import { lazyReaches } from './spare/reach';
import { isTwoWay } from './spare/spareFinder';
import { Stages } from './stages';
import type { Units } from './precision/units';

export interface SearchContext {
  readonly graph: Graph;
  readonly question: Question;
  readonly openEnds?: OpenEnds;
  readonly pace: Pace;
  readonly frontierSizes: readonly [number, number];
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
    for (let cut = stages.next(mostExcess); cut; cut = stages.next(mostExcess)) {
      const members = membersOf(cut, this.network, this.context.graph);
      if (cut.cutOff !== undefined)
        return { count: cut.excess, members: { ...members, reversedEdges: [], cutOff: cut.cutOff } };
      // An edge can be cut either way round only if neither of its ends is tied to a terminal.
      const isAmbiguous = cut.spare.some(({ arc, isAdrift }) => isAdrift && this.isUndirected(arc));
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

  private createStages(): Stages {
    const { question, openEnds, pace, frontierSizes, onSkip } = this.context;
    const arcsOf = new Map<number, number[]>(question.force.map((edge) => [edge, []]));
    if (arcsOf.size > 0) this.network.member.forEach((member, arc) => arcsOf.get(itemOf(member))?.push(arc));
    // An edge with fewer ways to be cut is settled sooner, which keeps the branching late.
    const forced = [...arcsOf.values()].sort((a, b) => a.length - b.length);
    const fullReach = openEnds || isTwoWay(this.network) ? undefined : lazyReaches(this.network, pace);
    const context = {
      full: this.network,
      openEnds,
      mode: openEnds ? 'minimal' : question.mode,
      forced,
      fullReach,
      frontierSizes,
      pace,
      onSkip,
    };
    return new Stages(this.network, this.minimum(), context);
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
