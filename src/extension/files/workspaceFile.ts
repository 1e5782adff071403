// Which file an address means. The file system decides that, not the address's spelling.

import * as vscode from 'vscode';

const { fs } = vscode.workspace;

/** A file, or an untitled text, that is known under every spelling that its file system takes for it. */
export class WorkspaceFile {
  private ignoresCase?: boolean;

  constructor(readonly uri: vscode.Uri) {}

  get name(): string {
    return nameOf(this.uri);
  }

  get isUntitled(): boolean {
    return this.uri.scheme === 'untitled';
  }

  get isGzipped(): boolean {
    return /\.gz$/i.test(this.name);
  }

  /** Its text in the editor, if that is open and not too large for extensions to see. */
  get document(): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find((document) => !document.isClosed && this.is(document.uri));
  }

  /** Until this has been awaited while the file exists, only its own spelling is known. */
  async learnSpellings(): Promise<void> {
    if (!this.isUntitled) this.ignoresCase ??= await ignoresCase(this.uri);
  }

  is(other: vscode.Uri): boolean {
    return this.keyOf(other) === this.keyOf(this.uri);
  }

  /** True for the file itself, and for any folder above it. */
  isUnder(other: vscode.Uri): boolean {
    return `${this.keyOf(this.uri)}/`.startsWith(`${this.keyOf(other)}/`);
  }

  private keyOf(uri: vscode.Uri): string {
    return (this.ignoresCase ? uri.with({ path: uri.path.normalize('NFC').toLowerCase() }) : uri).toString();
  }
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function folderOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

export function isMissing(error: unknown): boolean {
  return error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
}

/** Undefined if there is no such file. */
export async function statOf(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  return fs.stat(uri).then(undefined, (error: unknown) => {
    if (!isMissing(error)) throw error;
    return undefined;
  });
}

/** None if the folder cannot be listed. */
export async function namesIn(folder: vscode.Uri): Promise<string[]> {
  const entries = await fs.readDirectory(folder).then(undefined, () => []);
  return entries.map(([name]) => name);
}

/**
 * True if two addresses lead to one file, by another spelling, a link or a mount. `workspace.fs` shows none of those,
 * so a file is known by its times and its content.
 */
export async function areOneFile(a: vscode.Uri, b: vscode.Uri): Promise<boolean> {
  if (a.toString() === b.toString()) return true;
  const [first, second] = await Promise.all([a, b].map((uri) => statOf(uri).catch(() => undefined)));
  if (!first || !second || (['size', 'mtime', 'ctime'] as const).some((key) => first[key] !== second[key]))
    return false;
  return sameBytes(await fs.readFile(a), await fs.readFile(b));
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** VS Code does not say, so this asks for the file in the other case. Undefined while there is no such file. */
async function ignoresCase(uri: vscode.Uri): Promise<boolean | undefined> {
  const [name, folder] = [nameOf(uri), folderOf(uri)];
  const flipped = name.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
  if (flipped === name) return folder.path !== uri.path && ignoresCase(folder);
  const exists = (each: vscode.Uri): Promise<boolean> => statOf(each).then(Boolean, () => false);
  const [asGiven, asFlipped] = await Promise.all([uri, vscode.Uri.joinPath(folder, flipped)].map(exists));
  if (!asGiven) return undefined;
  if (!asFlipped) return false;
  const names = await namesIn(folder);
  return !(names.includes(name) && names.includes(flipped));
}
