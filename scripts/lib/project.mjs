// Imports only Node's own modules, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(new URL('../..', import.meta.url)));

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Runs a command to its end and returns its output. If it fails, the error holds that output. */
export function run(command, args, options = {}) {
  const settings = { cwd: root, encoding: 'utf8', maxBuffer: Infinity, ...options };
  // Windows starts .cmd files, as npm and code are there, only through a shell, which takes one line.
  const result = /\.cmd$/i.test(command)
    ? spawnSync([command, ...args].map(quoted).join(' '), { ...settings, shell: true })
    : spawnSync(command, args, settings);
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`;
  throw new Error(`This failed: ${[command, ...args].join(' ')}\n${output}`);
}

/** Backslashes at the end, as in C:\, are doubled so that they do not escape the closing quote. */
function quoted(word) {
  return `"${word.replace(/\\+$/, '$&$&')}"`;
}

export function npm(args, cwd = root) {
  return run(findOnPath('npm') ?? 'npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd });
}

export function findOnPath(name, { platform, env } = process) {
  const endings = platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(isProgram);
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs `npm ci`, unless every dependency is there at its locked version. */
export function installDependencies() {
  const { packages } = readJson(join(root, 'package-lock.json'));
  const isInstalled = (name) => {
    const manifest = join(root, 'node_modules', name, 'package.json');
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  };
  if (Object.keys(packages[''].devDependencies).every(isInstalled)) return;
  console.log('Installing the dependencies…');
  npm(['ci', '--include=dev', '--ignore-scripts']);
}

/** Builds dist/, unless a script above this one has done so and packed it: see `freshVsix`. */
export function build() {
  if (!process.env.KCUTS_VSIX) run(process.execPath, ['scripts/build.mjs']);
}
