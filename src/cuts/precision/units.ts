import { EXACT_LIMIT } from '../../flow/residualNetwork';
import { unitsAt } from '../../graph/decimal';
import type { Graph } from '../../graph/graph';
import type { Question } from '../../graph/question';
import { decimalOf, type Weight } from '../../graph/weight';

/** Below this, a weight times a power of ten is off by far less than a half, so rounding gives the exact count. */
const TRUSTED_PRODUCT = 2 ** 49;
/** Powers of ten up to here are ordinary numbers, and so are the weights that they scale up to whole units. */
const TRUSTED_PLACES = 290;
/** Powers of ten up to here are exact. */
const EXACT_POWER = 22;

/** Counts weights in whole units of `10 ** -places`, which is all that the flows can add exactly. */
export class Units {
  private readonly perWhole: number;

  constructor(readonly places: number) {
    this.perWhole = Math.abs(places) <= TRUSTED_PLACES ? Number(`1e${places}`) : NaN;
  }

  /** Exact if the weight has no finer places, else within one unit. At most `EXACT_LIMIT`. */
  of(weight: Weight): number {
    const product = Number(weight) * this.perWhole;
    if (product < TRUSTED_PRODUCT) return Math.round(product);
    if (product > 2 * EXACT_LIMIT || weight === Infinity) return EXACT_LIMIT;
    return Math.min(Number(unitsAt(decimalOf(weight), this.places)), EXACT_LIMIT);
  }

  /** Fills `counts` with `of` for each weight. Most are small whole numbers, which need no rounding. */
  countAll(weights: Float64Array, counts: Float64Array): void {
    for (let index = 0; index < weights.length; index++) {
      const product = weights[index] * this.perWhole;
      counts[index] = (product | 0) === product ? product : this.of(weights[index]);
    }
  }

  /** Whether a finite weight is a whole number of units. */
  divide(weight: Weight): boolean {
    const { units, places } = decimalOf(weight);
    return places <= this.places || units % 10n ** BigInt(places - this.places) === 0n;
  }
}

/** The number of decimal places that the finest weight has. */
export function finestPlaces(graph: Graph, { remove }: Question): number {
  let places = 0;
  let perWhole = 1;
  const include = (weight: Weight): void => {
    places = Math.max(places, decimalOf(weight).places);
    perWhole = places <= EXACT_POWER ? Number(`1e${places}`) : NaN;
  };
  const weights = remove === 'nodes' ? [] : graph.weights;
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = weights[edge];
    if (Math.floor(weight) === weight) continue;
    const product = weight * perWhole;
    if (!(product < TRUSTED_PRODUCT && Math.round(product) / perWhole === weight)) include(weight);
  }
  for (const weight of remove === 'nodes' ? [] : graph.longWeights.values()) include(weight);
  for (const weight of remove === 'edges' ? [] : graph.nodeWeights.values()) {
    if (typeof weight === 'string' || Math.floor(weight) !== weight) include(weight);
  }
  return places;
}

/** The most places at which `10 ** magnitude` is still an exact number of units. */
export function placesThatFit(magnitude: number): number {
  return Math.floor(Math.log10(EXACT_LIMIT) - magnitude - 1e-9);
}
