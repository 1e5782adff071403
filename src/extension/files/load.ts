// Loads what the readers need: the graph's file, and a table of nodes that gives its positions.

import * as vscode from 'vscode';
import { companionAmong, mayHaveCompanion } from '../../formats/companions';
import { sizeRefusal } from '../../formats/refusals';
import type { Choices } from '../../protocol/savedState';
import type { FileContent } from '../../session/file/fileContent';
import { LANGUAGE_ID, settingsFor } from '../manifest';
import { messageOf } from '../notify';
import type { Platform } from '../platform/platform';
import { folderOf, isMissing, namesIn, WorkspaceFile } from './workspaceFile';

export interface LoadedGraph {
  readonly content: Omit<FileContent, 'revision'>;
  /** The files that it came from. The graph's is the first. */
  readonly inputs: readonly vscode.Uri[];
}

const { fs } = vscode.workspace;

/** If the graph's own file cannot be loaded, this throws an error that says why. */
export async function loadGraph(
  file: WorkspaceFile,
  positionsFile: WorkspaceFile | undefined,
  platform: Platform,
): Promise<LoadedGraph> {
  const load = async (each: WorkspaceFile): Promise<{ fileName: string; content: string | Uint8Array }> => ({
    fileName: each.name,
    content: await contentOf(each, platform).catch((cause: unknown) => {
      const why = isMissing(cause) ? 'is no longer there.' : `cannot be read. ${messageOf(cause)}`;
      throw new Error(`${each.name} ${why}`, { cause });
    }),
  });
  const companionFile = positionsFile ? undefined : await companionOf(file);
  const [{ content }, companion, positions] = await Promise.all([
    load(file),
    companionFile && load(companionFile).catch(() => undefined),
    positionsFile && load(positionsFile).catch((error) => ({ fileName: positionsFile.name, error: messageOf(error) })),
  ]);
  const { defaultMode } = settingsFor(file.uri);
  return {
    content: { fileName: nameForDetection(file), content, companion, positions, defaultMode },
    inputs: [file, positionsFile ?? companionFile ?? []].flat().map(({ uri }) => uri),
  };
}

/** The table of nodes that the user chose in the panel. */
export function positionsFileOf({ positions }: Choices): WorkspaceFile | undefined {
  return positions === undefined ? undefined : new WorkspaceFile(vscode.Uri.parse(positions));
}

async function companionOf(file: WorkspaceFile): Promise<WorkspaceFile | undefined> {
  if (file.isUntitled || !mayHaveCompanion(file.name)) return undefined;
  const folder = folderOf(file.uri);
  const name = companionAmong(file.name, await namesIn(folder));
  return name === undefined ? undefined : new WorkspaceFile(vscode.Uri.joinPath(folder, name));
}

/** The editor's text, saved or not, or else the bytes on disk. */
async function contentOf(file: WorkspaceFile, platform: Platform): Promise<string | Uint8Array> {
  if (file.isUntitled) return (file.document ?? (await vscode.workspace.openTextDocument(file.uri))).getText();
  await file.learnSpellings();
  const document = file.isGzipped ? undefined : file.document;
  if (document?.isDirty) return document.getText();
  if (document) {
    // A deleted file's text lingers in the editor. Some texts, such as an old version, never had a file.
    if (await fs.stat(file.uri).then(() => false, isMissing)) throw vscode.FileSystemError.FileNotFound(file.uri);
    const text = document.getText();
    // If the editor lost characters in decoding, the readers do better with the bytes.
    if (!text.includes('\ufffd')) return text;
  }
  const { size } = await fs.stat(file.uri);
  const refusal = sizeRefusal(size);
  if (refusal) throw new Error(refusal.message);
  checkFits(size, platform);
  const bytes = await fs.readFile(file.uri);
  checkFits(unpackedSize(bytes), platform);
  return bytes;
}

function checkFits(size: number, { maxTextBytes = Infinity }: Platform): void {
  if (size <= maxTextBytes) return;
  const limit = `A browser has memory for ${maxTextBytes / 1e6} MB of text, and this is more.`;
  throw new Error(`${limit} Open it in VS Code on the desktop, or use the kcuts command.`);
}

/** A gzipped file states it in its last four bytes. */
function unpackedSize(bytes: Uint8Array): number {
  const isGzip = bytes.length >= 18 && bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true) : bytes.length;
}

/** A text in the `graph` language is a `.graph` file, whatever its name. */
function nameForDetection({ name, document, isUntitled }: WorkspaceFile): string | undefined {
  if (document?.languageId === LANGUAGE_ID) return /\.graph$/i.test(name) ? name : `${name}.graph`;
  return isUntitled && !name.includes('.') ? undefined : name;
}
