import { Worker } from 'node:worker_threads';
import type { Call, FromWorker } from '../threads/serve';
import { messageOf } from './errors';

/** With a limit, work that outgrows it ends its own thread, and not the extension host. */
const HEAP_MEGABYTES = 3072;

export interface Listeners<Event> {
  readonly onEvent?: (event: Event) => void;
  /** Not called after `terminate`. */
  readonly onDeath?: (reason: string) => void;
}

interface Options<Event> extends Listeners<Event> {
  /** What the user is told has failed, such as "The solver". */
  readonly name: string;
  readonly workerData?: unknown;
}

type Methods<Api> = { [Method in keyof Api]: (argument: never) => unknown };

/** A worker thread that serves `Api`, and the calls that await its answers. */
export class WorkerClient<Api extends Methods<Api>, Event = never> {
  /** Why the worker ended, unless that was by `terminate`. */
  death?: string;

  private readonly worker: Worker;
  private readonly waiting = new Map<number, (result: unknown) => void>();
  private calls = 0;
  private alive = true;

  constructor(script: string, { name, workerData, onEvent, onDeath }: Options<Event>) {
    const die = (what: string): void => {
      if (!this.alive) return;
      this.death = `${name} ${what}`;
      this.terminate();
      onDeath?.(this.death);
    };
    this.worker = new Worker(script, { workerData, resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } })
      .on('error', (error) => die(failureOf(error)))
      .on('messageerror', (error) => die(failureOf(error)))
      .on('exit', (code) => die(`ended unexpectedly, with exit code ${code}.`))
      .on('message', (message: FromWorker<Event>) => {
        if ('id' in message) this.settle(message.id, message.result);
        else if (this.alive) onEvent?.(message.event);
      });
  }

  /** Never rejects: if the worker ends first, the result is undefined. */
  call<Method extends keyof Api & string>(
    method: Method,
    ...[argument]: Parameters<Api[Method]>
  ): Promise<ReturnType<Api[Method]> | undefined> {
    if (!this.alive) return Promise.resolve(undefined);
    const call: Call = { id: this.calls++, method, argument };
    this.worker.postMessage(call);
    return new Promise((resolve) => this.waiting.set(call.id, resolve as (result: unknown) => void));
  }

  terminate(): void {
    this.alive = false;
    void this.worker.terminate();
    for (const id of this.waiting.keys()) this.settle(id, undefined);
  }

  private settle(id: number, result: unknown): void {
    this.waiting.get(id)?.(result);
    this.waiting.delete(id);
  }
}

function failureOf(error: unknown): string {
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return 'ran out of memory. Use a part of the graph, or ask for less.';
  }
  return `failed: ${messageOf(error)}`;
}
