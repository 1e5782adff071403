// VS Code leaves a panel on show when the extension host restarts, and never hands it to the new host. All that the new
// host can see of it is the title of its tab, so each title is recorded with its file and its state.

import * as vscode from 'vscode';
import { readSavedState, type SessionState } from '../../protocol/savedState';
import { allTabs } from '../files/tabs';
import type { WorkspaceFile } from '../files/workspaceFile';
import { VIEW_TYPE } from '../manifest';

const KEY_PREFIX = 'panel ';

export interface PanelRecord {
  readonly uri: vscode.Uri;
  readonly session: SessionState;
}

/** The file and the state of each open panel, by its title, kept with the workspace. */
export class PanelRecords {
  constructor(private readonly storage: vscode.Memento) {}

  get(title: string): PanelRecord | undefined {
    const saved = readSavedState(this.storage.get(KEY_PREFIX + title));
    return saved && { uri: vscode.Uri.parse(saved.uri), session: saved.session };
  }

  /** A record has the form of a panel's saved state, so that a later release can read it too. */
  set(title: string, { uri, session }: PanelRecord): void {
    void this.storage.update(KEY_PREFIX + title, { ...readSavedState({ uri: uri.toString() }), session });
  }

  delete(title: string): void {
    void this.storage.update(KEY_PREFIX + title, undefined);
  }

  /** Forgets the panels that were closed while no host had them. */
  prune(isLive: (title: string) => boolean): void {
    const shown = panelTabs().map(({ label }) => label);
    for (const key of this.storage.keys().filter((each) => each.startsWith(KEY_PREFIX))) {
      const title = key.slice(KEY_PREFIX.length);
      if (!shown.includes(title) && !isLive(title)) this.delete(title);
    }
  }
}

export function panelTabs(): vscode.Tab[] {
  // VS Code puts a prefix of its own before the type.
  return allTabs().filter(({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE));
}

/** The shortest title for a file's panel that is not among those taken. */
export function titleFor({ name, uri }: WorkspaceFile, taken: readonly string[] = []): string {
  const titles = [name, vscode.workspace.asRelativePath(uri), uri.toString(true)].map((each) => `Cuts: ${each}`);
  return titles.find((title) => !taken.includes(title)) ?? titles[0];
}
