// The readers' messages name the command's flags. The panel has no flags, so each becomes a link to its own control.

import { type FileSummary, FORMATS } from '../../protocol/messages';
import { type Choice, formatChange, formatName, type ReadingChange } from './readingChoices';

/** With a change, a click makes it. Without, it leads to the control. */
export interface FlagLink {
  readonly label: string;
  readonly choice: Choice;
  readonly change?: ReadingChange;
}

/** The first part matches quoted text, which is the user's and must stay as it is. */
const FLAG =
  /"[^"]*"|--(from|weight|unweighted|undirected|ends|names|node-weight|positions)\b(?: ("[^"]*"|\S*[^\s.,;:)]))?/g;
const PLACEHOLDER = /^[A-Z]+(?:,[A-Z]+)?$/;

export function withFlagLinks(message: string, file: FileSummary): (string | FlagLink)[] {
  const parts: (string | FlagLink)[] = [];
  let done = 0;
  for (const { 0: whole, 1: flag, 2: value = '', index } of message.matchAll(FLAG)) {
    if (!flag) continue;
    const withValue = linkWithValue(flag, value.replace(/^"(.*)"$/, '$1'), file);
    parts.push(message.slice(done, index), withValue ?? PLAIN_LINKS[flag]);
    done = index + (withValue || PLACEHOLDER.test(value) ? whole : `--${flag}`).length;
  }
  return [...parts, message.slice(done)];
}

const PLAIN_LINKS: Readonly<Record<string, FlagLink>> = {
  from: { label: 'Format', choice: 'format' },
  ends: { label: 'From and To column', choice: 'ends' },
  weight: { label: 'Weight', choice: 'weight' },
  unweighted: { label: 'Weight: None', choice: 'weight', change: { reading: { unweighted: true }, guess: ['weight'] } },
  undirected: { label: 'Direction: Undirected', choice: 'direction', change: { reading: { undirected: true } } },
  names: { label: 'Names', choice: 'names' },
  'node-weight': { label: 'Node weight', choice: 'nodeWeight' },
  positions: { label: 'Positions', choice: 'positions' },
};

/** Undefined unless the word after the flag is one of its values. */
function linkWithValue(flag: string, value: string, file: FileSummary): FlagLink | undefined {
  const { label, choice } = PLAIN_LINKS[flag];
  const link = (change: ReadingChange, shown = value): FlagLink => ({ label: `${label}: ${shown}`, choice, change });
  const format = FORMATS.find((each) => each === value);
  const [from, to] = value.split(',');
  if (flag === 'from' && format) return link(formatChange(format), formatName(format));
  if (flag === 'names' && (value === 'id' || value === 'label')) return link({ reading: { names: value } });
  if (flag === 'ends' && to && !PLACEHOLDER.test(value))
    return link({ reading: { ends: [from, to] } }, `${from}, ${to}`);
  if (flag === 'weight' && file.weightColumns?.candidates.includes(value)) {
    return link({ reading: { weight: value }, guess: ['unweighted'] });
  }
  const isNodeWeight = flag === 'node-weight' && file.nodeWeightColumns?.candidates.includes(value);
  return isNodeWeight ? link({ reading: { nodeWeight: value } }) : undefined;
}
