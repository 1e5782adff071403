import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

const NODES = '"nodes": [{"id": "a"}, {"id": "b"}]';

describe('node-link and Cytoscape JSON', () => {
  check(
    { format: 'json' },
    {
      'keeps weights exact, and each link on its line': {
        text: `{${NODES}, "links": [\n{"source": "a", "target": "b", "weight": 0.12345678901234567891},\n{"source": "b", "target": "a", "weight": Infinity}]}`,
        edges: 'a -> b 0.12345678901234567891, b -> a inf',
        lines: [2, 3],
      },
      'takes its parts in any order, and no links from the attributes of the graph': {
        text: `{"graph": {"edges": [["x", "y"]]}, "edges": [{"target": "b", "source": "a", "capacity": "3", "weight": 9}], ${NODES}, "directed": false}`,
        edges: 'a -- b 3',
      },
      "reads D3's indexes": {
        text: '{"nodes": [{"name": "1"}, {"name": "0"}, {"name": "0"}], "links": [{"source": 0, "target": 2, "value": 4}]}',
        weight: 'value',
        edges: '1 -> 0 (2) 4',
      },
      'warns that numbers which are no ids are taken for indexes': {
        text: `{${NODES}, "links": [{"source": 1, "target": 0}]}`,
        edges: 'b -> a 1',
        problems: 'index-ends@1',
      },
      'then takes every end for an index, also one that is an id': {
        text: '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 0}]}',
        edges: '2 -> 1 1',
        problems: 'index-ends@1',
      },
      'reads nodes that are numbers or pairs, and ends that are whole nodes': {
        text: '{"nodes": [{"id": 1.0}, {"id": [0, 1]}], "links": [{"source": {"id": 1}, "target": [0, 1]}]}',
        edges: '1 -> (0, 1) 1',
      },
      'needs no list of nodes': { text: '{"edges": [["a", "b", 2], ["b", "c", 3]]}', edges: 'a -> b 2, b -> c 3' },
      'reads one list of elements': {
        text: '[{"data": {"source": "a", "target": "b", "weight": 2}}, {"data": {"id": "a"}}, {"data": {"id": "b"}}]',
        edges: 'a -> b 2',
      },
      'reads the JSON Graph Format, with the direction of each edge': {
        text: '{"graph": {"directed": false, "nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}, {"source": "a", "target": "b", "directed": true}]}}',
        edges: 'a -- b 1, a -> b 1',
      },
      'takes the ends that the user chose': {
        text: '{"links": [{"p": "a", "q": "b"}]}',
        ends: ['q', 'p'],
        edges: 'b -> a 1',
      },
      'bears comments, trailing commas and escapes': {
        text: '// x\n{"links": [/* y */ {"from": "\\u00fc\\"", "to": "b",},],}',
        edges: 'ü" -> b 1',
      },
      'refuses an unknown node, a missing end and a wrong weight, each at its line': {
        text: `{${NODES}, "links": [\n{"source": "a", "target": "c"},\n{"source": "a"},\n{"source": "a", "target": "b", "weight": -1}]}`,
        problems: 'unknown-node@2 bad-element@3 bad-weight@4',
      },
      'refuses a missing comma': { text: '{"links": [{"source": "a"\n"target": "b"}]}', problems: 'bad-syntax@2' },
      'refuses JSON that is no graph': { text: '[1, 2]', problems: 'wrong-format', says: '"links"' },
    },
  );

  it("takes labels, weights of nodes, and Cytoscape's positions, which grow downwards", () => {
    const text =
      '{"elements": {"nodes": [{"data": {"id": "1", "name": "Oslo", "cost": 4}, "position": {"x": 2, "y": 3}}], "edges": []}}';
    const { graph } = readText(text, { nodeWeight: 'cost' });
    assert.deepEqual(
      [graph.nodeLabels.get(0), graph.nodeWeights.get(0), graph.positions.get(0)],
      ['Oslo', 4, { x: 2, y: -3 }],
    );
  });
});
