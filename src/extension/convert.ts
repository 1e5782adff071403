import * as vscode from 'vscode';
import { type Choices, NEW_SESSION } from '../protocol/savedState';
import { loadSource, nameOf } from './files';
import { startSolverWorker } from './solverWorker';

/** Opens the file, read with those choices, as an unsaved `.graph` document. */
export async function convert(uri: vscode.Uri, choices: Choices, column?: vscode.ViewColumn): Promise<void> {
  const progress = { location: vscode.ProgressLocation.Window, title: 'Converting to .graph' };
  const content = await vscode.window.withProgress(progress, () => convertedText(uri, choices));
  const document = await vscode.workspace.openTextDocument({ language: 'graph', content });
  await vscode.window.showTextDocument(document, column);
}

/** A worker of its own leaves the panel's free to go on. */
async function convertedText(uri: vscode.Uri, choices: Choices): Promise<string> {
  const source = await loadSource(uri, 0);
  const worker = startSolverWorker(NEW_SESSION);
  const result = await worker.call('convert', { source, choices });
  worker.terminate();
  if (result && 'text' in result) return result.text;
  const { place, message } = result?.error ?? { message: worker.death };
  throw new Error(`${nameOf(uri)} was not converted. ${place ? `Line ${place.line}: ` : ''}${message}`);
}
