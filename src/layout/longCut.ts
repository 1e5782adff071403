// A long cut is dealt into fans, around nodes that have many of its edges, and into bands of two facing columns.
import { neighboursOf } from '../graph/neighbours';
import type { Adjacency } from '../graph/traversal';
import { largest } from './geometry';
import { adjacencyOf, type CutJob } from './job';
import { bandTile, BLANK, fanTile, type Tile } from './tiles';

/** A node with this many of a long cut's edges has their other ends around it. */
const HUB_DEGREE = 9;

interface Band {
  readonly columns: [left: number[], right: number[]];
  readonly rowOf: Map<number, number>;
  readonly upwards: boolean;
}

/** Returns what makes the tiles, with so many rows to a band. */
export function longCutTiles(job: CutJob): (rows: number) => Tile[] {
  const onLeft = columnsOf(job);
  const cut = adjacencyOf({ nodes: job.nodes, edges: [...job.crossings, ...job.extras] });
  const free = new Set([...onLeft.keys()].filter((node) => !job.removed.includes(node)).sort((a, b) => a - b));
  const fans = takeFans(free, cut).map(({ hub, leaves }) => ({
    left: onLeft.get(hub),
    tile: fanTile(hub, leaves, onLeft.get(hub)!, job),
  }));
  const fansOn = (left: boolean): Tile[] => fans.filter((fan) => fan.left === left).map(({ tile }) => tile);
  const pieces = takePieces(free, cut);
  return (rows) => {
    const bands = dealIntoBands(pieces, rows, cut, onLeft).map((band) => bandTile(band, job));
    return [...fansOn(true), ...bands, ...fansOn(false)];
  };
}

/** Whether each end goes in a band's left column. An extra edge runs between the columns too, where its ends are free to choose. */
function columnsOf({ crossings, extras }: CutJob): Map<number, boolean> {
  const onLeft = new Map<number, boolean>();
  for (const { from, to } of [...crossings, ...extras]) {
    if (!onLeft.has(from)) onLeft.set(from, !onLeft.get(to));
    if (!onLeft.has(to)) onLeft.set(to, !onLeft.get(from));
  }
  return onLeft;
}

function takeFans(free: Set<number>, cut: Adjacency): { hub: number; leaves: number[] }[] {
  const degree = (node: number): number => cut.firstArc[node + 1] - cut.firstArc[node];
  const fans = [];
  for (const hub of [...free].filter((node) => degree(node) >= HUB_DEGREE).sort((a, b) => degree(b) - degree(a))) {
    const leaves = [...new Set(neighboursOf(cut, hub))].filter((node) => free.has(node) && node !== hub);
    if (!free.has(hub) || leaves.length < HUB_DEGREE) continue;
    for (const node of [hub, ...leaves]) free.delete(node);
    fans.push({ hub, leaves });
  }
  return fans;
}

/** The connected pieces of the cut, each in order from one of its ends. */
function takePieces(free: Set<number>, cut: Adjacency): number[][] {
  const pieceFrom = (first: number): number[] => {
    const piece = new Set([first]);
    for (const node of piece) for (const next of neighboursOf(cut, node)) if (free.has(next)) piece.add(next);
    return [...piece];
  };
  const pieces = [];
  for (const node of free) {
    // The node that is found last lies at an end.
    const piece = pieceFrom(pieceFrom(node).at(-1)!);
    for (const taken of piece) free.delete(taken);
    pieces.push(piece);
  }
  return pieces;
}

/** The left and the right column of each band. A piece that goes on in the next band runs the other way there. */
function dealIntoBands(
  pieces: readonly number[][],
  rows: number,
  cut: Adjacency,
  onLeft: Map<number, boolean>,
): number[][][] {
  const bands: Band[] = [];
  const startBand = (upwards: boolean): Band => bands[bands.push({ columns: [[], []], rowOf: new Map(), upwards }) - 1];
  let band = startBand(false);
  for (const piece of pieces) {
    if (piece.length <= rows / 2 && depthOf(band) + piece.length - 1 > rows) band = startBand(false);
    for (const node of piece) {
      const side = onLeft.get(node) ? 0 : 1;
      if (rowFor(node, side, band, cut) >= rows) band = startBand(node !== piece[0] && !band.upwards);
      const row = rowFor(node, side, band, cut);
      band.columns[side][row] = node;
      band.rowOf.set(node, row);
    }
  }
  const depth = largest(bands.map(depthOf));
  return bands
    .filter(({ rowOf }) => rowOf.size > 0)
    .map(({ columns, upwards }) =>
      columns.map((column) =>
        Array.from({ length: depth }, (_, row) => column[upwards ? depth - 1 - row : row] ?? BLANK),
      ),
    );
}

/** Level with its lowest neighbour, as far as its column allows; with none, below everything. */
function rowFor(node: number, side: number, band: Band, cut: Adjacency): number {
  const rows = neighboursOf(cut, node).flatMap((neighbour) => band.rowOf.get(neighbour) ?? []);
  return rows.length === 0 ? depthOf(band) : Math.max(band.columns[side].length, ...rows);
}

function depthOf({ columns }: Band): number {
  return Math.max(columns[0].length, columns[1].length);
}
