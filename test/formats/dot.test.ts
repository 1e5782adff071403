import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

describe('DOT', () => {
  check(
    { format: 'dot' },
    {
      'gives each link of a chain its line': {
        text: 'GRAPH g {\na -- b\n-- c [weight=2]\n}',
        edges: 'a -- b 2, b -- c 2',
        lines: [2, 3],
      },
      'prefers capacity': { text: 'digraph { a -> b [weight=1; label=2][capacity=3] }', edges: 'a -> b 3' },
      'then a numeric label': { text: 'digraph { a -> b [weight=1 label=" 2 "] }', edges: 'a -> b 2' },
      'takes the capacity from a label that gives the flow too': {
        text: 'digraph { a -> b [label="3/10"]; b -> c [label="0 / &infin;"]; c -> d [label=4] }',
        edges: 'a -> b 10, b -> c inf, c -> d 4',
        says: 'a flow and a capacity',
      },
      'warns of a flow above its capacity': {
        text: 'digraph { a -> b [label="10/3"] }',
        edges: 'a -> b 3',
        problems: 'flow-labels@1',
      },
      'then weight': { text: 'digraph { a -> b [weight=4, label=road] }', edges: 'a -> b 4' },
      'passes over labels that are mostly words': {
        text: 'digraph { edge [weight=4]; a -> b [label=A1]; b -> c [label=A2]; c -> d [label=7] }',
        edges: 'a -> b 4, b -> c 4, c -> d 4',
      },
      'counts 1 for a word among numeric labels': {
        text: 'digraph { a -> b [label=5]; b -> c [label=road] }',
        edges: 'a -> b 5, b -> c 1',
        problems: 'missing-weight',
      },
      'keeps defaults to their subgraph, and to what follows them': {
        text: 'digraph { a -> b; edge [weight=2]; { edge [weight=3]; b -> c } c -> d; subgraph { d -> e } }',
        edges: 'a -> b 1, b -> c 3, c -> d 2, d -> e 2',
        problems: 'missing-weight',
      },
      'lets an empty value undo a default': {
        text: 'digraph { edge [capacity=2]; a -> b; b -> c [capacity=""] }',
        edges: 'a -> b 2, b -> c inf',
        problems: 'missing-weight',
      },
      'joins every node of a subgraph': {
        text: 'digraph { a -> { b -> c; { d } } }',
        edges: 'b -> c 1, a -> b 1, a -> c 1, a -> d 1',
      },
      'goes on with a subgraph of the same name': {
        text: 'digraph { subgraph x { edge [weight=5]; a } subgraph x { a -> b } -> c [weight=2] }',
        edges: 'a -> b 5, a -> c 2, b -> c 2',
      },
      'takes lists of nodes, and drops ports': {
        text: 'digraph { a:p:n, b -> c:sw; c -> {} }',
        edges: 'a -> c 1, b -> c 1',
      },
      'keeps parallel edges': { text: 'graph { a -- b; b -- a }', edges: 'a -- b 1, b -- a 1' },
      'merges them if strict': {
        text: 'strict graph { a -- b [weight=2]; edge [weight=9]; b -- a; a -- c; c -- a [weight=3] }',
        edges: 'a -- b 2, a -- c 3',
      },
      'keeps opposite edges if strict': { text: 'strict digraph { a -> b; b -> a }', edges: 'a -> b 1, b -> a 1' },
      'merges edges of one key': {
        text: 'graph { a -- b [key=0, weight=1]; a -- b [key=1, weight=2]; a -- b [key=0, weight=3] }',
        edges: 'a -- b 3, a -- b 2',
      },
      'reads every kind of name': {
        text: 'digraph { "a\\"" + "b\\\nc" -> 007 -> -1.5 -> 서울 -> <<b>x</b>> -> "node" }',
        edges: 'a"bc -> 007 1, 007 -> -1.5 1, -1.5 -> 서울 1, 서울 -> x 1, x -> node 1',
      },
      'keeps weights exact': {
        text: 'digraph { a -> b [capacity=0.12345678901234567891]; b -> c [capacity=1e-3] }',
        edges: 'a -> b 0.12345678901234567891, b -> c 0.001',
      },
      'skips comments': {
        text: '# 1\ndigraph { /* a -> x\n*/ a -> "//b" // c -> d\nrankdir=LR }',
        edges: 'a -> //b 1',
        lines: [3],
      },
      'warns that dir is only drawn': {
        text: 'digraph { a -> b [dir=both] }',
        edges: 'a -> b 1',
        problems: 'drawn-direction@1',
      },
      'warns that a hyphen parts a name': {
        text: 'digraph { west-1 -> b }',
        edges: '-1 -> b 1',
        problems: 'split-name@1',
      },
      'warns of a second graph': {
        text: 'graph { a -- b }\ngraph { c -- d }',
        edges: 'a -- b 1',
        problems: 'several-graphs@2',
      },
      'reports a wrong default once': {
        text: 'digraph {\nedge [capacity=-1]\na -> b -> c }',
        problems: 'bad-weight@2',
      },
      'refuses a negative label': { text: 'digraph { a -> b [label=-2] }', problems: 'bad-weight@1' },
      'names the comma in a weight': {
        text: 'digraph { a -> b [capacity=1,200] }',
        problems: 'bad-weight@1',
        says: '"1,200"',
      },
      'refuses the wrong arrow': { text: 'graph {\na -> b }', problems: 'wrong-arrow@2' },
      'refuses a brace too many': { text: 'graph { a -- b }\nb -- c }', problems: 'bad-syntax@2' },
      'refuses an open quote': { text: 'graph {\na -- "b\n}', problems: 'truncated@2' },
    },
  );

  it('takes labels and positions', () => {
    const { graph } = readText(
      'digraph { node [label="\\N"]; a [pos="1,2!"]; b [label="Old\\nTown"]; a -> b [label="A &amp; B"] }',
    );
    assert.deepEqual([...graph.nodeLabels], [[1, 'Old Town']]);
    assert.deepEqual([...graph.positions], [[0, { x: 1, y: 2 }]]);
    assert.deepEqual([...graph.edgeLabels], [[0, 'A & B']]);
  });

  it('takes the weights of nodes, from defaults too', () => {
    const { graph } = readText('digraph { node [cost=2]; a; b [cost=0.5] }', { nodeWeight: 'cost' });
    assert.deepEqual([...graph.nodeWeights.values()], [2, 0.5]);
  });

  it('does not show a label that is the weight a second time', () => {
    assert.equal(readText('digraph { a -> b [label=3] }').graph.edgeLabels.size, 0);
  });

  it('does not offer the places that Graphviz adds as weights', () => {
    const { weightColumns } = readText('digraph { a -> b [weight=2, pos="82,215 82,204", lp="90,210"] }');
    assert.deepEqual(weightColumns?.candidates, ['weight']);
  });
});
