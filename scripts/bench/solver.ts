import assert from 'node:assert/strict';
import { wadingGrid } from '../../test/support/sampleGraphs';
import { figure, geometricMean, type Goal, printTable } from './measure';
import type { Peers } from './peers';
import {
  FAMILIES,
  LARGE_GRID,
  OTHER_FAMILIES,
  type Problem,
  randomPairs,
  real,
  realProblems,
  SMALL_GRID,
  TIES,
} from './problems';
import { MODES, runCommand, Subject } from './subject';

const PEER_RUNS = 7;
const PAIR_FILES = ['ChicagoRegional_net.tntp', '4elt.graph', 'power.graph', 'hep-th.graph', 'wiki-Vote.txt'];
const PAIRS_PER_FILE = 5;

/** Times in milliseconds. */
interface Race {
  readonly name: string;
  readonly edges: number;
  /** igraph's flow and LEMON's. */
  readonly peers: readonly number[];
  /** In the order of `OUR_COLUMNS`. */
  readonly ours: readonly number[];
  /** `ours`, over the time of the faster peer. */
  readonly flows: readonly number[];
}

const OUR_COLUMNS = ['First cut, just read', 'First cut', 'k = 100, all', 'k = 100, minimal'];

function race(problem: Problem, peers: Peers, peerRuns = PEER_RUNS): Race {
  const subject = new Subject(problem);
  const results = [peers.igraph('flow', problem, peerRuns), peers.lemon(problem, peerRuns)];
  for (const { result } of results) assert.equal(subject.cut(1).weight, result, `The minimum of ${problem.name}`);
  const theirs = results.map(({ milliseconds }) => milliseconds);
  const ours = [subject.timeFirstQuestion(), subject.time(1), ...MODES.map((mode) => subject.time(100, mode))];
  const flows = ours.map((each) => each / Math.min(...theirs));
  return { name: problem.name, edges: peers.fileOf(problem).edges, peers: theirs, ours, flows };
}

function meanOf(races: readonly Race[]): Race {
  const means = (field: 'peers' | 'ours' | 'flows'): number[] =>
    races[0][field].map((_, column) => geometricMean(races.map((each) => each[field][column])));
  return { ...races[0], peers: means('peers'), ours: means('ours'), flows: means('flows') };
}

function printRaces(title: string, races: readonly Race[], { withMean = false } = {}): void {
  const rows = races.map(({ name, edges, peers, ours, flows }) => [
    name,
    ...[edges, ...peers].map(figure),
    ...ours.map((each, column) => `${figure(each)} (${figure(flows[column])})`),
  ]);
  if (withMean) rows.push(['Geometric mean', '', '', '', ...meanOf(races).flows.map((each) => `(${figure(each)})`)]);
  printTable(title, ['Graph', 'Edges', 'igraph', 'LEMON', ...OUR_COLUMNS], rows);
}

/** A goal for k = 100 in each mode. */
function goalsOf(name: string, most: number, races: readonly Race[], sumUp: (flows: number[]) => number): Goal[] {
  return MODES.map((mode) => {
    const measured = sumUp(races.map(({ flows }) => flows[OUR_COLUMNS.indexOf(`k = 100, ${mode}`)]));
    return { name: `${name}, k = 100, ${mode}`, measured, most, unit: 'flows' };
  });
}

export function benchRegions(peers: Peers, dataFolder?: string): Goal[] {
  const races = [...FAMILIES, ...(dataFolder ? realProblems(dataFolder) : [])].map((problem) => race(problem, peers));
  printRaces('Between regions', races, { withMean: true });
  return [
    ...goalsOf('Between regions, geometric mean', 1.5, races, geometricMean),
    ...goalsOf('Between regions, worst graph', 8, races, (flows) => Math.max(...flows)),
  ];
}

export function benchPairs(peers: Peers, dataFolder: string | undefined, seed: number): Goal[] {
  if (!dataFolder) return [];
  const races = PAIR_FILES.map((name) =>
    meanOf(randomPairs(real(dataFolder, name), PAIRS_PER_FILE, seed).map((pair) => race(pair, peers))),
  );
  printRaces('Between two single nodes', races, { withMean: true });
  return goalsOf(`Between two single nodes, seed ${seed}, geometric mean`, 20, races, geometricMean);
}

export function benchOthers(peers: Peers): Goal[] {
  // The slower peer takes tens of seconds on the large grid.
  const races = [...OTHER_FAMILIES.map((problem) => race(problem, peers)), race(LARGE_GRID, peers, 1)];
  printRaces('Dense, tied and large graphs', races);
  const peak = runCommand(LARGE_GRID.text(), ['-k', '100'], 0).megabytes;
  console.log(`\nOn ${LARGE_GRID.name}, the whole command peaks at ${figure(peak)} MB for k = 100.`);
  return [{ name: `${LARGE_GRID.name}, the whole command`, measured: peak, most: 500, unit: 'MB' }];
}

/** A search that finds nothing for as long as it is left to run. */
export function benchEndless(): Goal[] {
  const rows = [1, 10, 30].map((timeout) => {
    const { seconds, megabytes } = runCommand(wadingGrid(40), ['--force', '1', '--timeout', `${timeout}`], 3);
    return [timeout, seconds, megabytes].map(figure);
  });
  printTable('A search that does not finish', ['--timeout', 'Ended after, s', 'Peak memory, MB'], rows);
  return [];
}

/** The two ways to more than one cut that igraph's users have today. */
export function benchAlternatives(peers: Peers): Goal[] {
  const ties = peers.igraph('ties', TIES, 3);
  const tied = new Subject(TIES);
  assert.ok(tied.cut(ties.result, 'all').weight === tied.cut(1, 'all').weight, 'The number of minimum cuts');
  const ourTies = tied.time(ties.result, 'all');

  const loop = peers.igraph('loop', SMALL_GRID, 1);
  const grid = new Subject(SMALL_GRID);
  assert.equal(grid.cut(100, 'minimal').weight, loop.result, 'The weight of the hundredth cut');
  const ourLoop = grid.time(100, 'minimal');

  const rows = [
    [`All ${figure(ties.result)} minimum cuts of ${TIES.name}: all_st_mincuts`, ties.milliseconds, ourTies] as const,
    [`100 minimal cuts of ${SMALL_GRID.name}: a loop of flows`, loop.milliseconds, ourLoop] as const,
  ].map(([job, theirs, ours]) => [job, ...[theirs, ours, theirs / ours].map(figure)]);
  printTable('Against igraph', ['Job', 'igraph', 'K Best Cuts', 'Times faster'], rows);
  return [
    { name: 'Time of all_st_mincuts', measured: (100 * ourTies) / ties.milliseconds, most: 100, unit: '%' },
    { name: 'Time of the loop of flows', measured: (100 * ourLoop) / loop.milliseconds, most: 0.5, unit: '%' },
  ];
}
