// `workspace.fs` shows neither modes nor where a link leads, and cannot replace a file in one step. Node can.

import type { Stats } from 'node:fs';
import { open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type * as vscode from 'vscode';
import { READ_ONLY, scratchName } from '../saving/writeWhole';

const OWNER_MAY_WRITE = 0o200;

/**
 * Writes a draft beside the file that `target` leads to, and renames it over that file. Gives false where the draft
 * cannot take the file's place as its equal, so that the file must be written where it is.
 */
export async function replaceOnDisk(target: vscode.Uri, content: Uint8Array): Promise<boolean> {
  if (target.scheme !== 'file') return false;
  const path = await throughLinks(target.fsPath);
  const old = await stat(path).catch(ignoreMissing);
  if (old) await checkWritable(path, old);
  // The file's other names would keep the old content.
  if (old && old.nlink > 1) return false;

  const draft = join(dirname(path), scratchName('new'));
  try {
    await writeDraft(draft, content, old);
    await rename(draft, path);
    return true;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { syscall } = error as NodeJS.ErrnoException;
    // A file can be writable although its folder is not, or its owner cannot be kept.
    if (old && syscall !== 'write' && syscall !== 'fsync') return false;
    throw error;
  }
}

/** A link may lead to a file that does not exist yet. */
async function throughLinks(path: string): Promise<string> {
  const real = await realpath(path).catch((error: NodeJS.ErrnoException) => {
    // Any other failure leaves the path as it is: some drives on Windows can resolve none.
    if (error.code === 'ELOOP') throw error;
  });
  const link = real ? undefined : await readlink(path).catch(() => undefined);
  return link === undefined ? (real ?? path) : throughLinks(resolve(await throughLinks(dirname(path)), link));
}

async function checkWritable(path: string, old: Stats): Promise<void> {
  if (!old.isFile()) throw new Error('It is not an ordinary file. Choose another name.');
  // The system lets an administrator write to any file, and a rename asks nothing of the file that it replaces.
  if (!(old.mode & OWNER_MAY_WRITE)) throw new Error(READ_ONLY);
  // This fails at once if the file is not the user's to write, or if another program holds it on Windows.
  await (await open(path, 'r+')).close();
}

async function writeDraft(path: string, content: Uint8Array, old: Stats | undefined): Promise<void> {
  const draft = await open(path, 'wx', old?.mode);
  try {
    if (old) {
      await draft.chown(old.uid, old.gid);
      await draft.chmod(old.mode);
    }
    await draft.writeFile(content);
    await draft.sync();
  } finally {
    await draft.close();
  }
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}
