import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CutSearch } from '../../src/cuts/search';
import { readText } from '../../src/formats/read';
import { resolveQuestion } from '../../src/graph/resolve';
import { kcuts } from '../support/kcuts';
import { wadingGrid } from '../support/sampleGraphs';

const text = wadingGrid(40);
const reading = readText(text);
const { question } = resolveQuestion(reading, { force: [1] });

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapUsed(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** The most that the heap grows by, on the way through so many cuts with spare edges. */
function memoryOfSearch(skips: number, mostWaiting: number): number {
  let stopAt = 0;
  const tuning = { workBetweenChecks: 10_000, frontierSizes: [mostWaiting, mostWaiting] } as const;
  const before = heapUsed();
  const search = new CutSearch(reading.graph, question, ({ skipped }) => skipped < stopAt, tuning);
  let most = 0;
  for (stopAt = skips / 4; stopAt <= skips; stopAt += skips / 4) {
    assert.equal(search.next(), undefined);
    most = Math.max(most, heapUsed() - before);
  }
  return most;
}

describe('a search that finds only cuts with spare edges', () => {
  it('reports its progress, stops when told, and can go on', () => {
    const reports = [];
    const search = new CutSearch(reading.graph, question, (progress) => reports.push(progress) % 50 !== 0);
    assert.equal(search.next(), undefined);
    assert.deepEqual([search.status, reports.length], ['stopped', 50]);
    assert.equal(search.next(), undefined);
    assert.deepEqual([search.status, reports.length], ['stopped', 100]);
    assert.ok(reports[99].skipped > reports[49].skipped);
  });

  it('ends at --timeout, and says that the list is short', () => {
    const { status, stdout, stderr } = kcuts(['-', '--force', '1', '--timeout', '0.5', '--format', 'json'], {
      input: text,
    });
    assert.equal(status, 3);
    assert.equal(JSON.parse(stdout).status, 'stopped');
    assert.match(stderr, /0 of 10 cuts/);
  });

  it('holds no more classes than its limit allows', () => {
    const bounded = memoryOfSearch(4000, 100);
    const unbounded = memoryOfSearch(4000, Infinity);
    assert.ok(bounded < unbounded / 3, `${bounded} bytes, against ${unbounded} with no limit`);
  });
});
