// What package.json declares: the names of its contributions, and the settings.

import * as vscode from 'vscode';
import type { Mode } from '../graph/question';

export const LANGUAGE_ID = 'graph';
export const VIEW_TYPE = 'kBestCuts.panel';
export const COMPUTE_COMMAND = 'kBestCuts.compute';

const SECTION = 'kBestCuts';

interface Settings {
  readonly update: 'onType' | 'onSave';
  readonly markLines: boolean;
  readonly defaultMode: Mode;
}

export function settingsFor(uri: vscode.Uri): Settings {
  const configuration = vscode.workspace.getConfiguration(SECTION, uri);
  return {
    update: configuration.get('update') === 'onSave' ? 'onSave' : 'onType',
    markLines: configuration.get('markLines', true),
    defaultMode: configuration.get('defaultMode') === 'minimal' ? 'minimal' : 'all',
  };
}

export function onSettingChange(name: keyof Settings, listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration(`${SECTION}.${name}`)) listener();
  });
}
