import assert from 'node:assert/strict';
import { complete, MAX_SUGGESTED_NAMES } from '../../src/language/features/completion';
import { atCursor, bracket } from './support';

const EDGES = 'pump -> "Old Bridge"\n';
const NAMES = ['pump', '"Old Bridge"'];

function completionAt(marked: string) {
  const { analysis, offset } = atCursor(marked);
  const completion = complete(analysis, offset);
  return {
    texts: completion?.suggestions.map(({ text }) => text) ?? [],
    filters: completion?.suggestions.map(({ filter }) => filter),
    replaced: completion && bracket(analysis.text, [completion.span]).replace(EDGES, ''),
  };
}

function check(line: string, ...expected: string[]): void {
  it(line, () => assert.deepEqual(completionAt(EDGES + line).texts, expected));
}

describe('completion', () => {
  check('|', ...NAMES, 'source', 'sink', 'target', 'k', 'cuts', 'cut-off', 'remove', 'within', 'node');
  check('pu| -> pump', 'pump');
  check('pump -> |', ...NAMES);
  check('pump->|', ...NAMES);
  check('pump -> ob|', '"Old Bridge"');
  check('pump -> pump|', 'pump');
  check('pump -> fresh|');
  check('pump -> pump |', 'inf');
  check('pump -> pump 3 |');
  check('pump -> pump 3 "p|"');
  check('pump -|> pump');
  check('pump -> pump # p|');
  check('source |', ...NAMES, '*');
  check('remove |', 'nodes', 'edges', 'both');
  check('within |', '10%', '0');
  check('cut-off |');
  check('TARGET pump, "O|', '"Old Bridge"');
  check('source pump |');
  check('source well\nw| -> pump', 'well');
  check('source we|', '*');
  check('cuts |', 'all', 'minimal');
  check('k |');
  check('node |', ...NAMES);
  check('node pump |', 'at', 'inf');
  check('node pump 3 |', 'at');
  check('node pump at 1 |');

  it('replaces the whole name under the cursor, with its quotes', () => {
    assert.equal(completionAt(`${EDGES}a -> pu|m-p 3`).replaced, 'a -> [pum-p] 3');
    assert.equal(completionAt(`${EDGES}a -> "Ol|" 3`).replaced, 'a -> ["Ol"] 3');
    assert.equal(completionAt(`${EDGES}a -> "Ol| 3`).replaced, 'a -> ["Ol] 3');
  });

  it('lets a typed quote match a name that needs none', () => {
    assert.deepEqual(completionAt(`${EDGES}sink "pu|"`).filters, ['"pump', '*']);
  });

  it('offers the closest of very many names', () => {
    const edges = Array.from({ length: 20_000 }, (_, index) => `hub -> n${20_000 - index}\n`).join('');
    const { texts } = completionAt(`${edges}hub -> n1|`);
    assert.deepEqual([texts.length, texts[0]], [MAX_SUGGESTED_NAMES, 'n1']);
  });
});
