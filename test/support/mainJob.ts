import assert from 'node:assert/strict';
import { PATH_OF_THREE } from './sampleGraphs';
import type { VSCode } from './vscode';

export const MAIN_JOB_FILES = { 'a.graph': PATH_OF_THREE };

/** Opens a file, computes its cuts, and clicks one, which lights its edges. VS Code must have `MAIN_JOB_FILES`. */
export async function doMainJob(vscode: VSCode): Promise<void> {
  await vscode.openFile('a.graph');
  await vscode.runCommand('Compute k best cuts');
  const panel = await vscode.webview();
  await panel.locator('[data-rank="4"]').waitFor();
  await panel.locator('[data-rank="3"]').click();
  await panel.locator('[data-rank="3"][aria-selected="true"]').waitFor();
  assert.equal(await panel.locator('[data-rank]').count(), 4);
  await panel.waitForFunction(`document.querySelector('.drawing-canvas')?._cyreg?.cy.edges('.cut').length === 2`);
}
