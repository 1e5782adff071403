import { Random } from './random';

/** Its cuts weigh 1, 1, 2 and 5, the third with a spare edge. */
export const PATH_OF_THREE = 's -> a 1\na -> b 5\nb -> t 1\n';

/** By edge id, its cuts are {2, 3, 5} of weight 6, {1, 2} of 7, {3, 4} of 8 and {1, 4} of 10. */
export const DIAMOND = `source s
sink t
k 4

s -> a 4
s -> b 3
a -> t 2
b -> t 6
a -> b 1
`;

/** Routes of two edges side by side: `2 ** routes` cuts of one weight. */
export function tiedRoutes(routes: number, k = 10): string {
  const edges = Array.from({ length: routes }, (_, route) => `s -> via${route} -> t`);
  return [`k ${k}`, ...edges].join('\n');
}

/** A square of streets with uneven weights, from its left side to its right. */
export function grid(side: number, k: number): string {
  const lines = [`k ${k}`];
  const weight = (): number => 1 + ((lines.length * lines.length * 31 + lines.length * 17) % 997);
  for (let y = 0; y < side; y++) {
    lines.push(`s -> n0_${y} inf`, `n${side - 1}_${y} -> t inf`);
    for (let x = 0; x < side; x++) {
      if (x > 0) lines.push(`n${x - 1}_${y} -- n${x}_${y} ${weight()}`);
      if (y > 0) lines.push(`n${x}_${y - 1} -- n${x}_${y} ${weight()}`);
    }
  }
  return lines.join('\n');
}

/** A square of streets with positions and no question. Node `x_y` stands at x, y, and `weightOf` is asked for each street. */
export function streets(side: number, weightOf = (_x: number, _y: number, _isEastward: boolean): number => 5): string {
  const lines = [];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      if (x + 1 < side) lines.push(`${x}_${y} -- ${x + 1}_${y} ${weightOf(x, y, true)}`);
      if (y + 1 < side) lines.push(`${x}_${y} -- ${x}_${y + 1} ${weightOf(x, y, false)}`);
      lines.push(`node ${x}_${y} at ${x} ${y}`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/**
 * A grid from corner to corner, whose edge 1 lies in the middle. With that edge forced, a minimal cut must reach the
 * middle from a corner, and a vast number of lighter cuts hold the edge as a spare one.
 */
export function wadingGrid(side: number): string {
  const random = new Random(side);
  const middle = (side / 2) * (side + 1);
  const lines = ['cuts minimal', 'source 0', `sink ${side * side - 1}`, `${middle} -- ${middle + 1} 1`];
  for (let node = 0; node < side * side; node++) {
    if (node % side < side - 1 && node !== middle) lines.push(`${node} -- ${node + 1} ${1 + random.below(100)}`);
    if (node + side < side * side) lines.push(`${node} -- ${node + side} ${1 + random.below(100)}`);
  }
  return `${lines.join('\n')}\n`;
}
