import type { GraphBuilder } from '../graph/builder';
import type { Graph } from '../graph/graph';
import { rangeOf } from '../graph/projection';

type Positions = Graph['positions'];

/** `inDegrees` is what the file says, if it says anything. Numbers that cannot be degrees are not taken for them. */
export function setPositions(builder: GraphBuilder, positions: Positions, inDegrees?: boolean): void {
  if (positions.size === 0) return;
  if (positions !== builder.positions) for (const [node, position] of positions) builder.positions.set(node, position);
  builder.inDegrees = inDegrees === undefined ? seemDegrees(positions) : inDegrees && couldBeDegrees(positions);
}

function couldBeDegrees(positions: Positions): boolean {
  for (const { x, y } of positions.values()) if (Math.abs(x) > 360 || Math.abs(y) > 90) return false;
  return true;
}

/** Many files give degrees as plain `x` and `y`. They show as decimals that lie close together, far from 0. */
function seemDegrees(positions: Positions): boolean {
  const x = rangeOf(positions, (position) => Math.abs(position.x));
  const y = rangeOf(positions, (position) => Math.abs(position.y));
  if (!(x.most <= 180 && y.most <= 90 && y.least > Math.max(1, y.span))) return false;
  // The less they huddle, the finer they must be written.
  const decimals = y.least > 4 * y.span ? /\.\d/ : /\.\d{3}/;
  for (const position of positions.values()) if (decimals.test(String(position.y))) return true;
  return false;
}

/** The coordinate that `text` spells, or undefined: a drawing does without a position that is wrong. */
export function coordinateOf(text: string): number | undefined {
  const value = text.trim() === '' ? NaN : Number(text);
  return Number.isFinite(value) ? value : undefined;
}
