// Clocks inside VS Code's pages, so that the driver's own delays are left out of what is measured.
import type { Panel } from '../../test/support/panel';
import { until } from '../../test/support/vscode';
import { type Goal, median } from './measure';

export const RUNS = 5;

/** Runs in every page before its own scripts, and notes by the wall clock when each thing last happened. */
export const RECORDER = `{
  const times = (window.times = { framed: performance.timeOrigin });
  const noteInput = (event) => (times.input = performance.timeOrigin + event.timeStamp);
  const probes = {
    highlight: () => document.querySelector('.drawing-canvas')?._cyreg?.cy.edges('.cut').map((edge) => edge.data('edgeId')).join(),
    list: () => document.querySelector('.cut-row .weight')?.textContent,
    offer: () => document.querySelector('.search-line button')?.textContent,
  };
  const seen = {};
  const look = () => {
    requestAnimationFrame(look);
    for (const [name, probe] of Object.entries(probes)) {
      const now = probe();
      if (now && now !== seen[name]) [seen[name], times[name]] = [now, Date.now()];
    }
  };
  // A webview's document is opened anew as it loads, which drops everything but timers.
  const loading = setInterval(() => {
    if (!document.querySelector('.toolbar, .monaco-workbench')) return;
    clearInterval(loading);
    // VS Code keeps the frame hidden and empty until it writes the page, whose first act is to ask for its styles.
    times.appeared = performance.timeOrigin + performance.getEntriesByType('resource')[0].startTime;
    for (const type of ['pointerup', 'keydown']) addEventListener(type, noteInput, true);
    look();
  }, 10);
}`;

type Moment = 'framed' | 'appeared' | 'input' | 'highlight' | 'list' | 'offer';

export function milliseconds(name: string, measured: number, most: number): Goal {
  return { name, measured, most, unit: 'ms' };
}

export async function clickToHighlight(panel: Panel): Promise<number> {
  await panel.button(/^Show \d+ more$/).waitFor();
  return medianOf(async (run) => {
    await panel.row(run + 2).click();
    return delayOf(panel, 'highlight');
  });
}

export async function medianOf(measure: (run: number) => Promise<number>): Promise<number> {
  const values = [];
  for (let run = 0; run < RUNS; run++) values.push(await measure(run));
  return median(values);
}

/** From the last click or key in `origin` to the change that follows it in the panel. */
export async function delayOf({ frame }: Panel, change: Moment, origin: Recorded = frame): Promise<number> {
  const start = await timeOf(origin, 'input');
  return (await timeOf(frame, change, start)) - start;
}

type Recorded = Pick<Panel['frame'], 'evaluate'>;

export function timeOf(page: Recorded, moment: Moment, after = 0): Promise<number> {
  return until(moment, () => page.evaluate<number>(`times.${moment} > ${after} ? times.${moment} : 0`));
}
