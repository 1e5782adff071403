import { bounds, largest, type Point, type Size } from './geometry';
import type { LayoutJob } from './job';

/** A slot of a band's column that holds no node. */
export const BLANK = -1;

const ROW_GAP = 7;
const ROOMY_ROW_GAP = 60;
/** What a cut's edge needs beside its label. */
const EDGE_ROOM = 42;
/** More leaves than this, or half as many that are twice as wide, would make one ring too wide to read. */
const MAX_RING = 26;

/** Nodes that are laid out together, each relative to the tile's centre. */
export interface Tile extends Size {
  readonly nodes: readonly (readonly [node: number, point: Point])[];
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
    const nodes = column.map((node, row) => [node, { x: 0, y: (row - (column.length - 1) / 2) * pitch }] as const);
    return { width, height: pitch * (column.length - 1) + height, nodes };
  });
}

/** A band: two columns of the same length, with room for the cut's edges between them. */
export function bandTile([left, right]: readonly (readonly number[])[], job: LayoutJob): Tile {
  const { width, height } = cellFor(
    [...left, ...right].filter((node) => node !== BLANK),
    job,
  );
  const pitch = height + ROW_GAP;
  const reach = (width + job.label.width + EDGE_ROOM) / 2;
  const column = (slots: readonly number[], x: number): Tile['nodes'] =>
    slots.flatMap((node, row) =>
      node === BLANK ? [] : [[node, { x, y: (row - (slots.length - 1) / 2) * pitch }] as const],
    );
  return {
    width: 2 * reach + width,
    height: left.length * pitch,
    nodes: [...column(left, -reach), ...column(right, reach)],
  };
}

/** The leaves around their hub, like a dandelion. A terminal among them goes towards its own side. */
export function fanTile(hub: number, leaves: readonly number[], hubOnLeft: boolean, job: LayoutJob): Tile {
  const leaf = cellFor(leaves, job);
  const cell = { width: leaf.width + ROW_GAP, height: leaf.height + ROW_GAP };
  const clearing = {
    width: (job.nodes[hub].width + cell.width) / 2 + job.label.width + EDGE_ROOM,
    height: (job.nodes[hub].height + cell.height) / 2 + job.label.height + EDGE_ROOM,
  };
  const spots =
    leaves.length * Math.max(1, cell.width / cell.height / 2) <= MAX_RING
      ? ring(leaves.length, cell, clearing)
      : bricks(leaves.length, cell, clearing, job.frame);
  const { x, y, width, height } = bounds(spots);
  const terminalsFirst = leaves.toSorted((a, b) => Number(!job.nodes[a].role) - Number(!job.nodes[b].role));
  if (hubOnLeft) for (const spot of spots) spot.x = -spot.x;
  return {
    width: width + 2 * Math.abs(x) + cell.width,
    height: height + 2 * Math.abs(y) + cell.height,
    nodes: [[hub, { x: 0, y: 0 }], ...terminalsFirst.map((node, index) => [node, spots[index]] as const)],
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

function cellFor(some: readonly number[], { nodes }: LayoutJob): Size {
  return {
    width: largest(some.map((node) => nodes[node].width)),
    height: largest(some.map((node) => nodes[node].height)),
  };
}

export function sizeOfRow(tiles: readonly Tile[], gap: number): Size {
  return {
    width: tiles.reduce((sum, { width }) => sum + width + gap, -gap),
    height: largest(tiles.map(({ height }) => height)),
  };
}

/** The centre of each node, with the tiles side by side. */
export function inRow(tiles: readonly Tile[], gap: number): Point[] {
  const points: Point[] = [];
  let left = 0;
  for (const { width, nodes } of tiles) {
    for (const [node, { x, y }] of nodes) points[node] = { x: left + width / 2 + x, y };
    left += width + gap;
  }
  return points;
}
