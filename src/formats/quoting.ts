import { clip } from '../graph/wording';

const LISTED_NAMES = 12;

/** The user's text for a message, cut short if it is long. */
export function quoted(text: string): string {
  return `"${clip(text)}"`;
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_NAMES).map(quoted).join(', ');
  return names.length > LISTED_NAMES ? `${shown} and ${names.length - LISTED_NAMES} more` : shown;
}
