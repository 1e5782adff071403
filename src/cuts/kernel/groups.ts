import { type Network, NO_EDGE, type Side, SIDES, SINK, SOURCE } from '../../flow/residualNetwork';
import { type Groups, strongComponents, UNGROUPED } from '../../graph/traversal';

/**
 * Which cuts a kernel must keep: all of them, the minimal ones, or those of a question with an open end. The last also
 * needs the nodes of a group to reach each other, so that they are cut off together.
 */
export type Purpose = 'all' | 'minimal' | 'open';

const NO_ARC = -1;

/**
 * Groups nodes so that every cut within `slack` of the minimum has a split that keeps each group whole. Linear time.
 *
 * Under a maximum flow, a cut's excess over the minimum is the residual capacity that crosses it. So such a cut
 * crosses no heavy arc: one whose residual capacity is above `slack`.
 */
export function groupNodes(network: Network, slack: number, purpose: Purpose): Groups {
  const groupOf = new Int32Array(network.nodeCount).fill(UNGROUPED);
  groupOf[SOURCE] = SOURCE;
  groupOf[SINK] = SINK;
  for (const terminal of SIDES) absorb(network, slack, terminal, groupOf);
  const arcToLeader = purpose === 'open' ? undefined : findFollowers(network, slack, groupOf);
  const isHeavy = (arc: number, node: number): boolean => network.residual[arc] > slack || arcToLeader?.[node] === arc;
  return strongComponents(network, isHeavy, { groupOf, groupCount: SIDES.length });
}

/** A node joins a terminal's group once the residual capacity between them, all told, is above `slack`. */
function absorb(network: Network, slack: number, terminal: Side, groupOf: Int32Array): void {
  const { nodeCount, firstArc, head, reverse, residual } = network;
  const pull = new Float64Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  queue[0] = terminal;
  for (let next = 0, queued = 1; next < queued; next++) {
    const node = queue[next];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      const neighbour = head[arc];
      if (groupOf[neighbour] !== UNGROUPED) continue;
      pull[neighbour] += residual[terminal === SOURCE ? arc : reverse[arc]];
      if (pull[neighbour] <= slack) continue;
      groupOf[neighbour] = terminal;
      queue[queued++] = neighbour;
    }
  }
}

/**
 * A node with no cuttable arc out changes no cut by moving to the sink side, unless an arc leads to it from the source
 * side. So with no arc in it joins the sink, and with one heavy arc in it follows that arc's tail, its leader.
 * This is what shrinks a long one-way path.
 */
function findFollowers(network: Network, slack: number, groupOf: Int32Array): Int32Array {
  const { nodeCount, firstArc, head, reverse, capacity, residual } = network;
  const arcToLeader = new Int32Array(nodeCount).fill(NO_ARC);
  for (let node = 0; node < nodeCount; node++) {
    if (groupOf[node] !== UNGROUPED) continue;
    let leaderArc = NO_ARC;
    let isFollower = true;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end && isFollower; arc++) {
      const group = groupOf[head[arc]];
      if (capacity[arc] !== NO_EDGE && residual[arc] <= slack && group !== SOURCE) isFollower = false;
      if (capacity[reverse[arc]] === NO_EDGE || group === SINK) continue;
      if (leaderArc !== NO_ARC || residual[reverse[arc]] <= slack) isFollower = false;
      leaderArc = arc;
    }
    if (!isFollower) continue;
    if (leaderArc === NO_ARC) groupOf[node] = SINK;
    else arcToLeader[node] = leaderArc;
  }
  return arcToLeader;
}
