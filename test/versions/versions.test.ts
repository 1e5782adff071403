// The main job on the oldest VS Code and Node that `engines` promises, and on the newest that conda-forge has.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { provideServer } from '../../scripts/lib/codeServer.mjs';
import { readJson, root, run } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';
import { CLI } from '../support/kcuts';
import { doMainJob, MAIN_JOB_FILES } from '../support/mainJob';
import { PATH_OF_THREE } from '../support/sampleGraphs';
import { VSCode } from '../support/vscode';
import { fromCondaForge } from './conda';

const { engines } = readJson(join(root, 'package.json'));
const oldest = (range: string): string => /\d+\.\d+/.exec(range)![0];

const NEWEST_VSCODE = '1.114';
const NEWEST_NODE = '26.10';

const nodeOf = (version: string): string => join(fromCondaForge('nodejs', version), 'bin/node');

/** code-server 4.N holds VS Code 1.N. */
const codeServerOf = (version: string): string => `${version.replace(/^1/, '4')}.0`;

const releases = {
  // conda-forge has no build of it. Its server is for Node 20.
  [oldest(engines.vscode)]: () => ({ ...provideServer(codeServerOf(oldest(engines.vscode))), node: nodeOf('20.20') }),
  [NEWEST_VSCODE]: () => {
    const folder = fromCondaForge('code-server', codeServerOf(NEWEST_VSCODE));
    return { node: join(folder, 'bin/node'), folder: join(folder, 'share/code-server/lib/vscode') };
  },
};

function describeMainJob(title: string, start: () => Promise<VSCode>): void {
  describe(title, () => {
    let vscode: VSCode;

    before(async () => {
      vscode = await start();
    });

    afterEach(function () {
      return vscode.recordFailure(this.currentTest!);
    });

    after(() => vscode?.close());

    it('lists the cuts of a file, and lights the one that is clicked', () => doMainJob(vscode));
  });
}

for (const [version, provide] of Object.entries(releases)) {
  for (const web of [false, true]) {
    describeMainJob(`VS Code ${version}, in the extension host of the ${web ? 'browser' : 'server'}`, () => {
      const release = provide();
      assert.equal(oldest(readJson(join(release.folder, 'package.json')).version), version);
      return VSCode.start({ release, web, files: MAIN_JOB_FILES });
    });
  }
}

describeMainJob(`the VS Code of npm start and npm test, on Node ${NEWEST_NODE}`, () =>
  VSCode.start({ release: { ...provideServer(), node: nodeOf(NEWEST_NODE) }, files: MAIN_JOB_FILES }),
);

for (const version of [oldest(engines.node), NEWEST_NODE]) {
  describe(`Node ${version}`, () => {
    let node: (args: string[], input?: string) => string;

    before(() => {
      const path = nodeOf(version);
      node = (args, input) => run(path, ['--throw-deprecation', ...args], { input });
      assert.equal(oldest(node(['--version'])), version);
    });

    it('runs kcuts', () => {
      const { cuts } = JSON.parse(node([CLI, '-', '--format', 'json'], PATH_OF_THREE));
      assert.deepEqual(
        cuts.map((cut: { weight: number }) => cut.weight),
        [1, 1, 2, 5],
      );
    });

    it('imports the library', () => {
      const program = `import { kBestCuts, readGraph } from 'k-best-cuts';
        console.log([...kBestCuts(readGraph(${JSON.stringify(PATH_OF_THREE)}))].map((cut) => cut.weight).join());`;
      assert.equal(node(['--input-type=module'], program), '1,1,2,5\n');
    });

    it("starts a Windows command file without Node's warning about shells", () => {
      const folder = scratchFolder();
      const path = join(folder, 'echo.cmd');
      writeFileSync(path, '#!/bin/sh\necho "$1"', { mode: 0o755 });
      const program = `import { run } from '${pathToFileURL(join(root, 'scripts/lib/project.mjs'))}';
        process.stdout.write(run(${JSON.stringify(path)}, ['a b']));`;
      assert.equal(node(['--input-type=module'], program), 'a b\n');
    });
  });
}

describe('the workflow file', () => {
  it('passes actionlint', () => {
    const actionlint = join(fromCondaForge('actionlint', '1.7.12'), 'bin/actionlint');
    assert.equal(run(actionlint, ['.github/workflows/test.yml']), '');
  });
});
