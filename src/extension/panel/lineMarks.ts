import * as vscode from 'vscode';
import type { WorkspaceFile } from '../files/workspaceFile';
import { onSettingChange, settingsFor } from '../manifest';

/** More would stall the editor, and fill its overview ruler anyway. */
const MAX_MARKS = 5000;

/** Marks the selected cut's lines in every editor of a file. */
export class LineMarks implements vscode.Disposable {
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('kBestCuts.cutLineBackground'),
    borderColor: new vscode.ThemeColor('kBestCuts.cutLineMark'),
    borderStyle: 'solid',
    borderWidth: '0 0 0 2px',
    overviewRulerColor: new vscode.ThemeColor('kBestCuts.cutLineMark'),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly subscription = vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(() => this.apply()),
    onSettingChange('markLines', () => this.apply()),
  );
  private marked?: { readonly revision: number; readonly lines: readonly number[] };

  constructor(private readonly current: () => { readonly file: WorkspaceFile; readonly revision: number }) {}

  show(marked: typeof this.marked): void {
    this.marked = marked;
    this.apply();
  }

  dispose(): void {
    this.subscription.dispose();
    this.decoration.dispose();
  }

  /** An editor moves its marks along with edits, but the lines of an older revision cannot be placed anew. */
  private apply(): void {
    const { file, revision } = this.current();
    const lines = this.marked?.revision === revision && settingsFor(file.uri).markLines ? this.marked.lines : [];
    const ranges = lines.slice(0, MAX_MARKS).map((line) => new vscode.Range(line - 1, 0, line - 1, 0));
    for (const editor of vscode.window.visibleTextEditors) {
      if (file.is(editor.document.uri)) editor.setDecorations(this.decoration, ranges);
    }
  }
}
