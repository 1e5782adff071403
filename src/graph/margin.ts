import type { Margin } from './question';
import { formatWeight, parseWeight } from './weight';

/** Ends every message about a margin that makes no sense. */
export const MARGIN_FORM = 'a percentage such as 10%, or a weight such as 5; 0 gives the ties';

/** The margin that `text` spells, as in `10%` or `2.5`, or undefined. */
export function parseMargin(text: string): Margin | undefined {
  const trimmed = text.trim();
  const isPercent = trimmed.endsWith('%');
  const amount = parseWeight(isPercent ? trimmed.slice(0, -1).trimEnd() : trimmed);
  return amount === undefined || amount === Infinity ? undefined : { amount: formatWeight(amount), isPercent };
}

export function formatMargin({ amount, isPercent }: Margin): string {
  return isPercent ? `${amount}%` : amount;
}
