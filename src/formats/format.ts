export const FORMATS = [
  'graph',
  'metis',
  'dimacs',
  'tntp',
  'edges',
  'dot',
  'graphml',
  'gml',
  'epanet',
  'matpower',
  'geojson',
  'json',
  'matrix',
  'adjacency',
] as const;

export type Format = (typeof FORMATS)[number];

/** Each completes "This is …". */
export const FORMAT_TITLES: Readonly<Record<Format, string>> = {
  graph: 'a .graph file',
  metis: 'a METIS file',
  dimacs: 'a DIMACS file',
  tntp: 'a TNTP file',
  edges: 'an edge list',
  dot: 'a DOT file',
  graphml: 'a GraphML file',
  gml: 'a GML file',
  epanet: 'an EPANET file',
  matpower: 'a MATPOWER case',
  geojson: 'a GeoJSON file',
  json: 'a graph in JSON',
  matrix: 'a matrix',
  adjacency: 'an adjacency list',
};

/** A table of nodes that gives their positions. */
export interface NodeFile {
  readonly fileName?: string;
  readonly content: string | Uint8Array;
  /** True if the user named it, and false if `companionAmong` found it. */
  readonly isNamed: boolean;
}

export interface ReadOptions {
  /** Guessed from `fileName` and the content if left out. */
  readonly format?: Format;
  /** A name or a path, or `-` for standard input. */
  readonly fileName?: string;
  /** The column or attribute that holds the weights. */
  readonly weight?: string;
  /** Count every edge 1. */
  readonly unweighted?: boolean;
  /** A table's columns that hold the ends, each by its heading or its number from 1. */
  readonly ends?: readonly [string, string];
  /** The attribute that holds the weights of nodes. */
  readonly nodeWeight?: string;
  readonly positions?: NodeFile;
  /** Read every edge as undirected. */
  readonly undirected?: boolean;
}
