// The one way of calling a worker, on the desktop and on the web. `serve.ts` is its other end.

import type { Call, FromWorker } from './serve';

/** A running script: a `nodeThread` or a `webThread`. */
export interface Thread {
  post(message: unknown): void;
  end(): void;
}

export interface ThreadEvents {
  onMessage(message: unknown): void;
  /** `what` completes a sentence about the thread, such as "ran out of memory." */
  onFailure(what: string): void;
}

export type StartThread = (events: ThreadEvents) => Thread;

interface Options<Event> {
  /** What the user is told has failed, such as "The solver". */
  readonly name: string;
  /** What the worker makes its API from. */
  readonly start?: unknown;
  readonly onEvent?: (event: Event) => void;
  /** Not called after `terminate`. */
  readonly onDeath?: (reason: string) => void;
}

type Methods<Api> = { [Method in keyof Api]: (argument: never) => unknown };

/** A worker that serves `Api`, and the calls that await its answers. */
export class WorkerClient<Api extends Methods<Api>, Event = never> {
  /** Why the worker ended, unless that was by `terminate`. */
  death?: string;

  private readonly thread: Thread;
  private readonly waiting = new Map<number, (result: unknown) => void>();
  private calls = 0;
  private alive = true;

  constructor(startThread: StartThread, { name, start, onEvent, onDeath }: Options<Event>) {
    this.thread = startThread({
      onMessage: (message: FromWorker<Event>) => {
        if ('id' in message) this.settle(message.id, message.result);
        else if (this.alive) onEvent?.(message.event);
      },
      onFailure: (what) => {
        if (!this.alive) return;
        this.death = `${name} ${what}`;
        this.terminate();
        onDeath?.(this.death);
      },
    });
    this.thread.post({ start });
  }

  /** Never rejects: if the worker ends first, the result is undefined. */
  call<Method extends keyof Api & string>(
    method: Method,
    ...[argument]: Parameters<Api[Method]>
  ): Promise<ReturnType<Api[Method]> | undefined> {
    if (!this.alive) return Promise.resolve(undefined);
    const call: Call = { id: this.calls++, method, argument };
    this.thread.post(call);
    return new Promise((resolve) => this.waiting.set(call.id, resolve as (result: unknown) => void));
  }

  terminate(): void {
    this.alive = false;
    this.thread.end();
    for (const id of this.waiting.keys()) this.settle(id, undefined);
  }

  private settle(id: number, result: unknown): void {
    this.waiting.get(id)?.(result);
    this.waiting.delete(id);
  }
}

const OUT_OF_MEMORY = /out of memory|memory limit|allocation failed/i;

/** Words an error that ended a thread, for `onFailure`. */
export function failure(message: string): string {
  return OUT_OF_MEMORY.test(message)
    ? 'ran out of memory. Use a part of the graph, or ask for less.'
    : `failed: ${message}`;
}
