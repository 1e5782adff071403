import * as vscode from 'vscode';
import type { TextEdit } from '../../language/languageService';
import { toWorkspaceEdit } from '../editor/adapters';
import type { WorkspaceFile } from '../files/workspaceFile';

/** Writes the panel's question into the file as one edit, and shows it where it can be undone. */
export async function saveToFile(
  file: WorkspaceFile,
  editsFor: (text: string) => Promise<TextEdit[] | undefined> | undefined,
  viewColumn: vscode.ViewColumn,
): Promise<void> {
  const { window, workspace } = vscode;
  const document = await workspace.openTextDocument(file.uri).then(undefined, (cause: unknown) => {
    const advice = 'If it is too large or compressed, write the question into it yourself.';
    throw new Error(`${file.name} could not be opened for editing. ${advice}`, { cause });
  });
  const { version } = document;
  const edits = await editsFor(document.getText());
  if (edits?.length === 0) return;

  if (!edits || document.version !== version || !(await workspace.applyEdit(toWorkspaceEdit(document, edits)))) {
    throw new Error(`${file.name} could not be edited, and is as it was. If it is not read-only, try again.`);
  }
  const start = document.positionAt(edits[0].start);
  await window.showTextDocument(document, { viewColumn, selection: new vscode.Range(start, start) });
}
