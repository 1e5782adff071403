import { EXACT_LIMIT } from '../../flow/residualNetwork';
import { parseDecimal, unitsAt } from '../../graph/decimal';
import { edgeCount, type Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
import type { Weight } from '../../graph/weight';
import { itemWeight, removableNodes } from '../reduce/members';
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
    this.finest = new Units(finestPlaces(graph, question));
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
    return this.fitting(Math.log10(minimum + 2 * this.mostError()) - units.places);
  }

  /** No cut that weighs `weight` or less counts more units than this. */
  mostCount(units: Units, weight: string): number {
    const count = Number(unitsAt(parseDecimal(weight), units.places));
    return Math.min(EXACT_LIMIT, count + (units === this.finest ? 0 : this.mostError()));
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
      items.reduce((sum, item) => sum + units.of(itemWeight(this.graph, this.question, item)), 0);
    return this.used.some((units) => weightIn(units) < EXACT_LIMIT);
  }

  rounds(units: Units): boolean {
    return this.cuttableWeights().some((weight) => !units.divide(weight));
  }

  /** In units: rounding is off by less than one for each member of a cut. */
  private mostError(): number {
    const { graph, question } = this;
    return edgeCount(graph) + (question.remove === undefined ? graph.nodeWeights.size : graph.names.length);
  }

  private fitting(magnitude: number): Units {
    return new Units(Math.min(this.finest.places, placesThatFit(magnitude)));
  }

  private cuttableWeights(): Weight[] {
    const { graph, question } = this;
    const weights = Array.from(graph.weights, (_, edge) => itemWeight(graph, question, edge));
    for (const edge of question.protect) weights[edge] = Infinity;
    const nodeWeights = removableNodes(graph, question).map((node) => nodeWeight(graph, question, node));
    return weights.concat(nodeWeights).filter((weight) => weight !== Infinity);
  }
}
