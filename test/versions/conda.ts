import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, root, run } from '../../scripts/lib/project.mjs';

/** Installs a package of conda-forge into `.cache`, once, and returns the folder that holds its `bin`. */
export function fromCondaForge(name: string, version: string): string {
  const folder = join(root, '.cache', `conda-${name}-${version}`);
  // Such a folder cannot be moved into place when it is whole, since its files hold its path.
  const mark = join(folder, 'installed');
  if (existsSync(mark)) return folder;
  const micromamba = findOnPath('micromamba');
  if (!micromamba) throw new Error(`Put micromamba on the PATH: it installs ${name} ${version} from conda-forge.`);
  rmSync(folder, { recursive: true, force: true });
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run(micromamba, ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `${name}=${version}`]);
  writeFileSync(mark, '');
  return folder;
}
