import * as v from 'valibot';

const Finite = v.pipe(v.number(), v.finite());
const Viewport = v.object({ zoom: Finite, x: Finite, y: Finite });
const Point = v.pipe(v.tuple([v.string(), Finite, Finite]), v.readonly());

/** How much of a large graph the diagram is to show. */
const Unfolding = v.object({
  /** The names of the nodes that were taken out of their regions. A name that matches no node is ignored. */
  opened: v.pipe(v.array(v.string()), v.readonly()),
  /** The user's choice, for a graph that can be drawn whole or folded. */
  whole: v.optional(v.boolean()),
});

/** What the picture keeps across a reload. */
export const PictureState = v.object({
  /** The user's choice, for a graph that has a map. */
  view: v.optional(v.picklist(['map', 'diagram'])),
  unfolding: v.optional(Unfolding),
  /** Of the diagram. Absent while that fits itself to the panel. */
  viewport: v.optional(Viewport),
  /** Of the diagram's nodes, if a fresh layout might put them elsewhere. */
  positions: v.optional(v.object({ points: v.pipe(v.array(Point), v.readonly()) })),
  mapViewport: v.optional(Viewport),
  /** True if the map zooms to each cut that is selected. */
  followsCut: v.optional(v.boolean()),
});

export type PictureState = v.InferOutput<typeof PictureState>;
export type Unfolding = v.InferOutput<typeof Unfolding>;
export type SavedViewport = v.InferOutput<typeof Viewport>;
