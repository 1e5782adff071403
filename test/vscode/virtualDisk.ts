import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';

export type Step = 'write' | 'rename';

interface Options {
  ignoresCase?: boolean;
  isReadonly?: boolean;
  /** The error with which a step fails, if it does. */
  fault?: (step: Step, name: string) => Error | undefined;
  /** A failing write leaves the file alone, in place of stopping after its first byte. */
  failsAtOnce?: boolean;
}

let disks = 0;

/** The real disk under a scheme of its own, as a remote or virtual file system would show it. It reports no changes. */
export function virtualDisk({ ignoresCase, isReadonly, fault, failsAtOnce }: Options = {}) {
  const { fs } = vscode.workspace;
  const real = ({ fsPath }: vscode.Uri): vscode.Uri => {
    const isSpelling = (name: string) => ignoresCase && name.toLowerCase() === basename(fsPath).toLowerCase();
    const name = ignoresCase && dirname(fsPath) !== fsPath && readdirSync(dirname(fsPath)).find(isSpelling);
    return vscode.Uri.file(name ? join(dirname(fsPath), name) : fsPath);
  };
  const provider: vscode.FileSystemProvider = {
    onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
    watch: () => vscode.Disposable.from(),
    stat: (uri) => fs.stat(real(uri)),
    readDirectory: (uri) => fs.readDirectory(real(uri)),
    createDirectory: (uri) => fs.createDirectory(real(uri)),
    readFile: (uri) => fs.readFile(real(uri)),
    delete: (uri) => fs.delete(real(uri)),
    async writeFile(uri, content) {
      const error = fault?.('write', basename(uri.path));
      if (!(error && failsAtOnce)) await fs.writeFile(real(uri), error ? content.slice(0, 1) : content);
      if (error) throw error;
    },
    async rename(from, to, options) {
      const error = fault?.('rename', basename(to.path));
      if (error) throw error;
      await fs.rename(real(from), vscode.Uri.file(to.fsPath), options);
    },
  };
  const scheme = `virtual${++disks}`;
  const registration = vscode.workspace.registerFileSystemProvider(scheme, provider, {
    isCaseSensitive: !ignoresCase,
    isReadonly,
  });
  return { at: (path: string) => vscode.Uri.file(path).with({ scheme }), dispose: () => registration.dispose() };
}
