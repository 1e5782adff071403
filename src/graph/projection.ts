import type { Graph, Position } from './graph';

/** Turns a file's coordinates into ones that can be drawn in true proportion. `y` never changes. */
export interface Projection {
  x(fileX: number): number;
  position(position: Position): Position;
}

const IDENTITY: Projection = { x: (x) => x, position: (position) => position };

/**
 * Degrees get the equirectangular projection at the network's middle latitude, since a degree of longitude shrinks away
 * from the equator. Other coordinates stay as they are. It takes one pass over the positions.
 */
export function projectionOf({ positions, inDegrees }: Pick<Graph, 'positions' | 'inDegrees'>): Projection {
  if (!inDegrees || positions.size === 0) return IDENTITY;
  const latitudes = rangeOf(positions, ({ y }) => y);
  const shrink = Math.cos(((latitudes.least + latitudes.most) / 2) * (Math.PI / 180));
  const spansDateLine =
    rangeOf(positions, ({ x }) => x).span > 180 && rangeOf(positions, ({ x }) => eastward(x)).span < 180;
  const x = (longitude: number): number => (spansDateLine ? eastward(longitude) : longitude) * shrink;
  return { x, position: (position) => ({ x: x(position.x), y: position.y }) };
}

/** From 0 to 360, so that both sides of the date line are neighbours. */
function eastward(longitude: number): number {
  return (longitude + 360) % 360;
}

export function rangeOf(
  positions: Graph['positions'],
  coordinate: (position: Position) => number,
): { least: number; most: number; span: number } {
  let [least, most] = [Infinity, -Infinity];
  for (const position of positions.values()) {
    least = Math.min(least, coordinate(position));
    most = Math.max(most, coordinate(position));
  }
  return { least, most, span: most - least };
}
