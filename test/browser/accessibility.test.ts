import assert from 'node:assert/strict';
import axe from 'axe-core';
import type { Panel } from '../support/panel';
import { DIAMOND } from '../support/sampleGraphs';
import { compute, replaceLine, useWorkbench, vscode } from './workbench';

async function assertAccessible({ frame }: Panel, state: string): Promise<void> {
  const { violations } = await frame.evaluate<axe.AxeResults>(
    'axe.run({ resultTypes: ["violations"], preload: false })',
  );
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  assert.deepEqual(
    grave.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => `${state}: ${html} ${failureSummary}`)),
    [],
  );
}

describe('accessibility', () => {
  useWorkbench();
  after(() => vscode.setTheme('light'));

  for (const theme of ['light', 'dark', 'highContrast'] as const) {
    it(`has no serious fault in the ${theme} theme`, async () => {
      await vscode.setTheme(theme);
      const panel = await compute(`${DIAMOND}b -> c 1\nc -> d 4\nd -> t 1\nnode b 9\nk 4`.replaceAll('k 4', 'k 12'));
      await panel.frame.evaluate(axe.source);
      await panel.button('Protect a → b').click();
      await panel.sees('Minimum 6 →');
      await panel.button('Show flow').click();
      await panel.frame.locator('.cut-row', { hasText: 'spare' }).first().click();
      await assertAccessible(panel, 'list');

      await panel.button('From s').click();
      await panel.frame.getByRole('option').first().waitFor();
      await assertAccessible(panel, 'picker');
      await vscode.page.keyboard.press('Escape');
      await panel.openReading();
      await panel.button('cuts').click();
      await assertAccessible(panel, 'options, and how the file was read');
      await vscode.page.keyboard.press('Escape');
      await panel.frame.getByRole('tab', { name: 'Weak spots' }).click();
      await panel.button('More actions').click();
      await assertAccessible(panel, 'weak spots and menu');

      await vscode.page.keyboard.press('Escape');
      await panel.frame.getByRole('tab', { name: 'Cuts' }).click();
      await panel.chooseTerminal('sink', 'Anywhere');
      await panel.sees('cuts off');
      await assertAccessible(panel, 'open end');

      await replaceLine(4, 'a --> b');
      await panel.sees('Not current.');
      await assertAccessible(panel, 'stale');
    });
  }
});
