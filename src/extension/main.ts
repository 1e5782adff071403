import * as vscode from 'vscode';
import { NEW_SESSION } from '../protocol/savedState';
import { registerEditor } from './editor/editor';
import { registerExamples } from './examples';
import { activeFile } from './files/tabs';
import { WorkspaceFile } from './files/workspaceFile';
import { COMPUTE_COMMAND } from './manifest';
import { reportingErrors } from './notify';
import { Panels } from './panel/panels';
import type { Platform } from './platform/platform';
import { convertFile } from './saving/convertFile';

/** Starts the extension. The entries in `platform/` call it. */
export function activateOn(context: vscode.ExtensionContext, platform: Platform): void {
  const panels = new Panels(context, platform);

  /** Menus pass the file, and a link passes its address. The palette passes nothing, and means the active one. */
  const registerForFile = (command: string, run: (file: WorkspaceFile) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(command, (argument?: unknown) =>
      reportingErrors(() => {
        const given = typeof argument === 'string' ? vscode.Uri.parse(argument) : argument;
        const uri = given instanceof vscode.Uri ? given : (panels.activeFile ?? activeFile());
        if (!uri) throw new Error('Open the file of a graph first, or run "K Best Cuts: New graph".');
        return run(new WorkspaceFile(uri));
      }),
    );

  context.subscriptions.push(
    panels,
    registerForFile(COMPUTE_COMMAND, (file) => panels.open(file)),
    registerForFile('kBestCuts.convert', (file) => {
      const { choices } = panels.of(file.uri)?.solver.state ?? NEW_SESSION;
      return convertFile(file, choices, platform);
    }),
    registerExamples(context.extensionUri),
    registerEditor(platform, async (document, named) => {
      const solver = panels.of(document.uri)?.solver;
      return (await solver?.worker?.call('cutsHolding', { revision: solver.revision, named })) ?? [];
    }),
  );
}
