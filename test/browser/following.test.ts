import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Canvas, eventually, Panel } from '../support/panel';
import { DIAMOND, PATH_OF_THREE } from '../support/sampleGraphs';
import { until } from '../support/vscode';
import { computeFromExplorer, isStale } from './explorer';
import { compute, cursorLine, focusEditor, replaceLine, save, useWorkbench, vscode, write } from './workbench';

function viewOf({ frame }: Panel): Promise<unknown> {
  return frame.locator('.drawing-canvas').evaluate(({ _cyreg: { cy } }: Canvas) => ({
    zoom: cy.zoom(),
    pan: cy.pan(),
    nodes: Object.fromEntries(cy.nodes().map((node) => [node.data('label'), node.position()])),
  }));
}

function restingView(panel: Panel): Promise<unknown> {
  return panel.atRest(() => viewOf(panel));
}

/** Sends messages as the page would, through the frame that VS Code puts around it. */
async function post({ frame }: Panel, messages: unknown[]): Promise<void> {
  await frame.parentFrame()?.evaluate((all) => {
    for (const message of all) Reflect.get(window, '__vscode_post_message__')('onmessage', { message });
  }, messages);
}

function panelTitles(): Promise<string[]> {
  return vscode.page.locator('.tab .label-name', { hasText: 'Cuts: ' }).allTextContents();
}

/** VS Code backs up unsaved text a second after an edit. Until then, a reload loses the text. */
async function untilBackedUp(panel: Panel, text: string): Promise<void> {
  const profile = join(await panel.installedFile('worker.js'), '../../../../data/User');
  const backups = () =>
    readdirSync(profile, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && entry.parentPath.includes('Backups'),
    );
  await until('the backup', () =>
    backups().some(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8').includes(text)),
  );
}

/** Opens a panel whose first worker runs `code` in place of the solver, and fails. */
async function computeWithWorker(code: string, name?: string): Promise<Panel> {
  const script = await (await compute(DIAMOND)).installedFile('worker.js');
  const working = readFileSync(script);
  await vscode.closeEditors();
  try {
    writeFileSync(script, code);
    const panel = await compute(DIAMOND, name);
    await panel.button('Try again').waitFor();
    return panel;
  } finally {
    writeFileSync(script, working);
  }
}

describe('following the file', () => {
  useWorkbench();

  it('follows unsaved edits with the same view, cut and what-if, and marks the result stale under an error', async () => {
    const panel = await compute(DIAMOND);
    await panel.button('Protect a → b').click();
    await panel.hasWeights(7, 8, 10);
    await panel.row(2).click();
    await panel.lights(3, 4);
    await panel.button(/^Zoom in/).click();
    const view = await restingView(panel);

    await replaceLine(4, 's -> a 2');
    await panel.hasWeights(8, 9, 12);
    await panel.hasSelected(1);
    await panel.lights(4, 5);
    await panel.hasTexts('.what-ifs .chip .name', ['Protect a → b']);
    assert.deepEqual(await viewOf(panel), view);

    await replaceLine(4, 's --> a 2');
    await panel.sees('This is the last good result.');
    await panel.hasWeights(8, 9, 12);
    await vscode.page.keyboard.press('ControlOrMeta+End');
    await panel.button('Line 4:').click();
    await eventually(cursorLine, 4);
    await replaceLine(4, '# mended');
    await panel.hasWeights(7, 8, 10);
    await panel.hasSelected(2);
    await panel.hasTexts('.problems .notice', []);
  });

  it('keeps a panel for each file, through hiding and a reload', async () => {
    const first = await compute(DIAMOND, 'first.graph');
    await first.button('Protect a → b').click();
    await first.hasWeights(7, 8, 10);
    await first.row(3).click();
    await first.lights(1, 4);
    await first.button(/^Zoom in/).click();
    const view = await restingView(first);

    await focusEditor();
    write('second.graph', 's -> t 42');
    await vscode.openFile('second.graph');
    await vscode.runCommand('Compute k best cuts');
    const second = await Panel.visible(vscode, first);
    await second.hasWeights(42);
    await replaceLine(1, 's -> t 43');
    await second.hasWeights(43);

    const show = async (name: string, former: Panel): Promise<Panel> => {
      await vscode.page.getByRole('tab', { name: `Cuts: ${name}` }).click();
      return Panel.visible(vscode, former);
    };
    const isAsBefore = async (panel: Panel): Promise<void> => {
      await panel.hasWeights(7, 8, 10);
      await panel.hasSelected(3);
      await panel.lights(1, 4);
      await eventually(() => viewOf(panel), view);
    };
    await isAsBefore(await show('first.graph', second));
    await show('second.graph', first);
    await focusEditor();
    await untilBackedUp(second, 's -> t 43');
    await vscode.reload();
    const restored = await Panel.visible(vscode);
    await restored.hasWeights(43);
    await isAsBefore(await show('first.graph', restored));
  });

  it("puts the command's panel in the place of one that a reload has left hidden", async () => {
    const hidden = await compute(DIAMOND, 'hidden.graph');
    await hidden.button('Protect a → b').click();
    await hidden.hasWeights(7, 8, 10);
    await vscode.openFile('water.graph');
    await vscode.reload();
    await focusEditor();
    await vscode.runCommand('Compute k best cuts');
    await (await Panel.visible(vscode)).hasWeights(7, 8, 10);
    await eventually(panelTitles, ['Cuts: hidden.graph']);
  });

  it('works on untitled text, and stays with it when it is saved', async () => {
    await vscode.runCommand('File: New Untitled Text File');
    await focusEditor();
    await vscode.page.keyboard.insertText('s -> t 7');
    await vscode.runCommand('Compute k best cuts');
    const panel = await Panel.visible(vscode);
    await panel.hasWeights(7);

    await vscode.runCommand('File: Save As...');
    await save('named.graph');
    await vscode.page.getByRole('tab', { name: 'Cuts: named.graph' }).waitFor();
    await replaceLine(1, 's -> t 8');
    await panel.hasWeights(8);
  });

  it('lists every error of a file that never had an answer', async () => {
    const panel = await compute('s --> t\nk 0\ns -> t 1,5');
    await panel.hasTexts('.problems .link', ['Line 1:', 'Line 2:', 'Line 3:']);
    await panel.hasWeights();
  });

  it('says what an empty file needs, and follows its first edge', async () => {
    const panel = await compute('');
    await panel.sees('The file has no edges yet.');
    await replaceLine(1, 's -> t 3');
    await panel.hasWeights(3);
    await panel.lights(1);
  });

  it('ignores a message that is malformed, or about an earlier text', async () => {
    const panel = await compute(DIAMOND);
    await panel.hasWeights(6, 7, 8, 10);
    await replaceLine(5, 's -> a 5');
    await panel.hasWeights(6, 8, 8, 11);
    await post(panel, [
      null,
      { type: 'setOptions', options: { k: '1' } },
      { type: 'select', list: 1, rank: 3 },
      { type: 'setWhatIf', list: 1, target: { edge: 4 }, action: 'protect' },
      { type: 'setWhatIf', list: 2, target: { edge: 99 }, action: 'protect' },
      { type: 'setOptions', options: { k: 3 } },
    ]);
    await panel.hasWeights(6, 8, 8);
    await panel.hasSelected(1);
    await panel.hasTexts('.what-ifs .chip', []);
  });

  it('says when the worker dies, and starts another', async () => {
    const panel = await computeWithWorker('throw new Error("Out of order.")');
    await panel.sees('The solver failed: Out of order.');
    await panel.button('Try again').click();
    await panel.hasWeights(6, 7, 8, 10);
  });

  it('marks a panel whose extension host is gone, and replaces it with its choices', async () => {
    // This worker tells the id of the extension host that it runs in. The file's name must survive a link.
    const first = await computeWithWorker('throw new Error(`Process ${process.pid}.`)', '5%25.graph');
    const [host] = /\d+/.exec(await first.frame.getByText(/Process \d+/).innerText()) ?? [];
    await first.button('Try again').click();
    await first.button('Protect a → b').click();
    await first.hasWeights(7, 8, 10);
    await focusEditor();
    write('other.graph', 's -> t 42');
    await vscode.openFile('other.graph');
    await vscode.runCommand('Compute k best cuts');
    const lost = await Panel.visible(vscode, first);
    await lost.hasWeights(42);
    const titles = await panelTitles();
    assert.equal(titles.length, 2);

    process.kill(Number(host));
    await isStale(lost, true);
    await replaceLine(1, 's -> t 43');
    await vscode.runCommand('Compute k best cuts');
    await until('the lost panel to close', () => lost.frame.isDetached());
    const replaced = await Panel.visible(vscode, lost);
    await replaced.hasWeights(43);

    await vscode.page.getByRole('tab', { name: titles[0] }).click();
    await isStale(first, true);
    await first.frame.getByRole('link', { name: 'Compute again' }).click();
    await until('the lost panel to close', () => first.frame.isDetached());
    const last = await Panel.visible(vscode, replaced);
    await last.hasWeights(7, 8, 10);
    await last.hasTexts('.what-ifs .chip .name', ['Protect a → b']);
    await eventually(async () => (await panelTitles()).sort(), titles.sort());
  });

  it('says that its file is deleted, and goes on when it is back', async () => {
    const panel = await compute(DIAMOND, 'deleted.graph');
    await panel.hasWeights(6, 7, 8, 10);
    rmSync(join(vscode.folder, 'deleted.graph'));
    await panel.sees('deleted.graph is no longer there.');
    await isStale(panel, true);
    write('deleted.graph', DIAMOND);
    await isStale(panel, false);
    await panel.hasWeights(6, 7, 8, 10);
  });

  it('follows a file that no editor shows, also behind a link', async () => {
    mkdirSync(join(vscode.folder, 'elsewhere'));
    const real = write('elsewhere/real.graph', 's -> t 1');
    symlinkSync(real, join(vscode.folder, 'linked.graph'));
    const panel = await computeFromExplorer('linked.graph');
    await panel.hasWeights(1);
    writeFileSync(real, 's -> t 22');
    await panel.hasWeights(22);
    rmSync(dirname(real), { recursive: true });
    await isStale(panel, true);
  });

  describe('with settings', () => {
    const configure = (settings: object): void => {
      mkdirSync(join(vscode.folder, '.vscode'), { recursive: true });
      write('.vscode/settings.json', JSON.stringify(settings));
    };
    const markedLines = (): Promise<number> =>
      vscode.page.locator('.view-overlays [class*="TextEditorDecorationType"]').count();

    /** The marks show when VS Code has taken the settings in. They hold until `test` ends. */
    async function withSettings(settings: object, test: (panel: Panel) => Promise<void>, text = DIAMOND) {
      const panel = await compute(text);
      await until('the marks', markedLines);
      configure({ ...settings, 'kBestCuts.markLines': false });
      try {
        await eventually(markedLines, 0);
        await test(panel);
      } finally {
        configure({});
      }
      await until('the marks', markedLines);
    }

    it('marks the lines of the selected cut, unless markLines is off', () =>
      withSettings({}, async (panel) => {
        await panel.row(2).click();
        await panel.lights(1, 2);
        assert.equal(await markedLines(), 0);
        configure({});
        await eventually(markedLines, 2);
        await panel.row(1).click();
        await eventually(markedLines, 3);
      }));

    it('waits for a save under update: onSave, and says that it does', () =>
      withSettings({ 'kBestCuts.update': 'onSave' }, async (panel) => {
        await replaceLine(5, 's -> a 5');
        await panel.sees('The file has unsaved edits');
        await isStale(panel, true);
        await panel.hasWeights(6, 7, 8, 10);
        await vscode.page.keyboard.press('ControlOrMeta+S');
        await panel.hasWeights(6, 8, 8, 11);
        await isStale(panel, false);

        await replaceLine(5, 's -> a 4');
        await panel.button('Update').click();
        await panel.hasWeights(6, 7, 8, 10);
        await isStale(panel, false);
      }));

    it('lists only minimal cuts under defaultMode, unless the file says otherwise', () =>
      withSettings(
        { 'kBestCuts.defaultMode': 'minimal' },
        async (panel) => {
          await panel.hasWeights(1, 1, 5);
          await replaceLine(4, 'cuts all');
          await panel.hasWeights(1, 1, 2, 5);
        },
        PATH_OF_THREE,
      ));
  });
});
