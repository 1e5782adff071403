// The entry for an extension host on Node: on the desktop, or on a remote machine.

import type * as vscode from 'vscode';
import { nodeThread } from '../../threads/nodeThread';
import { activateOn } from '../main';
import { replaceOnDisk } from './disk';

export function activate(context: vscode.ExtensionContext): void {
  activateOn(context, {
    thread: (script) => (events) => nodeThread(context.asAbsolutePath(`dist/${script}`), events),
    replaceFile: replaceOnDisk,
  });
}
