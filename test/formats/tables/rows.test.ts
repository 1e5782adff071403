import assert from 'node:assert/strict';
import { readText } from '../../../src/formats/read';
import { check } from '../check';

const edges = 'a -> b 5, b -> c 4';

describe("a table's rows", () => {
  describe('that look like a header', () => {
    check(
      { format: 'edges' },
      {
        'are edges under the header': {
          text: 'from,to,capacity,cost\nsource,sink,10,2\nsource,a,5,1',
          edges: 'source -> sink 10, source -> a 5',
        },
        'are edges among others': {
          text: 'start,a,5,x\na,end,6,y\nstart,end,2,z',
          edges: 'start -> a 5, a -> end 6, start -> end 2',
        },
        'are edges with a number, though no other edge meets them': {
          text: 'source,sink,10,x\na,b,5,y',
          edges: 'source -> sink 10, a -> b 5',
        },
        'are edges with a word that comes again': {
          text: 'source,sink,pipe\nsource,a,pipe\na,sink,pump',
          edges: 'source -> sink 1, source -> a 1, a -> sink 1',
          problems: 'first-row@1',
        },
        'are a header, with a warning, if they name nodes too': {
          text: 'source,target,kind\nsource,a,pipe',
          edges: 'source -> a 1',
          problems: 'header-or-edge@1',
        },
        'are a header with years for headings': {
          text: 'from,to,2023,2024\na,b,1,5\nb,c,1,4',
          weight: '2024',
          edges,
          problems: 'header-or-edge@1',
        },
        'are a title that says "from" and "to" over no header': {
          text: 'Roads from here to there\np q w\na b 5\nb c 4',
          edges,
        },
      },
    );
  });

  describe('that are passed over', () => {
    check(
      { format: 'edges' },
      {
        'units over numbers': { text: 'origin,dest,capacity\nint,int,veh/h\n1,2,9', edges: '1 -> 2 9', says: 'units' },
        'units without ends': { text: 'from,to,capacity\n,,MW\na,b,5\nb,c,4', edges, lines: [3, 4] },
        'units that could be an edge': {
          text: 'from,to,capacity\n(start),(end),(MW)\na,b,5\nb,c,4',
          edges,
          problems: 'units@2',
        },
        'not an edge with a wrong weight': { text: 'from,to,capacity\nx,y,ten\na,b,5', problems: 'bad-weight@2' },
        nodes: { text: '_id,name,_start,_end,capacity\n0,A,,,\n1,B,,,\n,,a,b,5\n,,b,c,4', edges, says: '2 rows' },
        totals: { text: 'from,to,capacity\na,b,5\nb,c,4\nTotal,,9\n,,\n', edges, problems: 'total-row@4' },
        'not an edge from a node called Total': { text: 'a,b,5\nTotal,b,4', edges: 'a -> b 5, Total -> b 4' },
        'a sum without a word': { text: 'from,to,capacity\na,b,5\nb,c,4\n,,9', edges, problems: 'node-rows@4' },
        'a title that could be an edge': { text: 'x,y,3\nfrom,to,capacity\na,b,5\nb,c,4', edges, problems: 'title@1' },
        'not an edge above the header': { text: 'a,b,5\nfrom,to,capacity\nb,c,4', problems: 'bad-weight@2' },
      },
    );
  });

  describe('that are mostly wrong', () => {
    check(
      { format: 'edges' },
      { 'get one error': { text: `from,to,km\n${'a,,1\n'.repeat(200)}`, problems: 'missing-node@2', says: '--ends' } },
    );
  });

  describe("that open an exercise's input", () => {
    const rows = '1 2 5\n2 4 3\n1 3 6';
    const exercise = '1 -> 2 5, 2 -> 4 3, 1 -> 3 6';
    const openings: Record<string, readonly [string, string?]> = {
      'n m': [`4 3\n${rows}`],
      'm n': [`3 4\n${rows}`],
      'n, then m': [`4\n3\n${rows}`],
      'm alone': [`3\n${rows}`],
      'n m s t': [`4 3 1 4\n${rows}`, '1 4'],
      'n m, then s t': [`4 3\n1 4\n\n${rows}\n`, '1 4'],
      'n, then s t, then m': [`4\n1 4\n3\n${rows}`, '1 4'],
      'n m, with s t after the edges': [`4 3\n${rows}\n1 4`, '1 4'],
      'n m s t, with 0 0 at the end': [`4 3 1 4\n${rows}\n0 0`, '1 4'],
      'n m, over commas': [`4 3\n${rows.replaceAll(' ', ',')}`],
    };
    for (const [title, [text, terminals = '']] of Object.entries(openings)) {
      check({ format: 'edges' }, { [title]: { text, edges: exercise, says: 'read as a header' } });
      it(`${title} gives ${terminals === '' ? 'no' : 'its'} terminals`, () => {
        const { sources, sinks } = readText(text, { format: 'edges' });
        assert.equal([...sources, ...sinks].map(({ name }) => name).join(' '), terminals);
      });
    }

    it('count the rows of the whole file', () => {
      const text = `5001 5000\n${Array.from({ length: 5000 }, (_, node) => `${node} ${node + 1} 7`).join('\n')}`;
      assert.equal(readText(text, { format: 'edges' }).graph.from.length, 5000);
    });

    check(
      { format: 'edges' },
      {
        'terminals that are no nodes': { text: `9 3 1 9\n${rows}`, edges: exercise, problems: 'counts@1' },
        'a first edge that lacks its weight': {
          text: '1 2\n2 3 0.5\n3 4 0.5',
          edges: '1 -> 2 1, 2 -> 3 0.5, 3 -> 4 0.5',
          problems: 'missing-weight',
        },
        'counts that are wrong': {
          text: `4 9\n${rows}`,
          edges: `4 -> 9 1, ${exercise}`,
          problems: 'missing-weight first-row@1',
        },
        'counts as wide as the rows': {
          text: `4 3 1\n${rows}`,
          edges: `4 -> 3 1, ${exercise}`,
          problems: 'first-row@1',
        },
        'n alone': { text: `4\n${rows}`, edges: exercise, problems: 'title@1' },
      },
    );
  });

  describe('that are just two names', () => {
    check(
      { fileName: 'net.csv' },
      {
        'get a warning if they are passed over as a title': {
          text: 'x,y\np,q\nsource,sink\nm,n',
          edges: 'm -> n 1',
          problems: 'title@1',
        },
        'or as a header of letters, among nodes of one letter': {
          text: 'u,v\na,b\nb,c',
          edges: 'a -> b 1, b -> c 1',
          problems: 'header-or-edge@1',
        },
        'but not among longer names': { text: 'u,v\nAlba,Brig', edges: 'Alba -> Brig 1' },
      },
    );
  });

  describe("that give an exercise's terminals", () => {
    const inputs = {
      'by name': '3 2\na c\na b 5\nb c 4',
      'each on its own line': '3\n2\n1\n3\n1 2 5\n2 3 4',
      'on two lines under the counts': '3 2\n1\n3\n1 2 5\n2 3 4',
      'after the edges': '4 3\n1 2 5\n2 3 4\n3 4 1\n1 4',
    };
    for (const [title, text] of Object.entries(inputs)) {
      it(`${title}, in a file and on standard input`, () => {
        for (const fileName of ['input.txt', '-']) {
          const { graph, sources, sinks, diagnostics } = readText(text, { fileName });
          assert.deepEqual(
            diagnostics.filter(({ severity }) => severity !== 'note'),
            [],
          );
          assert.deepEqual([...graph.weights.slice(0, 2)], [5, 4]);
          assert.deepEqual([sources[0].name, sinks[0].name], [graph.names[0], graph.names.at(-1)]);
        }
      });
    }
  });
});
