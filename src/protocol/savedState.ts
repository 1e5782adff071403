// What a panel keeps across a reload. A state that an earlier release saved must still open,
// so either add optional fields, or raise `version` and convert the older states in `upgraded`.

import * as v from 'valibot';
import { FORMATS } from '../formats/format';
import { MAX_K, MAX_NODES } from '../graph/limits';
import { MODES, REMOVALS } from '../graph/question';
import { PictureState } from './pictureState';

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Rank = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_K));

/** Names an edge without its number, which changes as lines are added to the file. */
const EdgeKey = v.object({
  from: v.string(),
  to: v.string(),
  /** The direction, weight and label of every edge between those two nodes, in file order. */
  siblings: v.array(v.string()),
  /** Which of them it is. */
  index: Index,
});

const whatIf = { id: Index, action: v.picklist(['protect', 'force']) };
const WhatIf = v.union([v.object({ ...whatIf, edge: EdgeKey }), v.object({ ...whatIf, node: v.string() })]);

const End = v.union([v.array(v.string()), v.literal('open')]);
const Margin = v.object({ amount: v.pipe(v.string(), v.regex(/^\d+(?:\.\d+)?$/)), isPercent: v.boolean() });

/** The part of the question that is neither terminals nor what-ifs. `null` cancels what the file says. */
export const QuestionOptions = v.object({
  k: v.nullish(Rank),
  mode: v.optional(v.picklist(MODES)),
  cutOff: v.nullish(v.pipe(Index, v.minValue(1), v.maxValue(MAX_NODES))),
  remove: v.nullish(v.picklist(REMOVALS)),
  within: v.nullish(Margin),
});

/** How to read the file. Whatever is left out is guessed. */
export const ReadingChoices = v.object({
  format: v.optional(v.picklist(FORMATS)),
  ends: v.optional(v.tuple([v.string(), v.string()])),
  weight: v.optional(v.string()),
  unweighted: v.optional(v.boolean()),
  undirected: v.optional(v.boolean()),
  names: v.optional(v.picklist(['id', 'label'])),
  nodeWeight: v.optional(v.string()),
  /** The URI of a table of nodes. */
  positions: v.optional(v.string()),
});

/** What the user chose in the panel. Whatever is left out is as the file says. */
const Choices = v.object({
  sources: v.optional(End),
  sinks: v.optional(End),
  ...QuestionOptions.entries,
  ...ReadingChoices.entries,
  whatIfs: v.array(WhatIf),
});

const SessionState = v.object({
  choices: Choices,
  /** How many cuts past k were asked for with Show more. */
  extra: Index,
  /** Of the selected cut. */
  rank: Rank,
  flowShown: v.boolean(),
});

const SavedState = v.object({
  version: v.literal(2),
  uri: v.string(),
  session: SessionState,
  tab: v.picklist(['cuts', 'weakSpots']),
  /** The part of the panel that the list takes, if the user has set it. */
  listShare: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  /** Whether "How the file was read" is open, if the user has opened or closed it. */
  readingOpen: v.optional(v.boolean()),
  picture: v.optional(PictureState),
});

export type EdgeKey = v.InferOutput<typeof EdgeKey>;
export type WhatIf = v.InferOutput<typeof WhatIf>;
export type QuestionOptions = v.InferOutput<typeof QuestionOptions>;
export type ReadingChoices = v.InferOutput<typeof ReadingChoices>;
export type Choices = v.InferOutput<typeof Choices>;
export type SessionState = v.InferOutput<typeof SessionState>;
export type SavedState = v.InferOutput<typeof SavedState>;

export const QUESTION_CHOICES = ['sources', 'sinks', ...v.keyof(QuestionOptions).options] as const;
export const READING_CHOICES = v.keyof(ReadingChoices).options;

export const NEW_SESSION: SessionState = { choices: { whatIfs: [] }, extra: 0, rank: 1, flowShown: false };

/** Of a state that is damaged, or that a later release saved, only the file is kept. */
export function readSavedState(saved: unknown): SavedState | undefined {
  const whole = v.safeParse(SavedState, upgraded(saved));
  if (whole.success) return whole.output;
  const file = v.safeParse(v.object({ uri: v.string() }), saved);
  return file.success ? { version: 2, uri: file.output.uri, session: NEW_SESSION, tab: 'cuts' } : undefined;
}

/** Version 1 had the picture's state in three fields. */
function upgraded(saved: unknown): unknown {
  if (!v.is(v.looseObject({ version: v.literal(1), session: v.looseObject({}) }), saved)) return saved;
  const { session, viewport, positions } = saved;
  return { ...saved, version: 2, picture: { unfolding: session.unfolding, viewport, positions } };
}
