import * as vscode from 'vscode';
import { NEW_SESSION, readSavedState, type SessionState } from '../../protocol/savedState';
import { columnForPanel } from '../files/tabs';
import { WorkspaceFile } from '../files/workspaceFile';
import { VIEW_TYPE } from '../manifest';
import type { Platform } from '../platform/platform';
import { CutsPanel } from './cutsPanel';
import { PanelRecords, panelTabs, titleFor } from './panelRecords';

/** The open panels, one for each file. A panel follows its file when that is renamed, or first saved. */
export class Panels implements vscode.Disposable {
  /** Each with its title, which no other has. */
  private readonly titles = new Map<CutsPanel, string>();
  private readonly records: PanelRecords;
  private readonly subscription = vscode.Disposable.from(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (panel, state) => this.restore(panel, state),
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach((file) => this.followRename(file))),
    vscode.workspace.onDidSaveTextDocument((document) => this.followFirstSave(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
      // A document also closes, and opens again, when its language changes.
      if (isUntitled) setTimeout(() => new WorkspaceFile(uri).document ?? this.of(uri)?.panel.dispose());
    }),
  );

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly platform: Platform,
  ) {
    this.records = new PanelRecords(context.workspaceState);
  }

  /** The file of the panel that has the focus, even if that is a former host's. */
  get activeFile(): vscode.Uri | undefined {
    const tab = panelTabs().find(({ isActive, group }) => isActive && group.isActive);
    return this.all.find(({ panel }) => panel.active)?.file.uri ?? (tab && this.records.get(tab.label)?.uri);
  }

  of(uri: vscode.Uri): CutsPanel | undefined {
    return this.all.find(({ file }) => file.is(uri));
  }

  /** Shows a file's panel, and brings it up to date. */
  async open(file: WorkspaceFile): Promise<void> {
    await file.learnSpellings();
    const existing = this.of(file.uri);
    if (!existing) return this.create(file);
    existing.panel.reveal(undefined, true);
    void existing.solver.update();
  }

  /** The panels stay, to be restored. */
  dispose(): void {
    this.subscription.dispose();
    for (const { solver } of this.all) solver.dispose();
  }

  private get all(): CutsPanel[] {
    return [...this.titles.keys()];
  }

  private isLive(title: string): boolean {
    return [...this.titles.values()].includes(title);
  }

  /** The new panel takes the place and the choices of one that a former host left behind. */
  private async create(file: WorkspaceFile): Promise<void> {
    this.records.prune((title) => this.isLive(title));
    const lost = this.lostTabOf(file);
    const state = (lost && this.records.get(lost.label)?.session) ?? NEW_SESSION;
    const column = lost ? { viewColumn: lost.group.viewColumn, preserveFocus: true } : columnForPanel(file);
    const title = lost?.label ?? this.freeTitle(file);
    // A hidden panel keeps its page, since a layout can take seconds and holds the nodes that the user has moved.
    this.add(
      vscode.window.createWebviewPanel(VIEW_TYPE, title, column, { retainContextWhenHidden: true }),
      file,
      state,
    );
    if (lost) await vscode.window.tabGroups.close(lost, true);
  }

  /** Release 0.1 kept no records. Its hidden panels are left alone, since VS Code may yet restore their choices. */
  private lostTabOf(file: WorkspaceFile): vscode.Tab | undefined {
    return panelTabs().find(({ label, isActive }) => {
      const record = this.records.get(label);
      return !this.isLive(label) && (record ? file.is(record.uri) : isActive && label === titleFor(file));
    });
  }

  private restore(panel: vscode.WebviewPanel, saved: unknown): void {
    const state = readSavedState(saved);
    if (!state) return void panel.dispose();
    const file = new WorkspaceFile(vscode.Uri.parse(state.uri));
    // VS Code restores a hidden panel only when it is shown, by when its file may have another.
    this.of(file.uri)?.panel.dispose();
    if (this.isLive(panel.title)) panel.title = this.freeTitle(file);
    this.add(panel, file, state.session);
  }

  private add(panel: vscode.WebviewPanel, file: WorkspaceFile, state: SessionState): void {
    const added: CutsPanel = new CutsPanel(panel, file, state, {
      extensionUri: this.context.extensionUri,
      platform: this.platform,
      onState: () => this.record(added),
    });
    this.record(added);
    panel.onDidDispose(() => this.forget(added));
  }

  private record(cutsPanel: CutsPanel): void {
    const { panel, file, solver } = cutsPanel;
    this.titles.set(cutsPanel, panel.title);
    this.records.set(panel.title, { uri: file.uri, session: solver.state });
  }

  private forget(cutsPanel: CutsPanel): void {
    const title = this.titles.get(cutsPanel);
    if (title !== undefined) this.records.delete(title);
    this.titles.delete(cutsPanel);
  }

  private freeTitle(file: WorkspaceFile, ownTitle?: string): string {
    const taken = [...this.titles.values(), ...panelTabs().map(({ label }) => label)];
    return titleFor(
      file,
      taken.filter((title) => title !== ownTitle),
    );
  }

  /** It may be a folder that was renamed. */
  private followRename({ oldUri, newUri }: vscode.FileRenameEvent['files'][number]): void {
    for (const moved of this.all.filter(({ file }) => file.isUnder(oldUri))) {
      const below = moved.file.uri.path.split('/').slice(oldUri.path.split('/').length);
      const uri = vscode.Uri.joinPath(newUri, ...below);
      const replaced = this.all.find((other) => other !== moved && other.file.is(uri));
      const freed = replaced?.panel.title;
      replaced?.panel.dispose();
      this.move(moved, uri, freed);
    }
  }

  /** VS Code does not say which untitled document a new file came from, but the two then hold the same text. */
  private followFirstSave(saved: vscode.TextDocument): void {
    const content = (document?: vscode.TextDocument): string | undefined => document?.getText().replace(/\s+/g, '');
    const origin = this.all.find(({ file }) => file.isUntitled && content(file.document) === content(saved));
    if (origin && !this.of(saved.uri)) this.move(origin, saved.uri);
  }

  private move(moved: CutsPanel, uri: vscode.Uri, freedTitle?: string): void {
    this.forget(moved);
    moved.moveTo(new WorkspaceFile(uri));
    moved.panel.title = freedTitle ?? this.freeTitle(moved.file, moved.panel.title);
    this.record(moved);
  }
}
