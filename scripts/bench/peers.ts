import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/project.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { forPeers, type Problem } from './problems';

const HOW_TO_GET = 'On Debian or Ubuntu: sudo apt-get install g++ liblemon-dev python3-igraph';
/** Debian's packages are installed for its own Python, which may not be the first on the PATH. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

export interface PeerResult {
  /** A weight, in the problem's own units, or a count of cuts. */
  readonly result: number;
  readonly milliseconds: number;
}

interface PeerFile {
  readonly path: string;
  readonly places: number;
  /** Of the original graph. */
  readonly edges: number;
}

/** igraph and LEMON, each run as a program that times its own solving. */
export class Peers {
  private readonly folder = scratchFolder();
  private readonly lemonProgram = join(this.folder, 'lemon');
  private readonly files = new Map<Problem, PeerFile>();

  constructor() {
    need('igraph', PYTHON, ['-c', 'import igraph']);
    need('LEMON', 'g++', ['-O3', '-w', 'scripts/bench/peers/lemon.cpp', '-o', this.lemonProgram, '-llemon']);
  }

  /** One maximum flow, or for `anywhere` one minimum cut of the whole network. */
  lemon(problem: Problem, runs: number): PeerResult {
    const { path, places } = this.fileOf(problem);
    return parse(run(this.lemonProgram, [problem.anywhere ? 'cut' : 'flow', path, `${runs}`]), places);
  }

  igraph(job: 'flow' | 'ties' | 'loop', problem: Problem, runs: number): PeerResult {
    const { path, places } = this.fileOf(problem);
    return parse(run(PYTHON, ['scripts/bench/peers/with_igraph.py', job, path, `${runs}`]), places);
  }

  fileOf(problem: Problem): PeerFile {
    if (!this.files.has(problem)) {
      const { dimacs, ...facts } = forPeers(problem);
      const path = join(this.folder, `${this.files.size}.max`);
      writeFileSync(path, dimacs);
      this.files.set(problem, { path, ...facts });
    }
    return this.files.get(problem)!;
  }
}

function need(peer: string, command: string, args: string[]): void {
  try {
    run(command, args);
  } catch (error) {
    console.error(`${(error as Error).message}\nThe benchmark needs ${peer}. ${HOW_TO_GET}`);
    process.exit(1);
  }
}

function parse(output: string, places: number): PeerResult {
  const [units, milliseconds] = output.trim().split(' ');
  return { result: Number(`${units}e-${places}`), milliseconds: Number(milliseconds) };
}
