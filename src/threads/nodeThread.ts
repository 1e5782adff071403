import { Worker } from 'node:worker_threads';
import { failure, type Thread, type ThreadEvents } from './workerClient';

/**
 * Under Node, work that outgrows this ends only its own thread. Desktop VS Code gives all of its threads one heap, so
 * there the session's own limit on what it keeps is what protects the host.
 */
const HEAP_MEGABYTES = 3072;

/** Gives a script the two globals of a web worker that it needs, so that one bundle serves both platforms. */
const AS_WEB_WORKER = `
  const { parentPort, workerData: script } = require('node:worker_threads');
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  parentPort.on('message', (data) => globalThis.onmessage({ data }));
  require(script);`;

/** Runs the script at an absolute path in one of Node's worker threads. */
export function nodeThread(script: string, { onMessage, onFailure }: ThreadEvents): Thread {
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
  const fail = (error: unknown): void => onFailure(failure(error instanceof Error ? error.message : String(error)));
  const worker = new Worker(AS_WEB_WORKER, { eval: true, workerData: script, resourceLimits })
    .on('message', onMessage)
    .on('error', fail)
    .on('messageerror', fail)
    .on('exit', (code) => onFailure(`ended unexpectedly, with exit code ${code}.`));
  return { post: (message) => worker.postMessage(message), end: () => void worker.terminate() };
}
