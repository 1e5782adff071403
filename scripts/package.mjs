// Packs the extension for installing by hand: node scripts/package.mjs [OUTPUT.vsix]
// It differs from plain `vsce package` in one thing: the extension's page carries its screenshot inside it.
import { join, resolve } from 'node:path';
import { installDependencies, root } from './lib/project.mjs';

installDependencies();
const { createVSIX } = await import('@vscode/vsce');
// For scripts/prepublish.mjs, which vsce runs.
process.env.KCUTS_EMBED_PICTURES = 'true';
await createVSIX({
  cwd: root,
  packagePath: resolve(process.argv[2] ?? join(root, 'k-best-cuts.vsix')),
  rewriteRelativeLinks: false,
});
