import assert from 'node:assert/strict';
import { type Box, overlap, type Size } from '../../src/layout/geometry';
import { layOut } from '../../src/layout/layout';
import { diagramScene } from '../../src/scene/fold';
import type { HighlightedNetwork } from '../../src/scene/highlightedNetwork';
import { layoutJob, LayoutMemory } from '../../src/webview/diagram/layoutMemory';
import { nodeElements } from '../../src/webview/diagram/nodeElements';
import { edgeElements } from '../../src/webview/drawing/edgeElements';
import type { Ruler } from '../../src/webview/drawing/labelText';
import { problemOf, solved } from '../scene/support';
import { Random } from '../support/random';

export const WIDE: Size = { width: 660, height: 320 };
export const TALL: Size = { width: 420, height: 600 };

const ruler: Ruler = (line, fontSize) => 0.6 * fontSize * line.length;

export const newMemory = (saved?: ReturnType<LayoutMemory['save']>): LayoutMemory =>
  new LayoutMemory({ run: layOut, cancel: () => undefined }, saved);

/** All that the diagram does before Cytoscape takes over. */
export function drawn(
  highlighted: HighlightedNetwork,
  { frame = WIDE, memory = newMemory(), whole = undefined as boolean | undefined } = {},
) {
  const scene = diagramScene(highlighted, { opened: [], whole });
  const nodes = nodeElements(scene, highlighted, ruler);
  const edges = edgeElements(scene, highlighted).map((element, index) => ({ ...scene.edges[index], ...element }));
  const points = memory.pointsFor(
    scene,
    nodes.map(({ key }) => key),
    layoutJob(scene, highlighted, nodes, frame, ruler),
  );
  assert.ok(Array.isArray(points));
  const boxes = nodes.map(({ width, height }, node) => ({ ...points[node], width, height }));
  const at = (name: string): Box => boxes[nodes.findIndex(({ data }) => data.name === name)];
  return { scene, nodes, edges, boxes, at };
}

/** With its first cut selected. */
export function drawnText(text: string, options?: Parameters<typeof drawn>[1]) {
  return drawn(solved(problemOf(text), 1).highlighted, options);
}

export function assertApart(boxes: readonly Box[]): void {
  boxes.forEach((box, index) => {
    assert.ok(Number.isFinite(box.x + box.y), `box ${index} has no position`);
    assert.equal(
      boxes.slice(0, index).findIndex((other) => overlap(box, other)),
      -1,
      `box ${index} lies on another`,
    );
  });
}

/** As a person might type it: long names, loops, parallel edges, loose parts, and positions for some or all. */
export function typedGraph(seed: number): string {
  const random = new Random(seed);
  const count = 2 + random.below(random.pick([8, 8, 25]));
  const stems = random.pick([['v'], ['v', 'Pumping station '], ['a_long_identifier_with_no_space_']]);
  const names = ['s', ...Array.from({ length: count - 2 }, (_, node) => `"${random.pick(stems)}${node}"`), 't'];
  const placedInTen = random.pick([0, 0, 4, 10]);
  const lines = names.map((name) =>
    random.below(10) < placedInTen ? `node ${name} at ${random.below(6)} ${random.below(6)}` : `node ${name}`,
  );
  for (let edge = 0; edge < 1.8 * count; edge++) {
    const from = random.below(count);
    const to = Math.max(0, Math.min(count - 1, from - 1 + random.below(5)));
    const weight = random.pick(['0', '1', '7', '12.5', '1234567', 'inf']);
    lines.push(`${names[from]} ${random.pick(['->', '->', '--'])} ${names[to]} ${weight}`);
  }
  return lines.join('\n');
}
