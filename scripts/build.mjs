// Bundles the sources into dist/. With --debug, they get source maps and are not minified.
import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeDeclarations } from './lib/declarations.mjs';
import { licenseNotices } from './lib/licenses.mjs';
import { root } from './lib/project.mjs';

const debug = process.argv.includes('--debug');

const common = { absWorkingDir: root, outdir: 'dist', bundle: true, sourcemap: debug, metafile: true };
const node = { ...common, platform: 'node', target: 'node20', format: 'cjs' };
/** Runs under Node and in a browser alike: the build fails on any import of Node's modules. */
const portable = { ...common, platform: 'browser', target: 'es2022' };
const worker = { ...portable, format: 'iife', minify: !debug };
const page = { ...worker, target: 'chrome120', loader: { '.ttf': 'file' }, assetNames: '[name]' };

const examples = readdirSync(join(root, 'examples')).filter((name) => name.endsWith('.graph'));
const extension = { format: 'cjs', external: ['vscode'], define: { EXAMPLE_NAMES: JSON.stringify(examples.sort()) } };

const bundles = [
  // Parsing the bundle is the largest part of a small run.
  { ...node, entryPoints: { cli: 'src/cli.ts' }, minify: !debug },
  { ...portable, entryPoints: { index: 'src/index.ts' }, format: 'cjs' },
  { ...portable, entryPoints: { index: 'src/index.ts' }, format: 'esm', outExtension: { '.js': '.mjs' } },
  { ...node, ...extension, entryPoints: { extension: 'src/extension/platform/desktop.ts' } },
  { ...portable, ...extension, entryPoints: { webExtension: 'src/extension/platform/web.ts' } },
  { ...worker, entryPoints: { worker: 'src/threads/sessionWorker.ts' } },
  { ...worker, entryPoints: { languageWorker: 'src/threads/languageWorker.ts' } },
  { ...page, entryPoints: { webview: 'src/webview/main.ts' } },
  { ...page, entryPoints: { layoutWorker: 'src/webview/diagram/layoutWorker.ts' } },
];

/** For `import`, Node finds the names in a CommonJS file by reading it, and knows this form. */
function nameLibraryExports(metafiles) {
  const { exports } = metafiles.map(({ outputs }) => outputs['dist/index.mjs']).find(Boolean);
  appendFileSync(join(root, 'dist/index.js'), `0 && (module.exports = { ${exports.join(', ')} });\n`);
}

// esbuild has printed its errors by the time it rejects.
const results = await Promise.all(bundles.map((bundle) => build(bundle))).catch(() => process.exit(1));
const metafiles = results.map(({ metafile }) => metafile);
nameLibraryExports(metafiles);
writeFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), licenseNotices(metafiles));
writeDeclarations();
