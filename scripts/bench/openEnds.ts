import assert from 'node:assert/strict';
import { grid, levels } from './families';
import { figure, geometricMean, type Goal, printTable } from './measure';
import type { Peers } from './peers';
import { generated, LARGE_GRID, type Problem, real } from './problems';
import { runCommand, Subject } from './subject';

const REAL_FILES = ['power.graph', '4elt.graph', 'ChicagoSketch_net.tntp'];
/** It has a tenth of the edges of `LARGE_GRID`. */
const TENTH_GRID = generated('grid 158²', () => grid(158, 1000));
const GRID = generated('grid 150²', () => grid(150, 1000));
const LEVELS = generated('levels 200 × 100', () => levels(200, 100));

/** Times in milliseconds. */
interface Race {
  readonly cells: string[];
  readonly ours: number;
  /** Our time over that of LEMON's one minimum cut. */
  readonly ratio: number;
}

/** Anywhere to anywhere, against LEMON's `NagamochiIbaraki`. */
function race(file: Problem, peers: Peers, k = 100): Race {
  const problem = { ...file, anywhere: true };
  const subject = new Subject(problem);
  const lemon = peers.lemon(problem, 3);
  if (!problem.cutOff) assert.equal(subject.cut(1).weight, lemon.result, `The minimum of ${problem.name}`);
  const ours = subject.time(k);
  const ratio = ours / lemon.milliseconds;
  const figures = [peers.fileOf(problem).edges, k, lemon.milliseconds, ours, ratio].map(figure);
  return { cells: [problem.name, ...figures], ours, ratio };
}

export function benchOpenEnds(peers: Peers, dataFolder?: string): Goal[] {
  const files = dataFolder ? REAL_FILES.map((name) => real(dataFolder, name)) : [];
  const set = [...files, GRID, LEVELS].map((file) => race(file, peers));
  const [tenth, large] = [TENTH_GRID, LARGE_GRID].map((file) => race(file, peers));
  const [long, longer] = [1000, 10_000].map((k) => race(GRID, peers, k));
  const districts = files.slice(0, 1).map((file) => {
    return race({ ...file, name: `${file.name}, cut-off 30`, cutOff: 30 }, peers, 83);
  });
  const rows = [...set, tenth, large, long, longer, ...districts].map(({ cells }) => cells);
  printTable('Anywhere to anywhere', ['Graph', 'Edges', 'k', "LEMON's one cut", 'K Best Cuts', 'Ratio'], rows);
  const peak = runCommand(LARGE_GRID.text(), ['--anywhere', '-k', '100'], 0).megabytes;
  console.log(`\nOn ${LARGE_GRID.name}, the whole command peaks at ${figure(peak)} MB for k = 100.`);

  const goal = (name: string, measured: number, most: number, unit = 'times'): Goal => {
    return { name: `Anywhere, ${name}`, measured, most, unit };
  };
  return [
    goal('k = 100, geometric mean', geometricMean(set.map(({ ratio }) => ratio)), 15),
    goal(`${LARGE_GRID.name}, k = 100`, large.ratio, 15),
    goal(`${LARGE_GRID.name}, the whole command`, peak, 500, 'MB'),
    goal('ten times the edges', large.ours / tenth.ours, 12),
    goal('ten times k', Math.max(long.ours / set[files.length].ours, longer.ours / long.ours), 12),
    ...districts.map(({ cells, ratio }) => goal(cells[0], ratio, 5000)),
  ];
}
