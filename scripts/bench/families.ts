import { Random } from '../../test/support/random';

/** A generated network on nodes 1 to `nodeCount`, from node 1 to node 2. */
export interface Family {
  readonly nodeCount: number;
  /** From, to and weight. */
  readonly arcs: readonly (readonly [number, number, number])[];
}

const [SOURCE, SINK, FIRST_NODE] = [1, 2, 3];
const HEAVY = 1_000_000_000;

function weightsUpTo(most: number): () => number {
  const random = new Random(most);
  return () => 1 + random.below(most);
}

/** Arcs both ways; heavy arcs tie the source to the left column and the right column to the sink. */
export function grid(side: number, mostWeight: number): Family {
  const weight = weightsUpTo(mostWeight);
  const at = (row: number, column: number): number => FIRST_NODE + row * side + column;
  const arcs: [number, number, number][] = [];
  const join = (a: number, b: number): number => arcs.push([a, b, weight()], [b, a, weight()]);
  for (let row = 0; row < side; row++) {
    arcs.push([SOURCE, at(row, 0), HEAVY], [at(row, side - 1), SINK, HEAVY]);
    for (let column = 0; column < side; column++) {
      if (column + 1 < side) join(at(row, column), at(row, column + 1));
      if (row + 1 < side) join(at(row, column), at(row + 1, column));
    }
  }
  return { nodeCount: side * side + 2, arcs };
}

/** Square frames with heavy arcs inside, joined by random matchings; from a corner of the first to one of the last. */
export function rmf(side: number, frames: number): Family {
  const random = new Random(side);
  const weight = weightsUpTo(1000);
  const size = side * side;
  const last = size * frames - 1;
  const at = (frame: number, index: number): number => {
    const node = frame * size + index;
    return node === 0 ? SOURCE : node === last ? SINK : node + FIRST_NODE - 1;
  };
  const arcs: [number, number, number][] = [];
  const join = (a: number, b: number): number => arcs.push([a, b, 1000 * size], [b, a, 1000 * size]);
  for (let frame = 0; frame < frames; frame++) {
    const unmatched = Array.from({ length: size }, (_, index) => index);
    for (let index = 0; index < size; index++) {
      if (index % side < side - 1) join(at(frame, index), at(frame, index + 1));
      if (index + side < size) join(at(frame, index), at(frame, index + side));
      const [partner] = unmatched.splice(random.below(unmatched.length), 1);
      if (frame + 1 < frames) arcs.push([at(frame, index), at(frame + 1, partner), weight()]);
    }
  }
  return { nodeCount: last + 1, arcs };
}

/** Three arcs from each node into the next level. */
export function levels(width: number, depth: number): Family {
  const random = new Random(width);
  const weight = weightsUpTo(10_000);
  const at = (level: number, index: number): number => FIRST_NODE + level * width + index;
  const arcs: [number, number, number][] = [];
  for (let index = 0; index < width; index++) {
    arcs.push([SOURCE, at(0, index), HEAVY], [at(depth - 1, index), SINK, HEAVY]);
  }
  for (let level = 0; level + 1 < depth; level++) {
    for (let arc = 0; arc < 3 * width; arc++) {
      arcs.push([at(level, Math.floor(arc / 3)), at(level + 1, random.below(width)), weight()]);
    }
  }
  return { nodeCount: width * depth + 2, arcs };
}

export function dense(nodeCount: number, arcCount: number): Family {
  const random = new Random(nodeCount);
  const weight = weightsUpTo(1000);
  const node = (): number => 1 + random.below(nodeCount);
  return { nodeCount, arcs: Array.from({ length: arcCount }, () => [node(), node(), weight()] as const) };
}

export function path(length: number): Family {
  const weight = weightsUpTo(1_000_000);
  const at = (index: number): number => (index === 0 ? SOURCE : index === length ? SINK : index + FIRST_NODE - 1);
  const arcs = Array.from({ length }, (_, index) => [at(index), at(index + 1), weight()] as const);
  return { nodeCount: length + 1, arcs };
}

/** Two-edge routes side by side: `2 ** routes` minimum cuts. */
export function ties(routes: number): Family {
  const middles = Array.from({ length: routes }, (_, route) => FIRST_NODE + route);
  const arcs = middles.flatMap((node) => [[SOURCE, node, 1] as const, [node, SINK, 1] as const]);
  return { nodeCount: routes + 2, arcs };
}

export function asDimacs({ nodeCount, arcs }: Family): string {
  const header = `p max ${nodeCount} ${arcs.length}\nn ${SOURCE} s\nn ${SINK} t\n`;
  return header + arcs.map((arc) => `a ${arc.join(' ')}\n`).join('');
}

export function asGraphLanguage({ arcs }: Family): string {
  return `source n${SOURCE}\nsink n${SINK}\n${arcs.map(([from, to, weight]) => `n${from} -> n${to} ${weight}\n`).join('')}`;
}
