import { spread } from '../scene/arcs';
import { clamp, centroid, largest, mean, type Point } from './geometry';
import { around, type Ends, type LayoutJob, neighboursOf } from './job';
import { sortLayers } from './layers';
import { seamTiles } from './longSeam';
import { spaceNewcomers } from './separation';
import { columnTiles, inRow, sizeOfRow, type Tile } from './tiles';

/** Up to this many rows, a cut is one ladder, with its ties to the regions drawn. */
const MAX_SINGLE_LADDER = 16;
const TILE_GAP = 34;
const WIDEST_GAP = 170;
const ARROW_ROOM = 40;
const MAX_MOVED_BODIES = 250;
const NEWCOMER_GAP = 5;
const ROWS_GROWTH = 1.15;

/** The selected cut's members, by body. */
export interface Seam {
  /** Its edges, each from its source side. */
  readonly crossings: readonly Ends[];
  readonly removed: readonly number[];
  /** Other edges that must be easy to see, such as those that it drops from the first cut. */
  readonly extras: readonly Ends[];
}

export interface CutJob extends LayoutJob, Seam {
  /** For each body, whether it is on the source side. */
  readonly onSourceSide: readonly boolean[];
}

export function isLong({ crossings, removed }: Seam): boolean {
  const distinct = (end: keyof Ends): number => new Set(crossings.map((crossing) => crossing[end])).size;
  return Math.max(distinct('from'), distinct('to'), removed.length) > MAX_SINGLE_LADDER;
}

/**
 * Lays out a folded picture around one cut: its edges in the middle, the source side to the left and the sink side
 * to the right. It runs on every click, so it takes about linear time.
 */
export function layOutCut(job: CutJob): Point[] {
  return isLong(job) ? severalLadders(job) : singleLadder(job);
}

/** Moving this many bodies would make a click slow. Their ladders have gutters instead, for `amendCut` to use. */
export function isHuge(bodies: readonly unknown[]): boolean {
  return bodies.length > MAX_MOVED_BODIES;
}

/** Leaves the kept bodies where they are, and puts each of the others in the nearest gap. */
export function amendCut(job: LayoutJob): Point[] {
  const neighbours = neighboursOf(job);
  const points = job.bodies.map(({ kept }) => kept);
  const kept = [...points.keys()].filter((body) => points[body]);
  for (const body of spread(neighbours, kept).order.slice(kept.length)) {
    points[body] = centroid(around(neighbours, body).flatMap((neighbour) => points[neighbour] ?? []));
  }
  return spaceNewcomers(
    points.map((point) => point ?? { x: 0, y: 0 }),
    job.bodies,
    NEWCOMER_GAP,
  );
}

function singleLadder(job: CutJob): Point[] {
  const { crossings, removed, frame, label } = job;
  const tails = [...new Set(crossings.map(({ from }) => from))];
  const heads = [...new Set(crossings.map(({ to }) => to))];
  const [before, after] = flanksOf(job, [...tails, ...heads, ...removed]);
  const layers = sortLayers([...before, tails, [...removed], heads, ...after], neighboursOf(job));
  const tiles = layers.flatMap((layer) => columnTiles(layer, MAX_SINGLE_LADDER, job));
  // Edges that fan out and cross need a longer run than level rungs do.
  const slanting = crossings.length - Math.min(tails.length, heads.length);
  const lastTails = tiles.findLastIndex(({ members }) => members.some(([body]) => tails.includes(body)));
  if (slanting > 2)
    tiles.splice(lastTails + 1, 0, { width: Math.min(WIDEST_GAP, 4 * slanting), height: 0, members: [] });
  const { width, height } = sizeOfRow(tiles, 0);
  const room = frame.width * Math.max(1, height / frame.height) - width;
  return inRow(tiles, clamp(room / Math.max(1, tiles.length - 1), label.width + ARROW_ROOM, WIDEST_GAP));
}

/** Tries ladders of many heights, and takes the one with which the picture can be shown largest. */
function severalLadders(job: CutJob): Point[] {
  const onSeam = [...job.crossings, ...job.extras].flatMap(({ from, to }) => [from, to]).concat(job.removed);
  // A flank of just a region and its terminals takes one column.
  const [before, after] = flanksOf(job, onSeam).map((flank) => (flank.flat().length <= 2 ? [flank.flat()] : flank));
  const gap = TILE_GAP + (isHuge(job.bodies) ? mean(job.bodies.map(({ width }) => width)) : 0);
  const seamWith = seamTiles(job);
  let best: { tiles: Tile[]; zoom: number } = { tiles: [], zoom: 0 };
  for (let rows = MAX_SINGLE_LADDER / 2; rows < 6 * Math.sqrt(onSeam.length); rows = Math.ceil(rows * ROWS_GROWTH)) {
    const columns = (layers: number[][]): Tile[] => layers.flatMap((layer) => columnTiles(layer, rows, job));
    const tiles = [...columns(before), ...seamWith(rows), ...columns([[...job.removed]]), ...columns(after)];
    const { width, height } = sizeOfRow(tiles, gap);
    const zoom = Math.min(job.frame.width / width, job.frame.height / height);
    if (zoom > best.zoom) best = { tiles, zoom };
    if (job.frame.height / height <= zoom && zoom < best.zoom) break;
  }
  return inRow(best.tiles, gap);
}

/** The other bodies, on each side, in columns by their distance from the seam, with the terminals outermost. */
function flanksOf(job: CutJob, onSeam: readonly number[]): [before: number[][], after: number[][]] {
  const { distance } = spread(neighboursOf(job), onSeam);
  const outermost = largest([...distance]) + 2;
  const outwards = (sourceSide: boolean): number[][] => {
    const columns: number[][] = Array.from({ length: outermost + 1 }, () => []);
    job.bodies.forEach(({ role }, body) => {
      if (distance[body] === 0 || job.onSourceSide[body] !== sourceSide) return;
      columns[role ? outermost : Math.abs(distance[body])].push(body);
    });
    return columns;
  };
  return [outwards(true).reverse(), outwards(false)];
}
