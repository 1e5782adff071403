import { forceLayout } from './force';
import { bounds, type Point, transposed } from './geometry';
import { type LayoutEdge, type LayoutJob, withRole } from './job';
import { findLayers, findStrictLayers, pointsOf, tangle } from './layers';
import { spaceLayers } from './layerSpacing';
import { addNewcomers, spaceFreely } from './spacing';

const MAX_LAYERED_NODES = 100;
const MAX_LAYERED_EDGES = 200;
const SLIGHT_TANGLE = 4;
/** The most tangle that showing a graph's direction is worth. */
const WORTH_OF_DIRECTION = 12;
/** Past this, layers explain nothing, and a force layout makes better use of the room. */
const HOPELESS_TANGLE = 40;

/** The centre of each node, in pixels. The same job always gives the same points, and no new node overlaps another. */
export function layOut(job: LayoutJob): Point[] {
  const { nodes, frame, label } = job;
  if (nodes.length < 2) return nodes.map(({ kept }) => kept ?? { x: 0, y: 0 });
  if (nodes.some(({ kept }) => kept)) return addNewcomers(job);
  const positions = nodes.flatMap(({ position }) => position ?? []);
  const { width, height } = bounds(positions);
  if (positions.length === nodes.length && Number.isFinite(width + height)) return spaceFreely(positions, job, 1);
  if (frame.width >= frame.height) return leftToRight(job);
  const onItsSide = {
    ...job,
    nodes: nodes.map((node) => ({ ...node, ...transposed(node) })),
    frame: transposed(frame),
    label: transposed(label),
  };
  return leftToRight(onItsSide).map(({ x, y }) => ({ x: y, y: x }));
}

/** In layers, unless a force layout is much neater. */
function leftToRight(job: LayoutJob): Point[] {
  const { nodes, edges } = job;
  const hasEnds = withRole(nodes, 'source').length > 0 && withRole(nodes, 'sink').length > 0;
  const mayLayer = hasEnds && nodes.length <= MAX_LAYERED_NODES && edges.length <= MAX_LAYERED_EDGES;
  const strict = mayLayer && findStrictLayers(job);
  if (strict) return spaceLayers(strict, job);
  const byForce = forceLayout(job);
  const layers = mayLayer && findLayers(job);
  if (layers && tangle(pointsOf(layers), edges) <= toleratedTangle(byForce, edges)) return spaceLayers(layers, job);
  return spaceFreely(byForce, job);
}

/** Layers show which way a directed graph runs, so there they may be more tangled than the force layout. */
function toleratedTangle(byForce: readonly Point[], edges: readonly LayoutEdge[]): number {
  const rival = tangle(byForce, edges);
  const directed = 2 * edges.filter(({ oneWay }) => oneWay).length > edges.length;
  if (!directed) return Math.min(rival, SLIGHT_TANGLE);
  return Math.min(rival + Math.min(SLIGHT_TANGLE + rival / 2, WORTH_OF_DIRECTION), HOPELESS_TANGLE);
}
