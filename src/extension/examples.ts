import * as vscode from 'vscode';
import { LANGUAGE_ID } from './manifest';

/** The build lists them, since on the web the extension's own folders cannot be listed. */
declare const EXAMPLE_NAMES: readonly string[];

/** Registers the command behind the walkthrough's first step, which the palette offers too. */
export function registerExamples(extensionUri: vscode.Uri): vscode.Disposable {
  const folder = vscode.Uri.joinPath(extensionUri, 'examples');
  return vscode.commands.registerCommand('kBestCuts.openExample', (name?: unknown) => openExample(folder, name));
}

interface Example extends vscode.QuickPickItem {
  readonly content: string;
}

/** Opens an unsaved copy, since an update of the extension would replace an edited original. */
async function openExample(folder: vscode.Uri, name: unknown): Promise<void> {
  const examples = await Promise.all(EXAMPLE_NAMES.map((each) => readExample(folder, each)));
  const named = examples.find(({ label }) => label === name);
  const example = named ?? (await vscode.window.showQuickPick(examples, { placeHolder: 'Choose an example' }));
  if (!example) return;
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content: example.content });
  // Only the walkthrough names an example, and it should stay in view.
  await vscode.window.showTextDocument(document, named ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active);
}

async function readExample(folder: vscode.Uri, name: string): Promise<Example> {
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)));
  return { label: name, detail: /^#\s*(.*)/.exec(content)?.[1], content };
}
