import type { ToPanel } from '../protocol/messages';

/** What the worker tells the host without being asked. */
export type WorkerEvent =
  | { readonly type: 'batch'; readonly messages: readonly ToPanel[] }
  /** The lines of the selected cut, in that revision of the file. */
  | { readonly type: 'marks'; readonly revision: number; readonly lines: readonly number[] };

const REPEATABLE: ReadonlySet<string> = new Set(['rows', 'scene', 'matches']);

/** Sends only what has changed, so that the panel redraws nothing else. */
export class Outbox {
  private readonly lastSent = new Map<string, string>();

  constructor(private readonly emit: (event: WorkerEvent) => void) {}

  send(all: readonly ToPanel[]): void {
    if (all.some(({ type }) => type === 'list')) this.forget('list', 'findings', 'selection');
    const messages = all.filter((message) => REPEATABLE.has(message.type) || this.isNew(message));
    if (messages.length > 0) this.emit({ type: 'batch', messages });
  }

  mark(revision: number, lines: readonly number[]): void {
    const event = { type: 'marks', revision, lines } as const;
    if (this.isNew(event)) this.emit(event);
  }

  forget(...types: ToPanel['type'][]): void {
    for (const type of types) this.lastSent.delete(type);
  }

  forgetAll(): void {
    this.lastSent.clear();
  }

  private isNew(message: { readonly type: string }): boolean {
    const json = JSON.stringify(message);
    if (this.lastSent.get(message.type) === json) return false;
    this.lastSent.set(message.type, json);
    return true;
  }
}
