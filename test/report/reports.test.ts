import assert from 'node:assert/strict';
import Papa from 'papaparse';
import type { Cut } from '../../src/graph/cut';
import { resolveQuestion } from '../../src/graph/resolve';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import type { Answer } from '../../src/report/answer';
import { type ReportFormat, REPORTS } from '../../src/report/reports';

function cut(rank: number, weight: string, members: Partial<Cut>): Cut {
  return {
    rank,
    weight,
    minimal: true,
    edges: [],
    reversedEdges: [],
    spareEdges: [],
    nodes: [],
    spareNodes: [],
    ...members,
  };
}

function answerFor(text: string, cuts: Iterable<Cut>, more: Partial<Answer> = {}): Answer {
  const reading = readGraphLanguage(text);
  const question = resolveQuestion(reading).question!;
  return { graph: reading.graph, question, k: 3, cuts, outcome: () => ({ status: 'complete', warnings: [] }), ...more };
}

const write = (format: ReportFormat, answer: Answer): string => [...REPORTS[format](answer)].join('');

const GRAPH = 's -> a 1.5\na -- b 5 "Ring main"\nb -> t 1.5\nnode a 4\n';
const CUTS = [
  cut(1, '1.5', { edges: [0] }),
  cut(2, '1.5', { edges: [2] }),
  cut(3, '10.5', { edges: [1, 2], nodes: [1], spareEdges: [1], spareNodes: [1], minimal: false }),
];
const FORMATS = Object.keys(REPORTS) as ReportFormat[];

describe('reports', () => {
  it('lays out a table', () => {
    const expected = [
      'Cuts from s to t',
      '',
      'Rank   Total  Over best  Edge  Weight  Member',
      '   1     1.5                1     1.5  s -> a',
      '',
      '   2     1.5        tie     3     1.5  b -> t',
      '',
      '   3    10.5         +9     2       5  a -- b  "Ring main"  (spare)',
      '                            3     1.5  b -> t',
      '                         node       4  a  (spare)',
      '',
    ];
    assert.equal(write('table', answerFor(GRAPH, CUTS)), expected.join('\n'));
  });

  it('says under a table why it is short', () => {
    const ending = (status: 'exhausted' | 'stopped', cuts: Cut[]) =>
      write('table', answerFor(GRAPH, cuts, { outcome: () => ({ status, warnings: [] }) }));
    assert.match(ending('exhausted', [CUTS[0]]), /There are no more\.\n$/);
    assert.match(ending('exhausted', []), /There are none\.\n$/);
    assert.match(ending('stopped', [CUTS[0]]), /Stopped early, with 1 of 3 cuts\.\n$/);
  });

  it('writes JSON with every member and its spare mark', () => {
    assert.deepEqual(JSON.parse(write('json', answerFor(GRAPH, CUTS.slice(2)))), {
      sources: ['s'],
      sinks: ['t'],
      mode: 'all',
      k: 3,
      status: 'complete',
      warnings: [],
      cuts: [
        {
          rank: 3,
          weight: 10.5,
          minimal: false,
          edges: [
            { id: 2, from: 'a', to: 'b', weight: 5, label: 'Ring main', spare: true },
            { id: 3, from: 'b', to: 't', weight: 1.5, spare: false },
          ],
          nodes: [{ name: 'a', weight: 4, spare: true }],
        },
      ],
    });
  });

  it('writes valid JSON when there is no cut', () => {
    assert.deepEqual(JSON.parse(write('json', answerFor(GRAPH, []))).cuts, []);
  });

  it('writes a CSV row for each member, for each node of the source side, and for an empty cut', () => {
    const expected = [
      'rank,cut_weight,minimal,kind,id,from,to,node,weight,spare,label',
      '2,1.5,true,edge,3,b,t,,1.5,false,',
      '2,1.5,true,source-side,,,,s,,,',
      '2,1.5,true,source-side,,,,a,,,',
      '2,1.5,true,source-side,,,,b,,,',
      '',
    ];
    assert.equal(write('csv', answerFor(GRAPH, [CUTS[1]], { sides: true })), expected.join('\n'));
    assert.match(write('csv', answerFor('node s\nnode t', [cut(1, '0', {})])), /\n1,0,true,empty,,,,,,,\n$/);
  });

  it('names the forced and protected edges', () => {
    const plain = answerFor(GRAPH, [CUTS[0]]);
    const answer = { ...plain, question: { ...plain.question, force: [0], protect: [1, 2] } };
    const { force, forbid } = JSON.parse(write('json', answer));
    assert.deepEqual([force, forbid], [[1], [2, 3]]);
    assert.match(
      write('table', answer),
      /\nForced edge 1: s -> a\nProtected edge 2: a -- b {2}"Ring main"\nProtected edge 3/,
    );
    assert.match(write('csv', answer), /,label,force,forbid\n1,1\.5,true,edge,1,s,a,,1\.5,false,,1,2 3\n$/);
  });

  it("writes GeoJSON in the file's coordinates, with bends, and tells of what has no position", () => {
    const plain = answerFor(`${GRAPH}node a at 1 2\nnode b at 5e6 -6.5`, CUTS.slice(2));
    const graph = { ...plain.graph, bends: new Map([[1, [3, 4]]]), crs: 'EPSG:3857' };
    const { type, crs, features, warnings } = JSON.parse(write('geojson', { ...plain, graph }));
    assert.deepEqual([type, crs], ['FeatureCollection', { type: 'name', properties: { name: 'EPSG:3857' } }]);
    const ofCut = { rank: 3, cutWeight: 10.5, minimal: false };
    assert.deepEqual(features, [
      {
        type: 'Feature',
        id: 1,
        properties: { ...ofCut, kind: 'edge', id: 2, from: 'a', to: 'b', weight: 5, label: 'Ring main', spare: true },
        geometry: {
          type: 'LineString',
          coordinates: [
            [1, 2],
            [3, 4],
            [5e6, -6.5],
          ],
        },
      },
      {
        type: 'Feature',
        id: 2,
        properties: { ...ofCut, kind: 'edge', id: 3, from: 'b', to: 't', weight: 1.5, spare: false },
        geometry: null,
      },
      {
        type: 'Feature',
        id: 3,
        properties: { ...ofCut, kind: 'node', name: 'a', weight: 4, spare: true },
        geometry: { type: 'Point', coordinates: [1, 2] },
      },
    ]);
    assert.match(warnings[0], /1 feature is null/);
    assert.deepEqual(JSON.parse(write('geojson', answerFor(GRAPH, []))).features, []);
  });

  it('keeps names as text in a spreadsheet', () => {
    const cellFor = (name: string): string => {
      const answer = answerFor(`s -> ${JSON.stringify(name)} -> t`, [cut(1, '1', { edges: [0] })]);
      return Papa.parse<{ to: string }>(write('csv', answer), { header: true }).data[0].to;
    };
    for (const formula of ['=1+1', '+1', '-1', '@SUM(A1)', ' =1,"2"']) assert.equal(cellFor(formula), `'${formula}`);
    for (const name of ['a,b', 'say "hi"', 'a;b', ' spaced ', 'Zürich']) assert.equal(cellFor(name), name);
  });

  for (const format of FORMATS) {
    it(`writes every digit of a weight in ${format}`, () => {
      const weight = '0.12345678901234567890123';
      const text = write(format, answerFor(`s -> t ${weight}\ns -> t 1e21`, [cut(1, '7', { edges: [0, 1] })]));
      assert.ok(text.includes(weight) && text.includes('1000000000000000000000'), text);
    });

    it(`writes no control character in ${format}`, () => {
      const name = '"\\u001b[2J\\u009b\\u007f\\r\\u202e"';
      const graph = `source ${name}\nsink t\n${name} -> t 1 ${name}`;
      const outcome = () => ({ status: 'complete' as const, warnings: ['\x1b\x9b'] });
      const text = write(format, answerFor(graph, [cut(1, '1', { edges: [0] })], { sides: true, outcome }));
      assert.doesNotMatch(text.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
      assert.ok(text.includes(name.slice(1, -1)), text);
    });

    it(`writes a cut in ${format} before it asks for the next`, () => {
      let written = '';
      function* cuts(): Generator<Cut> {
        yield cut(1, '777', { edges: [0] });
        assert.match(written, /777/);
        yield cut(2, '888', { edges: [2] });
      }
      for (const piece of REPORTS[format](answerFor(GRAPH, cuts()))) written += piece;
      assert.match(written, /888/);
    });
  }
});
