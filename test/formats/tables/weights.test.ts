import assert from 'node:assert/strict';
import { readText } from '../../../src/formats/read';
import { check, problemsOf } from '../check';

const edges = 'a -> b 5, b -> c 4';
const unweighted = 'a -> b 1, b -> c 1';
/** Longer than the opening by which a table's shape is guessed. */
const MANY = 5000;

describe("a table's weights", () => {
  describe('by heading', () => {
    for (const heading of [
      'cap',
      'Capacities',
      'Cont Rating',
      's_nom',
      'p_nom',
      'rateA',
      'max_i_ka',
      'capacity_mw',
      'Bandwidth (Gbps)',
      'MaxFlow',
    ]) {
      check({ format: 'edges' }, { [heading]: { text: `from,to,r,${heading}\na,b,0.1,5\nb,c,0.2,4`, edges } });
    }
    for (const heading of ['speed_limit', 's_nom_min', 'p_max_pu', 'capital_cost', 'capacity_factor']) {
      const text = `from,to,type,${heading}\na,b,x,5\nb,c,x,4`;
      check({ format: 'edges' }, { [`not ${heading}`]: { text, edges: unweighted } });
    }
    check(
      { format: 'edges' },
      {
        'cap before cost': { text: 'from,to,cost,cap\na,b,1,5\nb,c,1,4', edges },
        'cost before a rating': { text: 'from,to,rating,cost\na,b,1,5\nb,c,1,4', edges },
        'the first of two ratings': { text: 'from,to,STE Rating,Rating\na,b,5,1\nb,c,4,1', edges },
        'not a rating in words': { text: 'from,to,rating,s_nom\na,b,AA,5\nb,c,B,4', edges },
        'a rating that an edge lacks': {
          text: 'from,to,s_nom\na,b,\nb,c,4',
          edges: 'a -> b 1, b -> c 4',
          problems: 'missing-weight',
        },
        'a cap that an edge lacks': {
          text: 'from,to,cap\na,b,\nb,c,4',
          edges: 'a -> b inf, b -> c 4',
          problems: 'missing-weight',
        },
        'a rating of 0': {
          text: 'from,to,s_nom\na,b,0\nb,c,4',
          edges: 'a -> b 0, b -> c 4',
          problems: 'zero-weights',
        },
      },
    );
  });

  describe('by place', () => {
    check(
      { format: 'edges' },
      {
        'among several': { text: 'from,to,x,y\na,b,5,1\nb,c,4,1', edges, problems: 'weight-column', says: '--weight' },
        'among several without a header': { text: 'a b 5 0.5\nb c 4 0.5', edges, problems: 'weight-column' },
        'beside only ids': { text: 'from,to,km,link_id\na,b,5,1\nb,c,4,2', edges },
        'never a latitude': { text: 'u,v,lat_u,lon_u\na,b,48.1,11.5\nb,c,48.2,11.6', edges: unweighted },
        'a latency': { text: 'u,v,latency\na,b,5\nb,c,4', edges },
        'after a name': { text: 'a,b,High Road,5\nb,c,Low Road,4', edges, says: '"column 3" are passed over' },
        'after a word that may belong to a name': { text: 'a b x 5\nb c y 4', edges, problems: 'name-column@1' },
        'with units in the cells': { text: 'a,b,5\nb,c,4 km', problems: 'bad-weight@2' },
        'with the way out of a wrong guess': {
          text: 'from,to,angle\na,b,-5',
          problems: 'bad-weight@2',
          says: '--unweighted',
        },
      },
    );

    it('wherever the first value stands', () => {
      const { graph } = readText(`from,to,km\n${'a,b,\n'.repeat(MANY)}b,c,4`);
      assert.equal(graph.weights[MANY], 4);
    });
  });

  describe('as the user chooses', () => {
    check(
      { format: 'edges' },
      {
        'by number under a header': { text: 'from,to,weight,km\na,b,1,5\nb,c,1,4', weight: '4', edges },
        'a latitude after all': { text: 'from,to,lat\na,b,5\nb,c,4', weight: 'lat', edges },
        none: { text: 'from,to,capacity\na,b,-3\nb,c,', unweighted: true, edges: unweighted },
      },
    );

    it('are offered also when the reading stops early', () => {
      const reading = readText(`from,to,km\n${'a,,1\n'.repeat(9)}`);
      assert.deepEqual([problemsOf(reading), reading.weightColumns?.candidates], [['missing-node@2'], ['km']]);
    });

    it('are offered also when every edge counts 1', () => {
      const { weightColumns } = readText('from,to,km,lat,capacity\na,b,1,2,3', { unweighted: true });
      assert.deepEqual(weightColumns, { chosen: undefined, candidates: ['capacity', 'km'] });
    });
  });

  describe('for the way back', () => {
    const text = 'id,source,target,cost,reverse_cost,label\n1,b,a,-1,5,x\n2,b,c,4,-1,y\n3,c,d,3,2,z\n4,d,e,1,,';

    it('give edges after the rows, which keep their ids', () => {
      const reading = readText(text);
      const { names, from, to, weights, leftOut, edgeLines, edgeLabels } = reading.graph;
      const listed = [...from.keys()]
        .filter((edge) => !leftOut.has(edge))
        .map((edge) => `${edge + 1} ${names[from[edge]]}${names[to[edge]]} ${weights[edge]}`);
      assert.deepEqual(listed, ['2 bc 4', '3 cd 3', '4 de 1', '5 ab 5', '6 dc 2']);
      assert.deepEqual([...edgeLines], [2, 3, 4, 5, 2, 4]);
      assert.deepEqual([edgeLabels.get(5), problemsOf(reading)], ['z', []]);
    });

    it('give the same edges when each counts 1', () => {
      const { graph } = readText(text, { unweighted: true });
      assert.deepEqual([[...graph.leftOut], [...graph.weights]], [[0], [1, 1, 1, 1, 1, 1]]);
    });

    it('get a warning for a row that is no edge either way', () => {
      assert.deepEqual(problemsOf(readText('u,v,cost,rev_cost\na,b,-1,-1\nb,c,1,1')), ['closed-rows']);
    });

    check(
      { format: 'edges' },
      {
        'belong to the chosen column': {
          text: 'u,v,cap,rev_capacity,km,reverse_km\na,b,1,2,3,4',
          weight: 'km',
          edges: 'a -> b 3, b -> a 4',
        },
        'go with any name for a capacity': { text: 'u,v,cap,rev_capacity\na,b,1,0', edges: 'a -> b 1, b -> a 0' },
        'must be numbers': { text: 'u,v,cost,reverse_cost\na,b,1,x', problems: 'bad-weight@2' },
      },
    );
  });

  describe('in a format with attributes', () => {
    const gml = (attributes: string): string =>
      `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ${attributes} ] ]`;
    check(
      {},
      {
        'may be called cap': { text: gml('weight 1 cap 5'), edges: '1 -- 2 5' },
        'are not taken from a rating unasked': {
          text: gml('bandwidth 5'),
          edges: '1 -- 2 1',
          problems: 'weight-column',
          says: '--weight "bandwidth"',
        },
      },
    );

    it('are offered in one unit first', () => {
      const { weightColumns } = readText(gml('LinkSpeed 10 LinkSpeedRaw 10000000000.0'));
      assert.deepEqual(weightColumns?.candidates, ['LinkSpeedRaw', 'LinkSpeed']);
    });
  });
});

describe("a table's directions", () => {
  check(
    { format: 'edges' },
    {
      'come from "directed"': {
        text: 'from,to,directed\na,b,1\nb,c,FALSE\nc,d,\nd,e,0',
        edges: 'a -> b 1, b -- c 1, c -> d 1, d -- e 1',
      },
      'must be known words': { text: 'from,to,directed\na,b,1\nb,c,maybe', problems: 'bad-direction@3' },
      'do not come from a Type of other words': {
        text: 'from,to,Type\na,b,pipe\nb,c,pipe\nc,d,mutual',
        edges: 'a -> b 1, b -> c 1, c -> d 1',
        problems: 'mixed-direction@2',
      },
      'are in doubt between buses': {
        text: 'bus0,bus1,s_nom\na,b,5\nb,c,4',
        edges,
        problems: 'one-way',
        says: '--undirected',
      },
      'are not in doubt once chosen': { text: 'bus0,bus1,s_nom\na,b,5', undirected: true, edges: 'a -- b 5' },
      'are in doubt beside "oneway"': { text: 'u,v,oneway\na,b,no\nb,c,yes', edges: unweighted, problems: 'one-way' },
      'are not in doubt where both ways are listed': {
        text: 'u,v,oneway\na,b,no\nb,a,no',
        edges: 'a -> b 1, b -> a 1',
      },
    },
  );

  it('come from a column wherever its first value stands', () => {
    const { graph } = readText(`Source,Target,Type\n${'a,b,\n'.repeat(MANY)}b,c,Undirected`);
    assert.deepEqual([graph.undirected.indexOf(1), graph.undirected.length], [MANY, MANY + 1]);
  });
});

describe('headings that are nearly the usual ones', () => {
  check(
    { fileName: 'net.csv' },
    {
      'a limit for building on is no rating': { text: 'from,to,p_nom_max,p_nom\na,b,inf,5\nb,c,inf,4', edges },
      'a capacity may be joined to another word': { text: 'from,to,length,maxcapacity\na,b,1,5\nb,c,2,4', edges },
      'is_directed gives the direction': { text: 'from,to,is_directed\na,b,0\nb,c,1', edges: 'a -- b 1, b -> c 1' },
    },
  );
});
