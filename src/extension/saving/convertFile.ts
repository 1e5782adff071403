import * as vscode from 'vscode';
import { type Choices, NEW_SESSION } from '../../protocol/savedState';
import type { SessionApi } from '../../session/api';
import { WorkerClient } from '../../threads/workerClient';
import { loadGraph, positionsFileOf } from '../files/load';
import { hasUnsharedEdits, MAX_SHARED_LENGTH } from '../files/tabs';
import type { WorkspaceFile } from '../files/workspaceFile';
import { LANGUAGE_ID } from '../manifest';
import { messageOf, withoutLinks } from '../notify';
import type { Platform } from '../platform/platform';
import { saveAs } from './saveAs';

/** Opens the file, read with those choices, as an unsaved `.graph` document, or offers to save what is too large. */
export async function convertFile(
  file: WorkspaceFile,
  choices: Choices,
  platform: Platform,
  column?: vscode.ViewColumn,
): Promise<void> {
  const { window, workspace } = vscode;
  const progress = { location: vscode.ProgressLocation.Window, title: 'Converting to .graph' };
  const { text, inputs } = await window
    .withProgress(progress, () => converted(file, choices, platform))
    .then(undefined, (error: unknown) => {
      throw new Error(`${file.name} was not converted. ${messageOf(error)}`, { cause: error });
    });
  if (hasUnsharedEdits(file)) {
    void window.showWarningMessage(withoutLinks(`The saved text of ${file.name} was converted, without your edits.`));
  }
  if (text.length <= MAX_SHARED_LENGTH) {
    await window.showTextDocument(await workspace.openTextDocument({ language: LANGUAGE_ID, content: text }), column);
    return;
  }
  const offer = `As a .graph file, ${file.name} is too large to open unsaved.`;
  if (await window.showInformationMessage(withoutLinks(offer), 'Save as a file…')) {
    await saveAs({ format: 'graph', content: new TextEncoder().encode(text), inputs }, platform);
  }
}

/** A worker of its own leaves the panel's free to go on. */
async function converted(
  file: WorkspaceFile,
  choices: Choices,
  platform: Platform,
): Promise<{ text: string; inputs: readonly vscode.Uri[] }> {
  const { content, inputs } = await loadGraph(file, positionsFileOf(choices), platform);
  const worker = new WorkerClient<SessionApi>(platform.thread('worker.js'), { name: 'The reader', start: NEW_SESSION });
  const result = await worker.call('convert', { file: { ...content, revision: 0 }, choices });
  worker.terminate();
  if (result && 'text' in result) return { text: result.text, inputs };
  const { place, message } = result?.error ?? { message: worker.death };
  throw new Error(`${place ? `Line ${place.line}: ` : ''}${message}`);
}
