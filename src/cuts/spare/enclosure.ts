import { endOn, otherSide } from '../../flow/residualNetwork';
import type { Ranking } from '../hamacher/ranking';
import type { Reach } from './reach';

/**
 * `start` is cut off from its terminal. Returns free arcs of the current class that enclose it: in any cut within the
 * horizon that holds them all, `start` is still cut off. They are few, where the cut may be long.
 *
 * A path back to the terminal has to pass the far end of some arc of the cut, and holding that arc closes the path. A node
 * that cannot leave the far side closes it anyway. That takes a small flow to prove, so only the neighbours of the piece
 * that is cut off are tested.
 */
export function arcsEnclosing(start: number, reach: Reach, nodeOf: Int32Array, ranking: Ranking): Set<number> {
  const { firstArc, head } = reach.network;
  const { terminal } = reach;
  const { flow, current } = ranking.tree;
  const farSide = otherSide(terminal);
  const freeArcAt = new Map(current.free.map((arc) => [endOn(flow.network, arc, farSide), arc]));
  const stuck = new Map<number, boolean>();
  const enclosing = new Set<number>();
  const flooded = new Set([start]);
  for (const node of flooded) {
    const isInPiece = flow.side[nodeOf[node]] === terminal;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const group = nodeOf[head[arc]];
      if (!reach.leadsBack(arc) || flow.isPinnedTo(group, farSide)) continue;
      if (isInPiece && !stuck.has(group)) stuck.set(group, ranking.isStuck(group, terminal));
      if (stuck.get(group)) continue;
      const freeArc = freeArcAt.get(group);
      if (freeArc === undefined) flooded.add(head[arc]);
      else enclosing.add(freeArc);
    }
  }
  return enclosing;
}
