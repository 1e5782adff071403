import * as vscode from 'vscode';
import type { SessionRequest, ToPanel } from '../../protocol/messages';
import type { SessionState } from '../../protocol/savedState';
import type { SessionApi } from '../../session/api';
import type { SessionEvent } from '../../session/outbox';
import { WorkerClient } from '../../threads/workerClient';
import { FileWatcher } from '../files/fileWatcher';
import { loadGraph, positionsFileOf } from '../files/load';
import { hasUnsharedEdits } from '../files/tabs';
import type { WorkspaceFile } from '../files/workspaceFile';
import { onSettingChange, settingsFor } from '../manifest';
import { messageOf } from '../notify';
import type { Platform } from '../platform/platform';
import { LineMarks } from './lineMarks';

type Outdated = Extract<ToPanel, { type: 'outdated' }>;

/** A search stops by itself and keeps its cuts. Reading cannot, so after this long its thread is ended. */
const STOP_GRACE_MILLISECONDS = 80;
/** The panel says that it waits for a file only after this long, so that typing does not make it flash. */
const SLOW_LOAD_MILLISECONDS = 500;

const CURRENT: Outdated = { type: 'outdated' };
const LOADING: Outdated = { type: 'outdated', reason: 'The file is being loaded again.' };
const AWAITS_SAVE: Outdated = {
  type: 'outdated',
  reason: 'The file has unsaved edits, and the list follows when you save it.',
  canUpdate: true,
};
const CANNOT_SEE_EDITS: Outdated = {
  type: 'outdated',
  reason:
    'The saved text is used, as VS Code does not share the unsaved edits of this file. Save it to update the list.',
};

/** Keeps a worker fed with the newest text of one file, or else tells the panel that it is not, and why. */
export class Solver implements vscode.Disposable {
  worker?: WorkerClient<SessionApi, SessionEvent>;
  /** The files that were last loaded. The graph's is the first. */
  inputs: readonly vscode.Uri[] = [];

  private watcher: FileWatcher;
  private positionsFile?: WorkspaceFile;
  private readonly marks = new LineMarks(() => this);
  private readonly subscription = vscode.Disposable.from(
    this.marks,
    onSettingChange('update', () => this.follow()),
    onSettingChange('defaultMode', () => void this.update()),
  );
  private halt?: ToPanel;
  private outdated = CURRENT;
  private workerReads = false;
  private loadedRevision = 0;
  private updating?: Promise<void>;
  private mustRead = false;
  private isDisposed = false;

  constructor(
    public file: WorkspaceFile,
    public state: SessionState,
    private readonly platform: Platform,
    private readonly send: (messages: readonly ToPanel[]) => void,
  ) {
    this.watcher = this.watch(0);
    void this.update();
  }

  get revision(): number {
    return this.watcher.revision;
  }

  /** Texts that come while the worker still reads one are passed over, but for the last. */
  update(): Promise<void> {
    if (this.isDisposed) return Promise.resolve();
    this.mustRead = true;
    return (this.updating ??= this.readUntilCurrent());
  }

  checkDisk(): Promise<void> {
    return this.watcher.checkDisk();
  }

  moveTo(file: WorkspaceFile): void {
    this.file = file;
    this.watchAnew();
  }

  /** For a page that has just been loaded. */
  tellAgain(): void {
    this.send([this.outdated]);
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
    this.isDisposed = true;
    this.mustRead = false;
    this.worker?.terminate();
    this.watcher.dispose();
    this.subscription.dispose();
  }

  private watch(revision: number): FileWatcher {
    this.positionsFile = positionsFileOf(this.state.choices);
    return new FileWatcher(this.file, this.positionsFile, revision, () => this.follow());
  }

  private watchAnew(): void {
    this.watcher.dispose();
    this.watcher = this.watch(this.revision + 1);
    void this.update();
  }

  private get awaitsSave(): boolean {
    const isBehind = this.loadedRevision !== this.revision && this.watcher.hasUnsavedEdits;
    return isBehind && settingsFor(this.file.uri).update === 'onSave';
  }

  private follow(): void {
    if (this.loadedRevision !== this.revision && !this.awaitsSave) void this.update();
    else if (this.outdated !== LOADING) this.tellOutdated();
  }

  private tellOutdated(outdated = this.unseenEdits()): void {
    if (outdated !== this.outdated) this.send([(this.outdated = outdated)]);
  }

  private unseenEdits(): Outdated {
    if (this.awaitsSave) return AWAITS_SAVE;
    return hasUnsharedEdits(this.file) ? CANNOT_SEE_EDITS : CURRENT;
  }

  private async stop(): Promise<void> {
    const timer = setTimeout(() => {
      if (!this.workerReads) return;
      this.mustRead = false;
      this.end('Stopped before the file was read.');
    }, STOP_GRACE_MILLISECONDS);
    await this.updating;
    await this.worker?.call('handle', { type: 'stop' });
    clearTimeout(timer);
  }

  private async readUntilCurrent(): Promise<void> {
    while (this.mustRead) {
      this.mustRead = false;
      await this.read();
    }
    this.updating = undefined;
  }

  private async read(): Promise<void> {
    const revision = (this.loadedRevision = this.revision);
    this.watcher.noteDisk();
    const timer = this.worker && setTimeout(() => this.tellOutdated(LOADING), SLOW_LOAD_MILLISECONDS);
    try {
      const worker = (this.worker ??= this.startWorker());
      const { content, inputs } = await loadGraph(this.file, this.positionsFile, this.platform);
      clearTimeout(timer);
      this.inputs = inputs;
      this.tellOutdated();
      await worker.call('read', { ...content, revision });
    } catch (error) {
      clearTimeout(timer);
      this.end(messageOf(error));
    }
  }

  private startWorker(): WorkerClient<SessionApi, SessionEvent> {
    this.halt = undefined;
    this.workerReads = true;
    return new WorkerClient(this.platform.thread('worker.js'), {
      name: 'The solver',
      start: this.state,
      onEvent: (event) => this.receive(event),
      onDeath: (reason) => this.end(reason),
    });
  }

  private receive(event: SessionEvent): void {
    if (event.type === 'marks') return this.marks.show(event);
    const { positions } = this.state.choices;
    for (const message of event.messages) {
      if (message.type === 'state') this.state = message.state;
      if (message.type === 'progress') this.workerReads = message.progress.status === 'reading';
    }
    this.send(event.messages);
    if (this.state.choices.positions !== positions) this.watchAnew();
  }

  private end(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.halt = { type: 'halted', reason };
    this.marks.show(undefined);
    this.tellOutdated(CURRENT);
    this.send([this.halt]);
  }
}
