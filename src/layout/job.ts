import { type Arcs, sortArcs } from '../scene/arcs';
import type { Role } from '../scene/scene';
import type { Point, Size } from './geometry';

/** A node or a region, as a layout sees it. */
export interface Body extends Size {
  readonly role?: Role;
  /** Where the file puts it, in the file's units. */
  readonly position?: Point;
  /** Where it is drawn now, if it is to stay there. */
  readonly kept?: Point;
}

export interface Ends {
  readonly from: number;
  readonly to: number;
}

/** All the edges between two different bodies. */
export interface Tie extends Ends {
  /** True if they all lead from `from` to `to`. */
  readonly oneWay: boolean;
}

/** Plain data, so that it can go to a worker. */
export interface LayoutJob {
  readonly bodies: readonly Body[];
  readonly ties: readonly Tie[];
  /** The space to fill, in pixels. */
  readonly frame: Size;
  /** The room that an edge's label needs. */
  readonly label: Size;
}

/** The same for all the edges between two bodies, whichever way they run. */
export function pairOf({ from, to }: Ends): string {
  return `${Math.min(from, to)} ${Math.max(from, to)}`;
}

export function tiesOf(links: readonly Tie[]): Tie[] {
  const ties = new Map<string, Tie>();
  for (const link of links) {
    if (link.from === link.to) continue;
    const pair = pairOf(link);
    const { from, to, oneWay } = ties.get(pair) ?? link;
    ties.set(pair, { from, to, oneWay: oneWay && link.oneWay && from === link.from });
  }
  return [...ties.values()];
}

export function neighboursOf({ bodies, ties }: Pick<LayoutJob, 'bodies' | 'ties'>): Arcs {
  return sortArcs(bodies.length, (add) =>
    ties.forEach(({ from, to }, tie) => {
      add(from, to, tie);
      add(to, from, tie);
    }),
  );
}

export function around({ start, head }: Arcs, body: number): number[] {
  return [...head.subarray(start[body], start[body + 1])];
}

export function withRole(bodies: readonly Body[], role: Role): number[] {
  return [...bodies.keys()].filter((body) => bodies[body].role === role);
}

/** Numbers from 0 up to 1, the same ones every time, so that a graph always looks the same. */
export function repeatableRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}
