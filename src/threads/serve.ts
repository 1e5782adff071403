// A worker's end of a `WorkerClient`. It is written as a web worker, and `nodeThread.ts` runs it under Node.

export interface Call {
  readonly id: number;
  readonly method: string;
  readonly argument: unknown;
}

export type FromWorker<Event> = { readonly id: number; readonly result: unknown } | { readonly event: Event };

const scope = globalThis as unknown as {
  onmessage: (event: { readonly data: never }) => void;
  postMessage(message: FromWorker<unknown>): void;
};

/**
 * Makes an API from the client's `start`, which is its first message, and answers its calls with that API's methods.
 * Whatever they throw ends the thread, and the client says why.
 */
export function serve<Start>(makeApi: (start: Start) => object): void {
  scope.onmessage = ({ data }: { data: { start: Start } }) => {
    const api = makeApi(data.start);
    scope.onmessage = ({ data: { id, method, argument } }: { data: Call }) =>
      scope.postMessage({ id, result: Reflect.apply(Reflect.get(api, method), api, [argument]) });
  };
}

/** Tells the client something that it has not asked for. */
export function emit<Event>(event: Event): void {
  scope.postMessage({ event });
}
