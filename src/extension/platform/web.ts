// The entry for the web extension host, as in github.dev and vscode.dev.

import * as vscode from 'vscode';
import { webThread } from '../../threads/webThread';
import { activateOn } from '../main';

/** A worker that runs out of memory takes its browser tab with it, and the user's unsaved work. */
const MAX_TEXT_BYTES = 200_000_000;

export function activate(context: vscode.ExtensionContext): void {
  const load = (script: string): Thenable<Uint8Array> =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', script));
  activateOn(context, {
    thread: (script) => (events) => webThread(load(script), events),
    maxTextBytes: MAX_TEXT_BYTES,
  });
}
