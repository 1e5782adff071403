import type * as vscode from 'vscode';
import type { StartThread } from '../../threads/workerClient';

/** All that differs between VS Code on Node and VS Code in a browser. `desktop.ts` and `web.ts` each make one. */
export interface Platform {
  /** Takes the name of a bundle in `dist`. */
  thread(script: 'worker.js' | 'languageWorker.js'): StartThread;
  /** The most bytes of text that fit in memory here, where that is less than the limit of every platform. */
  readonly maxTextBytes?: number;
  /** Replaces a file in one step, where that can be done. If it gives false, it has changed nothing. */
  replaceFile?(target: vscode.Uri, content: Uint8Array): Promise<boolean>;
}
