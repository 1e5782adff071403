import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';

export const CLI = join(root, 'dist/cli.js');

export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs the built command, as a user's shell would. */
export function kcuts(args: string[], options: { input?: string | Uint8Array; cwd?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  assert.doesNotMatch(stderr, /^\s+at .*:\d+/m, 'printed a stack trace');
  return { status, stdout, stderr };
}

/** The parsed answer to a question that must succeed. */
export function kcutsJson(input: string | Uint8Array, ...flags: string[]) {
  const { status, stdout, stderr } = kcuts(['-', '--format', 'json', ...flags], { input });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
