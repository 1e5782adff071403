import type { Arcs } from '../scene/arcs';
import type { CutJob } from './cutLayout';
import { largest } from './geometry';
import { around, neighboursOf } from './job';
import { BLANK, fanTile, ladderTile, type Tile } from './tiles';

/** A body with this many of a long cut's edges has their other ends around it. */
const HUB_DEGREE = 9;

interface Band {
  readonly rails: [left: number[], right: number[]];
  readonly rowOf: Map<number, number>;
  readonly upwards: boolean;
}

/** Sorts a long cut's edges into fans and ladders. Returns what makes their tiles, with so many rows to a ladder. */
export function seamTiles(job: CutJob): (rows: number) => Tile[] {
  const onLeft = railsOf(job);
  const ties = [...job.crossings, ...job.extras].map((ends) => ({ ...ends, oneWay: true }));
  const seam = neighboursOf({ bodies: job.bodies, ties });
  const free = new Set([...onLeft.keys()].filter((body) => !job.removed.includes(body)).sort((a, b) => a - b));
  const fans = takeFans(free, seam).map(({ hub, leaves }) => ({
    left: onLeft.get(hub),
    tile: fanTile(hub, leaves, onLeft.get(hub)!, job),
  }));
  const fansOn = (left: boolean): Tile[] => fans.filter((fan) => fan.left === left).map(({ tile }) => tile);
  const pieces = takePieces(free, seam);
  return (rows) => {
    const ladders = dealIntoBands(pieces, rows, seam, onLeft).map((band) => ladderTile(band, job));
    return [...fansOn(true), ...ladders, ...fansOn(false)];
  };
}

/** Whether each end goes on a ladder's left rail. An extra edge is made a rung too, where its ends are free to choose. */
function railsOf({ crossings, extras }: CutJob): Map<number, boolean> {
  const onLeft = new Map<number, boolean>();
  for (const { from, to } of [...crossings, ...extras]) {
    if (!onLeft.has(from)) onLeft.set(from, !onLeft.get(to));
    if (!onLeft.has(to)) onLeft.set(to, !onLeft.get(from));
  }
  return onLeft;
}

function takeFans(free: Set<number>, seam: Arcs): { hub: number; leaves: number[] }[] {
  const degree = (body: number): number => seam.start[body + 1] - seam.start[body];
  const fans = [];
  for (const hub of [...free].filter((body) => degree(body) >= HUB_DEGREE).sort((a, b) => degree(b) - degree(a))) {
    const leaves = [...new Set(around(seam, hub))].filter((body) => free.has(body) && body !== hub);
    if (!free.has(hub) || leaves.length < HUB_DEGREE) continue;
    for (const body of [hub, ...leaves]) free.delete(body);
    fans.push({ hub, leaves });
  }
  return fans;
}

/** The connected pieces of the seam, each in order from one of its ends. */
function takePieces(free: Set<number>, seam: Arcs): number[][] {
  const pieceFrom = (first: number): number[] => {
    const piece = new Set([first]);
    for (const body of piece) for (const next of around(seam, body)) if (free.has(next)) piece.add(next);
    return [...piece];
  };
  const pieces = [];
  for (const body of free) {
    // The body that is found last lies at an end.
    const piece = pieceFrom(pieceFrom(body).at(-1)!);
    for (const member of piece) free.delete(member);
    pieces.push(piece);
  }
  return pieces;
}

/** The left and the right rail of each band. A piece that goes on in the next band runs the other way there. */
function dealIntoBands(
  pieces: readonly number[][],
  rows: number,
  seam: Arcs,
  onLeft: Map<number, boolean>,
): number[][][] {
  const bands: Band[] = [];
  const startBand = (upwards: boolean): Band => bands[bands.push({ rails: [[], []], rowOf: new Map(), upwards }) - 1];
  let band = startBand(false);
  for (const piece of pieces) {
    if (piece.length <= rows / 2 && depthOf(band) + piece.length - 1 > rows) band = startBand(false);
    for (const body of piece) {
      const side = onLeft.get(body) ? 0 : 1;
      if (rowFor(body, side, band, seam) >= rows) band = startBand(body !== piece[0] && !band.upwards);
      const row = rowFor(body, side, band, seam);
      band.rails[side][row] = body;
      band.rowOf.set(body, row);
    }
  }
  const depth = largest(bands.map(depthOf));
  return bands
    .filter(({ rowOf }) => rowOf.size > 0)
    .map(({ rails, upwards }) =>
      rails.map((rail) => Array.from({ length: depth }, (_, row) => rail[upwards ? depth - 1 - row : row] ?? BLANK)),
    );
}

/** Level with its lowest neighbour, as far as its rail allows; with none, below everything. */
function rowFor(body: number, side: number, band: Band, seam: Arcs): number {
  const rows = around(seam, body).flatMap((neighbour) => band.rowOf.get(neighbour) ?? []);
  return rows.length === 0 ? depthOf(band) : Math.max(band.rails[side].length, ...rows);
}

function depthOf({ rails }: Band): number {
  return Math.max(rails[0].length, rails[1].length);
}
