import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { find } from '../../src/session/file/find';

function titles(text: string, among: 'nodes' | 'edges', query: string): string[] {
  return find(readText(text).graph, among, query).found.map(({ title }) => title);
}

describe('searching a graph', () => {
  it('puts the exact name first, then those that start with it', () => {
    assert.deepEqual(titles('112 -> 120 -> 12 -> 7', 'nodes', '12'), ['12', '120', '112']);
    assert.deepEqual(titles('Pump -> pump', 'nodes', 'pump'), ['pump', 'Pump']);
  });

  it('heeds neither case nor accents', () => {
    assert.deepEqual(titles('Zürich -> Genève', 'nodes', 'zur'), ['Zürich']);
  });

  it('finds a node by its label, and gives its name', () => {
    const { graph } = readText('graph { n1 [label="Paris"]; n1 -- n2 }');
    assert.deepEqual(find(graph, 'nodes', 'par').found, [
      { target: { node: 0 }, name: 'n1', title: 'Paris', detail: 'n1' },
    ]);
  });

  it('finds an edge by an end, by both, or by its label', () => {
    const text = 'a -> b\nb -> a\nb -- c 2 "Ring main"';
    assert.deepEqual(titles(text, 'edges', 'c'), ['b — c']);
    assert.deepEqual(titles(text, 'edges', 'b -> a').slice(0, 1), ['b → a']);
    assert.deepEqual(titles(text, 'edges', 'c b'), ['b — c']);
    assert.deepEqual(titles(text, 'edges', 'ring'), ['b — c']);
  });

  it('counts the matches that it leaves out', () => {
    const { graph } = readText(Array.from({ length: 250 }, (_, node) => `hub -> n${node}`).join('\n'));
    const { found, total } = find(graph, 'nodes', 'n');
    assert.deepEqual([found.length, total], [100, 250]);
  });
});
