import type { Format } from '../../src/formats/read';

export interface Network {
  /** For formats with named nodes. The others number them from 1. */
  readonly names: readonly string[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly weight: string }[];
  readonly undirected: boolean;
  /** How many of the first nodes are zones, in TNTP. */
  readonly zones: number;
}

const escaped = (name: string): string => name.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Writes a network as lines of each format. */
export const WRITERS: Record<Format, (network: Network) => string[]> = {
  graph: ({ names, edges, undirected }) => [
    ...edges.map(({ from, to, weight }) =>
      [JSON.stringify(names[from]), undirected ? '--' : '->', JSON.stringify(names[to]), weight, '"a label"'].join(' '),
    ),
    ...names.map((name, node) => `node ${JSON.stringify(name)} ${node % 2 ? 2.5 : 'at 1e-7 -3'}`),
  ],
  metis: ({ names, edges }) => [
    `${names.length} ${edges.length} 1`,
    ...names.map((_, node) =>
      edges
        .filter(({ from, to }) => from === node || to === node)
        .map(({ from, to, weight }) => `${from + to - node + 1} ${weight}`)
        .join(' '),
    ),
  ],
  dimacs: ({ names, edges }) => [
    `p max ${names.length} ${edges.length}`,
    ...edges.map(({ from, to, weight }) => `a ${from + 1} ${to + 1} ${weight}`),
  ],
  tntp: ({ edges, zones }) => [
    `<FIRST THRU NODE> ${zones + 1}`,
    ...edges.map(({ from, to, weight }) => `\t${from + 1}\t${to + 1}\t${weight}\t;`),
  ],
  edges: ({ names, edges, undirected }) => {
    const cell = (node: number): string => `"${names[node].replaceAll('"', '""')}"`;
    const type = undirected ? 'Undirected' : 'Directed';
    return [
      'Source,Target,Type,Weight',
      ...edges.map(({ from, to, weight }) => [cell(from), cell(to), type, weight].join()),
    ];
  },
  dot: ({ names, edges, undirected }) => {
    const id = (node: number): string => `"${names[node].replaceAll('"', '\\"')}"`;
    const [keyword, arrow] = undirected ? ['graph', '--'] : ['digraph', '->'];
    return [
      `${keyword} {`,
      ...edges.map(({ from, to, weight }) => `${id(from)} ${arrow} ${id(to)} [capacity=${weight}]`),
      '}',
    ];
  },
  graphml: ({ names, edges, undirected }) => [
    `<graphml><graph edgedefault="${undirected ? 'undirected' : 'directed'}">`,
    ...names.map((name) => `<node id="${escaped(name)}"/>`),
    ...edges.map(
      ({ from, to, weight }) =>
        `<edge source="${escaped(names[from])}" target="${escaped(names[to])}"><data key="weight">${weight}</data></edge>`,
    ),
    '</graph></graphml>',
  ],
  epanet: ({ names, edges, undirected }) => [
    '[JUNCTIONS]',
    ...names.map((_, node) => `J${node}`),
    '[PIPES]',
    ...edges.map(
      ({ from, to }, edge) => `P${edge} J${from} J${to} 9 9 9 ${edge === 2 ? 'Closed' : undirected ? '' : 'CV'}`,
    ),
  ],
  matpower: ({ edges }) => [
    'mpc.branch = [',
    ...edges.map(
      ({ from, to, weight }, edge) => `${from + 1} ${to + 1} 0 0 0 ${weight} 0 0 0 0 ${edge === 2 ? 0 : 1};`,
    ),
    '];',
  ],
  geojson: ({ names, edges }) =>
    edges.map(({ from, to, weight }) =>
      JSON.stringify({
        type: 'Feature',
        properties: { from: names[from], to: names[to], weight },
        geometry: { type: 'LineString', coordinates: [from, to].map((node) => [node, 60 + node]) },
      }),
    ),
  json: ({ names, edges, undirected }) => [
    JSON.stringify({
      directed: !undirected,
      nodes: names.map((id) => ({ id })),
      links: edges.map(({ from, to, weight }) => ({ source: names[from], target: names[to], weight })),
    }),
  ],
  matrix: ({ names, edges }) => [
    '%%MatrixMarket matrix coordinate pattern general',
    `${names.length} ${names.length} ${edges.length}`,
    ...edges.map(({ from, to }) => `${from + 1} ${to + 1}`),
  ],
  // An edge that both ends list would count once.
  adjacency: ({ edges }) => edges.map(({ from, to }) => `tail${from}: head${to}`),
  // The first two labels are alike, and some are the ids of other nodes.
  gml: ({ names, edges, undirected }) => [
    `graph [ directed ${undirected ? 0 : 1}`,
    ...names.map((_, node) => `node [ id ${node} label "${escaped(names[node || 1])}" x ${node} y -1.5 ]`),
    ...edges.map(({ from, to, weight }) => `edge [ source ${from} target ${to} weight ${weight} ]`),
    ']',
  ],
};
