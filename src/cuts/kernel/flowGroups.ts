import { Dinic, type Direction } from '../../flow/dinic';
import { degreeOf, type Network, SIDES, SINK } from '../../flow/residualNetwork';
import type { Pace, Steps } from '../../flow/pace';
import { SplitFlow } from '../../flow/splitFlow';
import { type Groups, UNGROUPED } from '../../graph/traversal';

/** Away from the terminals, a search looks at this many arcs, or at about two steps' worth where that is more. */
const LEAST_REACH = 400;
/** Arcs this many times narrower than a node's must be, on average, would add much work and little flow. */
const NEGLIGIBLE = 8;
/** The work that may be spent for each arc of the network, and for each arc of a node that joins a group. */
const TRIAL_CREDIT = 4;
const JOINING_CREDIT = 150;

/**
 * Groups nodes that no single arc holds together, as in a mesh or a social network. If more than `slack` can flow from
 * a group to a node, and also back, no cut within `slack` of the minimum parts them. A terminal's group needs only one
 * direction. Groups grow one at a time, so that the flows stay short, and only while that pays: linear time.
 */
export class FlowGrouper {
  private readonly flow: SplitFlow;
  private readonly dinic: Dinic;
  private readonly groupOf: Int32Array;
  /** The seed of the last group that each node was tried for. */
  private readonly triedFor: Int32Array;
  /** The pace's total at which the trying ends. */
  private deadline = 0;

  constructor(
    private readonly network: Network,
    private readonly slack: number,
    private readonly pace: Pace,
  ) {
    this.flow = new SplitFlow(network);
    this.dinic = new Dinic(this.flow, pace);
    this.groupOf = new Int32Array(network.nodeCount).fill(UNGROUPED);
    this.triedFor = this.groupOf.slice();
    this.flow.pins.fill(0);
    for (const terminal of SIDES) this.groupOf[terminal] = terminal;
  }

  *group(): Steps<Groups> {
    const { groupOf, pace } = this;
    const { head } = this.network;
    for (const terminal of SIDES) {
      this.deadline = pace.total + TRIAL_CREDIT * head.length;
      yield* this.grow(terminal);
    }
    this.deadline = pace.total + TRIAL_CREDIT * head.length;
    let groupCount = SIDES.length;
    for (let seed = 0; seed < groupOf.length; seed++) {
      // Credit that comes in bit by bit spreads the trials over the whole network.
      this.deadline += TRIAL_CREDIT * degreeOf(this.network, seed);
      if (groupOf[seed] !== UNGROUPED || !this.hasCredit() || !this.hasRoomBothWays(seed)) continue;
      groupOf[seed] = groupCount;
      if ((yield* this.grow(seed)) > 1) groupCount++;
      else groupOf[seed] = UNGROUPED;
    }
    for (let node = 0; node < groupOf.length; node++) if (groupOf[node] === UNGROUPED) groupOf[node] = groupCount++;
    return { groupOf, groupCount };
  }

  /** Returns the size of the group. */
  private *grow(seed: number): Steps<number> {
    const joined = [seed];
    this.flow.pins[seed] = 1;
    for (let next = 0; next < joined.length && this.hasCredit(); next++) {
      this.recruitAround(joined[next], joined);
      if (this.pace.isDue()) yield;
    }
    for (const node of joined) {
      this.flow.pins[node] = 0;
      // A terminal's group is often most of the network, and later searches stay out of it.
      if (seed <= SINK) this.flow.side[node] = SINK;
    }
    return joined.length;
  }

  private recruitAround(recruiter: number, joined: number[]): void {
    const { firstArc, head, reverse, residual } = this.network;
    const { groupOf, triedFor } = this;
    const group = groupOf[recruiter];
    for (let arc = firstArc[recruiter]; arc < firstArc[recruiter + 1] && this.hasCredit(); arc++) {
      const node = head[arc];
      if (groupOf[node] !== UNGROUPED || triedFor[node] === joined[0]) continue;
      // A node that can join has an arc at least this wide, and a narrower one more likely leads across a cut.
      const degree = degreeOf(this.network, node);
      if (residual[group === SINK ? reverse[arc] : arc] * degree <= this.slack) continue;
      triedFor[node] = joined[0];
      if (!this.canJoin(node, group)) continue;
      groupOf[node] = group;
      joined.push(node);
      this.flow.pins[node] = 1;
      this.deadline += JOINING_CREDIT * degree;
    }
  }

  private canJoin(node: number, group: number): boolean {
    const direction = group === SINK ? 'out' : 'in';
    if (group <= SINK) return this.hasRoom(node, direction) && this.hasFlowAboveSlack(node, group, direction);
    return (
      this.hasRoomBothWays(node) &&
      this.hasFlowAboveSlack(node, group, 'out') &&
      this.hasFlowAboveSlack(node, group, 'in')
    );
  }

  private hasRoomBothWays(node: number): boolean {
    return this.hasRoom(node, 'out') && this.hasRoom(node, 'in');
  }

  /** Whether the node's own arcs could carry more than the slack, out of it or into it. */
  private hasRoom(node: number, direction: Direction): boolean {
    const { firstArc, reverse, residual } = this.network;
    let room = 0;
    for (let arc = firstArc[node]; arc < firstArc[node + 1] && room <= this.slack; arc++) {
      room += residual[direction === 'out' ? arc : reverse[arc]];
    }
    return room > this.slack;
  }

  private hasFlowAboveSlack(node: number, group: number, direction: Direction): boolean {
    const degree = degreeOf(this.network, node);
    const reach = group <= SINK ? Infinity : Math.max(LEAST_REACH, 4 * degree ** 2);
    const shortcuts = { reach, negligibleRoom: this.slack / degree / NEGLIGIBLE };
    const isEnough = this.dinic.estimate(node, direction, this.slack + 1, shortcuts) > this.slack;
    this.flow.rollBack();
    // Whatever the search was confined to is joined to the terminal no better than the node.
    if (!isEnough && group <= SINK) for (const loose of this.dinic.enclosed() ?? []) this.triedFor[loose] = group;
    return isEnough;
  }

  private hasCredit(): boolean {
    return this.pace.total < this.deadline;
  }
}
