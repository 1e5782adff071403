import assert from 'node:assert/strict';
import { endsAmong } from '../../../src/formats/attributes/headings';
import { readText } from '../../../src/formats/read';
import { check } from '../check';

const edges = 'a -> b 5, b -> c 4';
const numbered = '1 -> 2 5, 2 -> 3 4, 1 -> 3 7';

describe("a table's ends", () => {
  describe('by their headings', () => {
    const pairs = [
      'bus0 bus1',
      'u v',
      'i j',
      'fbus tbus',
      'F_BUS T_BUS',
      'hv_bus lv_bus',
      'from_node_id to_node_id',
      'InletNode OutletNode',
      'us_node_id ds_node_id',
      'A_NODE B_NODE',
      'Node1 Node2',
      'node_from node_to',
      'id_1 id_2',
      'start_station_id end_station_id',
      'from_junction to_junction',
      'o_zone_id d_zone_id',
      ':START_ID(Town) :END_ID(Town)',
      'person:START_ID film:END_ID',
      '~from ~to',
      '_start _end',
      'src:string dst:string',
    ];
    for (const pair of pairs) {
      it(`are ${pair}`, () => assert.deepEqual(endsAmong(['id', 'x', ...pair.split(' ').reverse()]), [3, 2]));
    }

    for (const pair of ['x1 x2', 'start_time end_time', 'from_lat to_lat', 'a b', 'source length', 'no1 no2']) {
      it(`are not ${pair}`, () => assert.equal(endsAmong(pair.split(' ')), undefined));
    }

    check(
      { format: 'edges' },
      {
        'after an id': { text: 'id,u,v,capacity\n1,1,2,5\n2,2,3,4\n3,1,3,7', edges: numbered, says: 'from "u" to "v"' },
        "OSMnx's, beside a street's own": { text: 'from,to,u,v,key,capacity\nb,a,a,b,0,5\nb,c,b,c,0,4', edges },
        'around the weight': { text: ':START_ID,capacity:float,:END_ID,:TYPE\na,5,b,PIPE\nb,4,c,PIPE', edges },
        'beside a source of data and an end in time': {
          text: 'source,from_node,to_node,end,weight\nmap,a,b,May,5\nmap,b,c,June,4',
          edges,
        },
        'with spaces, between blanks': { text: 'From Node  To Node  Flow (l/s)\na  b  5\nb  c  4', edges },
        'with a separator inside quotes': {
          text: 'name,n1,n2,cap,shape\nL1,a,b,5,"SRID=4326;LINE(1 2,3 4)"\nL2,b,c,4,"SRID=4326;LINE(3 4,5 6)"',
          edges,
        },
      },
    );
  });

  describe('by their values', () => {
    check(
      { format: 'edges' },
      {
        'after a name': { text: 'Rohr,Woher,Wohin,Menge\nR1,a,b,5\nR2,b,c,4', edges, says: 'from "Woher" to "Wohin"' },
        'after a name and a kind': { text: 'Rohr,Art,Woher,Wohin,Menge\nR1,PVC,a,b,5\nR2,PVC,b,c,4', edges },
        'after the number of the row': { text: 'Zeile,Woher,Wohin,Menge\n1,1,2,5\n2,2,3,4\n3,1,3,7', edges: numbered },
        'after the number of the row, on a path': {
          text: 'Zeile,Woher,Wohin,Menge\n1,1,2,5\n2,2,3,4',
          edges: '1 -> 2 5, 2 -> 3 4',
        },
        'after an id, in doubt where no two edges meet': {
          text: 'Rohr,Woher,Wohin,Menge\nR1,a,x,5\nR2,a,y,4',
          edges: 'a -> x 5, a -> y 4',
          problems: 'guessed-ends@1',
        },
        'after an id with gaps': { text: 'Nr,Woher,Wohin,Menge\n2,1,2,5\n3,2,3,4\n7,1,3,7', edges: numbered },
        'with no numbers at all': {
          text: 'Rohr,Woher,Wohin,Art\nR1,a,b,PVC\nR2,b,c,PVC',
          edges: 'a -> b 1, b -> c 1',
          says: 'read as the header',
        },
        'not two columns that are merely equal': { text: 'p,q,weight,r,s\na,b,5,1,1\nb,c,4,2,2', edges },
        'not two columns of small numbers beside names': {
          text: 'plant,market,cost,days,trucks\na,x,5,1,2\na,y,4,2,1',
          edges: 'a -> x 5, a -> y 4',
        },
        'the first two, though the first numbers the rows': {
          text: 'p,q,weight,km\n1,2,5,70\n2,3,4,80',
          edges: '1 -> 2 5, 2 -> 3 4',
        },
        'the first two of three, in doubt': {
          text: 'id,p,q\n1,a,b\n2,b,c',
          edges: '1 -> a 1, 2 -> b 1',
          problems: 'guessed-ends@1',
          says: '--ends p,q',
        },
        'the first two without a header, in doubt': {
          text: 'R1,a,b,5\nR2,b,c,4',
          edges: 'R1 -> a 5, R2 -> b 4',
          problems: 'guessed-ends',
          says: '--ends 2,3',
        },
        'none in a table of positions': {
          text: 'bus,kv,x,y\na,220,9.5,52.3\nb,380,9.1,52.5',
          problems: 'wrong-format@1',
        },
      },
    );
  });

  describe('as the user chooses', () => {
    check(
      { format: 'edges' },
      {
        'by heading': { text: 'from,to,R,Q,capacity\nx,y,a,b,5\ny,z,b,c,4', ends: ['r', 'Q'], edges },
        'by number': { text: '1,a,b,5\n2,b,c,4', ends: ['2', '3'], edges },
        'around the weight': { text: 'a,5,b\nb,4,c', ends: ['1', '3'], edges },
        'by headings that were taken for an edge': {
          text: 'Woher,Wohin\nb,a',
          ends: ['Wohin', 'Woher'],
          edges: 'a -> b 1',
        },
        'that are not there': {
          text: 'p,q,w\na,b,1',
          ends: ['p', 'z'],
          problems: 'unknown-column',
          says: '"p", "q", "w"',
        },
        'that are one column': { text: 'p,q,w\na,b,1', ends: ['p', '1'], problems: 'bad-ends' },
      },
    );

    it('are offered by heading or number, also when reading fails', () => {
      assert.deepEqual(readText(',from,to,weight\n0,a,b,oops', { format: 'edges' }).endColumns, {
        chosen: ['from', 'to'],
        candidates: ['1', 'from', 'to', 'weight'],
      });
      assert.deepEqual(readText('a,b,1').endColumns?.candidates, ['1', '2', '3']);
    });

    it('can be chosen as they are offered, where headings are numbers', () => {
      const text = ',0,1,2\n0,a,b,5\n1,b,c,4';
      const { candidates } = readText(text).endColumns!;
      const { graph } = readText(text, { ends: [candidates[0], candidates[2]] });
      assert.deepEqual(graph.names, ['0', 'b', '1', 'c']);
    });

    it('are the choice that a doubtful guess names', () => {
      const doubts = readText('R1,a,b,5\nR2,b,c,4').diagnostics.filter(({ severity }) => severity === 'warning');
      assert.deepEqual(
        doubts.map(({ choice }) => choice),
        ['ends'],
      );
    });
  });

  describe('beside an id', () => {
    check(
      { fileName: 'net.csv' },
      {
        'are known in other languages': { text: 'Nr,Desde,Hasta\n1,a,b\n2,b,c', edges: 'a -> b 1, b -> c 1' },
        'may stand on both sides of the weight': {
          text: 'id,p,capacity,q\n0,1,5,2\n1,2,4,3\n2,1,7,3',
          edges: numbered,
          problems: 'guessed-ends@1',
        },
        'are not the dates of a line': { text: 'start,end,node1,node2\n2020,2030,a,b', edges: 'a -> b 1' },
        'never hold a rating': {
          text: 'Rating,row,p,q\n1,0,1,2\n2,1,2,3\n3,2,3,4\n4,3,1,4',
          edges: '1 -> 2 1, 2 -> 3 2, 3 -> 4 3, 1 -> 4 4',
          problems: 'guessed-ends@1',
        },
        'are the two before the weight, even in a star': {
          text: 'link,hub,leaf,capacity\n1,1,2,3\n2,1,3,4\n3,1,4,4',
          edges: '1 -> 2 3, 1 -> 3 4, 1 -> 4 4',
          problems: 'guessed-ends@1',
        },
      },
    );
  });

  it('are not misled by the first rows of a long sorted table', () => {
    const rows = Array.from(
      { length: 9000 },
      (_, row) => `${(row >> 3) + 1},${((row * 7919) % 9000) + 1},${(row % 90) + 1}`,
    );
    const tables = [
      ['p,q,load,lanes', ...rows.map((row) => `${row},2`)],
      ['pipe,p,q,load', ...rows.map((row, index) => `${index + 1},${row}`)],
    ];
    for (const table of tables)
      assert.deepEqual(readText(table.join('\n'), { fileName: 'net.csv' }).endColumns?.chosen, ['p', 'q']);
  });
});
