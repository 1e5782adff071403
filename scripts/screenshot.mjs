// Remakes docs/screenshot.png in real VS Code.
import { join } from 'node:path';
import { installDependencies, root } from './lib/project.mjs';

installDependencies();
const { require } = await import('tsx/cjs/api');
const { VSCode } = require('../test/support/vscode.ts', import.meta.url);

const vscode = await VSCode.start({
  size: { width: 1440, height: 680 },
  scale: 1.5,
  settings: {
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.activityBar.location': 'hidden',
    'workbench.statusBar.visible': false,
    'window.title': '${activeEditorShort}',
    'breadcrumbs.enabled': false,
    'editor.minimap.enabled': false,
    'editor.fontSize': 13,
  },
});
try {
  const { page } = vscode;
  await vscode.openFile('town.graph');
  await vscode.runCommand('View: Close Primary Side Bar');
  await vscode.runCommand('Compute k best cuts');
  const panel = await vscode.webview();
  await panel.locator('.cut-row', { hasText: 'Old Bridge' }).first().click();

  // Most of the window lets the list stand beside the map.
  const { width, height } = page.viewportSize();
  await page.mouse.move(width / 2, height / 2);
  await page.mouse.down();
  await page.mouse.move(0.27 * width, height / 2, { steps: 5 });
  await page.mouse.up();
  await page.mouse.move(0, height - 1);
  await panel.waitForFunction(() => {
    const canvas = document.querySelector('[data-view="map"][aria-busy="false"]');
    return innerWidth > 800 && canvas?.querySelector('.map-backdrop').clientWidth === canvas?.clientWidth && canvas;
  });
  await vscode.screenshot(join(root, 'docs/screenshot.png'));
} finally {
  await vscode.close();
}
