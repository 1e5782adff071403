import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../src/formats/read';
import { unitsAt } from '../../src/graph/decimal';
import { resolveQuestion } from '../../src/graph/resolve';
import { closedZones } from '../../src/graph/sides';
import { decimalOf } from '../../src/graph/weight';
import { Random } from '../../test/support/random';
import { asDimacs, dense, type Family, grid, levels, path, rmf, ties } from './families';
import { library } from './subject';

/** A file and a question. With neither terminals nor `anywhere`, the file's own terminals serve. */
export interface Problem {
  readonly name: string;
  readonly text: () => string;
  readonly sources?: string[];
  readonly sinks?: string[];
  readonly anywhere?: boolean;
  readonly cutOff?: number;
}

export const generated = (name: string, family: () => Family): Problem => ({ name, text: () => asDimacs(family()) });

export function real(dataFolder: string, name: string): Problem {
  return { name, text: () => readFileSync(join(dataFolder, name), 'utf8') };
}

export const FAMILIES = [
  generated('grid 160²', () => grid(160, 1000)),
  generated('unit grid 160²', () => grid(160, 1)),
  generated('rmf 16² × 80', () => rmf(16, 80)),
  generated('levels 128 × 256', () => levels(128, 256)),
  generated('path 100,000', () => path(100_000)),
];
export const OTHER_FAMILIES = [
  generated('dense 300', () => dense(300, 20_000)),
  generated('ties 200', () => ties(200)),
];
export const LARGE_GRID = generated('grid 500²', () => grid(500, 1000));
export const SMALL_GRID = generated('grid 50²', () => grid(50, 1000));
export const TIES = generated('ties 16', () => ties(16));

/** The large cases of `cases/real.json`, which lies beside the data folder. */
export function realProblems(dataFolder: string): Problem[] {
  const cases: { group: string; data: string; args: string[] }[] = JSON.parse(
    readFileSync(join(dataFolder, '../cases/real.json'), 'utf8'),
  );
  return cases
    .filter(({ group, args }) => group === 'large' && !args.includes('--minimal'))
    .map(({ data, args }) => ({
      ...real(dataFolder, data),
      sources: args.filter((_, index) => args[index - 1] === '-s'),
      sinks: args.filter((_, index) => args[index - 1] === '-t'),
    }));
}

/** Questions between two nodes of a file, drawn at random. A pair is drawn again only if no path joins it. */
export function randomPairs(file: Problem, count: number, seed: number): Problem[] {
  const graph = library.readGraph(file.text());
  const random = new Random(seed);
  const pairs: Problem[] = [];
  while (pairs.length < count) {
    const [source, sink] = [random.pick(graph.nodes).name, random.pick(graph.nodes).name];
    if (source === sink) continue;
    const terminals = { sources: [source], sinks: [sink] };
    const [first] = library.kBestCuts(graph, terminals);
    if (first.edges.length > 0) pairs.push({ ...file, ...terminals });
  }
  return pairs;
}

/**
 * The problem as the peers take it, with whole capacities in units of `10 ** -places`. The terminals are merged and an
 * undirected edge is two arcs. For `anywhere`, each edge is written once, and nodes without an edge are left out.
 */
export function forPeers(problem: Problem): { dimacs: string; places: number; edges: number } {
  const reading = readText(problem.text());
  const { graph } = reading;
  const { sources, sinks } = resolveQuestion(reading, problem).question!;
  const decimals = new Map([...new Set(graph.weights)].map((weight) => [weight, decimalOf(weight)]));
  const places = [...decimals.values()].reduce((most, each) => Math.max(most, each.places), 0);
  const closed = closedZones(graph, { sources, sinks });
  const numbers = new Map([...sources.map((node) => [node, 1] as const), ...sinks.map((node) => [node, 2] as const)]);
  let nodeCount = problem.anywhere ? 0 : 2;
  for (const node of problem.anywhere ? [...graph.from, ...graph.to].sort((a, b) => a - b) : graph.names.keys()) {
    if (!numbers.has(node) && !closed[node]) numbers.set(node, ++nodeCount);
  }
  const arcs: [number, number, number][] = [];
  graph.weights.forEach((weight, edge) => {
    const [from, to] = [numbers.get(graph.from[edge]), numbers.get(graph.to[edge])];
    if (from === undefined || to === undefined || from === to) return;
    const capacity = Number(unitsAt(decimals.get(weight)!, places));
    arcs.push([from, to, capacity]);
    if (graph.undirected[edge] && !problem.anywhere) arcs.push([to, from, capacity]);
  });
  return { dimacs: asDimacs({ nodeCount, arcs }), places, edges: graph.weights.length };
}
