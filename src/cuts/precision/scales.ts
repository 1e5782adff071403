import { EXACT_LIMIT } from '../../flow/network';
import { edgeCount, type Graph } from '../../graph/graph';
import type { Question } from '../../graph/question';
import type { Weight } from '../../graph/weight';
import { itemWeight } from '../reduce/members';
import { finestPlaces, placesThatFit, Units } from './units';

/**
 * Chooses the units of a search. It starts in the finest place that any weight has, where everything is exact.
 * Cuts of `EXACT_LIMIT` units or more are beyond those units, and are then sought in coarser ones.
 */
export class Scales {
  readonly finest: Units;
  /** Units whose cuts have all been listed. */
  private readonly used: Units[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly question: Question,
  ) {
    this.finest = new Units(finestPlaces(graph));
  }

  /** Units in which every cut fits. */
  coarsest(): Units {
    const weights = this.cuttableWeights();
    const largest = weights.reduce((most: number, weight) => Math.max(most, Number(weight)), Number.MIN_VALUE);
    const share = weights.reduce((sum: number, weight) => sum + Number(weight) / largest, 1);
    return this.fitting(Math.log10(largest) + Math.log10(share));
  }

  /** The finest units that are sure to hold a minimum which was found to be `minimum` in `units`. */
  refined(units: Units, minimum: number): Units {
    const mostError = edgeCount(this.graph) + this.graph.nodeWeights.size;
    return this.fitting(Math.log10(minimum + 2 * mostError) - units.places);
  }

  /** The units to go on in once `units` have given all their cuts; undefined if no cut can be left. */
  after(units: Units): Units | undefined {
    this.used.push(units);
    let fittingTotal = 0;
    let lightestBeyond = Infinity;
    for (const weight of this.cuttableWeights()) {
      const count = units.of(weight);
      if (count < EXACT_LIMIT) fittingTotal += count;
      else lightestBeyond = Math.min(lightestBeyond, Number(weight));
    }
    if (fittingTotal >= EXACT_LIMIT) return new Units(units.places - 1);
    if (lightestBeyond === Infinity) return undefined;
    return new Units(Math.min(units.places - 1, placesThatFit(Math.log10(lightestBeyond))));
  }

  /** Whether a cut of these items was within reach of units that were used before. */
  wasListed(items: readonly number[]): boolean {
    const weightIn = (units: Units): number =>
      items.reduce((sum, item) => sum + units.of(itemWeight(this.graph, item)), 0);
    return this.used.some((units) => weightIn(units) < EXACT_LIMIT);
  }

  rounds(units: Units): boolean {
    return this.cuttableWeights().some((weight) => !units.divide(weight));
  }

  private fitting(magnitude: number): Units {
    return new Units(Math.min(this.finest.places, placesThatFit(magnitude)));
  }

  private cuttableWeights(): Weight[] {
    const { graph } = this;
    const weights = Array.from(graph.weights, (_, edge) => itemWeight(graph, edge));
    for (const edge of this.question.protect) weights[edge] = Infinity;
    return weights.concat([...graph.nodeWeights.values()]).filter((weight) => weight !== Infinity);
  }
}
