import assert from 'node:assert/strict';
import { until, VSCode } from '../support/vscode';

const ODD_NAME = '"<img src=x onerror=y> [a](command:x) $(zap) ``` &amp;"';

describe('typing a .graph file in VS Code', () => {
  let vscode: VSCode;

  before(async () => {
    vscode = await VSCode.start({ files: { 'typed.graph': `${ODD_NAME} -> pump-a\n` } });
    await vscode.openFile('typed.graph');
    await vscode.page.locator('.codelens-decoration', { hasText: 'Compute k best cuts' }).waitFor();
  });

  after(() => vscode.close());

  /** The editor draws spaces as no-break spaces. */
  async function shows(selector: string, text: string): Promise<void> {
    await until(text, async () => {
      const texts = await vscode.page.locator(selector).allTextContents();
      return texts.some((each) => each.replaceAll('\u00a0', ' ').trim() === text);
    });
  }

  it('shows a name in a hover as it was typed', async () => {
    await vscode.runCommand('Show or Focus Hover');
    await shows('.monaco-hover .monaco-tokenized-source', `node ${ODD_NAME}`);
    assert.equal(await vscode.page.locator('.monaco-hover .markdown-hover :is(img, a)').count(), 0);
    await vscode.page.keyboard.press('Escape');
  });

  /**
   * Types a statement, and waits at each word for the list that opens by itself. If a word is begun while the list for
   * the word before is still on its way, VS Code reuses that list, finds no match in it, and shows none until the next key.
   */
  async function typeStatement(keyword: string, start: string, suggested: string): Promise<void> {
    const { keyboard } = vscode.page;
    const chosen = '.suggest-widget.visible .focused .label-name';
    await vscode.page.locator('.view-line').last().click();
    await keyboard.press('ControlOrMeta+End');
    await keyboard.type(keyword);
    await shows(`${chosen} .highlight`, keyword);
    await keyboard.type(' ');
    await vscode.page.locator('.suggest-widget.visible').waitFor({ state: 'detached' });
    await keyboard.type(start);
    await shows(chosen, suggested);
  }

  it('suggests a name unasked, and keeps a new one on Enter', async () => {
    await typeStatement('node', 'pump', 'pump-a');
    await vscode.page.keyboard.press('Enter');
    await shows('[id="status.editor.selection"]', 'Ln 3, Col 1');
    await shows('.view-line', 'node pump');
  });

  it('completes a suggested name on Tab', async () => {
    await typeStatement('sink', 'pa', 'pump-a');
    await vscode.page.keyboard.press('Tab');
    await shows('.view-line', 'sink pump-a');
  });
});
