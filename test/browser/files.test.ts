import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Canvas, eventually, type Panel } from '../support/panel';
import { DIAMOND } from '../support/sampleGraphs';
import { until } from '../support/vscode';
import { computeFromExplorer, isStale } from './explorer';
import {
  compute,
  confirmOverwrite,
  cursorLine,
  editorLines,
  focusEditor,
  replaceLine,
  save,
  useWorkbench,
  vscode,
  write,
} from './workbench';

const PIPES = 'from,to,capacity,cost\ns,Zürich,5,1\nt,Zürich,3,2\nZürich,t,4,7\n';

const ROADS = `<NUMBER OF ZONES> 0
<NUMBER OF NODES> 3
<FIRST THRU NODE> 1
<NUMBER OF LINKS> 2
<END OF METADATA>
~\tinit_node\tterm_node\tcapacity\tlength\t;
\t1\t2\t30\t5\t;
\t2\t3\t20\t6\t;
`;

const MAINS = `[JUNCTIONS]
J1 0
J2 0
[RESERVOIRS]
R1 50
[PIPES]
P1 R1 J1 100 300 100
P2 J1 J2 100 200 100
`;

const HOSTILE = ['<img src=x onerror=alert(1)>', '"]', '[a](command:x)'];

async function exported(panel: Panel, entry: string, offeredName?: string): Promise<Buffer> {
  await panel.chooseFromMore(entry);
  const path = await save();
  assert.match(basename(path), new RegExp(`^${offeredName ?? 'test-\\d+-cuts\\.\\w+'}$`));
  await until(path, () => existsSync(path));
  return readFileSync(path);
}

async function openInDialog(path: string): Promise<void> {
  const dialog = vscode.page.locator('.quick-input-widget');
  await dialog.getByText(basename(path), { exact: true }).click();
  await dialog.waitFor({ state: 'hidden' });
}

const languageOfEditor = (): Promise<string> => vscode.page.locator('[id="status.editor.mode"]').innerText();

/** The size of a PNG, and how many of its pixels have the red of a cut, as the browser decodes it. */
function seenIn(png: Buffer): Promise<{ width: number; height: number; red: number }> {
  return vscode.page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    let red = 0;
    for (let at = 0; at < data.length; at += 4) if (data[at] > 200 && data[at + 1] < 90 && data[at + 2] < 90) red++;
    return { width, height, red };
  }, png.toString('base64'));
}

describe('files in and out', () => {
  useWorkbench();

  it('copies a cut, and saves the list and the picture', async () => {
    const panel = await compute(DIAMOND);
    await panel.row(3).click();
    await panel.chooseFromMore('Copy cut');
    await until('the cut on the clipboard', async () =>
      /3 +8 .*a -> t\n.*b -> t\n/.test(await vscode.page.evaluate(() => navigator.clipboard.readText())),
    );

    const { cuts } = JSON.parse(String(await exported(panel, 'Save list as JSON')));
    assert.deepEqual(
      cuts.map(({ weight }: { weight: number }) => weight),
      [6, 7, 8, 10],
    );
    assert.match(String(await exported(panel, 'Save list as CSV')), /^\ufeffrank,.*\n1,6,/);
    const { width, height, red } = await seenIn(await exported(panel, 'Save picture as PNG'));
    assert.ok(width > 300 && height > 150, `${width} × ${height}`);
    assert.ok(red > 500 && red < (width * height) / 10, `${red} red pixels`);
    assert.match(String(await exported(panel, 'Save picture as SVG')), /<svg[^]*<\/svg>/);
  });

  it('never saves over the graph, by its name or through a link', async () => {
    const panel = await compute(PIPES, 'precious.csv');
    await panel.hasWeights(4, 5);
    symlinkSync('precious.csv', join(vscode.folder, 'alias.csv'));
    for (const name of ['precious.csv', 'alias.csv']) {
      await panel.chooseFromMore('Save list as CSV');
      await save(name);
      await confirmOverwrite();
      await vscode.page.getByText(`${name} was not saved. It is the graph itself.`).first().waitFor();
      assert.equal(readFileSync(join(vscode.folder, 'precious.csv'), 'utf8'), PIPES);
      await vscode.runCommand('Notifications: Clear All Notifications');
    }
  });

  it('shows hostile names as typed', async () => {
    const [image, bracket, link] = HOSTILE.map((name) => JSON.stringify(name));
    const panel = await compute(
      `source ${image}\nsink ${link}\n${image} -> ${bracket} 1 ${link}\n${bracket} -> ${link} 2`,
    );
    await panel.hasTexts('.terminal .name', [HOSTILE[0], HOSTILE[2]]);
    await panel.hasTexts('.member-row .name', [`${HOSTILE[0]} → ${HOSTILE[1]} ${HOSTILE[2]}`]);
    await panel.lights(1);
    const labels = () =>
      panel.frame
        .locator('.drawing-canvas')
        .evaluate(({ _cyreg: { cy } }: Canvas) => cy.nodes().map((node) => node.data('label')));
    await eventually(labels, HOSTILE);

    const svg = String(await exported(panel, 'Save picture as SVG'));
    const drawn = await panel.frame.evaluate(
      (text) => {
        const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
        return [picture.querySelectorAll('img, parsererror').length, picture.documentElement.textContent] as const;
      },
      svg.replace(/<style[^]*?<\/style>/g, ''),
    );
    assert.equal(drawn[0], 0);
    for (const name of HOSTILE) assert.ok(drawn[1].includes(name), name);

    await panel.button(`Protect ${HOSTILE[0]} → ${HOSTILE[1]}`).click();
    await panel.hasTexts('.what-ifs .chip .name', [`Protect ${HOSTILE[0]} → ${HOSTILE[1]}`]);
    await panel.button(`To ${HOSTILE[2]}`).click();
    await panel.hasTexts('[role="option"] .name', ['Anywhere', ...HOSTILE]);
    assert.equal(await panel.frame.locator('img, a').count(), 0);
  });

  it('reads a Windows spreadsheet from the Explorer, with any weight column, and converts it', async () => {
    write('pipes.csv', Buffer.from(PIPES, 'latin1'));
    const panel = await computeFromExplorer('pipes.csv');
    await panel.hasWeights(4, 5);

    await panel.read('Weight', 'cost');
    await panel.hasWeights(1, 7);
    await panel.read('Direction', 'Undirected');
    await panel.hasWeights(1, 9);
    await panel.member('s — Zürich').click();
    await eventually(cursorLine, 2);
    assert.equal(await languageOfEditor(), 'Plain Text');

    await panel.chooseFromMore('Convert to .graph');
    await until('the converted text', async () => (await editorLines()).includes('Zürich -- t 7'));
  });

  it('takes positions from the table beside a file, or from one that is chosen, and saves GeoJSON', async () => {
    const panel = await compute(ROADS, 'town_net.tntp');
    await panel.chooseTerminals('1', '3');
    await panel.hasWeights(20, 30);
    await panel.openReading();
    await panel.button('Positions: None').waitFor();

    write('Town_Nodes.tntp', 'Node\tX\tY\t;\n1\t0\t0\t;\n2\t0\t100\t;\n3\t100\t100\t;\n');
    await panel.button('Positions: Town_Nodes.tntp').click();
    await openInDialog(write('surveyed.csv', 'id,x,y\n1,500,0\n2,500,700\n'));
    await panel.button('Positions: surveyed.csv: 2 of 3 nodes').waitFor();
    write('surveyed.csv', 'id,x,y\n1,500,0\n2,500,700\n3,900,800\n');
    await panel.button('Positions: surveyed.csv').waitFor();

    const { features } = JSON.parse(String(await exported(panel, 'Save list as GeoJSON', 'town_net-cuts.geojson')));
    assert.deepEqual(features[0].geometry.coordinates.flat(2), [500, 700, 900, 800]);
    await panel.button('Stop using this table of nodes').click();
    await panel.button('Positions: Town_Nodes.tntp').waitFor();
  });

  it('reads a gzipped model, and shows its weakest places without asking', async () => {
    write('mains.inp.gz', gzipSync(MAINS));
    const panel = await computeFromExplorer('mains.inp.gz');
    await panel.hasWeights(1, 1);
    assert.match(String(await exported(panel, 'Save list as CSV', 'mains-cuts.csv')), /P1/);
  });

  it('reads a JSON file, and leaves its editor as it is', async () => {
    const graph = { nodes: [{ id: 's' }, { id: 't' }], links: [{ source: 's', target: 't', capacity: 8 }] };
    const panel = await compute(JSON.stringify(graph), 'links.json');
    await panel.hasWeights(8);
    await focusEditor();
    await eventually(languageOfEditor, 'JSON');
  });

  it('says that a file too large for extensions is read as saved, and offers to save it converted', async () => {
    const row = `${'a'.repeat(250)},${'b'.repeat(250)},1\n`;
    write('large.csv', `s,t,5\n${row.repeat(105_000)}`);
    const panel = await computeFromExplorer('large.csv');
    await panel.member('s → t').click();
    await vscode.page.getByRole('button', { name: 'Open Anyway' }).click();
    await replaceLine(1, 's,t,6');
    await panel.sees('The saved text is used');
    await isStale(panel, true);

    await panel.chooseFromMore('Convert to .graph');
    await vscode.page.getByText('The saved text of large.csv was converted').first().waitFor();
    await vscode.page.getByRole('button', { name: 'Save as a file…' }).click();
    const path = await save();
    await until(path, () => existsSync(path));
    assert.equal(basename(path), 'large.graph');
    assert.match(readFileSync(path, 'utf8').slice(0, 100), /^s -> t 5$/m);
    await vscode.runCommand('Notifications: Clear All Notifications');

    await focusEditor();
    await vscode.page.keyboard.press('ControlOrMeta+S');
    await panel.hasWeights(6, 105_006);
    await isStale(panel, false);
  });
});
