import type { ToPanel } from '../protocol/messages';
import { isEqual } from './equality';

/** What the session tells the host without being asked. */
export type SessionEvent =
  | { readonly type: 'batch'; readonly messages: readonly ToPanel[] }
  /** The lines of the selected cut, in that revision of the file. */
  | { readonly type: 'marks'; readonly revision: number; readonly lines: readonly number[] };

const ALWAYS_SENT: ReadonlySet<ToPanel['type']> = new Set(['rows', 'network', 'matches']);

/** Sends only what has changed, so that the page redraws nothing else. */
export class Outbox {
  private readonly lastSent = new Map<string, unknown>();

  constructor(private readonly emit: (event: SessionEvent) => void) {}

  send(all: readonly ToPanel[]): void {
    if (all.some(({ type }) => type === 'list')) this.forget('list', 'findings', 'selection');
    const messages = all.filter((message) => ALWAYS_SENT.has(message.type) || this.isNew(message));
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
    if (isEqual(this.lastSent.get(message.type), message)) return false;
    this.lastSent.set(message.type, message);
    return true;
  }
}
