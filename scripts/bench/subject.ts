import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Library from '../../src/index';
import { root } from '../lib/project.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { time } from './measure';
import type { Problem } from './problems';

/** The built library, as its users get it. Loaded from the sources it would be far slower. */
export const library: typeof Library = createRequire(join(root, 'package.json'))('./dist/index.js');

export const MODES = ['all', 'minimal'] as const;
export type Mode = (typeof MODES)[number];

/** The library at work on one problem. Each search builds its own network and flow. */
export class Subject {
  private readonly graph: Library.Graph;

  constructor(private readonly problem: Problem) {
    this.graph = library.readGraph(problem.text());
  }

  search(options: Library.SearchOptions): Library.Search {
    const { sources, sinks, anywhere, cutOff } = this.problem;
    return library.kBestCuts(this.graph, { sources, sinks, anywhere, cutOff, ...options });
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
