import * as vscode from 'vscode';
import { companionAmong } from '../../formats/companions';
import { folderOf, nameOf, statOf, WorkspaceFile } from './workspaceFile';

/** Changes that come closer together than this are reported once. */
const QUIET_MILLISECONDS = 120;

const MISSING = 'missing';

/** Follows a graph's file and its table of nodes, in the editor and on disk. */
export class FileWatcher implements vscode.Disposable {
  private readonly subscription: vscode.Disposable;
  private readonly files: readonly WorkspaceFile[];
  /** The documents whose text may differ from what is on disk. */
  private readonly unsaved: Set<vscode.TextDocument>;
  /** What the disk said of each file when it was last loaded or saved. */
  private stamps: Promise<string[]>;
  private isChecking = false;
  private timer?: ReturnType<typeof setTimeout>;

  /**
   * `revision` rises at once with each change of a text. `onQuiet` is called after a pause in such changes, and also
   * when a file becomes saved or unsaved.
   */
  constructor(
    private readonly file: WorkspaceFile,
    private readonly positionsFile: WorkspaceFile | undefined,
    public revision: number,
    private readonly onQuiet: () => void,
  ) {
    const { window, workspace } = vscode;
    this.files = positionsFile ? [file, positionsFile] : [file];
    this.stamps = this.takeStamps();
    this.unsaved = new Set(workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && this.watches(uri)));
    this.subscription = vscode.Disposable.from(
      workspace.onDidChangeTextDocument(({ document, contentChanges }) =>
        this.edited(document, contentChanges.length > 0),
      ),
      workspace.onDidOpenTextDocument((document) => this.edited(document, false)),
      workspace.onDidSaveTextDocument((document) => this.saved(document)),
      workspace.onDidCloseTextDocument((document) => this.unsaved.delete(document) && this.changed()),
      // The tab is all that shows the unsaved edits of a very large file.
      window.tabGroups.onDidChangeTabs(() => this.timer ?? this.reportSoon()),
      ...this.files.filter(({ isUntitled }) => !isUntitled).map(({ uri }) => this.watchFolder(folderOf(uri))),
    );
  }

  get hasUnsavedEdits(): boolean {
    return [...this.unsaved].some(({ isDirty }) => isDirty);
  }

  /** Call it just before the files are loaded. */
  noteDisk(): void {
    this.stamps = this.takeStamps();
  }

  /** Looks for what no event tells of: a deleted folder, a change behind a link, a network drive. */
  async checkDisk(): Promise<void> {
    if (this.isChecking) return;
    const { stamps } = this;
    this.isChecking = true;
    const [before, now] = await Promise.all([stamps, this.takeStamps()]);
    this.isChecking = false;
    // An open document is read from the editor, so on disk only its coming and going matter.
    const differs = ({ document }: WorkspaceFile, index: number): boolean =>
      before[index] !== now[index] && (!document || before[index] === MISSING || now[index] === MISSING);
    if (stamps !== this.stamps || !this.files.some(differs)) return;
    this.stamps = Promise.resolve(now);
    this.changed();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
  }

  private watches(uri: vscode.Uri): boolean {
    if (this.files.some((file) => file.is(uri))) return true;
    const isBeside = this.file.is(vscode.Uri.joinPath(folderOf(uri), this.file.name));
    return isBeside && !this.positionsFile && companionAmong(this.file.name, [nameOf(uri)]) !== undefined;
  }

  /** A document that VS Code restores with unsaved text turns dirty without an edit. */
  private edited(document: vscode.TextDocument, textChanged: boolean): void {
    if (!this.watches(document.uri)) return;
    const turnedDirty = document.isDirty && !this.unsaved.has(document);
    if (turnedDirty) this.unsaved.add(document);
    if (textChanged || turnedDirty) this.changed();
    else this.reportSoon();
  }

  private saved(document: vscode.TextDocument): void {
    if (!this.unsaved.delete(document)) return;
    this.noteDisk();
    this.reportSoon();
  }

  /** The pattern takes the whole folder, since a file's name may hold characters that a glob would read. */
  private watchFolder(folder: vscode.Uri): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    const changedOnDisk = (uri: vscode.Uri): void => {
      if (!this.watches(uri)) return;
      // An open document hears of new content too, and reports it as an edit.
      const { document, isGzipped } = this.files.find((file) => file.is(uri)) ?? new WorkspaceFile(uri);
      if (document && !isGzipped) void this.checkDisk();
      else this.changed();
    };
    watcher.onDidChange(changedOnDisk);
    watcher.onDidCreate(changedOnDisk);
    watcher.onDidDelete((uri) => this.watches(uri) && this.changed());
    return watcher;
  }

  private changed(): void {
    this.revision++;
    this.reportSoon();
  }

  private reportSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.onQuiet();
    }, QUIET_MILLISECONDS);
  }

  private takeStamps(): Promise<string[]> {
    const stampOf = (stat?: vscode.FileStat): string => (stat ? `${stat.mtime} ${stat.size}` : MISSING);
    return Promise.all(
      this.files.map(({ uri, isUntitled }) => (isUntitled ? '' : statOf(uri).then(stampOf, () => ''))),
    );
  }
}
