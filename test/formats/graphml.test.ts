import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { projectionOf } from '../../src/graph/projection';
import { check } from './check';

const NODES = '<node id="a"/><node id="b"/>';
const file = (content: string, keys = ''): string =>
  `<graphml>${keys}<graph edgedefault="directed">\n${content}</graph></graphml>`;
const key = (id: string, name: string, scope = 'edge'): string =>
  `<key id="${id}" for="${scope}" attr.name="${name}"/>`;
const data = (id: string, value: string | number): string => `<data key="${id}">${value}</data>`;
const edge = (content = ''): string => `<edge source="a" target="b">${content}</edge>`;

describe('GraphML', () => {
  check(
    { format: 'graphml' },
    {
      'prefers capacity to weight': {
        text: file(
          NODES + edge(data('w', 1) + data('c', '<![CDATA[ 2.5 ]]>')),
          key('w', 'weight') + key('c', 'capacity', 'all'),
        ),
        edges: 'a -> b 2.5',
      },
      'passes over a capacity that no edge has': {
        text: file(NODES + edge(data('w', 3)), key('c', 'capacity') + key('w', 'weight')),
        edges: 'a -> b 3',
      },
      'joins two keys of one name, as NetworkX writes whole numbers and floats': {
        text: file(NODES + edge(data('i', 1)) + edge(data('f', 'INF')), key('i', 'weight') + key('f', 'weight')),
        edges: 'a -> b 1, a -> b inf',
      },
      'applies a default': {
        text: file(
          NODES + edge() + edge(data('w', 3)),
          '<key id="w" for="edge" attr.name="weight"><default>2</default></key>',
        ),
        edges: 'a -> b 2, a -> b 3',
      },
      "takes no node's default for an edge's": {
        text: file(NODES + edge(), '<key id="w" for="node" attr.name="weight"><default>2</default></key>'),
        edges: 'a -> b 1',
      },
      'lets an edge set its direction, and come before its nodes': {
        text: file(`\n<edge\nsource="a" target="b" directed="false"/>${NODES}`),
        edges: 'a -- b 1',
        lines: [3],
      },
      'flattens nested graphs, each with its direction': {
        text: file(`<node id="g"><graph edgedefault="undirected">${NODES}${edge()}</graph></node>${edge()}`),
        edges: 'a -- b 1, a -> b 1',
      },
      'takes no markup inside data for structure': { text: file(NODES + edge(data('x', edge()))), edges: 'a -> b 1' },
      'reads prefixed names': {
        text: '<g:graphml xmlns:g="x"><g:graph edgedefault="undirected"><g:node id="a"/><g:edge source="a" target="a"/></g:graph></g:graphml>',
        edges: 'a -- a 1',
      },
      'warns of an undeclared node': {
        text: file(`<node id="a"/>\n${edge()}`),
        edges: 'a -> b 1',
        problems: 'undeclared-node@3',
      },
      'warns of an id that is used twice': {
        text: file(NODES + NODES + edge()),
        edges: 'a -> b 1',
        problems: 'repeated-node@2',
      },
      'warns if no direction is given': {
        text: `<graphml><graph>${NODES}${edge()}</graph></graphml>`,
        edges: 'a -> b 1',
        problems: 'no-direction@1',
      },
      'warns of a second graph': {
        text: file(`${NODES}${edge()}</graph><graph>${edge()}`),
        edges: 'a -> b 1',
        problems: 'several-graphs@2',
      },
      'refuses a wrong weight at its line': {
        text: file(NODES + edge(`\n${data('weight', 'NaN')}`)),
        problems: 'bad-weight@3',
      },
      'refuses hyperedges and edges without ends': {
        text: file('<hyperedge/>\n<edge source="a"/>'),
        problems: 'bad-element@2 bad-element@3',
      },
      'expands no entity': {
        text: `<!DOCTYPE graphml [<!ENTITY x "a">]>${file('<node id="&x;"/>')}`,
        problems: 'bad-xml@2',
        says: 'DTD',
      },
      'refuses tags that do not match': { text: file('<node id="a">\n</edge>'), problems: 'bad-xml@3' },
      'refuses other XML': { text: '<svg/>', problems: 'wrong-format@1' },
    },
  );

  it('takes labels, and longitude and latitude as they are', () => {
    const keys = key('l', 'label', 'node') + key('x', 'Longitude', 'node') + key('y', 'Latitude', 'node');
    const { graph } = readText(file(`<node id="0">${data('l', 'Oslo') + data('x', 10) + data('y', 60)}</node>`, keys));
    assert.deepEqual([...graph.nodeLabels], [[0, 'Oslo']]);
    assert.deepEqual([...graph.positions], [[0, { x: 10, y: 60 }]]);
  });

  it('keeps a network that spans the date line in one piece', () => {
    const node = (longitude: number): string =>
      `<node id="${longitude}">${data('lon', longitude) + data('lat', 0)}</node>`;
    const { graph } = readText(file(node(179) + node(-179)));
    assert.deepEqual(
      [...graph.positions.values()].map(({ x }) => projectionOf(graph).x(x)),
      [179, 181],
    );
  });

  it("takes yEd's labels and geometry", () => {
    const shape =
      '<y:ShapeNode><y:Geometry x="10" y="20" width="30" height="40"/><y:NodeLabel>Mill<y:LabelModel/></y:NodeLabel></y:ShapeNode>';
    const line = '<y:PolyLineEdge><y:EdgeLabel>4</y:EdgeLabel></y:PolyLineEdge>';
    const text = file(`<node id="a">${data('d6', shape)}</node><node id="b"/>${edge(data('d9', line))}`);
    const { graph } = readText(text, { weight: 'label' });
    assert.deepEqual([...graph.nodeLabels], [[0, 'Mill']]);
    assert.deepEqual([...graph.positions], [[0, { x: 25, y: -40 }]]);
    assert.deepEqual([...graph.weights], [4]);
  });
});
