/** Every network has one source and one sink, with these numbers. They also name the two sides of a cut. */
export const SOURCE = 0;
export const SINK = 1;
export type Side = typeof SOURCE | typeof SINK;
export const SIDES: readonly Side[] = [SOURCE, SINK];

/** Whole numbers up to here are exact. No capacity is larger, so an arc with this one is in no cut that we can weigh. */
export const EXACT_LIMIT = 2 ** 53;

/** The capacity of an arc that is only the way back along another. Unlike an arc of capacity 0, it is in no cut. */
export const NO_EDGE = -1;

/** Arcs come in opposite pairs. Those that leave `node` are numbered from `firstArc[node]` up to `firstArc[node + 1]`. */
export interface Network {
  readonly nodeCount: number;
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  readonly capacity: Float64Array;
  /** What more each arc can carry. */
  readonly residual: Float64Array;
}

export function tailOf(network: Network, arc: number): number {
  return network.head[network.reverse[arc]];
}

export function degreeOf({ firstArc }: Network, node: number): number {
  return firstArc[node + 1] - firstArc[node];
}

export function otherSide(side: Side): Side {
  return side === SOURCE ? SINK : SOURCE;
}

/** The end of a cut's arc that lies on `side`. */
export function endOn(network: Network, arc: number, side: Side): number {
  return side === SOURCE ? tailOf(network, arc) : network.head[arc];
}

/** Marks both entries of a pair that `layOut` is to skip. */
export const UNUSED = -1;

/**
 * A network without capacities, in which `ends[2 * i]` and `ends[2 * i + 1]` are joined by a pair of arcs.
 * Each entry of `ends` is overwritten with the arc that leaves it. Linear time.
 *
 * A node's forward arcs come before its backward ones. Given the choice, push-relabel then sends flow on and not back,
 * which on some networks is the difference between linear and quadratic time.
 */
export function layOut(nodeCount: number, ends: Int32Array): Network {
  // Counted two places on, so that handing out the arcs leaves each node's first arc in its own place.
  const cursor = new Int32Array(nodeCount + 2);
  for (let entry = 0; entry < ends.length; entry++) {
    if (ends[entry] !== UNUSED) cursor[ends[entry] + 2]++;
  }
  for (let node = 2; node < cursor.length; node++) cursor[node] += cursor[node - 1];
  const arcCount = cursor[nodeCount + 1];
  const head = new Int32Array(arcCount);
  const reverse = new Int32Array(arcCount);
  const forwardOf = new Int32Array(ends.length / 2);
  for (let entry = 0; entry < ends.length; entry += 2) {
    if (ends[entry] !== UNUSED) forwardOf[entry >> 1] = cursor[ends[entry] + 1]++;
  }
  for (let entry = 0; entry < ends.length; entry += 2) {
    if (ends[entry] === UNUSED) continue;
    const forward = forwardOf[entry >> 1];
    const backward = cursor[ends[entry + 1] + 1]++;
    head[forward] = ends[entry + 1];
    head[backward] = ends[entry];
    reverse[forward] = backward;
    reverse[backward] = forward;
    ends[entry] = forward;
    ends[entry + 1] = backward;
  }
  const firstArc = cursor.subarray(0, nodeCount + 1);
  const capacity = new Float64Array(arcCount);
  return { nodeCount, firstArc, head, reverse, capacity, residual: new Float64Array(arcCount) };
}
