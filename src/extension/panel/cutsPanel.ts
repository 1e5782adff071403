import * as vscode from 'vscode';
import type { Place } from '../../graph/diagnostic';
import { type FromPanel, readRequest, type ToPanel } from '../../protocol/messages';
import type { SessionState } from '../../protocol/savedState';
import { columnForText, reveal } from '../files/tabs';
import { folderOf, type WorkspaceFile } from '../files/workspaceFile';
import { confirm, reportingErrors } from '../notify';
import type { Platform } from '../platform/platform';
import { convertFile } from '../saving/convertFile';
import { type Export, saveAs } from '../saving/saveAs';
import { saveToFile } from '../saving/saveToFile';
import { loadPage } from './page';
import { Solver } from './solver';

interface PanelContext {
  readonly extensionUri: vscode.Uri;
  readonly platform: Platform;
  /** Called when the solver has a new state. */
  readonly onState: () => void;
}

/** The panel of one file: it passes messages between the webview and the solver, and does what needs VS Code. */
export class CutsPanel {
  readonly solver: Solver;

  private readonly platform: Platform;
  private ready = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    file: WorkspaceFile,
    state: SessionState,
    { extensionUri, platform, onState }: PanelContext,
  ) {
    this.platform = platform;
    this.solver = new Solver(file, state, platform, (messages) => {
      if (messages.some(({ type }) => type === 'state')) onState();
      this.send(messages);
    });
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media/icon.png');
    panel.onDidDispose(() => {
      this.ready = false;
      this.solver.dispose();
    });
    panel.webview.onDidReceiveMessage((message: unknown) => {
      const request = readRequest(message);
      if (request) void reportingErrors(() => this.handle(request));
    });
    loadPage(panel.webview, extensionUri);
  }

  get file(): WorkspaceFile {
    return this.solver.file;
  }

  moveTo(file: WorkspaceFile): void {
    this.solver.moveTo(file);
    this.tellAddress();
  }

  private get textColumn(): vscode.ViewColumn {
    return columnForText(this.file, this.panel.viewColumn);
  }

  private tellAddress(): void {
    this.send([{ type: 'address', uri: this.file.uri.toString() }]);
  }

  /** VS Code passes typed arrays on as they are, and turns only the rest into JSON. */
  private send(messages: readonly ToPanel[]): void {
    if (this.ready) void this.panel.webview.postMessage(messages);
  }

  private async handle(request: FromPanel): Promise<void> {
    const { file, worker, state } = this.solver;
    switch (request.type) {
      case 'ready':
        this.ready = true;
        this.tellAddress();
        return this.solver.tellAgain();
      case 'ping':
        this.send([{ type: 'pong' }]);
        return this.panel.visible ? this.solver.checkDisk() : undefined;
      case 'restart':
        return this.solver.update();
      case 'revealPlace':
        return this.reveal(request.place);
      case 'revealLine': {
        const line = await worker?.call('lineOf', request);
        return line === undefined ? undefined : this.reveal({ line, column: 1, length: 0 });
      }
      case 'copyCut':
        return copy(await worker?.call('cutAsText', request), `Copied cut ${request.rank}`);
      case 'saveList': {
        const list = (await worker?.call('listAsFile', request.format)) ?? {
          error: 'There is no list of cuts to save.',
        };
        if ('error' in list) throw new Error(list.error);
        return this.save(request.format, list.bytes);
      }
      case 'savePicture': {
        const { format, content } = request;
        return this.save(format, format === 'png' ? fromBase64(content) : new TextEncoder().encode(content));
      }
      case 'pictureFailed':
        throw new Error(`The picture was not saved. ${request.reason}`);
      case 'saveQuestion':
        return saveToFile(file, (text) => worker?.call('questionEdits', text), this.textColumn);
      case 'convert':
        return convertFile(file, state.choices, this.platform, this.textColumn);
      case 'choosePositions':
        return this.choosePositions();
      default:
        return this.solver.handle(request);
    }
  }

  private reveal(place: Place): Promise<void> {
    return reveal(this.file, place, this.textColumn);
  }

  private save(format: Export['format'], content: Uint8Array): Promise<void> {
    return saveAs({ format, content, inputs: [this.file.uri, ...this.solver.inputs.slice(1)] }, this.platform);
  }

  private async choosePositions(): Promise<void> {
    const chosen = await vscode.window.showOpenDialog({
      title: 'Choose a table of nodes with their positions',
      defaultUri: this.file.isUntitled ? undefined : folderOf(this.file.uri),
    });
    if (chosen) await this.solver.handle({ type: 'setReading', reading: { positions: chosen[0].toString() } });
  }
}

async function copy(text: string | undefined, confirmation: string): Promise<void> {
  if (text === undefined) return;
  await vscode.env.clipboard.writeText(text);
  confirm(confirmation);
}

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
}
