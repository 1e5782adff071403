import { EXACT_LIMIT, type Network, SINK } from '../flow/residualNetwork';

/** `firstSlack` allows for about this many cuts. */
const FIRST_CUTS = 128;
/** A gain is the ratio of the classes that two stages in a row have opened. */
const WANTED_GAIN = 5;
const LEAST_GAIN = 1.2;
/** The excess is expected to rise by this share of what it rose while the list grew fourfold. */
const OUTLOOK = 0.6;
/** The first few cuts often lie far apart, and say little. Until then, it is expected to rise by at most this share. */
const FEW_CUTS = 16;
const EARLY_OUTLOOK = 0.25;

/** Guesses from the cuts so far where the next ones lie. A bad guess costs time, and changes no answer. */
export class Trend {
  cutCount = 0;

  private lastExcess = 0;
  /** The excess of cut 1, 2, 4, 8 and so on. */
  private readonly milestones: number[] = [];
  private classesBefore = 0;
  private horizonBefore = 0;
  private growth = 1;

  addCut(excess: number): void {
    this.lastExcess = excess;
    if (++this.cutCount === 2 ** this.milestones.length) this.milestones.push(excess);
  }

  /** How far the excess is likely to rise while the list doubles. */
  outlook(): number {
    const outlook = OUTLOOK * (this.lastExcess - (this.milestones.at(-3) ?? 0));
    return this.cutCount < FEW_CUTS ? Math.min(outlook, EARLY_OUTLOOK * this.lastExcess) : outlook;
  }

  /**
   * The slack for the stage after one that has ended at `horizon`. A stage repeats the work of the one before, so each
   * should open several times as many classes, but no more.
   */
  nextSlack(horizon: number, slack: number, classesOpened: number): number {
    const gain = classesOpened / Math.max(1, this.classesBefore);
    const widening = horizon / Math.max(1, this.horizonBefore);
    [this.classesBefore, this.horizonBefore] = [classesOpened, horizon];
    // A horizon that has come down shows many cuts just past it, whatever the gain.
    const isBarren = gain < LEAST_GAIN && horizon === slack;
    const onTrend = Math.max(1, widening) ** (Math.log(WANTED_GAIN) / Math.log(Math.max(gain, LEAST_GAIN)));
    this.growth = isBarren ? Math.max(4, 2 * this.growth) : Math.min(2, onTrend);
    return Math.max(horizon + 1, Math.floor(horizon * this.growth));
  }

  /** After a slack that has overshot. */
  slowDown(): void {
    this.growth = 1;
  }
}

/**
 * A slack that is likely to hold the first hundred cuts, so that one stage finds them. Cutting off any one node takes the
 * arcs into it, and this is the weight of those for one of the lightest nodes. Linear time.
 */
export function firstSlack({ nodeCount, firstArc, reverse, capacity }: Network): number {
  const wanted = Math.min(FIRST_CUTS, nodeCount >> 2) + 1;
  const lightest: number[] = [];
  let bound = EXACT_LIMIT;
  for (let node = SINK + 1; node < nodeCount; node++) {
    let weight = 0;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end && weight < bound; arc++) {
      weight += Math.max(0, capacity[reverse[arc]]);
    }
    if (weight === 0 || weight >= bound || lightest.push(weight) < 2 * wanted) continue;
    lightest.sort((a, b) => a - b).length = wanted;
    bound = lightest[wanted - 1];
  }
  return lightest.sort((a, b) => a - b)[Math.min(wanted, lightest.length) - 1] ?? 0;
}
