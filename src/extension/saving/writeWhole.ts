import * as vscode from 'vscode';
import { isMissing, nameOf, sameBytes, statOf } from '../files/workspaceFile';
import { messageOf } from '../notify';
import type { Platform } from '../platform/platform';

const { fs } = vscode.workspace;

export const READ_ONLY = 'It is read-only. Choose another name, or make it writable.';

/** By the system's code, which survives only as text when an error comes from another machine. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/\b(ENOSPC|EDQUOT)\b/, 'The disk is full. Make room, or choose another disk.'],
  [/\b(EBUSY|ETXTBSY)\b/, 'Another program, such as Excel, has it open. Close it there, or choose another name.'],
  [/\b(EACCES|EPERM|EROFS|NoPermissions)\b/, 'You may not write there. Choose another folder.'],
  [/\b(ENOENT|ENOTDIR)\b/, 'Its folder does not exist. Choose another.'],
  [/\bELOOP\b/, 'It is a link that leads back to itself. Choose another name.'],
];

/**
 * Writes a file so that a failure leaves an existing one whole, and throws an error that says why. The file is never
 * moved, so its links, its mode and the editors that show it stay as they are.
 */
export async function writeWhole(
  target: vscode.Uri,
  content: Uint8Array,
  platform: Pick<Platform, 'replaceFile'>,
): Promise<void> {
  try {
    const old = await statOf(target);
    if (old && old.type & vscode.FileType.Directory) throw new Error('It is a folder. Choose another name.');
    if ((old?.permissions ?? 0) & vscode.FilePermission.Readonly) throw new Error(READ_ONLY);
    if (await platform.replaceFile?.(target, content)) return;
    await (old ? overwrite(target, content, old) : create(target, content));
  } catch (error) {
    throw new Error(reasonOf(error), { cause: error });
  }
}

/** A name for a file that exists only while another is written. */
export function scratchName(ending: 'new' | 'old'): string {
  return `.k-best-cuts-${crypto.randomUUID().slice(0, 8)}.${ending}`;
}

async function create(target: vscode.Uri, content: Uint8Array): Promise<void> {
  try {
    await fs.writeFile(target, content);
  } catch (error) {
    await discard(target);
    throw error;
  }
}

/** `workspace.fs` can only write in place, so a copy of the old content lies beside the file until that is done. */
async function overwrite(target: vscode.Uri, content: Uint8Array, { type }: vscode.FileStat): Promise<void> {
  const oldContent = type & vscode.FileType.File ? await fs.readFile(target) : new Uint8Array();
  const backup = await backUp(target, oldContent);
  try {
    await fs.writeFile(target, content);
  } catch (error) {
    // Moving the copy back needs no room on the disk, but would replace a link.
    const isWhole =
      (await fs.readFile(target).then((now) => sameBytes(now, oldContent), no)) ||
      (await fs.writeFile(target, oldContent).then(yes, no)) ||
      (backup && type === vscode.FileType.File && (await fs.rename(backup, target, { overwrite: true }).then(yes, no)));
    if (!isWhole) {
      const fate = backup ? `is in ${nameOf(backup)}, beside it` : 'could not be put back';
      throw new ExplainedError(`${reasonOf(error)} Its old content ${fate}.`);
    }
    await discard(backup);
    throw error;
  }
  await discard(backup);
}

/** Undefined where no file may be made beside the target, as when a browser was given only that one file. */
async function backUp(target: vscode.Uri, content: Uint8Array): Promise<vscode.Uri | undefined> {
  const backup = vscode.Uri.joinPath(target, '..', scratchName('old'));
  try {
    await create(backup, content);
    return backup;
  } catch (error) {
    if (isMissing(error) || (error instanceof vscode.FileSystemError && error.code === 'NoPermissions'))
      return undefined;
    throw error;
  }
}

async function discard(uri: vscode.Uri | undefined): Promise<void> {
  if (uri) await fs.delete(uri).then(undefined, no);
}

const yes = (): boolean => true;
const no = (): boolean => false;

class ExplainedError extends Error {}

function reasonOf(error: unknown): string {
  if (error instanceof ExplainedError) return error.message;
  const text = `${messageOf(error)} ${error instanceof vscode.FileSystemError ? error.code : ''}`;
  return REASONS.find(([code]) => code.test(text))?.[1] ?? messageOf(error);
}
