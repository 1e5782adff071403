import { eventually, Panel } from '../support/panel';
import { vscode } from './workbench';

/** Opens a file's panel from the Explorer's menu, and so without an editor. */
export async function computeFromExplorer(name: string): Promise<Panel> {
  await vscode.runCommand('Refresh Explorer');
  const input = vscode.page.getByRole('treeitem', { name });
  await vscode.chooseFromMenu(input, 'Compute k best cuts');
  return Panel.visible(vscode);
}

export function isStale({ frame }: Panel, stale: boolean): Promise<void> {
  return eventually(() => frame.evaluate(() => document.body.classList.contains('stale')), stale);
}
