// Installs, builds, and opens a graph in VS Code with the extension loaded: node scripts/start.mjs [FILE]
import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, findOnPath, installDependencies, root, run } from './lib/project.mjs';
import { freshVsix } from './lib/vsix.mjs';
import { startWorkbench } from './lib/workbench.mjs';

const NEXT_STEP = 'There, press F1 and run "Compute k best cuts".';

function chosenFile() {
  if (process.argv.length < 3) return join(root, 'examples/town.graph');
  // npm runs a script in the project's folder, and keeps the folder that the user was in here.
  const file = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  throw new Error(`There is no file ${file}. Name a graph, or nothing to open an example.`);
}

function openOnDesktop(code, file) {
  build();
  run(code, ['--new-window', `--extensionDevelopmentPath=${root}`, dirname(file), file], { stdio: 'inherit' });
  console.log(`VS Code is opening ${file}.\n${NEXT_STEP}`);
}

/** In a terminal of Remote-SSH, a dev container or WSL, `code` passes its arguments on to a window elsewhere. */
function isRemote(code) {
  const { VSCODE_IPC_HOOK_CLI, WSL_DISTRO_NAME } = process.env;
  return Boolean(VSCODE_IPC_HOOK_CLI || WSL_DISTRO_NAME) || realpathSync(code).includes('remote-cli');
}

/** A remote `code` drops --extensionDevelopmentPath without a word, so there the extension is installed. */
function openRemotely(code, file) {
  run(code, ['--install-extension', freshVsix(), '--force'], { stdio: 'inherit' });
  run(code, ['--new-window', dirname(file), file], { stdio: 'inherit' });
  console.log('A remote window cannot load the extension from its folder, so it was installed on this machine.');
  console.log('To remove it, run: code --uninstall-extension k-best-cuts.k-best-cuts');
  console.log(`VS Code is opening ${file}.\n${NEXT_STEP}`);
}

async function serveToBrowser(file) {
  const workbench = await startWorkbench({ vsix: freshVsix() });
  const url = workbench.url(dirname(file), { openFile: file });
  console.log(`\nVS Code is ready. Open this address in a browser:\n\n  ${url}\n`);
  console.log(`${NEXT_STEP} Press Ctrl+C here to stop.`);
  await workbench.ended;
  throw new Error('Run npm start again.');
}

try {
  const file = chosenFile();
  installDependencies();
  console.log('Building the extension…');
  const code = findOnPath('code');
  if (!code) await serveToBrowser(file);
  else if (isRemote(code)) openRemotely(code, file);
  else openOnDesktop(code, file);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
