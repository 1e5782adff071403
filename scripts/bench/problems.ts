import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { finestPlaces, Units } from '../../src/cuts/precision/units';
import { readText } from '../../src/formats/read';
import { resolveQuestion } from '../../src/graph/resolve';
import { closedZones } from '../../src/graph/sides';
import { asDimacs, dense, type Family, grid, levels, path, rmf, ties } from './families';

export interface Problem {
  readonly name: string;
  readonly text: () => string;
  readonly sources?: string[];
  readonly sinks?: string[];
}

const generated = (name: string, family: () => Family): Problem => ({ name, text: () => asDimacs(family()) });

/** The families on which a long list is timed too. */
export const DEEP_FAMILIES = [
  generated('grid 160²', () => grid(160, 1000)),
  generated('unit grid 160²', () => grid(160, 1)),
  generated('rmf 16² × 80', () => rmf(16, 80)),
  generated('levels 128 × 256', () => levels(128, 256)),
];
export const FAMILIES = [...DEEP_FAMILIES, generated('path 100,000', () => path(100_000))];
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
      name: data,
      text: () => readFileSync(join(dataFolder, data), 'utf8'),
      sources: args.filter((_, place) => args[place - 1] === '-s'),
      sinks: args.filter((_, place) => args[place - 1] === '-t'),
    }));
}

/** The problem as the peers take it: terminals merged, arcs only, whole capacities in units of `10 ** -places`. */
export function forPeers(problem: Problem): { dimacs: string; places: number; edges: number } {
  const reading = readText(problem.text());
  const { graph } = reading;
  const { sources, sinks } = resolveQuestion(reading, problem).question!;
  const units = new Units(finestPlaces(graph));
  const closed = closedZones(graph, { sources, sinks });
  const merged = new Map([...sources.map((node) => [node, 1] as const), ...sinks.map((node) => [node, 2] as const)]);
  let nodeCount = 2;
  const numbers = graph.names.map((_, node) => merged.get(node) ?? ++nodeCount);
  const arcs: [number, number, number][] = [];
  graph.weights.forEach((weight, edge) => {
    const [from, to] = [graph.from[edge], graph.to[edge]];
    if (closed[from] || closed[to] || numbers[from] === numbers[to]) return;
    arcs.push([numbers[from], numbers[to], units.of(weight)]);
    if (graph.undirected[edge]) arcs.push([numbers[to], numbers[from], units.of(weight)]);
  });
  return { dimacs: asDimacs({ nodeCount, arcs }), places: units.places, edges: graph.weights.length };
}
