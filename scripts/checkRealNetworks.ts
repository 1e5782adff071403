// Does the main job in real VS Code on published networks: node --import tsx scripts/checkRealNetworks.ts FOLDER
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Cut, kBestCuts, readGraph } from '../src/index';
import { eventually, Panel } from '../test/support/panel';
import { VSCode } from '../test/support/vscode';

/** Two METIS files of the 10th DIMACS Implementation Challenge, a grid of PGLib, and roads of Transportation Networks. */
const NETWORKS = [
  { file: 'lesmis.graph', source: '12', sink: '49' },
  { file: 'power.graph', source: '2554', sink: '4459' },
  { file: 'pglib_opf_case118_ieee.m', source: '12', sink: '100' },
  { file: 'anaheim.geojson', source: '100', sink: '300' },
];
const LISTED = 10;
const CLICKED = 3;

const counts = { passed: 0, failed: 0 };

async function check(title: string, body: () => Promise<void>): Promise<void> {
  try {
    await body();
    counts.passed++;
    console.log(`ok      ${title}`);
  } catch (error) {
    counts.failed++;
    console.log(`FAILED  ${title}\n${String(error)}`);
  }
}

function libraryCuts(path: string, source: string, sink: string): Cut[] {
  const cuts = [];
  for (const cut of kBestCuts(readGraph(readFileSync(path, 'utf8')), { sources: [source], sinks: [sink] })) {
    if (cuts.push(cut) === LISTED) break;
  }
  assert.equal(cuts.length, LISTED);
  return cuts;
}

async function checkNetwork(vscode: VSCode, path: string, { file, source, sink }: (typeof NETWORKS)[number]) {
  const cuts = libraryCuts(path, source, sink);
  await vscode.closeEditors();
  const panel = await Panel.compute(vscode, path);
  await panel.chooseTerminals(source, sink);
  const idsOf = (rank: number): number[] => cuts[rank - 1].edges.map(({ id }) => id);

  await check(
    `${file} lists the library's ${LISTED} cuts from ${source} to ${sink}, and lights the first`,
    async () => {
      await panel.hasSelected(1);
      await panel.lights(...idsOf(1));
      // Only the rows in view exist, and the first cut's edges would push the others out.
      await panel.row(1).locator('.twistie').click();
      await panel.hasWeights(...cuts.map(({ weight }) => weight));
    },
  );
  await check(`${file} lights exactly the edges of cut ${CLICKED} when it is clicked`, async () => {
    await panel.row(CLICKED).click();
    await panel.hasSelected(CLICKED);
    await panel.lights(...idsOf(CLICKED));
    const spare = cuts[CLICKED - 1].edges.filter((edge) => edge.spare).map(({ id }) => id);
    await eventually(() => panel.edgeIds('.spare'), spare);
  });
}

async function main(folder: string | undefined): Promise<void> {
  assert.ok(folder, `Name the folder that holds ${NETWORKS.map(({ file }) => file).join(', ')}.`);
  const vscode = await VSCode.start();
  try {
    for (const network of NETWORKS) await checkNetwork(vscode, resolve(folder, network.file), network);
  } finally {
    await vscode.close();
  }
}

void main(process.argv[2])
  .catch((error: unknown) => {
    counts.failed++;
    console.log(`FAILED  ${String(error)}`);
  })
  .then(() => {
    console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
    process.exitCode = counts.failed > 0 ? 1 : 0;
  });
