import * as vscode from 'vscode';
import { NEW_SESSION } from '../protocol/savedState';
import { convert } from './convert';
import { registerEditor } from './editor';
import { activeFile } from './files';
import { reportingErrors } from './notify';
import { Panels } from './panels';
import { registerWalkthrough } from './walkthrough';

export function activate(context: vscode.ExtensionContext): void {
  const panels = new Panels(context.extensionUri);

  /** Menus pass the file; the palette passes nothing, and means the active one. */
  const registerForFile = (command: string, run: (uri: vscode.Uri) => Promise<void> | void): vscode.Disposable =>
    vscode.commands.registerCommand(command, (argument?: unknown) =>
      reportingErrors(() => {
        const uri = argument instanceof vscode.Uri ? argument : (panels.active?.solver.uri ?? activeFile());
        if (!uri) throw new Error('Open the file of a graph first, or run "K Best Cuts: New graph".');
        return run(uri);
      }),
    );

  context.subscriptions.push(
    panels,
    registerForFile('kBestCuts.compute', (uri) => panels.open(uri)),
    registerForFile('kBestCuts.convert', (uri) => convert(uri, (panels.of(uri)?.solver.state ?? NEW_SESSION).choices)),
  );
  registerWalkthrough(context);
  registerEditor(context, {
    cutsHolding: async (document, named) => {
      const solver = panels.of(document.uri)?.solver;
      return (await solver?.worker?.call('cutsHolding', { revision: solver.revision, named })) ?? [];
    },
  });
}
