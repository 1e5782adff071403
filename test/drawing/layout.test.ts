import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { bounds, cross } from '../../src/layout/geometry';
import { forSeeds } from '../scene/support';
import { Random } from '../support/random';
import { DIAMOND } from '../support/sampleGraphs';
import { assertApart, drawnText, newMemory, TALL, typedGraph, WIDE } from './support';

const range = (count: number): number[] => [...Array(count).keys()];

describe('the layout of a whole graph', () => {
  it('is the same every time, with no node on another', () => {
    forSeeds(30, (seed) => {
      const frame = seed % 2 === 0 ? WIDE : TALL;
      const { boxes } = drawnText(typedGraph(seed), { frame });
      assertApart(boxes);
      assert.deepEqual(drawnText(typedGraph(seed), { frame }).boxes, boxes);
    });
  });

  it('runs from source to sink along the longer side', () => {
    for (const [frame, axis] of [
      [WIDE, 'x'],
      [TALL, 'y'],
    ] as const) {
      const { at } = drawnText(DIAMOND, { frame });
      for (const name of ['a', 'b']) assert.ok(at('s')[axis] < at(name)[axis] && at(name)[axis] < at('t')[axis]);
    }
  });

  // The town is too large for names in boxes, and is made for the map.
  for (const file of readdirSync('examples').filter((name) => name !== 'town.graph')) {
    it(`crosses no edges in ${file}`, () => {
      const { boxes, edges } = drawnText(readFileSync(`examples/${file}`, 'utf8'));
      for (const a of edges) {
        assert.ok(!edges.some((b) => cross(boxes[a.from], boxes[a.to], boxes[b.from], boxes[b.to])));
      }
    });
  }

  it('gives each side of a matching its own column', () => {
    const random = new Random(1);
    const lines = range(6).flatMap((row) => [
      `s -> worker${row}`,
      `job${row} -> t`,
      ...[row, random.below(6), random.below(6)].map((job) => `worker${row} -> job${job}`),
    ]);
    const { at } = drawnText(lines.join('\n'));
    for (const side of ['worker', 'job']) assert.equal(new Set(range(6).map((row) => at(side + row).x)).size, 1);
  });

  it('winds a long chain through the frame, but not a short one', () => {
    assert.equal(bounds(drawnText('s -> a -> b -> c -> t', { frame: { width: 150, height: 140 } }).boxes).height, 0);
    const { width, height } = bounds(drawnText(['s', ...range(24), 't'].join(' -> ')).boxes);
    assert.ok(width < 1.2 * WIDE.width && height < 1.2 * WIDE.height, `${width} by ${height}`);
  });

  for (const unit of ['1', '1e-200', '1e200']) {
    it(`keeps the file's positions in units of ${unit}, with north up`, () => {
      const { at } = drawnText(`s -> a -> t\nnode s at 0 0\nnode a at 0 ${unit}\nnode t at ${unit} 0`);
      assert.deepEqual([at('a').x, at('t').y], [at('s').x, at('s').y]);
      assert.ok(at('t').x - at('s').x > 100);
      assert.equal(Math.round(at('s').y - at('a').y), Math.round(at('t').x - at('s').x));
    });
  }

  it('leaves the nodes where they are when one is added, until it is told to forget them', () => {
    const memory = newMemory();
    const edited = `${DIAMOND}a -> new -> t`;
    const before = drawnText(DIAMOND, { memory });
    const after = drawnText(edited, { memory });
    for (const name of ['s', 'a', 'b', 't']) assert.deepEqual(after.at(name), before.at(name));
    assertApart(after.boxes);
    memory.forget();
    assert.deepEqual(drawnText(edited, { memory }).boxes, drawnText(edited).boxes);
  });

  it('restores a node that was moved', () => {
    const memory = newMemory();
    memory.move(drawnText(DIAMOND, { memory }).nodes[0].key, { x: -77, y: 5 });
    const restored = newMemory(JSON.parse(JSON.stringify(memory.save({ always: false }))));
    const [{ x, y }] = drawnText(DIAMOND, { memory: restored }).boxes;
    assert.deepEqual([x, y], [-77, 5]);
  });
});
