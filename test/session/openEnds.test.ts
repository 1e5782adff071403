import assert from 'node:assert/strict';
import { CutOffNames } from '../../src/webview/list/cutOffNames';
import { DIAMOND } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

/** A ring with a leaf, and a branch of three nodes. */
const RING = `a -- b -- c -- d -- a
b -- leaf
d -- x -- y -- z
`;

const rowsOf = ({ model }: SessionDriver) => model.rows.map(({ holds, cutOff }) => `${holds}: ${cutOff}`);

describe('a panel session with an open end', () => {
  let panel: SessionDriver;
  beforeEach(async () => (panel = await SessionDriver.of(RING)));

  it('lists the worst of tied cuts first, and names what each cuts off', () => {
    assert.deepEqual(rowsOf(panel).slice(0, 2), ['d — x: 3', 'x — y: 2']);
    assert.equal(new CutOffNames().of(panel.model.network, panel.model.cut), 'x, y, z');
    assert.equal(panel.model.question?.differsFromFile, false);
  });

  it('lists only cuts that cut off enough, within a margin, or of nodes', async () => {
    await panel.setOptions({ within: { amount: '0', isPercent: false } });
    assert.deepEqual([panel.weights, panel.model.progress.status], [['1', '1', '1', '1'], 'exhausted']);
    await panel.setOptions({ cutOff: 2 });
    assert.deepEqual(rowsOf(panel), ['d — x: 3', 'x — y: 2']);
    await panel.setOptions({ remove: 'nodes' });
    assert.deepEqual(rowsOf(panel), ['d: 3', 'x: 2']);
  });

  it('takes what-ifs, and counts weak spots', async () => {
    await panel.setOptions({ cutOff: 3 });
    assert.deepEqual(panel.model.findings?.weakSpots[0].member, { edge: 5 });
    await panel.whatIf('protect', 6);
    assert.deepEqual([panel.weights[0], panel.model.findings?.baseline], ['2', '1']);
  });

  it('protects and forces nodes, through a rename, a reload and an export', async () => {
    await panel.setOptions({ remove: 'nodes', k: 1 });
    await panel.whatIf('protect', 'd');
    assert.deepEqual(rowsOf(panel), ['x: 2']);
    await panel.whatIf('force', 'b');
    const renamed = RING.replaceAll('b', 'hub');
    await panel.read(renamed);
    assert.deepEqual(rowsOf(await SessionDriver.of(renamed, panel.model.state)), ['hub: 1']);
    const { forceNodes, forbidNodes } = JSON.parse(panel.exported('json'));
    assert.deepEqual([forceNodes, forbidNodes], [['hub'], ['d']]);
  });

  it('keeps the selected cut through an edit', async () => {
    await panel.select(2);
    await panel.read(`leaf -- p -- q -- r 1\n${RING}`);
    assert.deepEqual(panel.selected, ['x — y 1']);
  });

  it('saves the whole question to the file, which then asks the same', async () => {
    await panel.setTerminals('source', 'a');
    await panel.setOptions({ cutOff: 2, remove: 'both', within: { amount: '10', isPercent: true } });
    const [rows, saved] = [rowsOf(panel), panel.savedInto(RING)];
    assert.deepEqual(saved.split('\n').slice(0, 5).sort(), [
      'cut-off 2',
      'remove both',
      'sink *',
      'source a',
      'within 10%',
    ]);
    await panel.read(saved);
    assert.equal(panel.model.question?.differsFromFile, false);
    assert.deepEqual(rowsOf(await SessionDriver.of(saved)), rows);
  });

  it('cancels what the file says, and saves that too', async () => {
    const text = `source a\nsink *\ncut-off 3\nremove nodes\nwithin 0\n${RING}`;
    await panel.read(text);
    await panel.setOptions({ cutOff: null, remove: null, within: null });
    assert.equal(panel.weights.length, 10);
    assert.equal(panel.savedInto(text), `source a\nsink *\n${RING}`);
  });

  it('lets the mode rest while an end is open, and the cut-off while none is', async () => {
    const text = `cuts all\n${DIAMOND}`;
    await panel.read(text);
    await panel.setTerminals('sink');
    await panel.setOptions({ cutOff: 2 });
    assert.deepEqual([panel.model.file?.errors, panel.model.question?.mode], [[], 'minimal']);
    assert.deepEqual((await SessionDriver.of(panel.savedInto(text))).weights, panel.weights);
    await panel.setTerminals('sink', 't');
    assert.deepEqual([panel.weights, panel.model.question?.differsFromFile], [['6', '7', '8', '10'], false]);
  });

  it('swaps an open end like any other', async () => {
    await panel.read('source a\na -> b\nb -> c');
    await panel.ask({ type: 'swapTerminals' });
    assert.deepEqual([panel.terminals(), panel.model.file?.errors], [[['*'], ['a']], []]);
  });

  it('has no flow to wait for', async () => {
    await panel.ask({ type: 'showFlow', shown: true });
    assert.deepEqual([panel.model.progress.status, panel.model.findings?.flow], ['complete', undefined]);
  });

  it('exports what each cut cuts off', () => {
    const { anywhere, cuts } = JSON.parse(panel.exported('json'));
    assert.deepEqual([anywhere, cuts[0].cutOff], [true, 3]);
  });
});
