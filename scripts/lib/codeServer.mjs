// Real VS Code, from the npm package code-server, which carries its workbench and extension host.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './project.mjs';

/** The last release that runs on Node 20. It holds VS Code 1.100.3. */
const USUAL_VERSION = '4.100.3';

/** With the version that VS Code names, installing an extension hangs on Node 26. */
const NEWER_UNZIP = 'yauzl@3.4.0';

const VSCODE = 'node_modules/code-server/lib/vscode';

/**
 * Installs code-server into `.cache`, once, since it is too large to be a dependency. Its native parts are not built.
 * It is put in place by one rename, so neither an interrupted run nor two at once leave half of it.
 * @returns {{ node: string, folder: string }} The Node to run it with, and VS Code's folder.
 */
export function provideServer(version = USUAL_VERSION) {
  const installed = join(root, '.cache', `vscode-server-${version}`);
  if (!existsSync(installed)) {
    console.log(`Installing code-server ${version} into .cache (first time only)…`);
    mkdirSync(join(root, '.cache'), { recursive: true });
    const draft = mkdtempSync(`${installed}-draft-`);
    try {
      writeFileSync(join(draft, 'package.json'), '{ "private": true }\n');
      npm(['install', `code-server@${version}`, '--ignore-scripts'], draft);
      npm(['install', NEWER_UNZIP, '--omit=dev', '--ignore-scripts', '--legacy-peer-deps'], join(draft, VSCODE));
      if (!existsSync(installed)) renameSync(draft, installed);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return { node: process.execPath, folder: join(installed, VSCODE) };
}

/** Node's arguments that start VS Code's server. code-server's own entry is passed over: it needs a native part. */
export function serverArguments(folder) {
  return ['--require', join(root, 'scripts/lib/nativeStandIns.cjs'), join(folder, 'out/server-main.js')];
}
