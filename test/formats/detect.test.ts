import assert from 'node:assert/strict';
import { companionAmong, mayHaveCompanion } from '../../src/formats/companions';
import { detectFormat } from '../../src/formats/detect';
import { FORMATS, type Format } from '../../src/formats/read';
import { samples } from './check';

const CASES: readonly (readonly [Format, string, string?])[] = [
  ['metis', '% c\n\n2 1\n2\n1', 'net.graph'],
  ['metis', '1 2\n2 3\n3 4', '-'],
  ['metis', '3 3\n2 3\n1 3\n1 2'],
  ['edges', '1 2\n2 3\n3 4'],
  ['edges', '30 14 7\n2 3 5'],
  ['edges', '3 3\n2 3\n1 3\n1 2', 'net.txt'],
  ['edges', '% sym unweighted\n3 2', '-'],
  ['edges', 'source target weight\na b 3'],
  ['edges', 'source a 3\na sink 2'],
  ['edges', 'a,b,3,x -> y\nb,c,2,--'],
  ['edges', 'Roads - 2024\nGare - Nord,b,3\nb,c,2\nc,d,1'],
  ['dimacs', 'c x\np max 2 1', 'net.csv'],
  ['dot', '/* x */ strict digraph "a b"\n{', 'net.graph'],
  ['gml', 'Creator "x"\nVersion 1\ngraph\n['],
  ['graphml', '<?xml version="1.0"?>\n<!-- x -->\n<graphml>', 'net.xml'],
  ['epanet', '; a model\n[junctions] ; all\nJ1 5', 'net.txt'],
  ['epanet', '[OPTIONS]\nUnits LPS', 'NET.INP.GZ'],
  ['edges', '3 2\n1 2 5\n2 3 4', 'flow.inp'],
  ['matpower', '% IEEE\nfunction mpc = case9', '-'],
  ['matpower', 'x = 1;', 'case.m'],
  ['geojson', '{"name": "x", "type": "FeatureCollection"', 'roads.json'],
  ['geojson', '{"features": []}', 'roads.geojson'],
  ['json', '{"links": [{"geometry": {"type": "LineString"}}]}'],
  ['edges', 'a,b', 'net.csv.gz'],
  ['graph', 'source *\nremove nodes'],
  ['adjacency', 'a: b c\nb: c', 'net.txt'],
  ['adjacency', 'a b c', 'net.adjlist'],
  ['matrix', ',a,b\na,0,1\nb,1,0', 'net.csv'],
  ['graph', 'source a, "b c"\nsource d, e'],
  ['edges', 'source id,target\na,b\nb,c'],
  ['graph', ''],
  ['graph', 'a b 3\nb c 2', 'net.graph'],
  ['graph', '1 -> 2 3'],
  ['graph', 'graph -> digraph'],
  ['graph', 'a\t->\tb\t3'],
  ['graph', 's a 1\na --> b 2\nb t 3', 'net.txt'],
  ['graph', 's -> t 1,200'],
  ['graph', 's => t 3'],
  ['graph', 'source a, b\nsink c, d # x\na c 3'],
];

describe('detecting a format', () => {
  for (const [format, text, fileName] of CASES) {
    it(`takes ${JSON.stringify(text)} in ${fileName ?? 'no file'} for ${format}`, () => {
      assert.equal(detectFormat(text, fileName), format);
    });
  }

  it('bears a first line of any length', () =>
    assert.equal(detectFormat(`1 2${' '.repeat(2e7)}x`, 'a.graph'), 'graph'));

  it('needs no name for any sample', () => {
    const byName = samples.map(({ text, fileName }) => detectFormat(text, fileName));
    assert.deepEqual(new Set(byName), new Set(FORMATS.filter((format) => format !== 'adjacency')));
    assert.deepEqual(
      samples.map(({ text }) => detectFormat(text)),
      byName,
    );
  });
});

describe('finding a companion', () => {
  const CASES: readonly (readonly [string, string, string?])[] = [
    ['Town_net.tntp', 'City_node.tntp Town_node.tntp Town_trips.tntp', 'Town_node.tntp'],
    ['Town_Net.tntp', 'Town_Nodes.tntp', 'Town_Nodes.tntp'],
    ['town_net.tntp.gz', 'TOWN_NODE.TNTP.GZ', 'TOWN_NODE.TNTP.GZ'],
    ['link.csv', 'link.csv Node.csv', 'Node.csv'],
    ['lines.csv.gz', 'buses.csv.gz loads.csv', 'buses.csv.gz'],
    ['book1-edges.csv', 'nodes.csv book2-nodes.csv book1-nodes.csv', 'book1-nodes.csv'],
    ['nodes.csv', 'nodes.csv'],
    ['Town_net.tntp', 'nodes.csv'],
  ];
  for (const [fileName, folder, companion] of CASES) {
    it(`takes ${companion ?? 'nothing'} for ${fileName} among ${folder}`, () => {
      assert.ok(mayHaveCompanion(fileName));
      assert.equal(companionAmong(fileName, folder.split(' ')), companion);
    });
  }

  it('needs no look at the folder of a file that holds its own positions', () => {
    assert.deepEqual(['a.graph', 'net.inp', '-'].filter(mayHaveCompanion), []);
  });
});
