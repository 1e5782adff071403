import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LanguageClient } from '../../src/extension/editor/languageClient';
import { nodeThread } from '../../src/threads/nodeThread';

/** A worker that answers with the text it was sent, or dies if the text says so. */
const ECHO = `
  onmessage = ({ data: { id, argument } }) => {
    if (!argument) return;
    const { text } = argument;
    if (text === 'throw') throw new Error('Out of order.');
    if (text === 'exit') process.exit(7);
    postMessage({ id, result: text ?? 'nothing sent' });
  };`;

function documentOf(text: string) {
  return { version: 1, getText: () => text };
}

describe('the language client', () => {
  let folder: string;
  let client: LanguageClient;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'client-'));
    writeFileSync(join(folder, 'echo.js'), ECHO);
    client = new LanguageClient((events) => nodeThread(join(folder, 'echo.js'), events));
  });

  afterEach(() => {
    client.dispose();
    rmSync(folder, { recursive: true });
  });

  it('sends a text only when the worker holds another', async () => {
    const [one, two] = [documentOf('one'), documentOf('two')];
    const answers = await Promise.all([one, one, two, one].map((document) => client.ask(document, 'format')));
    assert.deepEqual(answers, ['one', 'nothing sent', 'two', 'one']);
  });

  it('drops the questions and answers of an older version', async () => {
    const document = documentOf('one');
    const underWay = client.ask(document, 'format');
    await Promise.resolve();
    const queued = client.ask(document, 'format');
    document.version++;
    assert.deepEqual(await Promise.all([underWay, queued]), [undefined, undefined]);
  });

  it('says why a worker died, and goes on with a new one', async () => {
    const answers = ['throw', 'exit', 'well'].map((text) => client.ask(documentOf(text), 'format'));
    await assert.rejects(answers[0], /Out of order/);
    await assert.rejects(answers[1], /exit code 7/);
    assert.equal(await answers[2], 'well');
  });
});
