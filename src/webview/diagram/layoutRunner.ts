import type { Point } from '../../layout/geometry';
import type { LayoutJob } from '../../layout/job';
import { layOut } from '../../layout/layout';

/** A job this small is done before a worker could have started. */
const MAX_INLINE_EDGES = 24;
const MAX_INLINE_NODES = 16;

/** Runs layouts without holding up the page, one at a time. */
export class LayoutRunner {
  private script?: Promise<string>;
  private running?: AbortController;

  constructor(private readonly workerUrl: string) {}

  /** Cancels the job before it, which then yields undefined. */
  run(job: LayoutJob): Point[] | Promise<Point[] | undefined> {
    this.cancel();
    if (job.edges.length <= MAX_INLINE_EDGES && job.nodes.length <= MAX_INLINE_NODES) return layOut(job);
    const { signal } = (this.running = new AbortController());
    // Where no worker can start, a short wait is better than no picture.
    return this.inWorker(job, signal).catch(() => (signal.aborted ? undefined : layOut(job)));
  }

  cancel(): void {
    this.running?.abort();
  }

  private async inWorker(job: LayoutJob, signal: AbortSignal): Promise<Point[]> {
    // A webview may start a worker only from a blob.
    this.script ??= fetch(this.workerUrl).then(async (response) => URL.createObjectURL(await response.blob()));
    const script = await this.script;
    signal.throwIfAborted();
    const worker = new Worker(script);
    return new Promise<Point[]>((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = signal.onabort = reject;
      worker.postMessage(job);
    }).finally(() => worker.terminate());
  }
}
