/** One cut of a graph, by edge and node numbers. Every list is in ascending order. Plain data, like the graph. */
export interface Cut {
  /** From 1. */
  readonly rank: number;
  /** The exact sum of the members' weights, as a decimal with no exponent. */
  readonly weight: string;
  /** True if no member is spare. */
  readonly minimal: boolean;
  readonly edges: readonly number[];
  /** Those of `edges` that are undirected and have their `to` end on the source side. Empty with an open end. */
  readonly reversedEdges: readonly number[];
  readonly spareEdges: readonly number[];
  /** Removed nodes. */
  readonly nodes: readonly number[];
  readonly spareNodes: readonly number[];
  /** With an open end: how many nodes it cuts off. */
  readonly cutOff?: number;
}

/** Something about the answer that the user must be told. */
export interface Notice {
  readonly kind:
    | 'no-path'
    | 'no-finite-cut'
    | 'no-matching-cut'
    | 'rounded'
    | 'zones'
    | 'direction-ignored'
    | 'cut-off-already'
    | 'long-tie';
  /** Whole sentences, which may quote names raw. */
  readonly message: string;
  /** For `no-finite-cut`: the edges of an uncuttable path, from a source to a sink. */
  readonly path?: readonly number[];
}

export interface Progress {
  /** Cuts listed so far. */
  readonly found: number;
  /** Candidates that were passed over, as repeats or for their spare members. */
  readonly skipped: number;
  /** With `cutOff`: the cuts that were passed over because they cut off too few nodes. */
  readonly tooSmall?: number;
  /** With `cutOff`: the weight that the search has reached. */
  readonly weight?: string;
}

/** A maximum flow, whose value equals the weight of the first cut. */
export interface Flow {
  /** A decimal with no exponent. */
  readonly value: string;
  /** The flow on each edge, negative where it runs from `to` to `from`. Each number prints as its decimal. */
  readonly edges: Float64Array;
}
