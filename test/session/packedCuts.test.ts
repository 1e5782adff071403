import assert from 'node:assert/strict';
import type { Cut } from '../../src/graph/cut';
import { MAX_EDGES } from '../../src/graph/limits';
import { PackedCuts } from '../../src/session/list/packedCuts';
import { Random } from '../support/random';
import { tiedRoutes } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

function randomCut(random: Random, rank: number): Cut {
  const members = (most: number): number[] => {
    const range = [3, 200, MAX_EDGES][random.below(3)];
    return [...new Set(Array.from({ length: random.below(most) }, () => random.below(range)))].sort((a, b) => a - b);
  };
  const some = (all: number[]): number[] => all.filter(() => random.below(4) === 0);
  const [edges, nodes] = [members(300), members(4)];
  const [spareEdges, spareNodes] = [some(edges), some(nodes)];
  const minimal = spareEdges.length + spareNodes.length === 0;
  const weight = `${random.below(1e9)}.${'7'.repeat(1 + random.below(200))}`;
  const cut = { rank, weight, minimal, edges, reversedEdges: some(edges), spareEdges, nodes, spareNodes };
  return random.below(2) ? cut : { ...cut, cutOff: random.below(3) * 2_000_000 };
}

describe('the cuts that a panel keeps', () => {
  it('come back as they went in', () => {
    const random = new Random(1);
    const cuts = Array.from({ length: 500 }, (_, index) => randomCut(random, index + 1));
    const packed = new PackedCuts();
    for (const cut of cuts) packed.push(cut);
    assert.deepEqual([...packed], cuts);
  });

  it('take under 4 bytes an edge, even if the edges are spread over the largest graph', () => {
    const edges = Array.from({ length: 1000 }, (_, index) => index * (MAX_EDGES / 1000));
    const packed = new PackedCuts();
    const none = { reversedEdges: [], spareEdges: [], nodes: [], spareNodes: [] };
    for (let rank = 1; rank <= 2000; rank++) packed.push({ rank, weight: '1000', minimal: true, edges, ...none });
    assert.ok(packed.bytes < 4 * 1000 * 2000, `${packed.bytes} bytes`);
  });

  it('end the search when they fill their memory, and the list says that it is short', async () => {
    const panel = new SessionDriver(undefined, 20_000);
    await panel.read(tiedRoutes(20, 100_000));
    const { progress, rows } = panel.model;
    assert.deepEqual([progress.status, progress.found], ['full', rows.length]);
    assert.ok(rows.length > 100 && rows.length < 2000, `${rows.length} rows`);
    const { status, cuts } = JSON.parse(panel.exported('json'));
    assert.deepEqual([status, cuts.length], ['stopped', rows.length]);
  });
});
