// Bundles the sources into dist/. With --debug, they get source maps and are not minified.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeDeclarations } from './lib/declarations.mjs';
import { licenseNotices } from './lib/licenses.mjs';
import { root } from './lib/project.mjs';

const debug = process.argv.includes('--debug');

const common = { absWorkingDir: root, outdir: 'dist', bundle: true, sourcemap: debug, metafile: true };
const node = { ...common, platform: 'node', target: 'node20', format: 'cjs', external: ['vscode'] };
const browser = {
  ...common,
  target: 'chrome120',
  format: 'iife',
  minify: !debug,
  loader: { '.ttf': 'file' },
  assetNames: '[name]',
};

const bundles = [
  // Parsing the bundle is the largest part of a small run.
  { ...node, entryPoints: { cli: 'src/cli.ts' }, minify: !debug },
  { ...node, entryPoints: { index: 'src/index.ts' } },
  { ...node, entryPoints: { extension: 'src/extension/main.ts' } },
  { ...node, entryPoints: { worker: 'src/threads/sessionWorker.ts' } },
  { ...node, entryPoints: { languageWorker: 'src/threads/languageWorker.ts' } },
  { ...browser, entryPoints: { webview: 'src/webview/main.ts' } },
  { ...browser, entryPoints: { layoutWorker: 'src/webview/drawing/layoutWorker.ts' } },
];

// esbuild has printed its errors by the time it rejects.
const results = await Promise.all(bundles.map((bundle) => build(bundle))).catch(() => process.exit(1));
writeFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), licenseNotices(results.map(({ metafile }) => metafile)));
writeDeclarations();
