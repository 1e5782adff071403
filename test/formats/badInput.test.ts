import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { MAX_DEPTH } from '../../src/formats/draft';
import { FORMATS, LARGE_BYTES, readBytes, readText } from '../../src/formats/read';
import { gunzip } from '../../src/formats/text/gzip';
import { isError } from '../../src/graph/diagnostic';
import { MAX_EDGES, MAX_ERRORS, MAX_TEXT_BYTES } from '../../src/graph/limits';
import { Random } from '../support/random';
import { check, edgesOf, problemsOf, samples } from './check';

describe('bad input', () => {
  describe('of another kind', () => {
    check(
      {},
      {
        JSON: { text: '{"name": "x"}', problems: 'wrong-format', says: 'JSON' },
        GEXF: { text: '<?xml version="1.0"?>\n<gexf>', problems: 'wrong-format', says: 'GEXF' },
        'a web page': {
          text: '<!DOCTYPE html>\n<html>',
          fileName: 'net.csv',
          problems: 'wrong-format',
          says: 'web page',
        },
        SNDlib: { text: '?SNDlib native format\nNODES (\n A ( 1 2 )\n)', problems: 'wrong-format', says: 'SNDlib' },
        'neighbours with weights': {
          text: 'a b,5 c,4\nb d,7 c,1\nc d,2 a,1',
          problems: 'wrong-format@1',
          says: 'one edge',
        },
        LEMON: { text: '# x\r\n@nodes\r\nlabel\r\n1', problems: 'wrong-format', says: 'LEMON' },
        'Graphs.jl': { text: '3,2,d,graph,2,Int64,simplegraph\n1,2\n2,3', problems: 'wrong-format', says: 'Graphs.jl' },
        Mermaid: { text: '%% x\ngraph TD;\n  a-->b;', fileName: 'a.graph', problems: 'wrong-format', says: 'Mermaid' },
        'another DIMACS problem': { text: 'c x\np cut 2 1\na 1 2 5', problems: 'wrong-format@2', says: '"p cut"' },
        TGF: { text: '1 Depot\n2 Port\n#\n1 2 5', fileName: '-', problems: 'wrong-format', says: 'TGF' },
        'but not edges with an empty comment': { text: 'a b\nb a\n#\na b', edges: 'a -> b 1, b -> a 1, a -> b 1' },
        OpenStreetMap: { text: '<?xml version="1.0"?>\n<osm>', problems: 'wrong-format', says: 'OSMnx' },
        "Overpass's JSON": { text: '{"osm3s": {}, "elements": []}', problems: 'wrong-format', says: 'OSMnx' },
        TopoJSON: { text: '{"type":"Topology"}', problems: 'wrong-format', says: 'QGIS' },
        'a MAT-file': { text: 'MATLAB 5.0 MAT-file\0\0', problems: 'binary', says: 'savecase' },
        'a shapefile': { text: "\0\0'\n\0\0\0\0", fileName: 'a.SHP', problems: 'binary', says: 'QGIS' },
        "igraph's LGL": { text: '# a\nb 1.5', fileName: 'net.lgl', problems: 'wrong-format' },
        prose: {
          text: 'Dear reader, this is a letter.\nIt holds no graph at all.\nYours truly',
          problems: 'wrong-format@1',
        },
        'another format than the one asked for': {
          text: 'digraph { a -> b }',
          format: 'gml',
          problems: 'wrong-format',
          says: '--from dot',
        },
        'Pajek under a comment': { text: '% x\n*Vertices 2\n1 "a"', problems: 'wrong-format', says: 'Pajek' },
        GDF: { text: 'nodedef>name VARCHAR,label VARCHAR\ns1,Site', problems: 'wrong-format', says: 'GDF' },
        DL: { text: 'DL n=5\ndata:\n1 2', problems: 'wrong-format', says: 'UCINET' },
        'a table named .graph': {
          text: 'from,to\na,b',
          fileName: 'a.graph',
          problems: 'wrong-format',
          says: '--from edges',
        },
        'a table named .tntp': { text: 'a,b,1', fileName: 'a.tntp', problems: 'wrong-format@1' },
        'a table named .gml': { text: 'a,b,1', fileName: 'a.gml', problems: 'wrong-format', says: 'not GML' },
        'arrows named .csv': {
          text: 's -> a 1\na -> t',
          fileName: 'a.csv',
          problems: 'wrong-format',
          says: '--from graph',
        },
        'a workbook': { text: 'PK\x03\x04\x14\0\0\0', problems: 'binary', says: 'CSV' },
        'a stray zero byte': { text: 'a,b,1\nb,c\0,2', problems: 'binary@2' },
        'an empty file': { text: '\n', fileName: 'net.graphml', problems: 'empty' },
      },
    );

    it('gets one error if it is compressed twice', () => {
      const { diagnostics } = readBytes(gzipSync(gzipSync('a,b,1')), { fileName: 'net.csv.gz' });
      assert.match(diagnostics.map(({ message }) => message).join('\n'), /^This is a compressed file.*$/);
    });

    it('gets one error if it is noise, whatever the format', () => {
      const random = new Random(1);
      const noise = Uint8Array.from({ length: 2000 }, () => random.below(256));
      for (const format of FORMATS) assert.deepEqual(problemsOf(readBytes(noise, { format })), ['binary']);
    });
  });

  describe('that is cut short', () => {
    it('is refused wherever a gzip file ends, and if one digit in it has changed', () => {
      const packed = gzipSync('a,b,1\nb,c,2\n', { level: 0 });
      for (let length = 2; length < packed.length; length++) {
        assert.deepEqual(problemsOf(readBytes(packed.subarray(0, length))), ['damaged']);
      }
      packed[packed.indexOf('b,1') + 2]++;
      assert.deepEqual(problemsOf(readBytes(packed)), ['damaged']);
    });

    for (const { fileName, text } of samples.filter((sample) =>
      /\.(?:dot|gml|graphml|json|geojson)$/.test(sample.fileName),
    )) {
      it(`gets one error wherever ${fileName} ends`, () => {
        for (let length = 0; length < text.trimEnd().length; length++) {
          const { diagnostics } = readText(text.slice(0, length), { fileName });
          assert.equal(diagnostics.filter(isError).length, 1, text.slice(0, length));
        }
      });
    }
  });

  describe('past a limit', () => {
    const nodes = (prefix: string): string => Array.from({ length: 3000 }, (_, index) => prefix + index).join(' ');
    check(
      {},
      {
        'a METIS header': { text: '5000001 1\n2\n1', problems: 'too-large@1' },
        'a DIMACS header': { text: 'c\np max 2 4000000000', problems: 'too-large@2' },
        'a TNTP header': { text: '<NUMBER OF NODES> 4000000000', problems: 'too-large@1' },
        'a SNAP header': { text: '# Nodes: 9 Edges: 68993773\n1 2', problems: 'too-large@1' },
        'two subgraphs joined': { text: `digraph {\n{${nodes('a')}} -> {${nodes('b')}} }`, problems: 'too-large@2' },
        'a row of a table': { text: `a,b\n${'a,'.repeat(1_000_001)}`, problems: 'too-large@2' },
        'nested subgraphs': { text: `digraph ${'{'.repeat(100_000)}`, problems: 'too-deep@1' },
        'nested arrays': { text: '['.repeat(100_000), problems: 'too-deep@1' },
        'nested lists': { text: 'graph [ '.repeat(100_000), problems: 'too-deep@1' },
        'nested elements': { text: `<graphml>${'<a>'.repeat(100_000)}`, problems: 'too-deep@1' },
      },
    );

    it('is refused by its size alone', () => {
      assert.deepEqual(problemsOf(readBytes(new Uint8Array(MAX_TEXT_BYTES + 1))), ['too-large']);
    });

    it('is refused as it unpacks', () => {
      // Had the end been reached, the complaint would be that it is cut short.
      assert.equal(gunzip(gzipSync(Buffer.alloc(40_000_000)).subarray(0, -9), 1_000_000), 'too-large');
    });

    it('is refused by its opening, if the file is large', () => {
      const bytes = Buffer.alloc(LARGE_BYTES + 1, 'a 1 2 1\n');
      bytes.write('p max 2 9000000\n');
      // Had the whole been read, this would be the complaint.
      bytes[LARGE_BYTES] = 0;
      assert.deepEqual(problemsOf(readBytes(bytes)), ['too-large@1']);
    });

    it('is refused at the first edge too many', () => {
      const reading = readText(`p max 2 1\n${'a 1 2 1\n'.repeat(MAX_EDGES + 5)}`);
      assert.deepEqual(problemsOf(reading), [`too-large@${MAX_EDGES + 2}`]);
    });

    it('is read up to the stated depth, and with a chain of any length', () => {
      const text = `digraph { ${'{'.repeat(MAX_DEPTH)} ${'a -> '.repeat(50_000)} a ${'}'.repeat(MAX_DEPTH)} }`;
      assert.equal(edgesOf(readText(text)).length, 50_000);
    });
  });

  it('with a curly quote that a very long line never closes gets one error', () => {
    for (const quote of '“‘') {
      assert.deepEqual(problemsOf(readText(`digraph { ${quote}${'a’b'.repeat(4e6)}`)), ['bad-syntax@1']);
    }
  });

  const FAULTS = [
    ['p max 2 1\n', 'a 1 2 1\n', 'x\n'],
    ['from,to,weight\n', 'a,b,1\n', 'a,b,-1\n'],
    ['3000 1\n', '1\n', 'x\n'],
  ];

  it('with an error on many lines gets a limited list', () => {
    for (const [header, good, bad] of FAULTS) {
      const problems = problemsOf(readText(header + (good + good + bad).repeat(999)));
      assert.deepEqual([problems.length, problems.at(-1)], [MAX_ERRORS + 1, 'too-many-errors']);
    }
  });

  it('with an error on most lines gets one, at the first', () => {
    for (const [header, , bad] of FAULTS) {
      for (const count of [9, 999]) {
        const { diagnostics } = readText(header + bad.repeat(count));
        assert.deepEqual([diagnostics.length, diagnostics[0].place?.line], [1, 2]);
        assert.match(diagnostics[0].message, /^Most lines/);
      }
    }
  });

  it('keeps every error of a typed .graph file, but not of other text that looks like one', () => {
    const text = 'a --> b\n'.repeat(9);
    assert.equal(problemsOf(readText(text, { fileName: 'a.graph' })).length, 9);
    assert.equal(problemsOf(readText(text, { fileName: 'a.txt' })).length, 1);
  });

  describe('on standard input', () => {
    check(
      { fileName: '-' },
      {
        'is tried as a table if it fails as METIS': {
          text: '1 2 5\n2 3 4\n1 3 7',
          edges: '1 -> 2 5, 2 -> 3 4, 1 -> 3 7',
          says: '--from metis',
        },
        'may be one edge': { text: '1 2 5', edges: '1 -> 2 5' },
        'is refused if it is only a huge header': { text: '4000000000 1', problems: 'too-large@1' },
        'stays a broken METIS file if its rows differ in width': {
          text: '4 3\n2\n1 3\n2 4\n9',
          problems: 'bad-node@5',
        },
      },
    );
  });
});
