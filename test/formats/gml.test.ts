import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

const file = (content: string): string => `graph [ node [ id 1 ] node [ id 2 ]\n${content} ]`;
const edge = (content = ''): string => `edge [ source 1 target 2 ${content} ]`;

describe('GML', () => {
  check(
    { format: 'gml' },
    {
      'is undirected unless it says otherwise': {
        text: file(`# a comment ]\n${edge('weight 1.E-05')}`),
        edges: '1 -- 2 0.00001',
        lines: [3],
      },
      'takes its direction from anywhere in the graph, or from the edge': {
        text: file(`${edge()} ${edge('directed 0')} directed 1`),
        edges: '1 -> 2 1, 1 -- 2 1',
      },
      'prefers capacity, and looks into no list': {
        text: file(edge('weight 1 capacity +INF graphics [ capacity 2 x [ ] ]')),
        edges: '1 -- 2 inf',
      },
      'only offers value': { text: file(edge('value 3')), edges: '1 -- 2 1', says: '"value" could serve' },
      'takes value from Gephi': { text: `Creator "Gephi"\n${file(edge('value 3.0'))}`, edges: '1 -- 2 3' },
      'names nodes by their ids, though a label is the id of another': {
        text: 'graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] edge [ source 0 target 1 ] ]',
        edges: '0 -- 1 1',
      },
      'refuses a wrong weight at its line': {
        text: file(edge('\nweight 1,200')),
        problems: 'bad-weight@3',
        says: '1200 or 1.2',
      },
      'refuses a node without id and an edge without end': {
        text: file('node [ ]\nedge [ source 1 ]'),
        problems: 'bad-element@2 bad-element@3',
      },
      'refuses a key without value': { text: file('node [ id ]'), problems: 'bad-syntax@2' },
      'refuses a bracket too many': { text: file(`]\n${edge()}`), problems: 'bad-syntax@3' },
      'refuses text with no graph': { text: 'a b', problems: 'wrong-format' },
    },
  );

  it('takes labels with their entities', () => {
    const { graph } = readText(
      'graph [ node [ id 1 label "Z&uuml;rich &#38; &#xe9;&yuml; &x;" ] node [ id 2 name "Mill" ] ]',
    );
    assert.deepEqual([...graph.nodeLabels.values()].sort(), ['Mill', 'Zürich & éÿ &x;']);
  });

  it("turns yEd's positions upright, and no others", () => {
    const positionIn = (text: string): unknown => readText(text).graph.positions.get(0);
    const graph = 'graph [ node [ id 1 graphics [ x 3 y 4 ] ] ]';
    assert.deepEqual(positionIn(`Creator "yFiles" ${graph}`), { x: 3, y: -4 });
    assert.deepEqual(positionIn(graph), { x: 3, y: 4 });
    assert.deepEqual(positionIn('graph [ node [ id 1 pos 3 pos 4 ] ]'), { x: 3, y: 4 });
  });
});
