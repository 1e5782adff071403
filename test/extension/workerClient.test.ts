import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeThread } from '../../src/threads/nodeThread';
import { WorkerClient } from '../../src/threads/workerClient';
import type { SessionApi } from '../../src/session/api';

describe('the client of a worker', () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'kcuts-worker-'))));
  after(() => rmSync(folder, { recursive: true }));

  /** Starts a worker that does `reaction` when it is called. */
  function start(reaction: string): { client: WorkerClient<SessionApi>; deaths: string[] } {
    const script = join(folder, 'worker.cjs');
    const deaths: string[] = [];
    writeFileSync(script, `onmessage = ({ data }) => { if (data.method) { ${reaction} } };`);
    return {
      client: new WorkerClient((events) => nodeThread(script, events), {
        name: 'The solver',
        onDeath: (reason) => deaths.push(reason),
      }),
      deaths,
    };
  }

  for (const [reaction, reason] of [
    ['throw new Error("Out of order.")', 'The solver failed: Out of order.'],
    ['new ArrayBuffer(2 ** 52)', 'The solver ran out of memory. Use a part of the graph, or ask for less.'],
    ['process.exit(7)', 'The solver ended unexpectedly, with exit code 7.'],
  ]) {
    it(`reports once, and settles every call, after ${reaction}`, async () => {
      const { client, deaths } = start(reaction);
      assert.deepEqual(await Promise.all([client.call('tellAgain'), client.call('tellAgain')]), [undefined, undefined]);
      assert.equal(await client.call('tellAgain'), undefined);
      assert.deepEqual(deaths, [reason]);
    });
  }

  it('ends a worker that never answers, and reports no death', async () => {
    const { client, deaths } = start('for (;;);');
    const answer = client.call('tellAgain');
    client.terminate();
    assert.deepEqual([await answer, deaths], [undefined, []]);
  });
});
