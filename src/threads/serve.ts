import { parentPort } from 'node:worker_threads';

export interface Call {
  readonly id: number;
  readonly method: string;
  readonly argument: unknown;
}

export type FromWorker<Event> = { readonly id: number; readonly result: unknown } | { readonly event: Event };

/** Answers the host's calls with the methods of `api`. Whatever they throw ends the thread, and the host says why. */
export function serve(api: object): void {
  parentPort?.on('message', ({ id, method, argument }: Call) => {
    post({ id, result: Reflect.apply(Reflect.get(api, method), api, [argument]) });
  });
}

/** Tells the host something that it has not asked for. */
export function emit<Event>(event: Event): void {
  post({ event });
}

function post<Event>(message: FromWorker<Event>): void {
  parentPort?.postMessage(message);
}
