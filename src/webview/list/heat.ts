import type { WeakSpot } from '../../protocol/messages';

/** From 1 for the weakest, down in equal steps to just above 0. Spots that rank alike are equally hot. */
export function heatsOf(spots: readonly WeakSpot[]): number[] {
  let step = 0;
  const steps = spots.map(({ weight, count }, index) => {
    const previous = spots[Math.max(0, index - 1)];
    if (weight !== previous.weight || count !== previous.count) step++;
    return step;
  });
  return steps.map((each) => 1 - each / (step + 1));
}
