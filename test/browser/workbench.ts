import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Panel } from '../support/panel';
import { until, VSCode } from '../support/vscode';

/** The one VS Code that the tests of the panel share. It stays in Restricted Mode, so all of them prove that too. */
export let vscode: VSCode;

const OPTIONS = {
  untrusted: true,
  size: { width: 1400, height: 1000 },
  // Suggestions open late, and would take the arrow keys. editor.test.ts tests them.
  settings: { '[graph]': { 'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' } } },
};

let starting: Promise<VSCode> | undefined;
let files = 0;

after(async () => (await starting)?.close());

/** Call it in a `describe`. Each test starts with no editors, and fails on a fault of the page or of its policy. */
export function useWorkbench(): void {
  before(async () => (vscode = await (starting ??= VSCode.start(OPTIONS))));

  afterEach(async function () {
    await vscode.recordFailure(this.currentTest!);
    await vscode.closeEditors();
    const messages = vscode.consoleMessages.splice(0).map(({ text }) => text);
    assert.deepEqual(
      messages.filter((text) => /Content Security Policy|dist\/(webview|extension)\.js/.test(text)),
      [],
    );
  });
}

export function write(name: string, content: string | Uint8Array): string {
  const path = join(vscode.folder, name);
  writeFileSync(path, content);
  return path;
}

/** Opens a new file with that text, and its panel. */
export async function compute(content: string | Uint8Array, name = `test-${++files}.graph`): Promise<Panel> {
  write(name, content);
  return Panel.compute(vscode, name);
}

export async function editorLines(): Promise<string[]> {
  const lines = await vscode.page
    .locator('.editor-instance .view-line')
    .evaluateAll((all: HTMLElement[]) => all.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent));
  return lines.map((line) => line.replaceAll('\u00a0', ' '));
}

export async function cursorLine(): Promise<number> {
  const [position = ''] = await vscode.page.locator('[id="status.editor.selection"]').allTextContents();
  return Number(/Ln (\d+)/.exec(position)?.[1]);
}

export async function focusEditor(): Promise<void> {
  const editor = vscode.page.locator('.editor-instance .monaco-editor').first();
  await vscode.untilFocusRests();
  await editor.click({ position: { x: 200, y: 300 } });
  await editor.and(vscode.page.locator('.focused')).waitFor();
}

/** Replaces a line of the file, which is in the first group, as a paste would. */
export async function replaceLine(line: number, text: string): Promise<void> {
  const { keyboard } = vscode.page;
  await focusEditor();
  await keyboard.press('ControlOrMeta+Home');
  for (let at = 1; at < line; at++) await keyboard.press('ArrowDown');
  await keyboard.press('Shift+End');
  await keyboard.insertText(text);
}

/** Answers the save dialog, with `name` if that is given and else with the name that it offers. Returns the path. */
export async function save(name?: string): Promise<string> {
  const dialog = vscode.page.locator('.quick-input-widget');
  const input = dialog.locator('.quick-input-box input');
  const idle = (): Promise<void> => dialog.locator('.monaco-progress-container.active').waitFor({ state: 'detached' });
  await dialog.getByText('..', { exact: true }).waitFor();
  await idle();
  await until('a name in the dialog', async () => !(await input.inputValue()).endsWith(sep));
  if (name) await input.fill(join(vscode.folder, name));
  await idle();
  const path = await input.inputValue();
  await input.press('Enter');
  return path;
}

/** Answers the question that follows `save` for a file that exists. The save dialog has an OK button too. */
export async function confirmOverwrite(): Promise<void> {
  const dialog = vscode.page.locator('.quick-input-widget');
  await dialog.getByText('already exists. Are you sure').first().waitFor();
  await dialog.getByRole('button', { name: 'OK' }).click();
}
