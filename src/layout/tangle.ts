import { cross, grazes, type Point } from './geometry';
import type { Tie } from './job';

/** As a share of the usual distance between neighbours. */
const NODE_REACH = 0.3;
const COST_OF_GRAZING = 1.2;

/** How hard straight edges are to follow: their crossings, and the nodes that they run over. Takes quadratic time. */
export function tangle(points: readonly Point[], ties: readonly Tie[]): number {
  let cost = 0;
  for (let tie = 0; tie < ties.length; tie++) {
    const from = points[ties[tie].from];
    const to = points[ties[tie].to];
    for (let other = 0; other < tie; other++) {
      if (cross(from, to, points[ties[other].from], points[ties[other].to])) cost++;
    }
    for (let body = 0; body < points.length; body++) {
      if (points[body] !== to && grazes(from, to, points[body], NODE_REACH)) cost += COST_OF_GRAZING;
    }
  }
  return cost;
}
