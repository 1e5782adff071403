// Programs that the tests of the scripts run, and stand-ins for others. Those are for Node, so they need no shell.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findOnPath, root, run } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';

/** Puts a program of that name in `folder`, in the form that Unix starts and in the form that Windows does. */
export function fakeProgram(folder: string, name: string, code: string): void {
  writeFileSync(join(folder, name), `#!${process.execPath}\n${code}\n`, { mode: 0o755 });
  writeFileSync(join(folder, `${name}.cmd`), `@"${process.execPath}" "%~dp0${name}" %*\r\n`, { mode: 0o755 });
}

/** A folder for the PATH that holds just one program, which runs the real one with the real PATH. */
export function forwardingTo(name: string): string {
  const folder = scratchFolder();
  const project = pathToFileURL(join(root, 'scripts/lib/project.mjs')).href;
  fakeProgram(
    folder,
    name,
    `process.env.PATH = ${JSON.stringify(process.env.PATH)};
     import(${JSON.stringify(project)}).then(({ run }) =>
       run(${JSON.stringify(findOnPath(name))}, process.argv.slice(2), { cwd: process.cwd(), stdio: 'inherit' }));`,
  );
  return folder;
}

/** Makes a repository of the folder, with one commit of all that is in it. */
export function commitAll(cwd: string): void {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]) => run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd });
  git('init');
  git('add', '.');
  git('commit', '--message', 'Sources');
}
