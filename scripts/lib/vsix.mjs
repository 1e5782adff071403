import { join } from 'node:path';
import { run } from './project.mjs';
import { scratchFolder } from './scratch.mjs';

/**
 * The path of a VSIX of the sources as they are now. It is built and packed once, and lasts as long as this process.
 * Child processes inherit it, so that none of them rewrites dist/ while another is using it.
 */
export function freshVsix() {
  if (!process.env.KCUTS_VSIX) {
    const path = join(scratchFolder(), 'k-best-cuts.vsix');
    run(process.execPath, ['scripts/package.mjs', path]);
    process.env.KCUTS_VSIX = path;
  }
  return process.env.KCUTS_VSIX;
}
