import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { provideServer, serverArguments } from '../../scripts/lib/codeServer.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';
import { startWorkbench } from '../../scripts/lib/workbench.mjs';
import { until } from '../support/vscode';

/** A release of VS Code whose server is this program. */
function releaseOf(program: string): { node: string; folder: string } {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'out'));
  writeFileSync(join(folder, 'out/server-main.js'), program);
  return { node: process.execPath, folder };
}

describe("VS Code's server", () => {
  it("can ask Windows's registry, whose native module is not built", () => {
    const registry = join(provideServer().folder, 'node_modules/@vscode/windows-registry');
    const { folder } = releaseOf(`Object.defineProperty(process, 'platform', { value: 'win32' });
      console.log(require(${JSON.stringify(registry)}).GetStringRegKey('HKEY_LOCAL_MACHINE', 'Software', 'MachineId'));`);
    const start = (args: string[]) => spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.match(start(serverArguments(folder).slice(-1)).stderr, /Cannot find module .*winregistry\.node/);
    assert.equal(start(serverArguments(folder)).stdout, 'undefined\n');
  });

  it('has its log shown if it does not start', async () => {
    const release = releaseOf('throw new Error("Out of order.")');
    await assert.rejects(startWorkbench({ release }), /did not start[^]*Out of order/);
  });

  it('has its log shown if it dies later', async () => {
    const release = releaseOf('console.log("listening on 1 "); setTimeout(() => { throw new Error("Out of order.") })');
    const { error } = console;
    let shown = '';
    console.error = (text) => (shown = text);
    try {
      await startWorkbench({ release });
      assert.match(await until('the log', () => shown), /has ended[^]*Out of order/);
    } finally {
      console.error = error;
    }
  });
});
