import assert from 'node:assert/strict';
import { eventually, type Panel } from '../support/panel';
import { DIAMOND, grid, PATH_OF_THREE } from '../support/sampleGraphs';
import { compute, cursorLine, useWorkbench, vscode } from './workbench';

/** The lines that the editor marks, from 1. */
function markedLines(): Promise<number[]> {
  return vscode.page
    .locator('.editor-instance .view-overlays > div')
    .evaluateAll((lines: HTMLElement[]) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .flatMap((line, index) => (line.querySelector('[class*="TextEditorDecorationType"]') ? index + 1 : [])),
    );
}

describe('reading the cuts', () => {
  useWorkbench();

  it('opens beside the file, lights the first cut, and another on a click', async () => {
    const panel = await compute(DIAMOND);
    await panel.hasWeights(6, 7, 8, 10);
    await panel.hasSelected(1);
    await panel.lights(2, 3, 5);
    assert.equal(await vscode.page.locator('.editor-group-container.active .view-lines').count(), 1);

    await panel.row(3).click();
    await panel.hasSelected(3);
    await panel.lights(3, 4);
  });

  it('opens a cut to its edges, compares it with the first, and leads to its lines', async () => {
    const panel = await compute(DIAMOND);
    await panel.hasTexts('.cut-row .distance', ['minimum', '+17%', '+33%', '+67%']);
    await panel.hasTexts('.cut-row .apart', ['s → b, a → t, a → b', 's → a, s → b', 'a → t, b → t', 's → a, b → t']);
    const bars = await panel.frame.locator('.cut-row .bar > *').evaluateAll((all) => all.map((bar) => bar.style.width));
    assert.deepEqual(bars, ['60%', '0%', '60%', '10%', '60%', '20%', '60%', '40%']);
    await eventually(markedLines, [6, 7, 9]);

    await panel.row(2).click();
    await panel.sees('Against cut 1: adds 1, drops 2');
    await panel.hasTexts('.member-row:not(.dropped) .name', ['s → a', 's → b']);
    await panel.hasTexts('.member-row.added .name', ['s → a']);
    await panel.hasTexts('.member-row.dropped .name', ['a → t', 'a → b']);
    await eventually(markedLines, [5, 6]);

    await panel.member('s → b').click();
    await eventually(cursorLine, 6);
    await panel.clickDrawn(4, 'left');
    await eventually(cursorLine, 8);
  });

  it('marks spare edges, and offers to skip their cuts', async () => {
    const panel = await compute(PATH_OF_THREE);
    await panel.hasWeights(1, 1, 2, 5);
    await panel.row(3).click();
    await panel.hasTexts('.member-row .tag', ['spare', 'spare']);
    await panel.sees('1 cut holds spare edges.');
    await panel.button('Minimal only').click();
    await panel.hasWeights(1, 1, 5);
    await panel.sees('There are only 3 minimal cuts.');
    await panel.button('minimal cuts').waitFor();
  });

  it('ranks the weak spots and heats them, and shows the flow', async () => {
    const panel = await compute(DIAMOND);
    await panel.setK(3);
    await panel.frame.getByRole('tab', { name: 'Weak spots' }).click();
    await panel.hasTexts('#weak-spots .name', ['s → b', 'a → t', 'a → b', 's → a', 'b → t']);
    await panel.hasTexts('#weak-spots .weight', ['6', '6', '6', '7', '8']);
    await panel.hasTexts('#weak-spots .needed', ['2 cuts', '2 cuts', '1 cut', '1 cut', '1 cut']);
    await eventually(() => panel.edgeIds('[heat = 1]'), [2, 3]);

    await panel.button('Show flow').click();
    await panel.sees('A flow of 6 gets through');
    await eventually(() => panel.edgeIds('.flowing'), [1, 2, 3, 4, 5]);
    await panel.button('Show flow').click();
    await eventually(() => panel.edgeIds('.flowing'), []);
  });

  it('folds a large graph, and lights exactly the edges of a long cut', async () => {
    const panel = await compute(grid(40, 5));
    await panel.row(3).click();
    await panel.hasSelected(3);
    const size = parseInt((await panel.row(3).locator('.size').textContent()) ?? '');
    await eventually(async () => (await panel.edgeIds('.cut')).length, size);
    await panel.frame.getByText(/^Show the other \d+$/).click();
    await panel.frame.locator('.member-row').nth(20).waitFor({ state: 'attached' });
  });

  it('works by keyboard alone', async () => {
    const panel = await compute(DIAMOND);
    const press = async (...keys: string[]): Promise<void> => {
      for (const key of keys) await vscode.page.keyboard.press(key);
    };
    await panel.hasSelected(1);
    await vscode.runCommand('View: Focus Next Editor Group');
    await tabTo(panel, '#cuts');
    await press('ArrowDown', 'ArrowDown');
    await panel.lights(3, 4);
    await press('End');
    await panel.lights(1, 4);
    await press('Home', 'ArrowRight', 'p');
    await panel.hasWeights(8, 10);

    await press('ArrowRight', 'Shift+F10', 'ArrowDown', 'Enter');
    await panel.hasTexts('.what-ifs .chip .name', ['Protect s → b', 'Force a → t']);
    await tabTo(panel, '[aria-label="Remove all what-ifs"]', 'Shift+Tab');
    await press('Enter');
    await panel.hasWeights(6, 7, 8, 10);

    await tabTo(panel, '[aria-label="To t"]', 'Shift+Tab');
    await press('Enter', 'a', 'Enter');
    await panel.hasWeights(4, 7, 10);
    await tabTo(panel, '#cuts');
    await press('ArrowRight', 'Enter');
    await eventually(cursorLine, 5);
  });
});

async function tabTo({ frame }: Panel, selector: string, key = 'Tab'): Promise<void> {
  await frame.waitForFunction(() => document.hasFocus());
  for (let presses = 0; !(await frame.locator(`${selector}:focus`).count()); presses++) {
    assert.ok(presses < 25, `${key} never reaches ${selector}`);
    await vscode.page.keyboard.press(key);
  }
}
