import assert from 'node:assert/strict';
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { folderWith } from '../support/kcuts';
import { fakeProgram, forwardingTo } from '../support/programs';
import { PATH_OF_THREE } from '../support/sampleGraphs';
import { PATIENCE_SECONDS, until } from '../support/vscode';

const START = join(root, 'scripts/start.mjs');

const EXAMPLE = join(root, 'examples/town.graph');

/** As in a local terminal, with only `folder` on the PATH, so that it does not matter whether VS Code is installed. */
function environment(folder: string, more: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return { ...process.env, PATH: folder, VSCODE_IPC_HOOK_CLI: undefined, WSL_DISTRO_NAME: undefined, ...more };
}

/** Starts with a `code` that notes its arguments, a VSIX by its first two bytes. */
function startWithCode(more?: NodeJS.ProcessEnv): { calls: string[][]; stdout: string } {
  const folder = forwardingTo('npm');
  const log = join(folder, 'calls');
  fakeProgram(
    folder,
    'code',
    `const { appendFileSync, readFileSync } = require('node:fs');
     const noted = (arg) => (arg.endsWith('.vsix') ? readFileSync(arg, 'latin1').slice(0, 2) : arg);
     appendFileSync(${JSON.stringify(log)}, JSON.stringify(process.argv.slice(2).map(noted)) + '\\n');`,
  );
  const env = environment(folder, more);
  const { status, stdout, stderr } = spawnSync(process.execPath, [START], { env, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  return { calls: lines.map((line) => JSON.parse(line)), stdout };
}

/** Does what Ctrl+C does. Windows has no signals: there the key ends every process of the console. */
function interrupt(child: ChildProcess): void {
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else child.kill('SIGINT');
}

describe('npm start', () => {
  it('opens the example in desktop VS Code, if that is on the PATH', () => {
    assert.deepEqual(startWithCode().calls, [
      ['--new-window', `--extensionDevelopmentPath=${root}`, dirname(EXAMPLE), EXAMPLE],
    ]);
  });

  for (const variable of ['VSCODE_IPC_HOOK_CLI', 'WSL_DISTRO_NAME']) {
    it(`installs the extension, and says so, in a remote terminal that sets ${variable}`, () => {
      const { calls, stdout } = startWithCode({ [variable]: 'set' });
      assert.deepEqual(calls, [
        ['--install-extension', 'PK', '--force'],
        ['--new-window', dirname(EXAMPLE), EXAMPLE],
      ]);
      assert.match(stdout, /was installed[^]*--uninstall-extension/);
    });
  }

  it('refuses a file that does not exist', () => {
    const { status, stderr } = spawnSync(process.execPath, [START, 'missing.graph'], { encoding: 'utf8' });
    assert.equal(status, 1);
    assert.match(stderr, /^There is no file .*missing\.graph\./);
  });

  it('otherwise serves the file to a browser that has the token, until it is interrupted', async () => {
    const INIT_CWD = folderWith({ 'my net #1.graph': PATH_OF_THREE });
    const start = spawn(process.execPath, [START, 'my net #1.graph'], {
      env: environment(forwardingTo('npm'), { INIT_CWD }),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(start, 'exit');
    let output = '';
    start.stdout.on('data', (chunk) => (output += chunk));
    const browser = await launchBrowser();
    try {
      const url = new URL(await until('the address', () => /http:\S+(?=\n)/.exec(output)?.[0], 240));
      assert.equal(url.hostname, '127.0.0.1');
      assert.equal((await fetch(url.origin)).status, 403);

      const page = await browser.newPage();
      page.setDefaultTimeout(PATIENCE_SECONDS * 1000);
      await page.goto(url.href);
      await page.getByText('a -> b 5').waitFor();
      await page.getByRole('button', { name: 'Compute k best cuts' }).first().waitFor();

      interrupt(start);
      await ended;
      await until('the server to end', () =>
        fetch(url.origin).then(
          () => false,
          () => true,
        ),
      );
    } finally {
      if (start.exitCode === null) interrupt(start);
      await browser.close();
    }
  });
});
