import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { bounds, cross } from '../../src/layout/geometry';
import { forSeeds } from '../scene/support';
import { Random } from '../support/random';
import { DIAMOND } from '../support/sampleGraphs';
import { assertApart, drawnText, newPlacement, TALL, typedGraph, WIDE } from './support';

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

  for (const file of readdirSync('examples')) {
    it(`crosses no edges in ${file}`, () => {
      const { boxes, links } = drawnText(readFileSync(`examples/${file}`, 'utf8'));
      for (const a of links) {
        assert.ok(!links.some((b) => cross(boxes[a.from], boxes[a.to], boxes[b.from], boxes[b.to])));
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
    it(`keeps the shape of a map in units of ${unit}, with north up`, () => {
      const { at } = drawnText(`s -> a -> t\nnode s at 0 0\nnode a at 0 ${unit}\nnode t at ${unit} 0`);
      assert.deepEqual([at('a').x, at('t').y], [at('s').x, at('s').y]);
      assert.ok(at('t').x - at('s').x > 100);
      assert.equal(Math.round(at('s').y - at('a').y), Math.round(at('t').x - at('s').x));
    });
  }

  it('keeps the streets of a cramped town in order', () => {
    const town = range(25).map((node) => `node n${node} at ${48 + (node % 5)} ${48 + Math.floor(node / 5)}`);
    const { at } = drawnText(['s -> n0 -> t', 'node s at 0 0', 'node t at 100 100', ...town].join('\n'));
    for (const node of range(25)) {
      if (node % 5 > 0) assert.ok(at(`n${node}`).x > at(`n${node - 1}`).x, `n${node} is east`);
      if (node >= 5) assert.ok(at(`n${node}`).y < at(`n${node - 5}`).y, `n${node} is north`);
    }
  });

  it('keeps a small map in order when one node lies far away', () => {
    const towns = ['s', 'a', 'b', 'c', 'd'];
    const lines = towns.map((name, east) => `node ${name} at ${87 + east / 100} ${41 + ((2 * east) % 5) / 100}`);
    const { at } = drawnText([[...towns, 't'].join(' -> '), 'node t at 0 0', ...lines].join('\n'));
    assert.deepEqual(
      towns.toSorted((a, b) => at(a).x - at(b).x),
      towns,
    );
  });

  it('puts a node without a position between its neighbours', () => {
    const { at } = drawnText('s -> a -> b -> t\nnode s at 0 0\nnode b at 2 0\nnode t at 3 1');
    assert.ok(at('s').x < at('a').x && at('a').x < at('b').x);
  });

  it('leaves the nodes where they are when one is added, until it is told to forget them', () => {
    const placement = newPlacement();
    const edited = `${DIAMOND}a -> new -> t`;
    const before = drawnText(DIAMOND, { placement });
    const after = drawnText(edited, { placement });
    for (const name of ['s', 'a', 'b', 't']) assert.deepEqual(after.at(name), before.at(name));
    assertApart(after.boxes);
    placement.forget();
    assert.deepEqual(drawnText(edited, { placement }).boxes, drawnText(edited).boxes);
  });

  it('restores a node that was moved', () => {
    const placement = newPlacement();
    placement.move(drawnText(DIAMOND, { placement }).nodes[0].key, { x: -77, y: 5 });
    const restored = newPlacement(JSON.parse(JSON.stringify(placement.save({ always: false }))));
    const [{ x, y }] = drawnText(DIAMOND, { placement: restored }).boxes;
    assert.deepEqual([x, y], [-77, 5]);
  });
});
