import { displayName, edgeCount, edgeWeight, type Graph } from '../../graph/graph';
import { formatWeight } from '../../graph/weight';
import type { Match, Matches } from '../../protocol/messages';
import { titleOf } from '../../protocol/nodeOrEdge';

const MAX_MATCHES = 100;

/** How well a text fits what was typed. Lower is better. */
const [EXACT, WHOLE, START, PART, NONE] = [0, 1, 2, 3, 4];

const MARKS = /\p{M}/gu;
const ARROW = /\s*(?:->|--|→|—)\s*/;

/** With `labelsOnly`, a node that has a label is not found by its id. */
export function find(graph: Graph, among: Matches['among'], query: string, labelsOnly = false): Matches {
  const fitsOf = (text: string): Uint8Array => nodeFits(graph, text, labelsOnly);
  return { among, query, ...(among === 'nodes' ? findNodes(graph, fitsOf(query)) : findEdges(graph, query, fitsOf)) };
}

function findNodes(graph: Graph, fits: Uint8Array): Pick<Matches, 'found' | 'total'> {
  return best(fits, (node) => {
    const [name, title] = [graph.names[node], displayName(graph, node)];
    return { target: { node }, name, title, detail: title === name ? '' : name };
  });
}

/** Finds by an end or the label, or by both ends with an arrow or a space between them. */
function findEdges(
  graph: Graph,
  query: string,
  fitsOf: (text: string) => Uint8Array,
): Pick<Matches, 'found' | 'total'> {
  const [first, ...rest] = query.trim().split(ARROW.test(query) ? ARROW : /\s+/);
  const either = fitsOf(query);
  const tail = first === query ? either : fitsOf(first);
  const head = fitsOf(rest.join(' '));
  const labelFit = fitter(query);
  const fits = new Uint8Array(edgeCount(graph)).map((_, edge) => {
    const [from, to] = [graph.from[edge], graph.to[edge]];
    const forwards = Math.max(tail[from], head[to]);
    const backwards = graph.undirected[edge] ? Math.max(tail[to], head[from]) : NONE;
    const label = graph.edgeLabels.get(edge);
    return Math.min(either[from], either[to], forwards, backwards, label ? labelFit(label) : NONE);
  });
  for (const edge of graph.leftOut) fits[edge] = NONE;
  return best(fits, (edge) => ({
    target: { edge },
    title: titleOf(graph, { edge }),
    detail: `${graph.edgeLabels.get(edge) ?? ''} ${formatWeight(edgeWeight(graph, edge))}`.trim(),
  }));
}

function nodeFits(graph: Graph, query: string, labelsOnly: boolean): Uint8Array {
  const fits = new Uint8Array(graph.names.length);
  if (query.trim() === '') return fits;
  const fit = fitter(query);
  graph.names.forEach((name, node) => (fits[node] = fit(name)));
  for (const [node, label] of graph.nodeLabels) fits[node] = Math.min(labelsOnly ? NONE : fits[node], fit(label));
  return fits;
}

function fitter(query: string): (text: string) => number {
  const wanted = plain(query.trim());
  return (text) => {
    if (text === query) return EXACT;
    const candidate = plain(text);
    const at = candidate.indexOf(wanted);
    if (at !== 0) return at < 0 ? NONE : PART;
    return candidate.length === wanted.length ? WHOLE : START;
  };
}

/** Without case or accents. Marks are also dropped first, since a long run of them is slow to normalize. */
function plain(text: string): string {
  return (/[^ -~]/.test(text) ? text.replace(MARKS, '').normalize('NFD').replace(MARKS, '') : text).toLowerCase();
}

function best(fits: Uint8Array, describe: (index: number) => Match): Pick<Matches, 'found' | 'total'> {
  const found: Match[] = [];
  for (let fit = EXACT; fit < NONE; fit++) {
    for (let at = fits.indexOf(fit); at >= 0 && found.length < MAX_MATCHES; at = fits.indexOf(fit, at + 1)) {
      found.push(describe(at));
    }
  }
  return { found, total: fits.reduce((count, fit) => (fit === NONE ? count : count + 1), 0) };
}
