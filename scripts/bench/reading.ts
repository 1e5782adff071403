// What comes before the search: starting the command, and reading a large file.
import { join } from 'node:path';
import { root, run } from '../lib/project.mjs';
import { asDimacs, asGraphLanguage, type Family, grid } from './families';
import { figure, type Goal, median, printTable, time } from './measure';
import { library } from './subject';

const STARTS = 31;

/** The milliseconds of a job, beside those of the least that it could be. */
interface Comparison {
  readonly name: string;
  readonly ours: number;
  readonly yardstick: string;
  readonly theirs: number;
  readonly most: number;
}

/** A file of a million edges. The formats that hold positions get them, as real files do. */
interface Sample {
  readonly title: string;
  readonly write: (network: Family) => string;
  readonly isJson?: boolean;
  readonly most?: number;
}

const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const positionOf = (node: number): number[] => [
  (80_000 + (node % 1000)) / 1e4,
  (470_000 + Math.floor(node / 1000)) / 1e4,
];
const lines = (...parts: (string | string[])[]): string => `${parts.flat().join('\n')}\n`;

const SAMPLES: readonly Sample[] = [
  { title: '`.graph`', write: asGraphLanguage, most: 3 },
  { title: 'DIMACS', write: asDimacs, most: 3 },
  {
    title: 'EPANET',
    write: ({ nodeCount, arcs }) =>
      lines(
        '[JUNCTIONS]',
        numbers(nodeCount).map((node) => `J${node} 12.5 0.3`),
        '[PIPES]',
        arcs.map(([from, to, weight], edge) => `P${edge} J${from} J${to} 120.5 ${weight} 130 0 Open`),
        '[COORDINATES]',
        numbers(nodeCount).map((node) => `J${node} ${positionOf(node).join(' ')}`),
      ),
  },
  {
    title: 'MATPOWER',
    write: ({ nodeCount, arcs }) =>
      lines(
        'mpc.bus = [',
        numbers(nodeCount).map((node) => `${node} 1 0 0 0 0 1 1 0 220 1 1.1 0.9;`),
        '];\nmpc.branch = [',
        arcs.map(([from, to, weight]) => `${from} ${to} 0.01 0.1 0 ${weight} 0 0 0 0 1 -360 360;`),
        '];',
      ),
  },
  {
    title: 'Matrix Market',
    write: ({ nodeCount, arcs }) =>
      lines(
        `%%MatrixMarket matrix coordinate integer general\n${nodeCount} ${nodeCount} ${arcs.length}`,
        arcs.map((arc) => arc.join(' ')),
      ),
  },
  {
    title: 'square matrix',
    write: () =>
      lines(
        `node ${numbers(1000)
          .map((node) => `n${node}`)
          .join(' ')}`,
        numbers(1000).map(
          (row) =>
            `n${row} ${numbers(1000)
              .map((column) => 1 + ((row + 2 * column) % 99))
              .join(' ')}`,
        ),
      ),
  },
  {
    title: 'adjacency list',
    write: ({ nodeCount, arcs }) => {
      const rows = numbers(nodeCount).map((node) => `${node}:`);
      for (const [from, to] of arcs) rows[from - 1] += ` ${to}`;
      return lines(rows);
    },
  },
  {
    title: 'node-link JSON',
    isJson: true,
    write: ({ nodeCount, arcs }) =>
      JSON.stringify({
        nodes: numbers(nodeCount).map((id) => ({ id })),
        links: arcs.map(([source, target, capacity]) => ({ source, target, capacity })),
      }),
  },
  {
    title: 'GeoJSON',
    isJson: true,
    write: ({ arcs }) =>
      JSON.stringify({
        type: 'FeatureCollection',
        features: arcs.map(([from, to, capacity]) => ({
          type: 'Feature',
          properties: { capacity },
          geometry: { type: 'LineString', coordinates: [positionOf(from), positionOf(to)] },
        })),
      }),
  },
];

export function benchReading(): Goal[] {
  const network = grid(500, 1000);
  const comparisons = [compareStart(), ...SAMPLES.map((sample) => compareReading(sample, network))];
  const rows = comparisons.map(({ name, ours, yardstick, theirs }) => [name, figure(ours), yardstick, figure(theirs)]);
  printTable('Starting and reading', ['', 'ms', 'Against', 'ms'], rows);
  return comparisons.map(({ name, ours, yardstick, theirs, most }) => ({
    name: `${name}, against ${yardstick}`,
    measured: ours / theirs,
    most,
    unit: 'times',
  }));
}

function compareReading({ title, write, isJson, most = 4 }: Sample, network: Family): Comparison {
  // In one piece, as text from a file is.
  const text = Buffer.from(write(network)).toString();
  const ours = time(() => library.readGraph(text));
  const theirs = time(() => (isJson ? JSON.parse(text) : countFields(text)));
  const yardstick = isJson ? '`JSON.parse`' : 'splitting its text';
  return { name: `Reading a million-edge ${title} file`, ours, yardstick, theirs, most };
}

/** The fields are not kept, which would make the yardstick slower. */
function countFields(text: string): number {
  let count = 0;
  for (const line of text.split('\n')) count += line.split(' ').length;
  return count;
}

/** The two take turns, so that a busy moment of the machine slows both. */
function compareStart(): Comparison {
  const command = [join(root, 'dist/cli.js'), join(root, 'examples/water.graph')];
  const turns = Array.from({ length: STARTS }, () => [timeOfNode(command), timeOfNode(['-e', '0'])]);
  const [ours, theirs] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return { name: '`kcuts` on an example', ours, yardstick: '`node -e 0`', theirs, most: 2 };
}

function timeOfNode(args: readonly string[]): number {
  const start = performance.now();
  run(process.execPath, args);
  return performance.now() - start;
}
