import { type Diagnostic, isError } from '../graph/diagnostic';
import { edgeCount, edgeWeight, type Graph } from '../graph/graph';
import { NodeFinder } from '../graph/nodeFinder';
import { projectionOf } from '../graph/projection';
import { type Question, ROLES } from '../graph/question';
import type { Reading } from '../graph/reading';
import { isMissingTerminal, type Overrides, resolveQuestion } from '../graph/resolve';
import { closedZones } from '../graph/sides';
import { formatWeight, type Weight } from '../graph/weight';
import { quote, writeName } from '../language/syntax/names';
import { writeQuestion } from '../language/syntax/writeQuestion';

export type Conversion = { readonly pieces: Iterable<string> } | { readonly errors: readonly Diagnostic[] };

/** A projected coordinate is rounded to this many digits, so that it stays readable. */
const PROJECTED_DIGITS = 9;

/**
 * Writes a `.graph` file that asks what the user asks, and gives the same cuts with the same edge ids.
 * A file needs no terminals to be converted. The language has no what-ifs, so they are named in comments.
 */
export function convert(
  reading: Reading,
  overrides: Overrides = {},
  { forceNodes, protectNodes }: Partial<Question> = {},
): Conversion {
  if (reading.diagnostics.some(isError)) return { errors: reading.diagnostics.filter(isError) };
  const resolution = resolveQuestion(reading, overrides);
  const errors = resolution.errors.filter((error) => !isMissingTerminal(error));
  if (errors.length > 0) return { errors };
  const { k = reading.k } = overrides;
  return { pieces: graphFile(reading.graph, { ...resolution.asked, forceNodes, protectNodes }, k) };
}

function* graphFile(graph: Graph, question: Partial<Question>, k: Overrides['k']): Generator<string> {
  const plainNames = namesToWrite(graph);
  const names = plainNames.map(writeName);
  const closed = closedZones(graph, { sources: question.sources ?? [], sinks: question.sinks ?? [] });
  let separator = '';
  for (const section of [
    questionLines(question, k, plainNames),
    edgeLines(graph, names, closed),
    nodeLines(graph, names, closed),
  ]) {
    let isEmpty = true;
    for (const line of section) {
      yield `${isEmpty ? separator : ''}${line}\n`;
      isEmpty = false;
    }
    if (!isEmpty) separator = '\n';
  }
}

function questionLines(question: Partial<Question>, k: Overrides['k'], names: readonly string[]): string[] {
  const { cutOff, remove, within, force = [], protect = [] } = question;
  const [sources, sinks] = [question.sources, question.sinks].map((nodes) => nodes?.map((node) => names[node]));
  const openEnds = ROLES.filter((role) => question[`${role}s`]?.length === 0);
  const mode = question.mode === 'minimal' && openEnds.length === 0 ? 'minimal' : undefined;
  const lines = writeQuestion({ sources, sinks, openEnds, k, mode, cutOff, remove, within });
  const flags = [...force.map((edge) => `--force ${edge + 1}`), ...protect.map((edge) => `--forbid ${edge + 1}`)];
  if (flags.length > 0) lines.push(`# A file cannot force or protect edges. To do so again: ${flags.join(' ')}`);
  for (const action of ['force', 'protect'] as const) {
    const nodes = question[`${action}Nodes`]?.map((node) => writeName(names[node])).join(', ');
    if (nodes) lines.push(`# A file cannot ${action} nodes. Do so again in the panel: ${nodes}`);
  }
  return lines;
}

/** The language has no node labels, so a label that identifies its node becomes the name, unless labels pass for ids. */
function namesToWrite(graph: Graph): readonly string[] {
  const finder = NodeFinder.of(graph);
  const names = [...graph.names];
  for (const [node, label] of graph.nodeLabels) {
    const meant = finder.find(label) ?? -1;
    if (meant === node) names[node] = label;
    else if (meant >= 0) return graph.names;
  }
  return names;
}

/** The language has no zones and no left-out edges. A loop, which is in no cut, keeps the id of each such edge. */
function* edgeLines(graph: Graph, names: readonly string[], closed: Uint8Array): Generator<string> {
  const anyOpenNode = Math.max(0, closed.indexOf(0));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const [from, to] = [graph.from[edge], graph.to[edge]];
    const label = graph.edgeLabels.get(edge);
    const ends = `${names[from]} ${graph.undirected[edge] ? '--' : '->'} ${names[to]}`;
    const line = `${ends} ${writeWeight(edgeWeight(graph, edge))}${label === undefined ? '' : ` ${quote(label)}`}`;
    if (closed[from] || closed[to]) {
      const name = names[[from, to].find((node) => !closed[node]) ?? anyOpenNode];
      yield `${name} -> ${name} 0 # keeps the id of ${line}, at a zone that carries no through traffic`;
    } else {
      yield graph.leftOut.has(edge) ? `${line} # keeps the id of an edge that is left out` : line;
    }
  }
}

/** A line for each node that has a weight or a position, or that no edge mentions. */
function* nodeLines(graph: Graph, names: readonly string[], closed: Uint8Array): Generator<string> {
  const mentioned = new Uint8Array(names.length);
  graph.from.forEach((from, edge) => {
    const to = graph.to[edge];
    if (!closed[from] && !closed[to]) mentioned[from] = mentioned[to] = 1;
  });
  // The language has no degrees either.
  const projection = projectionOf(graph);
  const writeX = (x: number): number => (graph.inDegrees ? Number(projection.x(x).toPrecision(PROJECTED_DIGITS)) : x);
  for (const [node, name] of names.entries()) {
    const weight = graph.nodeWeights.get(node);
    const position = graph.positions.get(node);
    const price = weight === undefined ? '' : ` ${writeWeight(weight)}`;
    const facts = position ? `${price} at ${writeX(position.x)} ${position.y}` : price;
    // A closed zone is left out whole: as a terminal it would get a wrong answer, where now it gets an error.
    if (!closed[node] && (facts !== '' || !mentioned[node])) yield `node ${name}${facts}`;
  }
}

/** A number keeps its exponent, as 1e300 in full would be unreadable. */
function writeWeight(weight: Weight): string {
  return weight === Infinity ? formatWeight(weight) : String(weight);
}
