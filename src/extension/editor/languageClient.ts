import type * as vscode from 'vscode';
import type { Features } from '../../language/languageService';
import type { LanguageApi, Request } from '../../threads/languageApi';
import { type StartThread, WorkerClient } from '../../threads/workerClient';

type Answer<Name extends keyof Features> = ReturnType<Features[Name]>;

/** What the client needs of a document. */
type Document = Pick<vscode.TextDocument, 'version' | 'getText'>;

/** Puts questions about documents to the language worker, one at a time. A worker that dies is replaced. */
export class LanguageClient implements vscode.Disposable {
  private worker?: WorkerClient<LanguageApi>;
  /** The text that the worker holds. */
  private sent?: string;
  private queue: Promise<unknown> = Promise.resolve();
  private isDisposed = false;

  constructor(private readonly startThread: StartThread) {}

  /**
   * Gives undefined if the document changes first, since offsets in the answer would be wrong. So of the questions
   * that pile up while someone types in a large file, only the last ones cost anything.
   */
  ask<Name extends keyof Features>(
    document: Document,
    feature: Name,
    ...parameters: Parameters<Features[Name]>
  ): Promise<Answer<Name> | undefined> {
    const { version } = document;
    return this.askWhile(() => document.version === version, document.getText(), feature, ...parameters);
  }

  /** Asks about `text`, and gives undefined once the answer is no longer wanted. */
  askWhile<Name extends keyof Features>(
    isWanted: () => boolean,
    text: string,
    feature: Name,
    ...parameters: Parameters<Features[Name]>
  ): Promise<Answer<Name> | undefined> {
    const answer = this.queue.then(async () => {
      const result = isWanted() && !this.isDisposed ? await this.send(text, { feature, parameters }) : undefined;
      return isWanted() ? (result as Answer<Name>) : undefined;
    });
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  dispose(): void {
    this.isDisposed = true;
    this.worker?.terminate();
  }

  private async send(text: string, request: Request): Promise<unknown> {
    const onDeath = (): void => (this.worker = this.sent = undefined);
    const worker = (this.worker ??= new WorkerClient(this.startThread, { name: 'The language worker', onDeath }));
    const isHeld = this.sent === text;
    this.sent = text;
    const answer = await worker.call('ask', isHeld ? request : { ...request, text });
    if (worker.death) throw new Error(worker.death);
    return answer;
  }
}
