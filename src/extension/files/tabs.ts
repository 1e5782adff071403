// Where files are shown in the editor, and where to show more.

import * as vscode from 'vscode';
import type { Place } from '../../graph/diagnostic';
import { rangeOfPlace } from '../editor/adapters';
import { LANGUAGE_ID } from '../manifest';
import { withoutLinks } from '../notify';
import type { WorkspaceFile } from './workspaceFile';

/** A longer text has a tab, but VS Code gives extensions no document for it. */
export const MAX_SHARED_LENGTH = 50 * 2 ** 20;

const { window } = vscode;

export function allTabs(): vscode.Tab[] {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

/** The file that a command with no argument means. */
export function activeFile(): vscode.Uri | undefined {
  const visible = window.visibleTextEditors.find(({ document }) => document.languageId === LANGUAGE_ID);
  return fileIn(window.tabGroups.activeTabGroup.activeTab) ?? (visible ?? window.activeTextEditor)?.document.uri;
}

/** True if the user sees unsaved edits that we cannot: in a very large file, or in an editor that is not for text. */
export function hasUnsharedEdits(file: WorkspaceFile): boolean {
  return !file.document?.isDirty && allTabs().some((tab) => tab.isDirty && shows(tab, file));
}

/** Beside the active editor, or else beside the file if it is shown. With neither, in the active group. */
export function columnForPanel(file: WorkspaceFile): { viewColumn: vscode.ViewColumn; preserveFocus: boolean } {
  const { all, activeTabGroup } = window.tabGroups;
  if (activeTabGroup.activeTab?.input instanceof vscode.TabInputText) {
    return { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
  }
  const showing = all.find(({ activeTab }) => shows(activeTab, file));
  return {
    viewColumn: showing ? showing.viewColumn + 1 : vscode.ViewColumn.Active,
    preserveFocus: showing !== undefined,
  };
}

/** The group that already has the file, or else one beside the panel. */
export function columnForText(file: WorkspaceFile, panelColumn: vscode.ViewColumn | undefined): vscode.ViewColumn {
  const others = window.tabGroups.all.filter(({ viewColumn }) => viewColumn !== panelColumn);
  const holder = others.find(({ tabs }) => tabs.some((tab) => shows(tab, file)));
  return (holder ?? others.at(0))?.viewColumn ?? vscode.ViewColumn.Beside;
}

export async function reveal(file: WorkspaceFile, place: Place, viewColumn: vscode.ViewColumn): Promise<void> {
  if (file.isGzipped) {
    const message = `The editor cannot show ${file.name}. Unpack it, and see line ${place.line}.`;
    return void window.showInformationMessage(withoutLinks(message));
  }
  const options: vscode.TextDocumentShowOptions = { viewColumn, selection: rangeOfPlace(place) };
  // Unlike `showTextDocument`, this also opens a file that is too large for extensions to see.
  await vscode.commands.executeCommand('vscode.open', file.uri, options);
}

function shows(tab: vscode.Tab | undefined, file: WorkspaceFile): boolean {
  const uri = fileIn(tab);
  return uri !== undefined && file.is(uri);
}

function fileIn(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}
