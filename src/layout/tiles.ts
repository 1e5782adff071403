import { bounds, largest, type Point, type Size } from './geometry';
import type { LayoutJob } from './job';

/** A slot of a ladder's rail that holds no body. */
export const BLANK = -1;

const ROW_GAP = 7;
const ROOMY_ROW_GAP = 60;
/** What a cut's edge needs beside its label. */
const RUNG = 42;
/** More leaves than this would make one ring too wide to read. */
const MAX_RING = 26;

/** Bodies that are placed together, each relative to the tile's centre. */
export interface Tile extends Size {
  readonly members: readonly (readonly [body: number, point: Point])[];
}

function evenChunks(items: readonly number[], most: number): number[][] {
  const count = Math.ceil(items.length / most);
  const start = (chunk: number): number => Math.ceil((chunk * items.length) / count);
  return Array.from({ length: count }, (_, chunk) => items.slice(start(chunk), start(chunk + 1)));
}

/** One above another, as far apart as the frame allows, in as many columns as it takes. */
export function columnTiles(layer: readonly number[], rows: number, job: LayoutJob): Tile[] {
  return evenChunks(layer, rows).map((column) => {
    const { width, height } = cellFor(column, job);
    const pitch = Math.max(height + ROW_GAP, Math.min(height + ROOMY_ROW_GAP, job.frame.height / column.length));
    const members = column.map((body, row) => [body, { x: 0, y: (row - (column.length - 1) / 2) * pitch }] as const);
    return { width, height: pitch * (column.length - 1) + height, members };
  });
}

/** Two rails of the same length, with room for rungs between them. */
export function ladderTile([left, right]: readonly (readonly number[])[], job: LayoutJob): Tile {
  const { width, height } = cellFor(
    [...left, ...right].filter((body) => body !== BLANK),
    job,
  );
  const pitch = height + ROW_GAP;
  const reach = (width + job.label.width + RUNG) / 2;
  const rail = (slots: readonly number[], x: number): Tile['members'] =>
    slots.flatMap((body, row) =>
      body === BLANK ? [] : [[body, { x, y: (row - (slots.length - 1) / 2) * pitch }] as const],
    );
  return {
    width: 2 * reach + width,
    height: left.length * pitch,
    members: [...rail(left, -reach), ...rail(right, reach)],
  };
}

/** The leaves around their hub, like a dandelion. A terminal among them goes towards its own side. */
export function fanTile(hub: number, leaves: readonly number[], hubOnLeft: boolean, job: LayoutJob): Tile {
  const leaf = cellFor(leaves, job);
  const cell = { width: leaf.width + ROW_GAP, height: leaf.height + ROW_GAP };
  const clearing = {
    width: (job.bodies[hub].width + cell.width) / 2 + job.label.width + RUNG,
    height: (job.bodies[hub].height + cell.height) / 2 + job.label.height + RUNG,
  };
  const spots =
    leaves.length <= MAX_RING ? ring(leaves.length, cell, clearing) : bricks(leaves.length, cell, clearing, job.frame);
  const { x, y, width, height } = bounds(spots);
  const terminalsFirst = leaves.toSorted((a, b) => Number(!job.bodies[a].role) - Number(!job.bodies[b].role));
  if (hubOnLeft) for (const spot of spots) spot.x = -spot.x;
  return {
    width: width + 2 * Math.abs(x) + cell.width,
    height: height + 2 * Math.abs(y) + cell.height,
    members: [[hub, { x: 0, y: 0 }], ...terminalsFirst.map((body, index) => [body, spots[index]] as const)],
  };
}

/** Starts on the left. */
function ring(count: number, cell: Size, clearing: Size): Point[] {
  // In units of a cell, two leaves are clear of each other at a distance of √2 in any direction.
  const radius = Math.SQRT1_2 / Math.sin(Math.PI / count);
  const [across, down] = [
    Math.max(radius * cell.width, clearing.width),
    Math.max(radius * cell.height, clearing.height),
  ];
  return Array.from({ length: count }, (_, slot) => {
    const angle = (2 * Math.PI * slot) / count;
    return { x: -across * Math.cos(angle), y: -down * Math.sin(angle) };
  });
}

/** The cells of a brick wall that are nearest to its middle, in an oval of about the frame's shape, in reading order. */
function bricks(count: number, cell: Size, clearing: Size, frame: Size): Point[] {
  const aspect = (0.8 * frame.width) / frame.height;
  const reach = Math.ceil(Math.sqrt(count) + Math.max(clearing.width / cell.width, clearing.height / cell.height));
  const spots: Point[] = [];
  for (let row = -reach; row <= reach; row++) {
    for (let column = -reach; column <= reach; column++) {
      const spot = { x: (column + (row % 2) / 2) * cell.width, y: row * cell.height };
      if (Math.abs(spot.x) >= clearing.width || Math.abs(spot.y) >= clearing.height) spots.push(spot);
    }
  }
  const remoteness = ({ x, y }: Point): number => Math.abs(x / aspect) ** 3 + Math.abs(y) ** 3;
  const nearest = spots.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, count);
  return nearest.sort((a, b) => a.y - b.y || a.x - b.x);
}

function cellFor(members: readonly number[], { bodies }: LayoutJob): Size {
  return {
    width: largest(members.map((body) => bodies[body].width)),
    height: largest(members.map((body) => bodies[body].height)),
  };
}

export function sizeOfRow(tiles: readonly Tile[], gap: number): Size {
  return {
    width: tiles.reduce((sum, { width }) => sum + width + gap, -gap),
    height: largest(tiles.map(({ height }) => height)),
  };
}

/** The centre of each body, with the tiles side by side. */
export function inRow(tiles: readonly Tile[], gap: number): Point[] {
  const points: Point[] = [];
  let left = 0;
  for (const { width, members } of tiles) {
    for (const [body, { x, y }] of members) points[body] = { x: left + width / 2 + x, y };
    left += width + gap;
  }
  return points;
}
