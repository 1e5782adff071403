import { ROLES } from '../graph/question';
import { breadthFirst, UNREACHED } from '../graph/traversal';
import { forceLayout } from './force';
import { clamp, largest, mean, type Point } from './geometry';
import { adjacencyOf, type CutJob } from './job';
import { sortLayers } from './layers';
import { longCutTiles } from './longCut';
import { spaceFreely } from './spacing';
import { columnTiles, inRow, sizeOfRow, type Tile } from './tiles';

const MAX_ROWS = 16;
/** More columns than this are too wide to read, so that a few nodes are better spread by force. */
const FORCE = { columns: 7, mostNodes: 60 };
const TILE_GAP = 34;
const WIDEST_GAP = 170;
const ARROW_ROOM = 40;
const MAX_MOVED_NODES = 250;
const ROWS_GROWTH = 1.15;

/**
 * Lays out a folded picture around one cut: its edges in the middle, the source side to the left and the sink side
 * to the right. It runs on every click, so it must be quick.
 */
export function layOutCut(job: CutJob): Point[] {
  return job.isLong ? inBands(job) : inColumns(job);
}

/** Moving this many nodes would make a click slow. Their bands have gutters instead, for the next cut's newcomers. */
export function isHuge(nodes: { readonly length: number }): boolean {
  return nodes.length > MAX_MOVED_NODES;
}

function inColumns(job: CutJob): Point[] {
  const { crossings, removed, frame, label } = job;
  const tails = [...new Set(crossings.map(({ from }) => from))];
  const heads = [...new Set(crossings.map(({ to }) => to))];
  const [before, after] = flanksOf(job, [...tails, ...heads, ...removed]);
  const layers = sortLayers([...before, tails, [...removed], heads, ...after], adjacencyOf(job));
  const tiles = layers.flatMap((layer) => columnTiles(layer, MAX_ROWS, job));
  if (tiles.length > FORCE.columns && job.nodes.length <= FORCE.mostNodes) {
    const nodes = job.nodes.map((node, index) => ({ ...node, role: ROLES[job.onSourceSide[index] ? 0 : 1] }));
    return spaceFreely(forceLayout({ ...job, nodes }), job);
  }
  // Edges that fan out and cross need a longer run than level ones do.
  const slanting = crossings.length - Math.min(tails.length, heads.length);
  const lastTails = tiles.findLastIndex(({ nodes }) => nodes.some(([node]) => tails.includes(node)));
  if (slanting > 2) tiles.splice(lastTails + 1, 0, { width: Math.min(WIDEST_GAP, 4 * slanting), height: 0, nodes: [] });
  const { width, height } = sizeOfRow(tiles, 0);
  const room = frame.width * Math.max(1, height / frame.height) - width;
  return inRow(tiles, clamp(room / Math.max(1, tiles.length - 1), label.width + ARROW_ROOM, WIDEST_GAP));
}

/** Tries bands of many heights, and takes the one with which the picture can be shown largest. */
function inBands(job: CutJob): Point[] {
  const atCut = [...job.crossings, ...job.extras].flatMap(({ from, to }) => [from, to]).concat(job.removed);
  // A flank of just a region and its terminals takes one column.
  const [before, after] = flanksOf(job, atCut).map((flank) => (flank.flat().length <= 2 ? [flank.flat()] : flank));
  const gap = TILE_GAP + (isHuge(job.nodes) ? mean(job.nodes.map(({ width }) => width)) : 0);
  const cutWith = longCutTiles(job);
  let best: { tiles: Tile[]; zoom: number } = { tiles: [], zoom: 0 };
  for (let rows = MAX_ROWS / 2; rows < 6 * Math.sqrt(atCut.length); rows = Math.ceil(rows * ROWS_GROWTH)) {
    const columns = (layers: number[][]): Tile[] => layers.flatMap((layer) => columnTiles(layer, rows, job));
    const tiles = [...columns(before), ...cutWith(rows), ...columns([[...job.removed]]), ...columns(after)];
    const { width, height } = sizeOfRow(tiles, gap);
    const zoom = Math.min(job.frame.width / width, job.frame.height / height);
    if (zoom > best.zoom) best = { tiles, zoom };
    if (job.frame.height / height <= zoom && zoom < best.zoom) break;
  }
  return inRow(best.tiles, gap);
}

/** The other nodes, on each side, in columns by their distance from the cut, with the terminals outermost. */
function flanksOf(job: CutJob, atCut: readonly number[]): [before: number[][], after: number[][]] {
  const distance = breadthFirst(adjacencyOf(job), atCut).distance.map((hops) => (hops === UNREACHED ? 1 : hops));
  const outermost = largest([...distance]) + 2;
  const outwards = (sourceSide: boolean): number[][] => {
    const columns: number[][] = Array.from({ length: outermost + 1 }, () => []);
    job.nodes.forEach(({ role }, node) => {
      if (distance[node] === 0 || job.onSourceSide[node] !== sourceSide) return;
      columns[role ? outermost : distance[node]].push(node);
    });
    return columns;
  };
  return [outwards(true).reverse(), outwards(false)];
}
