import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { root, run } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';
import { freshVsix } from '../../scripts/lib/vsix.mjs';
import { doMainJob, MAIN_JOB_FILES } from '../support/mainJob';
import { VSCode } from '../support/vscode';

/** The text of each file of the extension, by its path. */
function unpacked(vsix: string): Record<string, string> {
  const entries = Object.entries(unzipSync(readFileSync(vsix))).filter(([path]) => path.startsWith('extension/'));
  return Object.fromEntries(entries.map(([path, bytes]) => [path.slice('extension/'.length), strFromU8(bytes)]));
}

describe('the VSIX', () => {
  let texts: Record<string, string>;
  let files: string[];
  const read = (path: string): string => texts[path];

  before(() => {
    texts = unpacked(freshVsix());
    files = Object.keys(texts);
  });

  it('is under 1.5 MB', () => assert.ok(statSync(freshVsix()).size < 1_500_000));

  it('holds no file that its manifest or its code does not name', () => {
    const naming = files
      .filter((file) => /\.(js|css|json)$/.test(file))
      .map(read)
      .join();
    const unnamed = files.filter((file) => !file.startsWith('examples/') && !naming.includes(basename(file)));
    assert.deepEqual(
      unnamed.filter((file) => !/README|CHANGELOG|LICENSE|^package\.json$/i.test(file)),
      [],
    );
  });

  it('holds the licences of what it bundles', () => {
    assert.ok(files.includes('dist/THIRD-PARTY-LICENSES.txt'));
    const notices = read('dist/THIRD-PARTY-LICENSES.txt');
    for (const name of ['cytoscape', '@vscode/codicons', 'entities', 'fflate', 'saxes', 'xmlchars']) {
      assert.ok(notices.includes(`\n${name} `), name);
    }
    assert.doesNotMatch(notices, /\(\w*GPL|\(EPL/);
  });

  it("loads none of Node's network modules", () => {
    const code = files
      .filter((file) => file.endsWith('.js'))
      .map(read)
      .join();
    assert.equal(/require\("(?:node:)?(?:https?2?|net|tls|dns|dgram)"\)|[^.\w]fetch\("http/.exec(code)?.[0], undefined);
  });

  it('is also made by plain `vsce package`, with the same files and no link that needs a repository', () => {
    const path = join(scratchFolder(), 'plain.vsix');
    run(process.execPath, [join(root, 'node_modules/@vscode/vsce/vsce'), 'package', '--out', path]);
    const plain = unpacked(path);
    assert.deepEqual(Object.keys(plain), files);
    assert.match(plain['readme.md'], /^# K Best Cuts\n/);
    for (const page of ['readme.md', 'changelog.md']) assert.doesNotMatch(plain[page], /\]\((?!https:)/);
  });

  describe('in a clean VS Code that does not trust the workspace', () => {
    let vscode: VSCode;

    before(async () => {
      vscode = await VSCode.start({ untrusted: true, files: { ...MAIN_JOB_FILES, 'notes.txt': 'No graph.' } });
      await vscode.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    });

    afterEach(function () {
      return vscode.recordFailure(this.currentTest!);
    });

    after(() => vscode.close());

    async function runningExtensions(): Promise<string[]> {
      await vscode.runCommand('Developer: Show Running Extensions');
      const names = vscode.page.locator('.runtime-extensions-editor .extension .name');
      await names.first().waitFor();
      const running = await names.allTextContents();
      await vscode.runCommand('View: Close Editor');
      await names.first().waitFor({ state: 'detached' });
      return running;
    }

    it('is not activated until a graph is opened', async () => {
      await vscode.openFile('notes.txt');
      assert.ok(!(await runningExtensions()).includes('K Best Cuts'));
    });

    it('lists the cuts of a file, and selects the one that is clicked', async () => {
      await doMainJob(vscode);
      assert.ok((await runningExtensions()).includes('K Best Cuts'));
    });

    it('has a page with its picture, and no link to nowhere', async () => {
      await vscode.closeEditors();
      await vscode.runCommand('View: Show Extensions');
      await vscode.page.locator('.extension-list-item', { hasText: 'K Best Cuts' }).first().click();
      const page = await vscode.webview();
      await page.getByText('Where is your network weak?').waitFor();
      await page.waitForFunction(() => document.images.length === 1 && document.images[0].naturalWidth > 1000);
      assert.equal(await page.locator('a:not([href^="https:"], #scroll-to-top)').count(), 0);
    });
  });
});
