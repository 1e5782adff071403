import * as vscode from 'vscode';
import { type FileSummary, type FromPanel, readRequest, type ToPanel } from '../protocol/messages';
import type { SessionState } from '../protocol/savedState';
import { convert } from './convert';
import { nameOf } from './files';
import { reportingErrors } from './notify';
import { loadPage } from './page';
import { columnFor, reveal } from './reveal';
import { saveAs } from './saveAs';
import { saveQuestion } from './saveQuestion';
import { Solver } from './solver';

/** The panel of one file: it passes messages between the webview and the solver, and does what needs VS Code. */
export class CutsPanel {
  readonly solver: Solver;

  private ready = false;
  private file?: FileSummary;
  private mayAsk = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    uri: vscode.Uri,
    state: SessionState,
  ) {
    this.solver = new Solver(uri, state, (messages) => this.send(messages));
    this.showName();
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

  /** The panel takes the focus only for this, and only once after the user's command: never while they type. */
  askForMissingTerminals(): void {
    this.mayAsk = !(this.ready && this.file);
    if (this.mayAsk || this.file?.empty || !this.file?.missingRoles.length) return;
    this.panel.reveal();
    this.send([{ type: 'askForTerminals' }]);
  }

  moveTo(uri: vscode.Uri): void {
    this.solver.moveTo(uri);
    this.showName();
  }

  private showName(): void {
    this.panel.title = `Cuts: ${nameOf(this.solver.uri)}`;
    this.send([{ type: 'address', uri: this.solver.uri.toString() }]);
  }

  private send(messages: readonly ToPanel[]): void {
    if (!this.ready) return;
    void this.panel.webview.postMessage(messages);
    for (const message of messages) if (message.type === 'file') this.file = message.file;
    if (this.mayAsk) this.askForMissingTerminals();
  }

  private async handle(request: FromPanel): Promise<void> {
    const { uri, worker, state } = this.solver;
    switch (request.type) {
      case 'ready':
        this.ready = true;
        this.showName();
        return this.solver.tellAgain();
      case 'restart':
        return this.solver.update();
      case 'revealPlace':
        return reveal(uri, request.place, this.panel.viewColumn);
      case 'revealMember': {
        const line = await worker?.call('lineOf', request);
        return line === undefined ? undefined : reveal(uri, { line, column: 1, length: 0 }, this.panel.viewColumn);
      }
      case 'copyCut':
        return copy(await worker?.call('cutAsText', request), `Copied cut ${request.rank}`);
      case 'saveList': {
        const content = await worker?.call('listAsFile', request.format);
        if (!content) throw new Error('There is no list of cuts to save.');
        return saveAs(uri, request.format, content);
      }
      case 'savePicture':
        return saveAs(uri, request.format, Buffer.from(request.content, request.format === 'png' ? 'base64' : 'utf8'));
      case 'pictureFailed':
        throw new Error(`The picture was not saved. ${request.reason}`);
      case 'saveQuestion':
        return saveQuestion(this.solver, this.panel.viewColumn);
      case 'convert':
        return convert(uri, state.choices, columnFor(uri, this.panel.viewColumn));
      default:
        return this.solver.handle(request);
    }
  }
}

async function copy(text: string | undefined, confirmation: string): Promise<void> {
  if (text === undefined) return;
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(confirmation, 4000);
}
