import assert from 'node:assert/strict';
import { kBestCuts, readGraph } from '../../src/index';
import { eventually } from '../support/panel';
import { DIAMOND, grid } from '../support/sampleGraphs';
import { until } from '../support/vscode';
import { ask, decoded, savedPicture } from './picture';
import { compute, cursorLine, useWorkbench, vscode } from './workbench';

const AWKWARD = `s -> a 3
s -> a 4
a -> s 2
a -> a 7 "Loop"
a -- "The pumping station north of the river" 2.5
"The pumping station north of the river" -> a 6
"The pumping station north of the river" -> t 0
"The pumping station north of the river" -> t inf
s -> t 1
`;

describe('the diagram', () => {
  useWorkbench();

  it('gives every edge a line and a weight of its own, with no label on another or on a node', async () => {
    const panel = await compute(AWKWARD);
    await panel.lights(5, 9);
    const edges = await ask(panel, (cy) => cy.edges().map((edge) => ({ text: edge.data('text'), ...edge.midpoint() })));
    assert.deepEqual(
      edges.map(({ text }) => text),
      ['3', '4', '2', '7\nLoop', '2.5', '6', '0', '∞', '1'],
    );
    for (const a of edges)
      assert.ok(
        edges.every((b) => a === b || Math.hypot(a.x - b.x, a.y - b.y) > 10),
        a.text,
      );

    // Cytoscape's box around a label has a margin, so this takes the size of the text itself.
    const boxes = await ask(panel, (cy) => [
      ...cy.nodes().map((node) => ({ ...node.position(), w: node.width(), h: node.height() })),
      ...cy.edges().map((edge) => {
        const { x1, y1, w, h } = edge.boundingBox({ includeEdges: false, includeOverlays: false });
        return { x: x1 + w / 2, y: y1 + h / 2, w: w - 10, h: h - 10 };
      }),
    ]);
    for (const a of boxes) {
      assert.ok(a.w > 0 && a.h > 0);
      const under = boxes.filter((b) => 2 * Math.abs(a.x - b.x) < a.w + b.w && 2 * Math.abs(a.y - b.y) < a.h + b.h);
      assert.deepEqual(under, [a]);
    }
  });

  it('opens a region and closes it, and shows the whole graph, always lighting the same cut', async () => {
    const text = grid(12, 3);
    const [first] = kBestCuts(readGraph(text));
    const ids = first.edges.map(({ id }) => id);
    const panel = await compute(text);
    const singles = () => ask(panel, (cy) => cy.nodes('[name]').length);
    await panel.sees('Folded view');
    await panel.lights(...ids);
    const folded = await panel.atRest(singles);

    await panel.clickDrawn(
      await ask(panel, (cy) =>
        cy
          .nodes('.region')
          .max((node) => node.data('size'))
          .ele.data('label'),
      ),
      'left',
    );
    await until('the region to open', async () => (await singles()) > folded);
    await panel.lights(...ids);
    await panel.button('Close regions').click();
    await eventually(singles, folded);

    await panel.button('Show the whole graph').click();
    await eventually(singles, 12 * 12 + 2);
    await panel.lights(...ids);
  });

  it('is explored, zoomed and asked by keyboard', async () => {
    const panel = await compute(DIAMOND);
    await panel.lights(2, 3, 5);
    const canvas = panel.frame.locator('.drawing-canvas');
    const hears = (text: string) => panel.hasTexts('.drawing-voice', [text]);
    const zoom = () => panel.atRest(() => ask(panel, (cy) => cy.zoom()));
    const left = () => panel.atRest(() => ask(panel, (cy) => cy.extent().x1));
    const fitted = await zoom();
    await vscode.untilFocusRests();

    await canvas.press('+');
    await until('a larger picture', async () => (await zoom()) > 1.3 * fitted);
    const before = await left();
    await canvas.press('Shift+ArrowRight');
    await until('the picture to pan', async () => (await left()) > before);
    await canvas.press('0');
    await eventually(zoom, fitted);

    await canvas.press('ArrowRight');
    await hears('s: on the source side, source');
    await canvas.press('ArrowDown');
    await hears('s → a: edge 1, weight 4');
    await canvas.press('ArrowDown');
    await hears('s → b: edge 2, weight 3, in this cut');
    await canvas.press('Shift+F10');
    await panel.hasTexts('.menu-heading', ['s → b']);
    await vscode.page.keyboard.press('Escape');
    await canvas.press('ArrowDown');
    await canvas.press('Enter');
    await eventually(cursorLine, 5);
  });

  it('opens the menu on Ctrl+click', async () => {
    const panel = await compute(DIAMOND);
    await panel.lights(2, 3, 5);
    const position = await panel.atRest(() => ask(panel, (cy) => cy.$id('e3').renderedMidpoint()));
    await panel.frame.locator('.drawing-canvas').click({ position, modifiers: ['Control'] });
    await panel.hasTexts('.menu-heading', ['a → t']);
    await panel.choose('Protect');
    await eventually(() => panel.edgeIds('.protected'), [3]);
  });

  it('lays out in a worker, and in the page if no worker can start', async () => {
    const panel = await compute(grid(6, 1));
    const positions = () => panel.atRest(() => ask(panel, (cy) => cy.nodes().map((node) => ({ ...node.position() }))));
    await until('the layout', async () => (await positions()).length === 38);
    const workers = await panel.frame.evaluateHandle(() => {
      const log = { answered: 0, refused: 0, refuses: false };
      window.Worker = new Proxy(Worker, {
        construct(Real, [url]) {
          if (log.refuses) throw new Error(`Refused ${++log.refused} times.`);
          const worker = new Real(url);
          worker.addEventListener('message', () => log.answered++);
          return worker;
        },
      });
      return log;
    });
    const layOutAgain = async (log: object) => {
      await ask(panel, (cy) => void cy.nodes().position({ x: 0, y: 0 }));
      await panel.button('Lay out again').click();
      await eventually(() => workers.jsonValue(), log);
      return positions();
    };

    const byWorker = await layOutAgain({ answered: 1, refused: 0, refuses: false });
    assert.equal(new Set(byWorker.map(({ x, y }) => `${x} ${y}`)).size, 38);
    await workers.evaluate((log) => (log.refuses = true));
    assert.deepEqual(await layOutAgain({ answered: 1, refused: 1, refuses: true }), byWorker);
  });

  it("saves a PNG with the cut where it is drawn, and of a bounded size whatever the screen's pixel ratio", async () => {
    const panel = await compute(DIAMOND);
    await panel.lights(2, 3, 5);
    await panel.frame.evaluate(() => Object.defineProperty(window, 'devicePixelRatio', { value: 3 }));
    const { size, spots } = await panel.atRest(() =>
      ask(panel, (cy) => {
        const { x1, y1, w, h } = cy.elements().boundingBox();
        const spots = cy.edges().map((edge) => {
          const [a, b] = [edge.sourceEndpoint(), edge.targetEndpoint()];
          return { x: 2 * (16 + 0.85 * a.x + 0.15 * b.x - x1), y: 2 * (16 + 0.85 * a.y + 0.15 * b.y - y1) };
        });
        return { size: [w, h].map((side) => 2 * (side + 32)), spots };
      }),
    );
    const png = await decoded(await savedPicture(panel, 'PNG'), spots);
    assert.ok(
      Math.abs(png.width - size[0]) <= 2 && Math.abs(png.height - size[1]) <= 2,
      `${png.width} × ${png.height}`,
    );
    assert.deepEqual(png.hues, ['grey', 'red', 'red', 'grey', 'red']);

    await ask(panel, (cy) => void cy.$id('n0').position('x', -20_000));
    assert.equal((await decoded(await savedPicture(panel, 'PNG'), [])).width, 6000);
  });

  it('takes its colours from the theme', async () => {
    const panel = await compute(DIAMOND);
    await panel.lights(2, 3, 5);
    const isTextLight = async () => (await ask(panel, (cy) => cy.nodes()[0].numericStyle('color')[0])) > 128;
    assert.equal(await isTextLight(), false);
    try {
      await vscode.setTheme('dark');
      await eventually(isTextLight, true);
    } finally {
      await vscode.setTheme('light');
    }
  });
});
