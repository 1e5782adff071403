import assert from 'node:assert/strict';
import { between, type Box, normal, onCurve, overlap, shifted } from '../../src/layout/geometry';
import { type Line, arrangeLabels } from '../../src/layout/labelSpots';
import { type Route, routeEdges } from '../../src/layout/routes';
import { forSeeds } from '../scene/support';
import { assertApart, drawnText, typedGraph } from './support';

const LABEL = { width: 20, height: 16 };

const box = (x: number, y: number, width = 30, height = 30): Box => ({ x, y, width, height });
const controlOf = (from: Box, to: Box, { bend, share }: Route) =>
  shifted(between(from, to, share), normal(from, to), bend);

function line([x1, y1, x2, y2]: number[], need: Line<Box>['need'] = 'usual', labels = [LABEL]) {
  return { trace: { start: { x: x1, y: y1 }, controls: [], end: { x: x2, y: y2 } }, need, labels };
}

describe('the routes of edges', () => {
  it('keep parallel and opposite edges apart', () => {
    const boxes = [box(0, 0), box(200, 0)];
    const edges = [0, 1, 0, 1, 1].map((from) => ({ from, to: 1 - from }));
    const heights = routeEdges(boxes, edges)
      .map((route, edge) => controlOf(boxes[edges[edge].from], boxes[edges[edge].to], route).y)
      .sort((a, b) => a - b);
    assert.deepEqual(heights, [-80, -40, 0, 40, 80]);
  });

  it('nest the loops of a node, away from its other edges', () => {
    const [inner, outer] = routeEdges(
      [box(0, 0), box(0, -100)],
      [0, 0, 1].map((to) => ({ from: 0, to })),
    );
    assert.ok(outer.bend > inner.bend);
    assert.deepEqual([inner.heading, outer.heading], [180, 180]);
  });

  it('go around a node that is in the way', () => {
    const [from, obstacle, to] = [box(0, 0), box(100, 0), box(200, 0)];
    const [route] = routeEdges([from, obstacle, to], [{ from: 0, to: 2 }]);
    assert.ok(Math.abs(onCurve(from, controlOf(from, to, route), to, 0.5).y) > obstacle.height / 2);
  });

  it('bend between a wide node and a small one, and not inside either', () => {
    const boxes = [box(0, 0, 300, 60), box(200, 0)];
    const [route] = routeEdges(boxes, [
      { from: 0, to: 1 },
      { from: 1, to: 0 },
    ]);
    assertApart([...boxes, { ...controlOf(boxes[0], boxes[1], route), width: 0, height: 0 }]);
  });
});

describe('the labels of edges', () => {
  it('lie on no node and no other label, and few go without', () => {
    const counts = { wanted: 0, placed: 0 };
    forSeeds(60, (seed) => {
      const { boxes, edges } = drawnText(typedGraph(seed));
      const routes = routeEdges(boxes, edges);
      const lines = edges.flatMap(({ from, to, label }, edge) => {
        const { need, texts: labels } = label!;
        const trace = {
          start: boxes[from],
          controls: [controlOf(boxes[from], boxes[to], routes[edge])],
          end: boxes[to],
        };
        const sizes = labels.map((text) => ({ width: 8 * text.length + 4, height: 16 }));
        return from === to || labels.length === 0 ? [] : { trace, need, labels: sizes };
      });
      const placed = arrangeLabels(boxes, lines).filter((label) => label !== undefined);
      assertApart([...boxes, ...placed]);
      counts.wanted += lines.length;
      counts.placed += placed.length;
    });
    assert.ok(counts.placed > 0.95 * counts.wanted, `${counts.placed} of ${counts.wanted}`);
  });

  it('sit in the middle of a free line, and step aside from a crossing', () => {
    assert.deepEqual(arrangeLabels([], [line([0, 0, 200, 0])]), [{ ...LABEL, x: 100, y: 0 }]);
    const [label] = arrangeLabels([], [line([0, 0, 200, 0]), line([100, -100, 100, 100], 'vital', [])]);
    assert.ok(!overlap(label!, box(100, 0, 4, 200)));
  });

  it('stand outside a loop, which they would hide', () => {
    const trace = {
      start: { x: 8, y: 0 },
      controls: [
        { x: 22, y: -40 },
        { x: -22, y: -40 },
      ],
      end: { x: -8, y: 0 },
    };
    const [label] = arrangeLabels([], [{ trace, need: 'usual', labels: [{ width: 80, height: 14 }] }]);
    assert.ok(label!.y + 7 < -40);
  });

  it('fall back on a shorter text where the full one has no room', () => {
    const walls = [box(0, 0, 40, 400), box(100, 0, 40, 400)];
    const [label] = arrangeLabels(walls, [line([20, 0, 80, 0], 'usual', [{ width: 90, height: 30 }, LABEL])]);
    assert.equal(label?.width, LABEL.width);
  });

  it("move further out for a cut's edge than for another", () => {
    const nodes = [box(0, 0, 80, 22), box(110, 0, 80, 22)];
    const isPlaced = (need: 'usual' | 'vital') =>
      !!arrangeLabels(nodes, [line([40, 0, 70, 0], need, [{ width: 44, height: 16 }])])[0];
    assert.deepEqual([isPlaced('usual'), isPlaced('vital')], [false, true]);
  });
});
