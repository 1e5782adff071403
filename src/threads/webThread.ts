import { failure, type Thread, type ThreadEvents } from './workerClient';

/**
 * Runs a script in a web worker, once it is loaded. It comes as bytes, since VS Code's web extension host refuses to
 * start a worker from an extension's own address.
 */
export function webThread(script: PromiseLike<Uint8Array>, { onMessage, onFailure }: ThreadEvents): Thread {
  const started = Promise.resolve(script).then((bytes) => {
    const url = URL.createObjectURL(new Blob([bytes.slice()], { type: 'text/javascript' }));
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onFailure(failure('Its answer could not be read.'));
    worker.onerror = (event) => {
      event.preventDefault();
      onFailure(failure(event.message?.replace(/^Uncaught (\w*Error: )?/, '') ?? 'It could not be started.'));
    };
    return { worker, url };
  });
  const onceStarted = (step: (thread: Awaited<typeof started>) => void): void =>
    void started.then(step).catch((error: Error) => onFailure(failure(error.message)));
  return {
    post: (message) => onceStarted(({ worker }) => worker.postMessage(message)),
    end: () =>
      onceStarted(({ worker, url }) => {
        worker.terminate();
        URL.revokeObjectURL(url);
      }),
  };
}
