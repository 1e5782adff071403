import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { DIAMOND } from '../support/sampleGraphs';
import { virtualDisk } from './virtualDisk';
import { closeEditors, created, inWorkspace, until } from './workspace';

function panelTitles(): string[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ input }) => input instanceof vscode.TabInputWebview).map(({ label }) => label);
}

/** The hover tells which listed cuts hold an edge, so it shows what the panel's worker has found. */
async function hoverAt(uri: vscode.Uri, line: number): Promise<string> {
  const position = new vscode.Position(line - 1, 3);
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', uri, position);
  return hovers
    .flatMap(({ contents }) => contents.map((content) => (content as vscode.MarkdownString).value))
    .join('\n');
}

const compute = (uri?: vscode.Uri): Thenable<void> => vscode.commands.executeCommand('kBestCuts.compute', uri);

async function rename(from: vscode.Uri, to: vscode.Uri): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(from, to);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

describe('the panel in the extension host', () => {
  afterEach(closeEditors);

  it('opens one panel for each file, beside it, and leaves the focus', async () => {
    const [first, second] = [await created('one.graph', DIAMOND), await created('two.csv', 's,t,1')];
    const { document } = await vscode.window.showTextDocument(first);
    await compute();
    await compute(first);
    await compute(second);
    await until(() => assert.deepEqual(panelTitles(), ['Cuts: one.graph', 'Cuts: two.csv']));
    assert.equal(vscode.window.tabGroups.all.length, 2);
    assert.equal(vscode.window.activeTextEditor?.document, document);
  });

  it('solves unsaved text, and tells the hover of its cuts', async () => {
    const uri = await created('edited.graph', DIAMOND);
    const editor = await vscode.window.showTextDocument(uri);
    await compute();
    await until(async () => assert.match(await hoverAt(uri, 9), /cut[^]*\b6\b/i));
    await editor.edit((edit) => edit.replace(new vscode.Range(8, 7, 8, 8), '0.5'));
    await until(async () => assert.match(await hoverAt(uri, 9), /cut[^]*\b5\\?\.5\b/i));
  });

  it('follows its file to a new name', async () => {
    const uri = await created('before.graph', DIAMOND);
    await compute(uri);
    await rename(uri, inWorkspace('after.graph'));
    await until(() => assert.deepEqual(panelTitles(), ['Cuts: after.graph']));
  });

  it('follows its file when a folder above it is renamed', async () => {
    await compute(await created('old/inner/net.graph', DIAMOND));
    await rename(inWorkspace('old'), inWorkspace('new'));
    const moved = inWorkspace('new/inner/net.graph');
    await vscode.window.showTextDocument(moved);
    await until(async () => assert.match(await hoverAt(moved, 9), /cut[^]*\b6\b/i));
  });

  // After such a rename, the Explorer and the panel have the new spelling, while the editor keeps the old.
  it('knows its file in another case, where the file system ignores case', async () => {
    const disk = virtualDisk({ ignoresCase: true });
    try {
      const upper = disk.at((await created('Net.graph', DIAMOND)).fsPath);
      const editor = await vscode.window.showTextDocument(upper);
      await compute(disk.at(inWorkspace('net.graph').fsPath));
      await editor.edit((edit) => edit.replace(new vscode.Range(8, 7, 8, 8), '0.5'));
      await until(async () => assert.match(await hoverAt(upper, 9), /cut[^]*\b5\\?\.5\b/i));
      await compute(upper);
      await compute(await created('last.graph', DIAMOND));
      await until(() => assert.deepEqual(panelTitles(), ['Cuts: net.graph', 'Cuts: last.graph']));
      await rename(upper, disk.at(inWorkspace('moved.graph').fsPath));
      await until(() => assert.deepEqual(panelTitles(), ['Cuts: moved.graph', 'Cuts: last.graph']));
    } finally {
      await closeEditors();
      disk.dispose();
    }
  });

  it('tells apart the panels of two files of one name', async () => {
    await compute(await created('east/town.graph', DIAMOND));
    await compute(await created('west/town.graph', DIAMOND));
    await until(() => assert.deepEqual(panelTitles(), ['Cuts: town.graph', 'Cuts: west/town.graph']));
  });

  it('closes with its untitled text, but not when that changes its language', async () => {
    const document = await vscode.workspace.openTextDocument({ content: DIAMOND, language: 'plaintext' });
    await vscode.window.showTextDocument(document);
    await compute();
    await vscode.languages.setTextDocumentLanguage(document, 'graph');
    await until(async () => assert.match(await hoverAt(document.uri, 9), /cut[^]*\b6\b/i));
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await until(() => assert.deepEqual(panelTitles(), []));
  });

  it('converts another format to an unsaved document', async () => {
    await vscode.commands.executeCommand(
      'kBestCuts.convert',
      await created('roads.dot', 'digraph { s -> t [capacity=3] }'),
    );
    const { document } = vscode.window.activeTextEditor!;
    assert.deepEqual([document.isUntitled, document.languageId], [true, 'graph']);
    assert.match(document.getText(), /^s -> t 3$/m);
  });
});
