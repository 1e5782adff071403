import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Library from '../../src/index';
import { root } from '../lib/project.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { median, time } from './measure';
import type { Problem } from './problems';

/** The built library, as its users get it. Loaded from the sources it would be far slower. */
export const library: typeof Library = createRequire(join(root, 'package.json'))('./dist/index.js');

const FIRST_QUESTIONS = 3;

export const MODES = ['all', 'minimal'] as const;
export type Mode = (typeof MODES)[number];

/** The library at work on one problem. No search takes a cut or a flow from another. */
export class Subject {
  private readonly graph: Library.Graph;

  constructor(private readonly problem: Problem) {
    this.graph = library.readGraph(problem.text());
  }

  search(options: Library.SearchOptions, graph = this.graph): Library.Search {
    const { sources, sinks, anywhere, cutOff } = this.problem;
    return library.kBestCuts(graph, { sources, sinks, anywhere, cutOff, ...options });
  }

  /** Cut k, or the last one if there are fewer. */
  cut(k: number, mode?: Mode): Library.Cut {
    let last: Library.Cut | undefined;
    for (last of this.search({ k, mode }));
    assert.ok(last, `${this.problem.name} has no cut.`);
    return last;
  }

  time(k: number, mode?: Mode): number {
    return time(() => this.cut(k, mode));
  }

  /** The time for the first cut of a graph that has just been read, so that nothing is kept from another question. */
  timeFirstQuestion(): number {
    const times = Array.from({ length: FIRST_QUESTIONS }, () => {
      const graph = library.readGraph(this.problem.text());
      const start = performance.now();
      Array.from(this.search({ k: 1 }, graph));
      return performance.now() - start;
    });
    return median(times);
  }
}

/** Runs the whole command on a file of this text, and returns its time and its peak memory. */
export function runCommand(text: string, flags: string[], exitCode: number): { seconds: number; megabytes: number } {
  const file = join(scratchFolder(), 'network');
  writeFileSync(file, text);
  const reportPeak = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const args = ['--import', reportPeak, 'dist/cli.js', file, '--format', 'json', ...flags];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 'ignore', 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  assert.equal(status, exitCode, `${stderr}`);
  const kibibytes = Number(`${stderr}`.trim().split('\n').at(-1));
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 };
}
