import * as vscode from 'vscode';
import type { SessionRequest, ToPanel } from '../protocol/messages';
import type { SessionState } from '../protocol/savedState';
import type { WorkerEvent } from '../session/outbox';
import { messageOf } from './errors';
import { loadSource, nameOf } from './files';
import { FileWatcher } from './fileWatcher';
import { LineMarks } from './lineMarks';
import { type SolverWorker, startSolverWorker } from './solverWorker';

/** A search stops by itself and keeps its cuts. Reading cannot, so after this long its thread is ended. */
const STOP_GRACE_MILLISECONDS = 80;

/** Keeps a worker fed with the newest text of one file, and replaces the worker when it is lost. */
export class Solver implements vscode.Disposable {
  worker?: SolverWorker;

  private watcher: FileWatcher;
  private readonly marks = new LineMarks(() => this);
  private halt?: ToPanel;
  private workerReads = false;
  private updating?: Promise<void>;
  private outdated = false;

  constructor(
    public uri: vscode.Uri,
    public state: SessionState,
    private readonly send: (messages: readonly ToPanel[]) => void,
  ) {
    this.watcher = new FileWatcher(uri, 0, () => void this.update());
    void this.update();
  }

  get revision(): number {
    return this.watcher.revision;
  }

  /** Texts that come while the worker still reads one are passed over, but for the last. */
  update(): Promise<void> {
    this.outdated = true;
    return (this.updating ??= this.readUntilCurrent());
  }

  moveTo(uri: vscode.Uri): void {
    this.uri = uri;
    this.watcher.dispose();
    this.watcher = new FileWatcher(uri, this.revision + 1, () => void this.update());
    void this.update();
  }

  tellAgain(): void {
    if (this.halt) this.send([this.halt]);
    else void this.worker?.call('tellAgain');
  }

  /** A new choice may be the cure for a lost worker, as a lower k is, so it starts another. */
  async handle(request: SessionRequest): Promise<void> {
    if (request.type === 'stop') return this.stop();
    if (!this.worker && !('list' in request)) await this.update();
    await this.worker?.call('handle', request);
  }

  dispose(): void {
    this.outdated = false;
    this.worker?.terminate();
    this.watcher.dispose();
    this.marks.dispose();
  }

  private async stop(): Promise<void> {
    const timer = setTimeout(() => {
      if (!this.workerReads) return;
      this.outdated = false;
      this.end('Stopped before the file was read.');
    }, STOP_GRACE_MILLISECONDS);
    await this.updating;
    await this.worker?.call('handle', { type: 'stop' });
    clearTimeout(timer);
  }

  private async readUntilCurrent(): Promise<void> {
    while (this.outdated) {
      this.outdated = false;
      await this.read();
    }
    this.updating = undefined;
  }

  private async read(): Promise<void> {
    const worker = (this.worker ??= this.startWorker());
    try {
      await worker.call('read', await loadSource(this.uri, this.revision));
    } catch (error) {
      const gone = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
      this.end(`${nameOf(this.uri)} ${gone ? 'is no longer there.' : `cannot be read. ${messageOf(error)}`}`);
    }
  }

  private startWorker(): SolverWorker {
    this.halt = undefined;
    this.workerReads = true;
    return startSolverWorker(this.state, {
      onEvent: (event) => this.receive(event),
      onDeath: (reason) => this.end(reason),
    });
  }

  private receive(event: WorkerEvent): void {
    if (event.type === 'marks') return this.marks.show(event);
    for (const message of event.messages) {
      if (message.type === 'state') this.state = message.state;
      if (message.type === 'progress') this.workerReads = message.progress.status === 'reading';
    }
    this.send(event.messages);
  }

  private end(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.halt = { type: 'halted', reason };
    this.marks.show(undefined);
    this.send([this.halt]);
  }
}
