import { formatDecimal, parseDecimal, subtractDecimals } from '../graph/decimal';
import { counted } from '../graph/wording';
import type { CutRow } from '../protocol/messages';

const LONGEST_WEIGHT = 13;

/** A weight that fits a column. Only a very long one loses digits, and then shows that it has. */
export function shortWeight(weight: string): string {
  if (weight === 'inf') return '∞';
  return weight.length <= LONGEST_WEIGHT ? weight : `≈${rounded(weight, 7)}`;
}

function rounded(value: string | number, digits: number): string {
  const near = Number(Number(value).toPrecision(digits));
  return near < 1e9 ? String(near) : near.toExponential();
}

export function difference(weight: string, base: string): string {
  return formatDecimal(subtractDecimals(parseDecimal(weight), parseDecimal(base)));
}

/** How far a weight is above another: in per cent where that says something, and never as 0 unless they are equal. */
export function distance(weight: string, base: string): string {
  if (weight === base) return 'tie';
  const excess = difference(weight, base);
  // Where the search had to round, a later cut can be lighter in its last digits.
  if (excess.startsWith('-')) return '≈ tie';
  const percent = (100 * Number(excess)) / Number(base);
  if (percent < 0.01 || percent >= 1e7) return `+${rounded(excess, 3)}`;
  if (percent >= 1000) return `×${rounded(percent / 100 + 1, 3)}`;
  return `+${percent >= 10 ? Math.round(percent) : rounded(percent, 2)}%`;
}

export function sizeOf({ edges, nodes }: Pick<CutRow, 'edges' | 'nodes'>): string {
  const parts = [edges > 0 && counted(edges, 'edge'), nodes > 0 && counted(nodes, 'node')].filter(Boolean);
  return parts.join(', ') || 'empty';
}
