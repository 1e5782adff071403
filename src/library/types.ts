// The library's public types. They import nothing, so that what is published stands alone.

export type Format =
  | 'graph'
  | 'metis'
  | 'dimacs'
  | 'tntp'
  | 'edges'
  | 'dot'
  | 'graphml'
  | 'gml'
  | 'epanet'
  | 'matpower'
  | 'geojson'
  | 'json'
  | 'matrix'
  | 'adjacency';

/** `all` lists every cut and marks its spare members. `minimal` lists only cuts that have none. */
export type Mode = 'all' | 'minimal';

/** What a cut may hold. With `nodes` or `both`, a node without a weight costs 1. */
export type Removal = 'edges' | 'nodes' | 'both';

/** A number stands for its text, so `7` and `'7'` are one node. */
export type NodeName = string | number;

export interface ReadOptions {
  /** Guessed from the content if left out. */
  readonly format?: Format;
  /** The column or attribute that holds the weights. */
  readonly weight?: string;
  /** Counts every edge 1. */
  readonly unweighted?: boolean;
  /** The attribute that holds the weights of nodes. */
  readonly nodeWeight?: string;
  /** The two columns of a table that hold an edge's ends, each by its heading or its number from 1. */
  readonly ends?: readonly [string | number, string | number];
  /** Reads every edge as undirected. */
  readonly undirected?: boolean;
  /** The text or bytes of a table of nodes, which gives their positions. */
  readonly positions?: string | Uint8Array;
}

/** A graph written as data. */
export interface PlainGraph {
  /** An edge's `id` is its number in this list, from 1. */
  readonly edges: readonly PlainEdge[];
  /** Needed only for a node that has a weight, a label or no edge. */
  readonly nodes?: readonly PlainNode[];
  readonly sources?: readonly NodeName[];
  readonly sinks?: readonly NodeName[];
  /** The ends at which any node will do, as with `sink *` in a file. */
  readonly openEnds?: readonly ('source' | 'sink')[];
  /** These are the defaults for the options of the same names. */
  readonly mode?: Mode;
  readonly cutOff?: number;
  readonly remove?: Removal;
  readonly within?: number | string;
}

export interface PlainEdge {
  readonly from: NodeName;
  readonly to: NodeName;
  /** A number or a decimal string; 1 if left out. `Infinity` cannot be cut. */
  readonly weight?: number | string;
  readonly undirected?: boolean;
  readonly label?: string;
  /** Marks an entry that only keeps the ids of the others, such as a closed pipe. `readGraph` gives it as a loop. */
  readonly leftOut?: boolean;
}

export interface PlainNode {
  readonly name: NodeName;
  /** The price of removing the node. Without one it cannot be removed, unless `remove` says so. */
  readonly weight?: number | string;
  readonly label?: string;
  /** A zone carries no through traffic: its edges count only while it is a source or a sink. */
  readonly zone?: boolean;
}

/** What `readGraph` gives. It cannot be changed, but a changed copy of it is a plain graph. */
export interface Graph extends PlainGraph {
  readonly edges: readonly GraphEdge[];
  readonly nodes: readonly GraphNode[];
  /** The file's own terminals, which may be none. */
  readonly sources: readonly string[];
  readonly sinks: readonly string[];
  /** The file's `k`, if it has one. The search does not stop there. */
  readonly k?: number;
  /** What the reader has to say, such as which column gave the weights. */
  readonly warnings: readonly string[];
}

export interface Edge {
  /** The edge's number in the file, from 1. */
  readonly id: number;
  readonly from: string;
  readonly to: string;
  /** The number nearest to the weight. */
  readonly weight: number;
  /** The labels of the edge and of its ends, where the graph has them. */
  readonly label?: string;
  readonly fromLabel?: string;
  readonly toLabel?: string;
}

export interface GraphEdge extends Edge {
  readonly undirected: boolean;
  readonly leftOut?: boolean;
}

export interface GraphNode extends PlainNode {
  readonly name: string;
  /** `Infinity` for a node that cannot be removed. */
  readonly weight: number;
  /** In the file's own coordinates. */
  readonly position?: { readonly x: number; readonly y: number };
}

export interface SearchOptions {
  /** In place of the graph's own. With none anywhere, nodes named `s` and `t`, or `source` and `sink`, serve. */
  readonly sources?: NodeName | readonly NodeName[];
  readonly sinks?: NodeName | readonly NodeName[];
  /** Drops the graph's own terminals and mode. At an end that `sources` or `sinks` does not give, any node will do. */
  readonly anywhere?: boolean;
  /** Whether `sources` and `sinks` are ids or labels. Guessed if left out. */
  readonly names?: 'id' | 'label';
  readonly mode?: Mode;
  /** With an open end: only cuts that cut off at least this many nodes. */
  readonly cutOff?: number;
  /** If left out, a cut may hold edges, and the nodes that have a weight. */
  readonly remove?: Removal;
  /** Only cuts at most this far above the first: a weight, or a percentage such as `'10%'`. */
  readonly within?: number | string;
  /** Loops end after the cut of this rank. Without it they go on until the cuts run out. */
  readonly k?: number;
  /** Ids of edges that every cut must hold. */
  readonly force?: readonly number[];
  /** Ids of edges that no cut may hold. */
  readonly forbid?: readonly number[];
  /** Seconds from the start of a loop over the search until it stops. */
  readonly timeout?: number;
  /** Called often during long work. Returning `false` stops the search. */
  readonly onProgress?: (progress: Progress) => unknown;
}

export interface Progress {
  /** Cuts given so far. */
  readonly found: number;
  /** Candidates that were passed over, as repeats or for their spare members. */
  readonly skipped: number;
  /** With `cutOff`: the cuts that were passed over because they cut off too few nodes. */
  readonly tooSmall?: number;
  /** With `cutOff`: the weight that the search has reached. */
  readonly weight?: number;
}

/** The cuts, lightest first, each found only when it is asked for. A new loop goes on where the last one ended. */
export interface Search extends Iterable<Cut> {
  /** `open`: there may be more cuts. `exhausted`: there are none. `stopped`: `timeout` or `onProgress` ended the loop. */
  readonly status: 'open' | 'exhausted' | 'stopped';
  /** The reader's warnings and, once the search has begun, its own: no path, no finite cut, rounding. */
  readonly warnings: readonly string[];
}

export interface Cut {
  /** From 1. */
  readonly rank: number;
  /** The number nearest to `exactWeight`. */
  readonly weight: number;
  /** The exact sum of the members' weights, as a decimal. */
  readonly exactWeight: string;
  /** True if no member is spare. */
  readonly minimal: boolean;
  /** In order of id. The members are frozen, because cuts share them. */
  readonly edges: CutEdge[];
  /** The nodes that the cut removes. */
  readonly nodes: CutNode[];
  /** With an open end: how many nodes it cuts off. */
  readonly cutOff?: number;
  /** With an open end: their names. They are found on first use, so a copy of the cut or its JSON lacks them. */
  readonly cutOffNodes?: readonly string[];
}

export interface CutEdge extends Edge {
  /** True if the sources stay apart from the sinks without cutting this edge. */
  readonly spare: boolean;
}

export interface CutNode {
  readonly name: string;
  readonly weight: number;
  readonly label?: string;
  readonly spare: boolean;
}

/** Thrown for a graph that cannot be read, or a question that does not fit it. */
export interface GraphError extends Error {
  readonly name: 'GraphError';
  readonly diagnostics: readonly Diagnostic[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'note';
  /** The kind of problem, such as `bad-weight`. */
  readonly code: string;
  /** What is wrong, and how to fix it. */
  readonly message: string;
  /** From 1. Both are absent if the problem has no place in a text. */
  readonly line?: number;
  readonly column?: number;
}
