import assert from 'node:assert/strict';
import type { Analysis } from '../../src/language/features/analysis';
import { definitions, references } from '../../src/language/features/navigation';
import type { Span } from '../../src/language/syntax/spans';
import { atCursor, bracket } from './support';

/** What should be found is in square brackets. */
function check(find: (analysis: Analysis, offset: number) => Span[], marked: string): void {
  it(JSON.stringify(marked), () => {
    const { analysis, offset } = atCursor(marked.replace(/[[\]]/g, ''));
    assert.equal(bracket(analysis.text, find(analysis, offset)), marked.replace('|', ''));
  });
}

describe('go to definition', () => {
  check(definitions, 'source |a\nb -> [a]\na -> c');
  check(definitions, 'a| -> b\nnode [a] 3\nnode ["a"] at 1 2');
  check(definitions, 'source |nowhere\na -> b');
  check(definitions, 'a -> b |3');
});

describe('references', () => {
  const all = (analysis: Analysis, offset: number) => references(analysis, offset, true);
  check(all, 'sink [k]\nk 3\n[|k] -> ["k"] "k" # k\nnode [“k”]');
  check(all, '[1] -> [1|] 1');
  check(all, '[é] -> [|e\u0301] -> É');
  check(all, '[a] --> b\n[|a] -> c');
  check((analysis, offset) => references(analysis, offset, false), 'node |a\n[a] -> b');
});
