import * as vscode from 'vscode';
import { NEW_SESSION, readSavedState, type SessionState } from '../protocol/savedState';
import { CutsPanel } from './cutsPanel';
import { isSameFile, isTabOf, openDocumentOf } from './files';

const VIEW_TYPE = 'kBestCuts.panel';

/** The open panels, one for each file. A panel follows its file when that is renamed, or first saved. */
export class Panels implements vscode.Disposable {
  private readonly panels = new Set<CutsPanel>();
  private readonly subscription = vscode.Disposable.from(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (panel, state) => this.restore(panel, state),
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach((file) => this.followRename(file))),
    vscode.workspace.onDidSaveTextDocument((document) => this.followFirstSave(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
      // A document also closes, and opens again, when its language changes.
      if (isUntitled) setImmediate(() => openDocumentOf(uri) ?? this.of(uri)?.panel.dispose());
    }),
  );

  constructor(private readonly extensionUri: vscode.Uri) {}

  get active(): CutsPanel | undefined {
    return [...this.panels].find(({ panel }) => panel.active);
  }

  of(uri: vscode.Uri): CutsPanel | undefined {
    return [...this.panels].find(({ solver }) => isSameFile(solver.uri, uri));
  }

  open(uri: vscode.Uri): void {
    const existing = this.of(uri);
    existing?.panel.reveal(undefined, true);
    void existing?.solver.update();
    (existing ?? this.create(uri)).askForMissingTerminals();
  }

  /** The panels stay, to be restored. */
  dispose(): void {
    this.subscription.dispose();
    for (const { solver } of this.panels) solver.dispose();
  }

  private create(uri: vscode.Uri): CutsPanel {
    // A hidden panel keeps its page, since a layout can take seconds and holds the nodes that the user has moved.
    const options = { retainContextWhenHidden: true };
    const panel = vscode.window.createWebviewPanel(VIEW_TYPE, '', placeFor(uri), options);
    return this.add(panel, uri, NEW_SESSION);
  }

  private restore(panel: vscode.WebviewPanel, saved: unknown): void {
    const state = readSavedState(saved);
    const uri = state && vscode.Uri.parse(state.uri);
    // VS Code restores a hidden panel only when it is shown, by when its file may have another.
    if (uri) this.of(uri)?.panel.dispose();
    if (uri) this.add(panel, uri, state.session);
    else panel.dispose();
  }

  private add(panel: vscode.WebviewPanel, uri: vscode.Uri, state: SessionState): CutsPanel {
    const cutsPanel = new CutsPanel(panel, this.extensionUri, uri, state);
    this.panels.add(cutsPanel);
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    panel.onDidDispose(() => this.panels.delete(cutsPanel));
    return cutsPanel;
  }

  /** It may be a folder that was renamed. */
  private followRename({ oldUri, newUri }: vscode.FileRenameEvent['files'][number]): void {
    for (const panel of this.panels) {
      const { uri } = panel.solver;
      if (!`${uri.toString()}/`.startsWith(`${oldUri.toString()}/`)) continue;
      this.move(panel, newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) }));
    }
  }

  /** VS Code does not say which untitled document a new file came from, but the two then hold the same text. */
  private followFirstSave(saved: vscode.TextDocument): void {
    const content = (document?: vscode.TextDocument): string | undefined => document?.getText().replace(/\s+/g, '');
    const untitled = [...this.panels].filter(({ solver }) => solver.uri.scheme === 'untitled');
    const origin = untitled.find(({ solver }) => content(openDocumentOf(solver.uri)) === content(saved));
    if (origin && !this.of(saved.uri)) origin.moveTo(saved.uri);
  }

  private move(panel: CutsPanel, uri: vscode.Uri): void {
    this.of(uri)?.panel.dispose();
    panel.moveTo(uri);
  }
}

/** Beside the active editor, or else beside the file if it is shown. With neither, in the active group. */
function placeFor(uri: vscode.Uri): { viewColumn: vscode.ViewColumn; preserveFocus: boolean } {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  if (activeTabGroup.activeTab?.input instanceof vscode.TabInputText) {
    return { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
  }
  const showing = all.find(({ activeTab }) => activeTab && isTabOf(activeTab, uri));
  return {
    viewColumn: showing ? showing.viewColumn + 1 : vscode.ViewColumn.Active,
    preserveFocus: showing !== undefined,
  };
}
