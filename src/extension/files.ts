import { posix } from 'node:path';
import * as vscode from 'vscode';
import { companionName } from '../formats/detect';
import { sizeRefusal } from '../formats/refusals';
import type { Source } from '../session/file/fileContent';
import { LANGUAGE_ID } from './editor/languageId';

export function nameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

export function isSameFile(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function isTabOf({ input }: vscode.Tab, uri: vscode.Uri): boolean {
  return input instanceof vscode.TabInputText && isSameFile(input.uri, uri);
}

export function openDocumentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => !document.isClosed && isSameFile(document.uri, uri));
}

/** The file that a command with no argument means. One too large for extensions to see as text has a tab, but no editor. */
export function activeFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) return input.uri;
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.languageId === LANGUAGE_ID);
  return (visible ?? vscode.window.activeTextEditor)?.document.uri;
}

export function companionOf(uri: vscode.Uri): vscode.Uri | undefined {
  const path = companionName(uri.path);
  return path === undefined ? undefined : uri.with({ path });
}

export async function loadSource(uri: vscode.Uri, revision: number): Promise<Source> {
  const companionUri = companionOf(uri);
  const [content, companion] = await Promise.all([
    loadContent(uri),
    companionUri && loadContent(companionUri).catch(() => undefined),
  ]);
  return { revision, fileName: nameForDetection(uri), content, companion };
}

/** The editor's text, saved or not. If the editor lost characters in decoding, the readers do better with the bytes. */
async function loadContent(uri: vscode.Uri): Promise<string | Uint8Array> {
  const document = openDocumentOf(uri) ?? (uri.scheme === 'untitled' && (await vscode.workspace.openTextDocument(uri)));
  if (document) {
    const text = document.getText();
    if (document.isDirty || document.isUntitled || !text.includes('\ufffd')) return text;
  }
  const refusal = sizeRefusal((await vscode.workspace.fs.stat(uri)).size);
  if (refusal) throw new Error(refusal.message);
  return vscode.workspace.fs.readFile(uri);
}

function nameForDetection(uri: vscode.Uri): string | undefined {
  if (openDocumentOf(uri)?.languageId === LANGUAGE_ID) return `${nameOf(uri)}.graph`;
  return uri.scheme === 'untitled' && posix.extname(uri.path) === '' ? undefined : nameOf(uri);
}
