import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { root } from './project.mjs';

const PASSED = /^ *(\d+) (?:passing|passed)\b/gm;
const FAILED = /^ *(?:\d+ passed, )?(\d+) (?:failing|failed)$/gm;

/** Runs checks, and adds up the counts that they print. */
export class Tally {
  passed = 0;
  failed = 0;
  failedTitles = [];

  /**
   * Runs `node ...args`. A check that prints no counts, as the linter, counts as one; so does a crash.
   * Its output is held back until the promise `after` settles, if that is given, so that two checks can run at once.
   */
  async check(title, args, after) {
    const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = `\n=== ${title}\n`;
    let printed = 0;
    let isShown = false;
    const print = () => {
      if (!isShown) return;
      process.stdout.write(output.slice(printed));
      printed = output.length;
    };
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        print();
      });
    }
    const closed = once(child, 'close');
    await after;
    isShown = true;
    print();
    const [exitCode] = await closed;

    const lastCount = (pattern) => [...stripVTControlCharacters(output).matchAll(pattern)].at(-1)?.[1];
    const failed = Math.max(Number(lastCount(FAILED) ?? 0), exitCode === 0 ? 0 : 1);
    this.passed += Number(lastCount(PASSED) ?? (failed === 0 ? 1 : 0));
    this.failed += failed;
    if (failed > 0) this.failedTitles.push(title);
  }

  finish() {
    if (this.failed > 0) console.log(`\nFailed: ${this.failedTitles.join('; ')}`);
    console.log(`\n${this.passed} passed, ${this.failed} failed`);
    process.exitCode = this.failed > 0 ? 1 : 0;
  }
}
