import * as vscode from 'vscode';
import { areOneFile, folderOf, nameOf } from '../files/workspaceFile';
import { confirm, messageOf } from '../notify';
import type { Platform } from '../platform/platform';
import { writeWhole } from './writeWhole';

const KINDS = {
  csv: 'CSV table',
  json: 'JSON',
  geojson: 'GeoJSON',
  png: 'PNG picture',
  svg: 'SVG picture',
  graph: 'graph',
};

export interface Export {
  readonly format: keyof typeof KINDS;
  readonly content: Uint8Array;
  /** The files that it was made from, which it must never replace. The graph's is the first. */
  readonly inputs: readonly vscode.Uri[];
}

/** Asks where to save an export, and saves it there. */
export async function saveAs({ format, content, inputs }: Export, platform: Platform): Promise<void> {
  const [graph] = inputs;
  const folder = graph.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0]?.uri : folderOf(graph);
  const stem = nameOf(graph).replace(/(?<=.)\.[^.]*(\.gz)?$/i, '');
  const converted = /\.graph$/i.test(nameOf(graph)) ? `${stem}-converted` : stem;
  const name = `${format === 'graph' ? converted : `${stem}-cuts`}.${format}`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    filters: { [KINDS[format]]: [format] },
  });
  if (!target) return;
  try {
    await refuseInputs(target, inputs);
    await writeWhole(target, content, platform);
  } catch (error) {
    throw new Error(`${nameOf(target)} was not saved. ${messageOf(error)}`, { cause: error });
  }
  confirm(`Saved the ${KINDS[format]}`);
}

async function refuseInputs(target: vscode.Uri, inputs: readonly vscode.Uri[]): Promise<void> {
  for (const input of inputs) {
    if (!(await areOneFile(target, input))) continue;
    const what = input === inputs[0] ? 'the graph itself' : "the graph's table of nodes";
    throw new Error(`It is ${what}. Choose another name.`);
  }
}
