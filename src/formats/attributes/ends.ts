// Says which two columns hold the ends of the edges, and takes the user's choice of them.
import type { Draft } from '../draft';
import { listed, quoted } from '../quoting';
import { endsAmong, keyOf } from './headings';

/** The places of two columns, from 0. */
export type Ends = readonly [from: number, to: number];

/** Headings that leave nothing to guess. */
const PLAIN_ENDS = ['from to', 'source target', 'tail head'];

/** For records with named fields, such as GeoJSON's properties: the two names that hold the ends, if any do. */
export function namedEnds(names: readonly string[], draft: Draft): readonly [string, string] | undefined {
  offerEnds(names, undefined, draft);
  const ends = requestedEnds(names, draft) ?? endsAmong(names);
  if (!ends) return undefined;
  offerEnds(names, ends, draft);
  noteEnds(names, ends, draft);
  return [names[ends[0]], names[ends[1]]];
}

/** The column that the user means by a heading, or by a number from 1; -1 if there is none. */
export function columnCalled(wanted: string, names: readonly string[]): number {
  const exact = names.indexOf(wanted);
  if (exact >= 0) return exact;
  const number = Number(/^(?:column )?(\d+)$/i.exec(wanted.trim())?.[1]);
  if (number >= 1 && number <= names.length) return number - 1;
  const key = keyOf(wanted);
  return key === '' ? -1 : names.findIndex((name) => keyOf(name) === key);
}

/** The ends that the user chose, if any. A choice that fits no two columns ends the reading. */
export function requestedEnds(names: readonly string[], draft: Draft): Ends | undefined {
  const { ends } = draft.options;
  if (!ends) return undefined;
  const [from, to] = ends.map((end) => columnCalled(end, names));
  if (from < 0 || to < 0) {
    const message = `There is no column ${quoted(ends[from < 0 ? 0 : 1])} for an end. Choose from ${listed(choicesOf(names))}.`;
    draft.fail('unknown-column', message, undefined, 'ends');
  }
  if (from === to) draft.fail('bad-ends', 'Both ends are the same column. Choose two columns.', undefined, 'ends');
  return [from, to];
}

/** Records what the user may choose from, and what is chosen. */
export function offerEnds(names: readonly string[], ends: Ends | undefined, draft: Draft): void {
  const candidates = choicesOf(names);
  draft.endColumns = { chosen: ends && [candidates[ends[0]], candidates[ends[1]]], candidates };
}

export function noteEnds(names: readonly string[], ends: Ends, draft: Draft): void {
  if (draft.options.ends || PLAIN_ENDS.includes(ends.map((end) => keyOf(names[end])).join(' '))) return;
  draft.note('end-columns', `Edges lead ${fromTo(names, ends)}.`, undefined, 'ends');
}

/** As in `from "u" to "v"`. */
export function fromTo(names: readonly string[], ends: Ends): string {
  const [from, to] = ends.map((end) => quoted(names[end] || `column ${end + 1}`));
  return `from ${from} to ${to}`;
}

/** Each column by its heading, or else by its number, spelled so that `columnCalled` finds it again. */
function choicesOf(names: readonly string[]): string[] {
  const taken = new Set(names);
  return names.map((name, index) => {
    const number = String(index + 1);
    if (name !== '' && name !== `column ${number}`) return name;
    return taken.has(number) ? `column ${number}` : number;
  });
}
