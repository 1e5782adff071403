// Times the panel in real VS Code.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NEW_SESSION } from '../../src/protocol/savedState';
import { Session } from '../../src/session/session';
import { Panel } from '../../test/support/panel';
import { grid, tiedRoutes } from '../../test/support/sampleGraphs';
import { until, VSCode } from '../../test/support/vscode';
import { type Goal, median, printTable } from './measure';
import { clickToHighlight, delayOf, medianOf, milliseconds, RECORDER, RUNS, timeOf } from './recorder';

interface Subject {
  readonly file: string;
  /** For a file that names none. Choosing them is part of the time to the first cut. */
  readonly terminals?: readonly [source: string, sink: string];
  readonly firstCutGoal?: number;
}

const EXAMPLE: Subject = { file: 'water.graph', firstCutGoal: 500 };
const LARGE: Subject = { file: 'grid-100000.graph' };
const REAL: readonly Subject[] = [
  { file: 'power.graph', terminals: ['2554', '4459'], firstCutGoal: 2000 },
  { file: '4elt.graph', terminals: ['1', '15606'], firstCutGoal: 2000 },
];

/** Added to the installed extension. From the first edit on it watches the event loop, and at a save it reports. */
const stallProbe = (report: string): string => `{
  const delays = require('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
  const { workspace } = require('vscode');
  workspace.onDidChangeTextDocument(() => delays.enable());
  workspace.onDidSaveTextDocument(() => require('node:fs').writeFileSync(${JSON.stringify(report)}, String(delays.max / 1e6)));
}`;

/** Without `dataFolder`, the real networks are left out. */
export async function benchPanel(dataFolder?: string): Promise<Goal[]> {
  const real = dataFolder ? REAL : [];
  const vscode = await VSCode.start({
    files: {
      ...Object.fromEntries(real.map(({ file }) => [file, readFileSync(join(dataFolder!, file))])),
      [LARGE.file]: grid(224, 10),
      'endless.graph': tiedRoutes(40, 1_000_000),
      'long.graph': tiedRoutes(14, 10_000),
    },
  });
  try {
    await vscode.page.addInitScript(RECORDER);
    const report = join(vscode.folder, 'stall.txt');
    const first = await Panel.compute(vscode, EXAMPLE.file);
    appendFileSync(await first.installedFile('extension.js'), stallProbe(report));
    await vscode.closeEditors();
    await vscode.reload();

    const goals = await openAndClick(vscode, [EXAMPLE, ...real, LARGE]);
    printTable(
      `What-ifs, in ms (median of ${RUNS})`,
      ['Graph', 'Protect to the new list'],
      [[LARGE.file, (await protectToList(await Panel.visible(vscode))).toFixed(0)]],
    );
    goals.push(
      milliseconds('Longest stall of the extension host, typing in 100,000 edges', await stall(vscode, report), 100),
    );
    goals.push(milliseconds(`Edit to updated list, ${EXAMPLE.file}`, await editToList(vscode), 500));
    goals.push(milliseconds('Stop to stopped', await stopToStopped(vscode), 200));
    const flowStep = await longestStepOfFlow(grid(708, 1));
    goals.push(milliseconds('Longest wait for Stop during Show flow, a million edges', flowStep, 200));
    goals.push({
      name: 'Scrolling 10,000 cuts',
      measured: await blankFrames(vscode),
      most: 0,
      unit: 'frames with a blank row',
    });
    return goals;
  } finally {
    await vscode.close();
  }
}

async function openAndClick(vscode: VSCode, subjects: readonly Subject[]): Promise<Goal[]> {
  const goals: Goal[] = [];
  const rows: [file: string, emptyFrame: number, firstCut: number, click: number][] = [];
  for (const subject of subjects) {
    const { file, firstCutGoal } = subject;
    const emptyFrame: number[] = [];
    const firstCut = await medianOf(async () => {
      await vscode.closeEditors();
      const panel = await open(vscode, subject);
      const appeared = await timeOf(panel.frame, 'appeared');
      emptyFrame.push(appeared - (await timeOf(panel.frame, 'framed')));
      return (await timeOf(panel.frame, 'highlight')) - appeared;
    });
    rows.push([file, median(emptyFrame), firstCut, await clickToHighlight(await Panel.visible(vscode))]);
    if (firstCutGoal) goals.push(milliseconds(`Webview to first highlighted cut, ${file}`, firstCut, firstCutGoal));
  }
  printTable(
    `The panel, in ms (medians of ${RUNS})`,
    ['Graph', 'VS Code, before it loads the page', 'Webview to first highlighted cut', 'Click to highlight'],
    rows.map(([file, ...times]) => [file, ...times.map((time) => time.toFixed(0))]),
  );
  const slowestClick = Math.max(...rows.map(([, , , click]) => click));
  return [...goals, milliseconds('Click to highlight, the slowest of these graphs', slowestClick, 100)];
}

async function open(vscode: VSCode, { file, terminals }: Subject): Promise<Panel> {
  const panel = await Panel.compute(vscode, file);
  if (terminals) await panel.chooseTerminals(...terminals);
  return panel;
}

/** Each run protects another edge of the cheapest cut. */
async function protectToList(panel: Panel): Promise<number> {
  await panel.row(1).click();
  const median = await medianOf(async () => {
    await panel.hasSelected(1);
    await panel
      .button(/^Protect /)
      .first()
      .click();
    return delayOf(panel, 'list');
  });
  await panel.button('Remove all what-ifs').click();
  return median;
}

/** Types with and without pauses, so that the panel and the squiggles both follow. The large file must be open. */
async function stall(vscode: VSCode, report: string): Promise<number> {
  const { keyboard } = vscode.page;
  await vscode.runCommand('View: Focus First Editor Group');
  await keyboard.press('ControlOrMeta+End');
  for (const delay of [30, 150, 400]) await keyboard.type(`\ns -> t ${delay}`, { delay });
  await (await Panel.visible(vscode)).sees('100,355 edges');
  await keyboard.press('ControlOrMeta+s');
  return Number(await until('the report of stalls', () => existsSync(report) && readFileSync(report, 'utf8')));
}

/** Each digit that is typed changes the weight of an edge that is in every cut. */
async function editToList(vscode: VSCode): Promise<number> {
  const { keyboard } = vscode.page;
  await vscode.closeEditors();
  const panel = await open(vscode, EXAMPLE);
  await panel.hasSelected(1);
  await keyboard.press('ControlOrMeta+End');
  await keyboard.insertText('\nReservoir -> Town 1');
  await panel.member('Reservoir → Town').waitFor();
  return medianOf(async () => {
    await keyboard.press('1');
    return delayOf(panel, 'list', vscode.page);
  });
}

async function stopToStopped(vscode: VSCode): Promise<number> {
  await vscode.closeEditors();
  const panel = await open(vscode, { file: 'endless.graph' });
  await panel.hasSelected(1);
  return medianOf(async (run) => {
    if (run > 0) await panel.button('Continue').click();
    await panel.button('Stop').click();
    return delayOf(panel, 'offer');
  });
}

/**
 * The longest that a session leaves its messages waiting while it finds a flow. Timed without VS Code, since most flows
 * end before the Stop button appears.
 */
async function longestStepOfFlow(content: string): Promise<number> {
  const steps: number[] = [];
  const timed = (step: () => void): void => {
    const start = performance.now();
    step();
    steps.push(performance.now() - start);
  };
  const session = new Session(
    NEW_SESSION,
    () => undefined,
    (step) => setImmediate(() => timed(step)),
  );
  session.read({ revision: 1, content });
  await until('the first cut', () => !session.list?.working);
  steps.length = 0;
  timed(() => session.handle({ type: 'showFlow', shown: true }));
  await until('the flow', () => !session.list?.working);
  return Math.max(...steps);
}

/** Scrolls from the top to the bottom, a hundredth of the way in each frame. */
async function blankFrames(vscode: VSCode): Promise<number> {
  await vscode.closeEditors();
  const panel = await open(vscode, { file: 'long.graph' });
  await panel.sees('The 10,000 cheapest cuts');
  return panel.blankFrames(Array.from({ length: 100 }, (_, step) => (step + 1) / 100));
}
