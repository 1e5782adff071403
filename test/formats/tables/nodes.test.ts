import assert from 'node:assert/strict';
import { type ReadOptions, readText } from '../../../src/formats/read';
import type { Reading } from '../../../src/graph/reading';
import { problemsOf } from '../check';

const EDGES = 'from,to\n1,2\n2,3';

function withNodes(content: string, options: ReadOptions = {}, isNamed = true): Reading {
  return readText(EDGES, { positions: { fileName: 'town/nodes.csv', content, isNamed }, ...options });
}

function positionsOf({ graph }: Reading): string {
  return graph.names.map((_, node) => Object.values(graph.positions.get(node) ?? {}).join(' ')).join(', ');
}

function weightsOf({ graph }: Reading): unknown {
  return Object.fromEntries([...graph.nodeWeights].map(([node, weight]) => [graph.names[node], weight]));
}

function messagesOf({ diagnostics }: Reading): string {
  return diagnostics.map(({ message }) => message).join('\n');
}

describe('a table of nodes', () => {
  const tables = {
    GMNS: 'node_id,name,x_coord,y_coord,zone_id\n1,,10,20,2\n2,,30,40.5,3\n3,,50,60,1\n4,,0,0,4',
    'row numbers before the ids': '"","id","x","y"\n"1",3,50,60\n"2",1,10,20\n"3",2,30,40.5',
    'ids under any heading': 'Ort,Knoten,Y,X\nA,1,20,10\nB,2,40.5,30\nC,3,60,50',
    'a title and decimal commas': 'Nodes;;\nid;x;y\n1;10;20\n2;30;40,5\n3;50;60',
    'ids as floats': 'id,x,y\n1.0,10,20\n2.0,30,40.5\n3.0,50,60',
    points: 'id,geometry\n1,POINT (10 20)\n2,POINT (30 40.5)\n3,"SRID=1;POINT(50 60)"',
    TNTP: '~ Node\tX\tY\t;\n1\t10\t20\t;\n2\t30\t40.5\t;\n3\t50\t60\t;',
    'TNTP with blanks': 'Node X Y;\n1 10 20;\n2 30 40.5;\n3 50 60;',
    'no header': '1 10 20\n2 30 40.5\n3 50 60',
  };
  for (const [title, table] of Object.entries(tables)) {
    it(`gives positions: ${title}`, () => {
      const reading = withNodes(table);
      assert.deepEqual([positionsOf(reading), reading.graph.inDegrees], ['10 20, 30 40.5, 50 60', false]);
      assert.deepEqual([reading.graph.names, problemsOf(reading)], [['1', '2', '3'], []]);
    });
  }

  it('gives degrees as they are written, and counts the nodes that lack them', () => {
    const reading = withNodes('Bus ID,lat,lng\n1,33.5,-113.25\n2,,\n');
    assert.deepEqual([positionsOf(reading), reading.graph.inDegrees], ['-113.25 33.5, , ', true]);
    assert.match(messagesOf(reading), /from "nodes.csv". It has none for 2 nodes of 3/);
  });

  for (const [code, table] of [
    ['no-nodes', 'id,x,y\n8,1,1'],
    ['no-positions', 'id,kind\n1,pump'],
  ]) {
    it(`is an error only if the user named it: ${code}`, () => {
      assert.deepEqual([problemsOf(withNodes(table)), problemsOf(withNodes(table, {}, false))], [[code], []]);
    });
  }

  it('gives no positions if all are one point', () => {
    assert.equal(withNodes('name,x,y\n1,0,0\n2,0,0', {}, false).graph.positions.size, 0);
  });

  it('offers its numbers as weights, and uses them only when asked', () => {
    const table = 'id,x,y,zone_id,Cost (k)\n1,0,0,1,\n2,0,0,1,0.5\n3,0,0,1,inf';
    const offered = withNodes(table, {}, false);
    assert.deepEqual([offered.nodeWeightColumns?.candidates, weightsOf(offered)], [['Cost (k)'], {}]);
    assert.match(messagesOf(offered), /--node-weight/);
    assert.deepEqual(weightsOf(withNodes(table, { nodeWeight: 'cost' }, false)), { 2: 0.5, 3: Infinity });
  });

  it('gives weights without positions', () => {
    assert.deepEqual(weightsOf(withNodes('id,cost\n2,4', { nodeWeight: 'cost' })), { 2: 4 });
  });

  it('is named, with its line, in an error', () => {
    const reading = withNodes('id,cost\n2,-4', { nodeWeight: 'cost' });
    assert.deepEqual(problemsOf(reading), ['bad-weight']);
    assert.match(messagesOf(reading), /^In "nodes.csv", line 2: /);
  });

  it('says which columns it has, if the chosen one is not among them', () => {
    assert.match(messagesOf(withNodes('id,load\n2,4', { nodeWeight: 'cost' }, false)), /Choose from "load"/);
  });
});

describe('the weights of nodes', () => {
  const files = {
    GML: 'graph [ node [ id 1 x 3 ]\nnode [ id 2 cost 0.5 ] edge [ source 1 target 2 ] ]',
    DOT: 'graph { 1 [width=2]\n2 [cost=0.5]; 1 -- 2 }',
    GraphML: `<graphml><key id="c" for="node" attr.name="cost"/><graph edgedefault="directed"><node id="1"/>
      <node id="2"><data key="c"> 0.5 </data></node><edge source="1" target="2"/></graph></graphml>`,
  };
  for (const [format, text] of Object.entries(files)) {
    it(`are offered in ${format}, and read when asked for`, () => {
      assert.deepEqual([readText(text).nodeWeightColumns?.candidates, weightsOf(readText(text))], [['cost'], {}]);
      const reading = readText(text, { nodeWeight: 'Cost' });
      assert.deepEqual([weightsOf(reading), [...reading.graph.nodeLines]], [{ 2: 0.5 }, [[1, 2]]]);
    });

    it(`must be there, and be weights, in ${format}`, () => {
      assert.deepEqual(problemsOf(readText(text, { nodeWeight: 'price' })), ['unknown-column']);
      assert.deepEqual(problemsOf(readText(text.replace('0.5', '-1'), { nodeWeight: 'cost' })), ['bad-weight@2']);
    });
  }
});
