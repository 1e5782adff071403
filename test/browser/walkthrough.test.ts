import assert from 'node:assert/strict';
import type { Frame, Locator } from 'playwright-core';
import { until, VSCode } from '../support/vscode';

async function thirdCutIn(frame: Frame): Promise<Locator> {
  const row = frame.locator('[data-rank="3"]');
  assert.equal(await row.count(), 1);
  return row;
}

describe('the walkthrough', () => {
  let vscode: VSCode;

  before(async () => {
    vscode = await VSCode.start({ size: { width: 1800, height: 1000 } });
  });

  afterEach(function () {
    return vscode.recordFailure(this.currentTest!);
  });

  after(() => vscode.close());

  it('leads from an example to its cuts, and on to a graph of your own', async () => {
    const { page } = vscode;
    const step = (title: string) => page.locator('.getting-started-step', { hasText: title });
    const press = async (title: string, button: string) => {
      await vscode.untilFocusRests();
      await step(title).locator('.step-title').click();
      await step(title).getByRole('button', { name: button, exact: true }).click();
    };
    await vscode.runCommand('Welcome: Open Walkthrough');
    await vscode.pick('Get started with K Best Cuts');

    await press('Open an example', 'Open the example');
    await page.locator('.view-line', { hasText: 'source Waterworks' }).waitFor();

    await press('See its cheapest cuts', 'Compute k best cuts');
    // The walkthrough's own text is a webview too, so every frame is asked.
    const third = await until('the third cut', () => Promise.any(page.frames().map(thirdCutIn)).catch(() => undefined));
    // What the walkthrough says of it.
    assert.match(await third.innerText(), /32 nodes/);

    await vscode.untilFocusRests();
    await page.locator('.tab', { hasText: 'Walkthrough' }).click();
    await step('Open an example').locator('.codicon.complete').waitFor();
    await press('Use your own network', 'New graph');
    await page.locator('.tab[data-resource-name="Untitled-2"]').waitFor();
  });

  it('offers every example from the palette', async () => {
    await vscode.runCommand('K Best Cuts: Open an example');
    await vscode.pick('water.graph');
    await vscode.page.locator('.tab.dirty[data-resource-name="Untitled-3"]').waitFor();
  });
});
