// The choices of "How the file was read": what each is called, what it offers, and what choosing it asks for.

import type { Diagnostic } from '../../graph/diagnostic';
import {
  type FileSummary,
  type Format,
  FORMAT_TITLES,
  FORMATS,
  type GraphCounts,
  type SessionRequest,
} from '../../protocol/messages';
import type { ReadingChoices } from '../../protocol/savedState';
import type { Store } from '../store';

export type Choice = NonNullable<Diagnostic['choice']>;
export type ReadingChange = Omit<Extract<SessionRequest, { type: 'setReading' }>, 'type'>;

export interface Option extends ReadingChange {
  readonly label: string;
  /** If no option of a field is chosen, its first is. */
  readonly chosen?: boolean;
}

interface Field {
  readonly choice: Choice;
  readonly label: string;
  /** None if the file has nothing to choose here. */
  readonly options: (file: FileSummary, choices: ReadingChoices) => Option[];
}

export const FIELDS: readonly Field[] = [
  { choice: 'format', label: 'Format', options: formatOptions },
  { choice: 'ends', label: 'From column', options: (file, choices) => endOptions(file, choices, 0) },
  { choice: 'ends', label: 'To column', options: (file, choices) => endOptions(file, choices, 1) },
  { choice: 'weight', label: 'Weight', options: weightOptions },
  { choice: 'direction', label: 'Direction', options: directionOptions },
  { choice: 'names', label: 'Names', options: nameOptions },
  { choice: 'nodeWeight', label: 'Node weight', options: nodeWeightOptions },
];

/** Opens "How the file was read" at that choice. */
export function showReading(store: Store, choice: Choice): void {
  store.set({ readingOpen: true });
  document.querySelector<HTMLElement>(`[data-choice="${choice}"] :is(select, button)`)?.focus();
}

/** Such as "Edge list" or "GraphML file". */
export function formatName(format: Format): string {
  const name = FORMAT_TITLES[format].replace(/^an? /, '');
  return name[0].toUpperCase() + name.slice(1);
}

function guessOption(guessed: string | undefined | false, ...guess: (keyof ReadingChoices)[]): Option {
  return { label: guessed ? `${guessed} (guessed)` : 'Guess', reading: {}, guess };
}

/** Another format has other columns, so those are guessed again. */
export function formatChange(format?: Format): ReadingChange {
  return { reading: format ? { format } : {}, guess: ['format', 'ends', 'weight', 'nodeWeight'] };
}

function formatOptions(file: FileSummary, { format }: ReadingChoices): Option[] {
  return [
    { ...guessOption(!format && formatName(file.format)), ...formatChange() },
    ...FORMATS.map((each) => ({ label: formatName(each), chosen: each === format, ...formatChange(each) })),
  ];
}

/** Choosing the other end's column swaps the two. */
function endOptions({ endColumns }: FileSummary, choices: ReadingChoices, end: 0 | 1): Option[] {
  const { candidates = [], chosen } = endColumns ?? {};
  if (candidates.length < 2)
    return choices.ends ? [{ label: choices.ends[end], reading: {} }, guessOption(false, 'ends')] : [];
  const ends = chosen ?? choices.ends ?? candidates;
  const options = candidates.map((column): Option => {
    const other = ends[1 - end] === column ? ends[end] : ends[1 - end];
    const reading: ReadingChoices = { ends: end === 0 ? [column, other] : [other, column] };
    return { label: columnName(column), chosen: choices.ends && column === ends[end], reading };
  });
  return [guessOption(!choices.ends && chosen && columnName(chosen[end]), 'ends'), ...options];
}

function weightOptions({ weightColumns }: FileSummary, { weight, unweighted }: ReadingChoices): Option[] {
  const guess: ReadingChange['guess'] = ['weight', 'unweighted'];
  const guessed = weight === undefined && !unweighted && columnName(weightColumns?.chosen ?? '1 each');
  return [
    weightColumns ? guessOption(guessed, ...guess) : { label: 'As in the file', reading: {}, guess },
    ...withChosen(weightColumns?.candidates, weight).map((column) => ({
      label: columnName(column),
      chosen: column === weight,
      reading: { weight: column },
      guess,
    })),
    { label: 'None: 1 each', chosen: unweighted, reading: { unweighted: true }, guess },
  ];
}

function directionOptions({ counts }: FileSummary, { undirected }: ReadingChoices): Option[] {
  const known = !undirected && counts.edges > 0;
  return [
    { label: known ? `${directionOf(counts)} (as read)` : 'As read', reading: {}, guess: ['undirected'] },
    { label: 'Undirected', chosen: undirected, reading: { undirected: true } },
  ];
}

function directionOf({ edges, undirectedEdges }: GraphCounts): string {
  if (undirectedEdges === 0) return 'Directed';
  return undirectedEdges === edges ? 'Undirected' : 'Mixed';
}

function nameOptions({ counts }: FileSummary, { names }: ReadingChoices): Option[] {
  if (counts.labelledNodes === 0) return [];
  return [
    { label: 'Labels and ids', reading: {}, guess: ['names'] },
    { label: 'Labels', chosen: names === 'label', reading: { names: 'label' } },
    { label: 'Ids', chosen: names === 'id', reading: { names: 'id' } },
  ];
}

function nodeWeightOptions({ nodeWeightColumns }: FileSummary, { nodeWeight }: ReadingChoices): Option[] {
  const columns = withChosen(nodeWeightColumns?.candidates, nodeWeight);
  if (columns.length === 0) return [];
  return [
    { label: 'None', reading: {}, guess: ['nodeWeight'] },
    ...columns.map((column) => ({ label: column, chosen: column === nodeWeight, reading: { nodeWeight: column } })),
  ];
}

/** A column that was chosen, and that the file has since lost, must still show as chosen. */
function withChosen(columns: readonly string[] = [], chosen: string | undefined): readonly string[] {
  return chosen === undefined || columns.includes(chosen) ? columns : [...columns, chosen];
}

function columnName(column: string): string {
  return /^\d+$/.test(column) ? `Column ${column}` : column;
}
