import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, Panel } from '../support/panel';
import { DIAMOND, tiedRoutes } from '../support/sampleGraphs';
import { until, VSCode } from '../support/vscode';

describe('in the web extension host', () => {
  let vscode: VSCode;

  before(async () => {
    const files = { 'diamond.graph': DIAMOND, 'endless.graph': tiedRoutes(40, 1_000_000), 'huge.gml': 'graph [' };
    vscode = await VSCode.start({ web: true, files });
  });
  afterEach(async function () {
    await vscode.recordFailure(this.currentTest!);
    await vscode.closeEditors();
  });
  after(() => vscode.close());

  /** The workers that the page's extension host has started. One on the server has none in the browser. */
  async function extensionWorkers(): Promise<number> {
    const names = await Promise.all(vscode.page.workers().map((worker) => worker.evaluate(() => self.name)));
    return names.filter((name) => /ExtensionHostWorker.* -> /.test(name)).length;
  }

  it('lists the cuts of a file, lights the one that is clicked, and follows edits, all in web workers', async () => {
    const panel = await Panel.compute(vscode, 'diamond.graph');
    await panel.hasWeights(6, 7, 8, 10);
    await panel.row(3).click();
    await panel.lights(3, 4);
    // The solver's, and the language service's.
    await eventually(extensionWorkers, 2);

    await vscode.untilFocusRests();
    await vscode.page.locator('.editor-instance .monaco-editor').click({ position: { x: 200, y: 300 } });
    await vscode.page.keyboard.insertText('s -> t 10\n');
    await panel.hasWeights(16, 17, 18, 20);
    await vscode.page.keyboard.insertText('s --> t\n');
    await vscode.page.locator('.squiggly-error').first().waitFor();
  });

  it('saves a list', async () => {
    const panel = await Panel.compute(vscode, 'diamond.graph');
    await panel.hasWeights(6, 7, 8, 10);
    await panel.chooseFromMore('Save list as CSV');
    const path = join(vscode.folder, 'diamond-cuts.csv');
    const input = vscode.page.locator('.quick-input-box input');
    await eventually(async () => (await input.inputValue()).endsWith('diamond-cuts.csv'), true);
    await vscode.page.locator('.quick-input-widget .monaco-progress-container.active').waitFor({ state: 'detached' });
    await input.press('Enter');
    await until('the list', () => existsSync(path) && /^\ufeffrank,.*\n1,6,/.test(readFileSync(path, 'utf8')));
    assert.deepEqual(
      readdirSync(vscode.folder).filter((name) => name.startsWith('.')),
      [],
    );
  });

  it('stops a long search', async () => {
    const panel = await Panel.compute(vscode, 'endless.graph');
    await panel.row(1).waitFor();
    await panel.button('Stop').click();
    await panel.button('Continue').waitFor();
  });

  it('says when its worker dies, and starts another', async () => {
    const script = await (await Panel.compute(vscode, 'diamond.graph')).installedFile('worker.js');
    const working = readFileSync(script);
    await vscode.closeEditors();
    writeFileSync(script, 'throw new Error("Out of order.")');
    let panel: Panel;
    try {
      panel = await Panel.compute(vscode, 'diamond.graph');
      await panel.sees('The solver failed: Out of order.');
    } finally {
      writeFileSync(script, working);
    }
    await panel.button('Try again').click();
    await panel.hasWeights(6, 7, 8, 10);
  });

  it('opens an example', async () => {
    await vscode.runCommand('K Best Cuts: Open an example');
    await vscode.pick('textbook.graph');
    await vscode.page.locator('.codelens-decoration a', { hasText: 'Compute k best cuts' }).click();
    await (await Panel.visible(vscode)).row(1).waitFor();
  });

  it('says that a file is too large for a browser', async () => {
    truncateSync(join(vscode.folder, 'huge.gml'), 201_000_000);
    await vscode.chooseFromMenu(vscode.page.getByRole('treeitem', { name: 'huge.gml' }), 'Compute k best cuts');
    const panel = await Panel.visible(vscode);
    await panel.sees('huge.gml cannot be read. A browser has memory for 200 MB of text, and this is more.');
    writeFileSync(join(vscode.folder, 'huge.gml'), 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]');
    await panel.hasWeights(1);
  });
});
