import * as v from 'valibot';
import { MAX_K } from '../graph/limits';

// What a panel keeps across a reload. A state that an earlier release saved must still be read, so add only
// optional fields, or raise `version` and convert the older ones.

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Rank = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_K));
export const Unfolding = v.object({
  opened: v.pipe(v.array(v.string()), v.readonly()),
  whole: v.optional(v.boolean()),
});

const Finite = v.pipe(v.number(), v.finite());

/** Names an edge without its number, which changes as lines are added to the file. */
const EdgeKey = v.object({
  from: v.string(),
  to: v.string(),
  /** What tells apart all the edges between those two nodes, in file order. */
  siblings: v.array(v.string()),
  index: Index,
});

const WhatIf = v.object({ id: Index, action: v.picklist(['protect', 'force']), edge: EdgeKey });

/** What the user chose in the panel. Whatever is left out is as the file says. */
const Choices = v.object({
  sources: v.optional(v.array(v.string())),
  sinks: v.optional(v.array(v.string())),
  k: v.optional(Rank),
  mode: v.optional(v.picklist(['all', 'minimal'])),
  weight: v.optional(v.string()),
  undirected: v.optional(v.boolean()),
  whatIfs: v.array(WhatIf),
});

const SessionState = v.object({
  choices: Choices,
  /** How many cuts past k were asked for with Show more. */
  extra: Index,
  rank: Rank,
  flowShown: v.boolean(),
  unfolding: Unfolding,
});

const Point = v.pipe(v.tuple([v.string(), Finite, Finite]), v.readonly());
const Positions = v.object({ basis: Finite, points: v.pipe(v.array(Point), v.readonly()) });

const SavedState = v.object({
  version: v.literal(1),
  uri: v.string(),
  session: SessionState,
  tab: v.picklist(['cuts', 'weakSpots']),
  /** The part of the panel that the list takes, if the user has set it. */
  listShare: v.optional(v.pipe(Finite, v.minValue(0), v.maxValue(1))),
  viewport: v.optional(v.object({ zoom: Finite, x: Finite, y: Finite })),
  /** Of the nodes, if a fresh layout might put them elsewhere. */
  positions: v.optional(Positions),
});

export type EdgeKey = v.InferOutput<typeof EdgeKey>;
export type WhatIf = v.InferOutput<typeof WhatIf>;
export type Choices = v.InferOutput<typeof Choices>;
export type SessionState = v.InferOutput<typeof SessionState>;
export type SavedState = v.InferOutput<typeof SavedState>;

export const NEW_SESSION: SessionState = {
  choices: { whatIfs: [] },
  extra: 0,
  rank: 1,
  flowShown: false,
  unfolding: { opened: [] },
};

/** Of a state that is damaged, or that a later release saved, only the file is kept. */
export function readSavedState(saved: unknown): SavedState | undefined {
  const whole = v.safeParse(SavedState, saved);
  if (whole.success) return whole.output;
  const file = v.safeParse(v.object({ uri: v.string() }), saved);
  return file.success ? { version: 1, uri: file.output.uri, session: NEW_SESSION, tab: 'cuts' } : undefined;
}
