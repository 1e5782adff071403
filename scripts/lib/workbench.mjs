// Real VS Code, served to a browser.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { provideServer, serverArguments } from './codeServer.mjs';
import { run } from './project.mjs';

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  // The browser's default would write every edit to the file unasked.
  'files.autoSave': 'off',
};

/** Routine chatter, and complaints about the optional native parts that are not built. */
const HARMLESS =
  /spdlog|watchdog|ripgrep|vsda|Service Worker|connection token|Creating a socket|builtin extensions|ChatSession|search provider/;

export const isWorkbenchNoise = (message) => HARMLESS.test(message);

/**
 * Starts a clean workbench on a free loopback port, behind a token. It is stopped when this process ends, if not before.
 * @param {{ vsix?: string, settings?: object, workspaceTrust?: boolean, release?: { node: string, folder: string } }} options
 */
export async function startWorkbench({ vsix, settings = {}, workspaceTrust = false, release = provideServer() } = {}) {
  const profile = mkdtempSync(join(tmpdir(), 'kcuts-workbench-'));
  let server;
  let isStopped = false;
  const stop = () => {
    isStopped = true;
    process.off('exit', stop);
    if (server) endProcessTree(server);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);

  const token = randomUUID();
  const profileArgs = [
    ...serverArguments(release.folder),
    '--server-data-dir',
    profile,
    '--extensions-dir',
    join(profile, 'extensions'),
  ];
  mkdirSync(join(profile, 'data/User'), { recursive: true });
  writeFileSync(join(profile, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  // In a file, since other users of the machine can read a command line.
  writeFileSync(join(profile, 'token'), token);
  if (vsix) run(release.node, [...profileArgs, '--install-extension', vsix], { timeout: 300_000 });

  const serverArgs = [
    ...['--host', '127.0.0.1', '--port', '0', '--connection-token-file', join(profile, 'token')],
    ...['--accept-server-license-terms', '--telemetry-level', 'off'],
    ...(workspaceTrust ? [] : ['--disable-workspace-trust']),
  ];
  server = spawn(release.node, [...profileArgs, ...serverArgs], {
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, EXTENSIONS_GALLERY: '{}' },
  });
  const { port, ended } = watch(server);
  const authority = `127.0.0.1:${await port}`;
  ended.then((log) => isStopped || console.error(`VS Code's server has ended. The end of its log:\n${log}`));

  return {
    stop,
    ended,
    /** The address that opens `folder`. `paths` holds the workbench's start-up options that name a file, such as `openFile`. */
    url(folder, paths = {}) {
      const remote = (path) => `vscode-remote://${authority}${pathToFileURL(path).pathname}`;
      const payload = Object.entries(paths).map(([option, path]) => [option, remote(path)]);
      const query = new URLSearchParams({ tkn: token, folder: remote(folder) });
      if (payload.length > 0) query.set('payload', JSON.stringify(payload));
      return `http://${authority}/?${query}`;
    },
  };
}

/** The server's log is shown only if it dies: it complains of optional native modules even when all is well. */
function watch(server) {
  let log = '';
  // Its log is whole when its pipes close, which they do only once its children have gone too.
  server.on('exit', () => endProcessTree(server));
  const ended = once(server, 'close').then(() => log);
  const port = new Promise((resolve, reject) => {
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const match = /listening on (\d+)\s/.exec(log);
      if (match) resolve(match[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    ended.then(() => reject(new Error(`VS Code's server did not start:\n${log}`)), reject);
  });
  return { port, ended };
}

function endProcessTree({ pid }) {
  try {
    if (process.platform === 'win32') run('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

// Without a listener these signals skip 'exit', and the detached server would be left running.
for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 })) {
  process.on(signal, () => process.exit(code));
}
