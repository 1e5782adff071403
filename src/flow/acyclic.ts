import { type Network, tailOf } from './residualNetwork';
import type { Pace, Steps } from './pace';

const ON_PATH = 1;
const DONE = 2;

/**
 * The flow on each arc, less what only runs in circles: push-relabel leaves some, and it would puzzle a reader.
 * Depth-first search, in linear time plus the length of each cycle that it cancels.
 */
export function* acyclicFlow(network: Network, pace: Pace): Steps<Float64Array> {
  const { nodeCount, firstArc, head, capacity, residual } = network;
  const flow = new Float64Array(capacity.length);
  for (let arc = 0; arc < flow.length; arc++) flow[arc] = Math.max(0, capacity[arc] - residual[arc]);
  const state = new Uint8Array(nodeCount);
  const currentArc = firstArc.slice();
  const path: number[] = [];

  /** Takes the least flow off the cycle that ends the path, and backs up to its first empty arc. */
  function cancelCycleAt(node: number): number {
    const start = path.findLastIndex((arc) => tailOf(network, arc) === node);
    const cycle = path.slice(start);
    pace.count(4 * cycle.length);
    const least = cycle.reduce((amount, arc) => Math.min(amount, flow[arc]), Infinity);
    for (const arc of cycle) flow[arc] -= least;
    const dropped = path.splice(start + cycle.findIndex((arc) => flow[arc] === 0));
    for (const arc of dropped.slice(1)) state[tailOf(network, arc)] = 0;
    return tailOf(network, dropped[0]);
  }

  for (let root = 0; root < nodeCount; root++) {
    let node = root;
    while (state[root] !== DONE) {
      pace.count(1);
      if (pace.isDue()) yield;
      state[node] = ON_PATH;
      const arc = currentArc[node];
      if (arc === firstArc[node + 1]) {
        state[node] = DONE;
        const last = path.pop();
        if (last !== undefined) node = tailOf(network, last);
      } else if (flow[arc] === 0 || state[head[arc]] === DONE) {
        currentArc[node]++;
      } else {
        path.push(arc);
        node = state[head[arc]] === ON_PATH ? cancelCycleAt(head[arc]) : head[arc];
      }
    }
  }
  return flow;
}
