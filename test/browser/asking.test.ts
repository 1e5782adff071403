import assert from 'node:assert/strict';
import { eventually, Panel } from '../support/panel';
import { DIAMOND, tiedRoutes } from '../support/sampleGraphs';
import { compute, editorLines, useWorkbench, vscode } from './workbench';

describe('asking other questions', () => {
  useWorkbench();

  it('protects and forces edges from the list, the picture and the menu', async () => {
    const panel = await compute(DIAMOND);
    await panel.button('Protect a → b').click();
    await panel.hasWeights(7, 8, 10);
    await panel.sees('Minimum 6 → 7 (+17%)');

    await panel.clickDrawn(4, 'right');
    await panel.choose('Force');
    await panel.hasWeights(8, 10);

    await panel.chooseFromMore('Protect or force an edge');
    await panel.type('Find an edge', 's -> b');
    await panel.choose('Force');
    await panel.sees(/^No cut (holds|matches)/);
    await panel.hasTexts('.what-ifs .chip .name', ['Protect a → b', 'Force b → t', 'Force s → b']);

    await panel.button('Remove Force b → t').click();
    await panel.hasWeights(7);
    await panel.lights(1, 2);
  });

  it('changes terminals, k and mode, and touches the file only on Save to file', async () => {
    const panel = await compute(DIAMOND);
    await panel.button('From s').click();
    await panel.frame.getByRole('combobox').fill('a');
    await vscode.page.keyboard.press('Shift+Enter');
    await panel.button('Remove a').waitFor();
    await vscode.page.keyboard.press('Escape');
    await panel.hasWeights(6, 8);

    await panel.clickDrawn('b', 'right');
    await panel.choose('Set as sink');
    await panel.setMode('Minimal');
    await panel.button('minimal cuts').waitFor();
    await panel.hasWeights(4);
    await panel.sees('There is only 1 minimal cut.');
    await panel.setK(0);
    const k = panel.frame.getByRole('spinbutton');
    const complaint = await k.evaluate((input: HTMLInputElement) => input.validationMessage);
    assert.equal(complaint, 'Type a whole number from 1 to 1,000,000.');
    await k.blur();
    assert.equal(await k.inputValue(), '4');
    await panel.setK(1);
    assert.deepEqual(await editorLines(), DIAMOND.split('\n'));

    await panel.button('Save to file').click();
    await eventually(async () => (await editorLines()).slice(0, 4), ['source s, a', 'sink b', 'k 1', 'cuts minimal']);
    await panel.button('Save to file').waitFor({ state: 'detached' });
    await vscode.page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await vscode.page.keyboard.press('ControlOrMeta+z');
    await eventually(editorLines, DIAMOND.split('\n'));
    await panel.hasWeights(6, 7, 8, 10);
  });

  it('shows at once where a file without terminals is weak, and narrows the question', async () => {
    const panel = await compute('a -- b -- c -- a 2\nc -- x -- y -- z\nb -- leaf');
    await eventually(() => panel.row(1).locator('.cut-off').textContent(), 'cuts off 3 nodes: x, y, z');
    await panel.lights(4);
    assert.equal(await panel.button('Show flow').count(), 0);

    await panel.chooseTerminal('source', 'a');
    await panel.button('From a').waitFor();
    await panel.type('must cut off', 2);
    await panel.button('cuts').click();
    assert.ok(await panel.frame.getByRole('radio', { name: 'All' }).isDisabled());
    await panel.type('Within', '0');
    await panel.hasTexts('.cut-row .apart', ['c — x', 'x — y']);
    await panel.frame.getByRole('radio', { name: 'Nodes' }).click();
    await vscode.page.keyboard.press('Escape');
    await panel.hasTexts('.cut-row .apart', ['c', 'x']);
    await panel.sees('There are 2 cuts within 0 of the cheapest.');
    await panel.button('Protect c').click();
    await panel.hasTexts('.cut-row .apart', ['x']);

    await panel.button('From a').click();
    await panel.frame.getByRole('option').first().getByText('Anywhere').click();
    await panel.button('From Anywhere').waitFor();
    await panel.button('Save to file').click();
    const statements = async () => (await editorLines()).slice(0, 5).sort();
    await eventually(statements, ['cut-off 2', 'remove nodes', 'sink *', 'source *', 'within 0']);
    await panel.button('Save to file').waitFor({ state: 'detached' });
  });

  it('drops every choice on Reset to file', async () => {
    const panel = await compute(DIAMOND);
    await panel.member('a → b').click({ modifiers: ['Control'] });
    await panel.choose('Protect');
    await panel.hasWeights(7, 8, 10);
    await panel.chooseTerminal('source', 'a');
    await panel.read('Direction', 'Undirected');
    await panel.setK(1);
    await panel.hasWeights(8);

    await panel.chooseFromMore('Reset to file');
    await panel.hasWeights(6, 7, 8, 10);
    await panel.button('From s').waitFor();
    await panel.hasTexts('.what-ifs .chip', []);
    await panel.hasTexts('[data-choice="direction"] :checked', ['Directed (as read)']);
  });

  it('shows how a doubtful table was read, and takes another reading', async () => {
    const panel = await compute('left,right,near,far\ns,a,5,1\na,t,4,7\n', 'doubtful.csv');
    await panel.frame.locator('#reading .doubtful[data-choice="weight"]').waitFor();
    await panel.hasTexts('#reading td.text', ['left,right,near,far', 's,a,5,1', 'a,t,4,7']);
    await panel.hasTexts('#reading td.weight', ['5', '4']);
    assert.doesNotMatch(await panel.frame.locator('#reading').innerText(), /--\w/);

    await panel.read('Weight', 'far');
    await panel.hasTexts('#reading td.weight', ['1', '7']);
    await panel.hasWeights(1, 7);
    await panel.read('From column', 'right');
    await panel.hasTexts('#reading td.end', ['a', 's', 't', 'a']);

    await vscode.reload();
    const restored = await Panel.visible(vscode);
    await restored.hasTexts('#reading:visible td.end', ['a', 's', 't', 'a']);
    await restored.hasTexts('#reading td.weight', ['1', '7']);
  });

  it('says what to do when no path or no cut exists', async () => {
    const panel = await compute('t -> s inf');
    await panel.sees('No path leads from "s" to "t"');
    await panel.hasWeights(0);
    await panel.button('Swap source and sink').click();
    await panel.sees('There is no cut');
    await panel.hasWeights();
  });

  it('streams a long search, stops, goes on, and shows more', async () => {
    const panel = await compute(tiedRoutes(40, 5));
    await panel.button('Show 10 more').click();
    await panel.sees('The 15 cheapest cuts');

    await panel.setK(1_000_000);
    const listed = async (): Promise<number> => Number(await panel.row(1).getAttribute('aria-setsize'));
    await eventually(async () => (await listed()) > 15, true);
    await panel.button('Stop').click();
    await panel.button('Continue').waitFor();
    const kept = await listed();
    assert.ok(kept > 15 && kept < 1_000_000, `${kept} cuts were kept`);
    await panel.sees(`Stopped with ${kept.toLocaleString('en-US')} of 1,000,000 cuts.`);

    await panel.button('Continue').click();
    await eventually(async () => (await listed()) > kept, true);
  });

  it('scrolls through 200,000 cuts with few rows in the page and none blank', async () => {
    const panel = await compute(tiedRoutes(18, 200_000));
    await panel.frame.getByText('The 200,000 cheapest cuts').waitFor({ timeout: 120_000 });
    const tree = panel.frame.locator('#cuts');
    assert.equal(await panel.row(1).getAttribute('aria-setsize'), '200000');
    assert.equal(await panel.blankFrames([0.001, 0.3, 0.97, 1]), 0);
    const inPage = await tree.getByRole('treeitem').count();
    assert.ok(inPage > 5 && inPage < 100, `${inPage} rows are in the page`);
    await panel.row(200_000).click();
    await panel.hasSelected(200_000);
    await eventually(async () => (await panel.edgeIds('.cut')).length, 18);
  });
});
