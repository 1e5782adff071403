import { completed, forceLayout } from './force';
import { bounds, type Point, transposed } from './geometry';
import { type LayoutJob, type Tie, withRole } from './job';
import { findLayers, findStages, pointsOf } from './layers';
import { spaceLayers } from './layerSpacing';
import { layOutMap } from './map';
import { spaceNewcomers } from './separation';
import { gapFor, spaceFreely } from './spacing';
import { tangle } from './tangle';

const MAX_LAYERED_BODIES = 100;
const MAX_LAYERED_TIES = 200;
const SLIGHT_TANGLE = 4;
/** The most tangle that showing a graph's direction is worth. */
const WORTH_OF_DIRECTION = 12;
/** Past this, layers explain nothing, and a force layout makes better use of the room. */
const HOPELESS_TANGLE = 40;

/** The centre of each body, in pixels. The same job always gives the same points, and no new body overlaps another. */
export function layOut(job: LayoutJob): Point[] {
  const { bodies, frame, label } = job;
  if (bodies.length < 2) return bodies.map(({ kept }) => kept ?? { x: 0, y: 0 });
  const kept = bodies.map((body) => body.kept);
  if (spansSpace(kept)) return spaceNewcomers(completed(kept, job), bodies, gapFor(job));
  if (spansSpace(bodies.map(({ position }) => position))) return layOutMap(job);
  if (frame.width >= frame.height) return leftToRight(job);
  const onItsSide = {
    ...job,
    bodies: bodies.map((body) => ({ ...body, ...transposed(body) })),
    frame: transposed(frame),
    label: transposed(label),
  };
  return leftToRight(onItsSide).map(({ x, y }) => ({ x: y, y: x }));
}

function spansSpace(points: readonly (Point | undefined)[]): boolean {
  const { width, height } = bounds(points.filter((point) => point !== undefined));
  return width > 0 || height > 0;
}

/** In layers, unless a force layout is much neater. */
function leftToRight(job: LayoutJob): Point[] {
  const { bodies, ties } = job;
  const hasEnds = withRole(bodies, 'source').length > 0 && withRole(bodies, 'sink').length > 0;
  const mayLayer = hasEnds && bodies.length <= MAX_LAYERED_BODIES && ties.length <= MAX_LAYERED_TIES;
  const stages = mayLayer && findStages(job);
  if (stages) return spaceLayers(stages, job);
  const byForce = forceLayout(job);
  const layers = mayLayer && findLayers(job);
  if (layers && tangle(pointsOf(layers), ties) <= toleratedTangle(byForce, ties)) return spaceLayers(layers, job);
  return spaceFreely(byForce, job);
}

/** Layers show which way a directed graph runs, so there they may be more tangled than the force layout. */
function toleratedTangle(byForce: readonly Point[], ties: readonly Tie[]): number {
  const rival = tangle(byForce, ties);
  const directed = 2 * ties.filter(({ oneWay }) => oneWay).length > ties.length;
  if (!directed) return Math.min(rival, SLIGHT_TANGLE);
  return Math.min(rival + Math.min(SLIGHT_TANGLE + rival / 2, WORTH_OF_DIRECTION), HOPELESS_TANGLE);
}
