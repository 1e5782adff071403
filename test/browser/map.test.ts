import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SaxesParser } from 'saxes';
import { readGraph } from '../../src/index';
import version1 from '../fixtures/panel-state-1.json';
import { eventually, Panel } from '../support/panel';
import { streets } from '../support/sampleGraphs';
import { until } from '../support/vscode';
import { ask, decoded, savedPicture } from './picture';
import { compute, cursorLine, useWorkbench, vscode } from './workbench';

const SIDE = 24;
const HOSTILE = '</text><script>&';

/** A river runs between x = 11 and 12. Its two bridges are the first cut, and the streets at the corners come next. */
const TOWN = `source 0_0\nsink 23_23\nk 3\ncuts minimal\n${streets(SIDE)}`
  .replace(/^11_(?!6 |17 )\d+ -- 12_.*\n/gm, '')
  .replace('11_6 -- 12_6 5', `11_6 -- 12_6 1 "${HOSTILE}"`)
  .replace('11_17 -- 12_17 5', '11_17 -- 12_17 2');

const idOf = (from: string, to: string): number =>
  readGraph(TOWN).edges.findIndex((edge) => edge.from === from && edge.to === to) + 1;
const BRIDGES = [idOf('11_6', '12_6'), idOf('11_17', '12_17')];

const canvasOf = (panel: Panel) => panel.frame.locator('.drawing-canvas');

async function openTown(text = TOWN): Promise<Panel> {
  const panel = await compute(text);
  await panel.lights(...BRIDGES);
  await panel.row(3).waitFor();
  await vscode.untilFocusRests();
  return panel;
}

/** Where the file's coordinates are on the canvas, as told by the two terminals. */
async function lensOf(panel: Panel) {
  const [source, sink] = await panel.atRest(() =>
    ask(panel, (cy) => [cy.nodes('.source')[0].renderedPosition(), cy.nodes('.sink')[0].renderedPosition()]),
  );
  const scale = (sink.x - source.x) / (SIDE - 1);
  assert.equal(Math.round(source.y - sink.y), Math.round(sink.x - source.x), 'north is up, in true proportion');
  return { scale, at: (x: number, y: number) => ({ x: source.x + scale * x, y: source.y - scale * y }) };
}

describe('the map', () => {
  useWorkbench();

  it('opens first, names and rings the cut, and gives way to the diagram', async () => {
    const panel = await openTown();
    const view = () => canvasOf(panel).getAttribute('data-view');
    assert.equal(await view(), 'map');
    await lensOf(panel);
    assert.deepEqual(await ask(panel, (cy) => cy.edges('.cut').map((edge) => edge.data('text'))), [
      HOSTILE,
      '11_17 — 12_17',
    ]);
    assert.equal(await ask(panel, (cy) => cy.nodes('.ring').length), 2);

    await panel.frame.getByRole('radio', { name: 'Diagram' }).click();
    await eventually(view, 'diagram');
    await panel.lights(...BRIDGES);
    await vscode.page.keyboard.press('ArrowLeft');
    await eventually(view, 'map');
    await panel.lights(...BRIDGES);
  });

  it('answers the pointer on edges and nodes that no cut holds', async () => {
    const panel = await openTown();
    const { at } = await lensOf(panel);
    await canvasOf(panel).hover({ position: at(18, 9) });
    await panel.hasTexts('.drawing-tooltip > *', ['18_9', 'on the sink side']);
    await canvasOf(panel).click({ position: at(4.5, 12) });
    await eventually(cursorLine, TOWN.split('\n').indexOf('4_12 -- 5_12 5') + 1);
    await vscode.untilFocusRests();
    await canvasOf(panel).click({ position: at(7, 3), modifiers: ['Control'] });
    await panel.hasTexts('.menu-heading', ['7_3']);
    await vscode.page.keyboard.press('Escape');
    await canvasOf(panel).click({ position: at(20, 3.5), button: 'right' });
    await panel.choose('Protect');
    await eventually(() => panel.edgeIds('.protected'), [idOf('20_3', '20_4')]);
  });

  it('selects a cut by its mark, zooms to it and follows the list', async () => {
    const panel = await openTown();
    const whole = (await lensOf(panel)).scale;
    const position = await ask(panel, (cy) => {
      const mark = cy.$id('mark2');
      return { x: mark.renderedPosition('x') + mark.data('textX'), y: mark.renderedPosition('y') + mark.data('textY') };
    });
    await canvasOf(panel).click({ position });
    await panel.hasSelected(2);
    await vscode.page.keyboard.press('z');
    await until('the zoom', async () => (await lensOf(panel)).scale > 2 * whole);

    const isCutInView = (shown: Panel) =>
      ask(shown, (cy) =>
        cy
          .edges('.cut')
          .map((edge) => edge.renderedMidpoint())
          .every(({ x, y }) => x > 0 && y > 0 && x < cy.width() && y < cy.height()),
      );
    await panel.row(1).click();
    await panel.lights(...BRIDGES);
    assert.equal(await isCutInView(panel), false);
    await panel.button('Zoom to each cut that is selected').click();
    await eventually(() => isCutInView(panel), true);
    await panel.row(3).click();
    await until('the map to follow', async () => (await lensOf(panel)).scale > 2 * whole && (await isCutInView(panel)));
  });

  it('pans and zooms with the pointer, and keeps that view through a reload', async () => {
    const panel = await openTown();
    const { mouse } = vscode.page;
    const before = await lensOf(panel);
    const { x, y } = (await canvasOf(panel).boundingBox())!;
    const start = before.at(5, 5);
    await mouse.move(x + start.x, y + start.y);
    await mouse.down();
    await mouse.move(x + start.x + 60, y + start.y, { steps: 6 });
    await mouse.up();
    assert.ok((await lensOf(panel)).at(5, 5).x > start.x + 40);
    await mouse.wheel(0, -400);
    await until(
      'the zoom',
      async () => (await lensOf(panel)).scale > before.scale && (await ask(panel, (cy) => cy.zoom())) === 1,
    );
    const { scale } = await lensOf(panel);

    await vscode.runCommand('Developer: Reload Webviews');
    const reloaded = await Panel.visible(vscode, panel);
    await reloaded.lights(...BRIDGES);
    assert.equal((await lensOf(reloaded)).scale.toFixed(3), scale.toFixed(3));
  });

  it('is fitted after a saved state of version 1, whose view is of the diagram', async () => {
    const panel = await compute(TOWN, 'released.graph');
    await panel.lights(...BRIDGES);
    await panel.row(3).waitFor();
    const fitted = await lensOf(panel);
    const session = { ...version1.session, choices: { k: 1, whatIfs: [] }, extra: 0, rank: 1, flowShown: false };
    const uri = pathToFileURL(join(vscode.folder, 'released.graph')).href;
    const state = JSON.stringify({ version: 1, uri, session, tab: 'cuts', viewport: version1.viewport });
    // The page holds the only handle on `setState`, so this sends what that would.
    await panel.frame.parentFrame()!.evaluate(`__vscode_post_message__('do-update-state', ${JSON.stringify(state)})`);

    await vscode.reload();
    const reloaded = await Panel.visible(vscode, panel);
    await reloaded.hasWeights(3);
    await reloaded.lights(...BRIDGES);
    assert.deepEqual((await lensOf(reloaded)).at(5, 5), fitted.at(5, 5));
  });

  for (const [how, corners, entry, names] of [
    ['box', [1.5, 1.5, 3.5, 3.5], 'Set as sources', ['2_2', '2_3', '3_2', '3_3', '23_23']],
    ['lasso', [15.7, 9.7, 17.8, 9.7, 15.7, 11.8], 'Add to sinks', ['0_0', '16_10', '16_11', '17_10', '23_23']],
  ] as const) {
    it(`makes terminals of the nodes in a ${how}`, async () => {
      const panel = await openTown();
      const { mouse, keyboard } = vscode.page;
      const { at } = await lensOf(panel);
      const origin = (await canvasOf(panel).boundingBox())!;
      if (how === 'box') await keyboard.down('Shift');
      else await panel.button(/^Choose an area/).click();
      for (let index = 0; index < corners.length; index += 2) {
        const { x, y } = at(corners[index], corners[index + 1]);
        await mouse.move(origin.x + x, origin.y + y);
        if (index === 0) await mouse.down();
      }
      await mouse.up();
      await keyboard.up('Shift');
      await panel.choose(entry);
      const terminals = () =>
        ask(panel, (cy) =>
          cy
            .nodes('.source, .sink')
            .map((node) => node.data('name'))
            .sort(),
        );
      await eventually(terminals, [...names].sort());
    });
  }

  it('is explored by keyboard, from the cut on', async () => {
    const panel = await openTown();
    for (const [key, heard] of [
      ['ArrowRight', '11_6: on the source side'],
      ['ArrowUp', `11_6 — 11_7: edge ${idOf('11_6', '11_7')}, weight 5`],
      ['ArrowRight', '11_7: on the source side'],
    ]) {
      await canvasOf(panel).press(key);
      await panel.hasTexts('.drawing-voice', [heard]);
    }
    await canvasOf(panel).press('Shift+F10');
    await panel.hasTexts('.menu-heading', ['11_7']);
    await vscode.page.keyboard.press('Escape');
    await vscode.page.keyboard.press('a');
    await panel.hasTexts('.menu-heading', ['576 nodes in this area']);
  });

  it('tints the sides on the screen and in a PNG, in the colours of the theme, and keeps names as text in an SVG', async () => {
    const panel = await openTown();
    const { at } = await lensOf(panel);
    const spots = [at(4, 12), at(18, 12), at(11.5, 6), at(11.5, 12)];
    const onScreen = async () => (await decoded(await canvasOf(panel).screenshot(), spots)).hues;
    await eventually(onScreen, ['blue', 'yellow', 'red', 'white']);
    const doubled = spots.map(({ x, y }) => ({ x: 2 * x, y: 2 * y }));
    assert.deepEqual((await decoded(await savedPicture(panel, 'PNG'), doubled)).hues, [
      'blue',
      'yellow',
      'red',
      'white',
    ]);

    const [tags, texts] = [new Set<string>(), new Set<string>()];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name }) => tags.add(name));
    parser.on('text', (text) => texts.add(text));
    parser.write(String(await savedPicture(panel, 'SVG'))).close();
    assert.deepEqual([...tags].sort(), ['g', 'path', 'rect', 'svg', 'text', 'title', 'tspan']);
    assert.ok(texts.has(HOSTILE));

    await vscode.runCommand('Notifications: Clear All Notifications');
    try {
      await vscode.setTheme('dark');
      await eventually(onScreen, ['blue', 'yellow', 'red', 'black']);
    } finally {
      await vscode.setTheme('light');
    }
  });

  it('says how many nodes have no position', async () => {
    const panel = await openTown(TOWN.replace(/^node 5_[123] .*\n/gm, ''));
    await panel.sees('3 nodes have no position, and are drawn near their neighbours.');
    assert.equal(await canvasOf(panel).getAttribute('data-view'), 'map');
  });
});
