import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { findOnPath, npm, root, run } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';
import { folderWith } from '../support/kcuts';
import { commitAll } from '../support/programs';
import { PATH_OF_THREE } from '../support/sampleGraphs';

const MAIN_JOB = `
  const search = kBestCuts(readGraph(${JSON.stringify(PATH_OF_THREE)}), { mode: 'minimal' });
  console.log([...search].map((cut) => cut.exactWeight).join(), search.status);
`;

/** The formats that are read with the help of other packages, which may expect Node. */
const EVERY_PARSER = `
  for (const text of [
    'from,to,weight\\n"s",t,2.5',
    '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="directed"><node id="s"/><node id="t"/>' +
      '<edge source="s" target="t"><data key="w">2.5</data></edge></graph></graphml>',
  ]) {
    console.log([...kBestCuts(readGraph(text))][0].exactWeight);
  }
`;

const TYPED_USE = `
  import { type Cut, kBestCuts, readGraph } from 'k-best-cuts';
  const cuts: Cut[] = [...kBestCuts(readGraph('s -> t'), { sources: ['s'], onProgress: ({ found }) => found < 9 })];
  export const id: number = cuts[0].edges[0].id;
  // @ts-expect-error An edge needs both ends.
  kBestCuts({ edges: [{ from: 'a' }] });
`;

function packedTarball(): string {
  const folder = scratchFolder();
  npm(['pack', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the sources as they are now, committed or not, with nothing built or installed. */
function repositoryUrl(): string {
  const cwd = scratchFolder();
  const ignored = ['.git', ...readFileSync(join(root, '.gitignore'), 'utf8').split(/\s+/).filter(Boolean)];
  cpSync(root, cwd, { recursive: true, filter: (path) => !ignored.includes(relative(root, path)) });
  commitAll(cwd);
  return `git+${pathToFileURL(cwd)}`;
}

for (const [title, source] of Object.entries({ 'the tarball': packedTarball, 'a git URL': repositoryUrl })) {
  describe(`an empty project that installs ${title}`, () => {
    let cwd: string;

    before(() => {
      cwd = folderWith({ 'package.json': '{ "private": true }', 'a.graph': PATH_OF_THREE });
      npm(['install', '--prefer-offline', source()], cwd);
    });

    function runProgram(name: string, code: string): string {
      writeFileSync(join(cwd, name), code);
      return run(process.execPath, [name], { cwd });
    }

    it('gets the command and the library, without the extension or any dependency', () => {
      const installed = readdirSync(join(cwd, 'node_modules'), { recursive: true, encoding: 'utf8' });
      const code = installed
        .filter((path) => /(?<!\.d)\.[cm]?[jt]s$/.test(path))
        .map((path) => path.replaceAll(sep, '/'));
      assert.deepEqual(
        code.sort(),
        ['cli.js', 'index.js', 'index.mjs'].map((name) => `k-best-cuts/dist/${name}`),
      );
    });

    it('runs kcuts', () => {
      const { cuts } = JSON.parse(run(findOnPath('npx'), ['--no', 'kcuts', 'a.graph', '--format', 'json'], { cwd }));
      assert.deepEqual(
        cuts.map((cut: { weight: number }) => cut.weight),
        [1, 1, 2, 5],
      );
    });

    it('imports the library', () => {
      const code = `import { kBestCuts, readGraph } from 'k-best-cuts';${MAIN_JOB}`;
      assert.equal(runProgram('use.mjs', code), '1,1,5 exhausted\n');
    });

    it('requires the library', () => {
      const code = `const { kBestCuts, readGraph } = require('k-best-cuts');${MAIN_JOB}`;
      assert.equal(runProgram('use.cjs', code), '1,1,5 exhausted\n');
    });

    it('bundles the library for a page with no shims, and runs it in Chromium', async () => {
      const { outputFiles, warnings } = buildSync({
        stdin: {
          contents: `import { kBestCuts, readGraph } from 'k-best-cuts';${MAIN_JOB}${EVERY_PARSER}`,
          resolveDir: cwd,
        },
        bundle: true,
        platform: 'browser',
        write: false,
      });
      assert.deepEqual(warnings, []);
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        const logged = await page.evaluate(`{
          const lines = [];
          console.log = (...words) => lines.push(words.join(' '));
          ${outputFiles[0].text}
          lines;
        }`);
        assert.deepEqual(logged, ['1,1,5 exhausted', '2.5', '2.5']);
      } finally {
        await browser.close();
      }
    });

    it('compiles against its types, with no others installed', () => {
      const files = ['typed.mts', 'typed.cts'];
      for (const file of files) writeFileSync(join(cwd, file), TYPED_USE);
      const flags = ['--noEmit', '--strict', '--module', 'node16', '--lib', 'es2020'];
      assert.equal(
        run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...files], { cwd }),
        '',
      );
    });
  });
}
