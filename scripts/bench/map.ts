// Times the map in real VS Code, whose test browser has no GPU.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Panel } from '../../test/support/panel';
import { Random } from '../../test/support/random';
import { streets } from '../../test/support/sampleGraphs';
import { until, VSCode } from '../../test/support/vscode';
import type { Goal } from './measure';
import { clickToHighlight, medianOf, milliseconds, RECORDER, timeOf } from './recorder';

const CITY = ['ChicagoRegional_net.tntp', 'ChicagoRegional_node.tntp'];
const MILLION = 'million.graph';
/** A square of this side has just over a million streets. */
const SIDE = 708;

/** Notes the longest time between two frames from now on. */
const FRAME_WATCH = `{
  let last = performance.now();
  window.longestFrame = 0;
  const watch = () => {
    longestFrame = Math.max(longestFrame, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(watch);
  };
  watch();
}`;

/** From the west side to the east. The streets along the middle are the weak ones, so each cut has about a thousand. */
function millionStreets(): string {
  const random = new Random(1);
  const side = (x: number): string => Array.from({ length: SIDE }, (_, y) => `${x}_${y}`).join(', ');
  const weightOf = (x: number): number => random.below(1000) + (Math.abs(x - SIDE / 2) < 6 ? 1 : 2000);
  return `source ${side(0)}\nsink ${side(SIDE - 1)}\n${streets(SIDE, weightOf)}`;
}

/** Without `dataFolder`, Chicago is left out. */
export async function benchMap(dataFolder?: string): Promise<Goal[]> {
  const city = dataFolder ? CITY.map((file) => [file, readFileSync(join(dataFolder, file))]) : [];
  const vscode = await VSCode.start({ files: { ...Object.fromEntries(city), [MILLION]: millionStreets() } });
  try {
    await vscode.page.addInitScript(RECORDER);
    const goals = dataFolder ? await benchCity(vscode) : [];
    await vscode.closeEditors();
    // An editor for so large a file would take the time that is being measured.
    await vscode.chooseFromMenu(vscode.page.getByRole('treeitem', { name: MILLION }), 'Compute k best cuts');
    const panel = await Panel.visible(vscode);
    await panel.button(/^Show \d+ more$/).waitFor();
    await untilPainted(panel);
    return [
      ...goals,
      milliseconds('Click to highlight on the map, a million edges', await clickToHighlight(panel), 100),
      milliseconds('Longest frame while panning and zooming, a million edges', await longestFrame(panel), 100),
    ];
  } finally {
    await vscode.close();
  }
}

async function benchCity(vscode: VSCode): Promise<Goal[]> {
  const firstCut = await medianOf(async () => {
    await vscode.closeEditors();
    const { frame } = await Panel.compute(vscode, CITY[0]);
    return (await timeOf(frame, 'highlight')) - (await timeOf(frame, 'appeared'));
  });
  const panel = await Panel.visible(vscode);
  await untilPainted(panel);
  return [
    milliseconds('Page to first lit cut on the map, Chicago Regional', firstCut, 3000),
    milliseconds('Click to highlight on the map, Chicago Regional', await clickToHighlight(panel), 100),
  ];
}

/** Drags the map, and then zooms in to single streets and out again, with the redrawing that follows each gesture. */
async function longestFrame(panel: Panel): Promise<number> {
  const { mouse } = panel.vscode.page;
  const { x, y, width, height } = (await panel.frame.locator('.drawing-canvas').boundingBox())!;
  await untilPainted(panel);
  await panel.frame.evaluate(FRAME_WATCH);
  await mouse.move(x + width / 2 - 60, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2, y + height / 2 + 30, { steps: 20 });
  await mouse.up();
  for (const direction of [-1, -1, -1, 1, 1, 1]) {
    await untilPainted(panel);
    for (let notch = 0; notch < 6; notch++) await mouse.wheel(0, 120 * direction);
  }
  await untilPainted(panel);
  return panel.frame.evaluate<number>('longestFrame');
}

async function untilPainted({ frame }: Panel): Promise<void> {
  const canvas = `document.querySelector('[data-view="map"][aria-busy="false"]')`;
  await until('the map to be painted', () => frame.evaluate<boolean>(`${canvas}?._cyreg.cy.zoom() === 1`));
}
