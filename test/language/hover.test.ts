import assert from 'node:assert/strict';
import { hover, hoverMarkdown } from '../../src/language/features/hover';
import { atCursor } from './support';

function hoverAt(marked: string) {
  const { analysis, offset } = atCursor(marked);
  return hover(analysis, offset);
}

function check(marked: string, ...expected: string[]): void {
  it(JSON.stringify(marked), () => {
    const found = hoverAt(marked);
    assert.deepEqual(found ? [found.statement, ...found.facts] : [], expected);
  });
}

describe('hover', () => {
  check('a -> b |-- c 2.50 "x"', 'b -- c 2.5 "x"', 'Edge 2, undirected. Cutting it costs 2.5.');
  check('a|->b', 'a -> b 1', 'Edge 1, directed. Cutting it costs 1.');
  check('a -> b i|nf', 'a -> b inf', 'Edge 1, directed. It cannot be cut.');
  check('a |-> a', 'a -> a 1', 'Edge 1, directed. A loop is in no cut.');
  check(
    'a -> |b 0.1\nc -> b 0.2\nb -> c inf\nb -- a\nb -> b\nnode b 9 at 1 -2',
    'node b 9 at 1 -2',
    'Removing it costs 9.',
    'In: 2 edges, weight 0.3. Out: 1 edge, weight inf. Undirected: 1 edge, weight 1.',
  );
  check('s -> t\nnode t |4', 'node t 4', 'A sink, so it is never removed.', 'In: 1 edge, weight 1.');
  check('source |a\nsink b\nnode a\nnode b', 'node a', 'A source.', 'No edge joins it to another node.');
  check('remove nodes\na |-> b', 'a -> b 1', 'Edge 1, directed. This file removes only nodes.');
  check('remove both\nnode |a', 'node a', 'Removing it costs 1.', 'No edge joins it to another node.');
  check('remove edges\nnode |a 2', 'node a 2', 'This file removes only edges.', 'No edge joins it to another node.');
  check('a -> b -> c |3');
  check('a |->\nb -> c');
  check('source |nowhere');
  check('a -> b # |a');

  it('explains a statement, on its keyword and on its value', () => {
    for (const line of ['Cut-|off 3', 'cut-off |3']) assert.equal(hoverAt(`a -> b\n${line}`)?.statement, 'cut-off N');
    assert.match(hoverAt('target |*')?.facts[0] ?? '', /any node will do/);
    assert.equal(hoverAt('wi|thin -> b')?.statement, 'node within');
  });

  it('says which member the panel should be asked about', () => {
    assert.deepEqual(hoverAt('a -> b\nb |-> c')?.member, { edge: 1 });
    assert.deepEqual(hoverAt('a -> "b |c"')?.member, { node: 'b c' });
  });

  it('lists the first cuts that hold it, and counts the rest', () => {
    const found = hoverAt('a |-> b');
    assert.ok(found);
    const cuts = Array.from({ length: 10 }, (_, index) => ({ rank: index + 1, weight: '2.5' }));
    assert.match(hoverMarkdown(found, cuts.slice(2, 3)), /\n\nIn 1 listed cut: cut 3 \(weight 2\.5\)\.$/);
    assert.match(hoverMarkdown(found, cuts), /In 10 listed cuts: cut 1 .* cut 8 \(weight 2\.5\), and 2 others\.$/);
    assert.doesNotMatch(hoverMarkdown(found, []), /listed/);
  });

  it('keeps names and labels inside the code block', () => {
    const statement = '"```\\n[a](command:x)" -> "<img src=x onerror=y>" 1 "\\n```\\n**b**"';
    const found = hoverAt(statement.replace('->', '|->'));
    assert.ok(found);
    const lines = ['```graph', statement, '```', '', 'Edge 1, directed. Cutting it costs 1.'];
    assert.deepEqual(hoverMarkdown(found, []).split('\n'), lines);
  });
});
