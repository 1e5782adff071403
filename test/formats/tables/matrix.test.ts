import assert from 'node:assert/strict';
import { readText } from '../../../src/formats/read';
import { Random } from '../../support/random';
import { check, edgesOf } from '../check';

describe('Matrix Market', () => {
  const banner = (kind: string): string => `%%MatrixMarket matrix ${kind}\n% a comment\n`;
  check(
    {},
    {
      general: {
        text: `${banner('coordinate real general')}3 3 2\n1 2 1.5e+00\n\n3 2 0`,
        edges: '1 -> 2 1.5, 3 -> 2 0',
        lines: [4, 6],
      },
      symmetric: { text: `${banner('coordinate integer Symmetric')}3 3 2\n2 1 5\n3 3 4`, edges: '2 -- 1 5, 3 -- 3 4' },
      'symmetric, with both triangles': {
        text: `${banner('coordinate pattern symmetric')}2 2 2\n2 1\n1 2`,
        edges: '2 -- 1 1, 1 -- 2 1',
        problems: 'both-triangles',
      },
      'an array, by columns': { text: `${banner('array real general')}2 2\n0\n3\n4\n0`, edges: '2 -> 1 3, 1 -> 2 4' },
      'a symmetric array': {
        text: `${banner('array real symmetric')}3 3\n0\n5\n0\n0\n4\n0`,
        edges: '2 -- 1 5, 3 -- 2 4',
      },
      'without its banner': { text: '2 2 1\n1 2', fileName: 'a.mtx', edges: '1 -> 2 1', problems: 'no-direction' },
      'negative values': {
        text: `${banner('coordinate real general')}2 2 2\n1 2 -1\n2 1 -1`,
        problems: 'bad-weight@4',
        says: '--unweighted',
      },
      'complex values': { text: `${banner('coordinate complex hermitian')}2 2 1\n2 1 1 -1`, problems: 'bad-weight@1' },
      'complex values that count 1': {
        text: `${banner('coordinate complex hermitian')}2 2 1\n2 1 1 -1`,
        unweighted: true,
        edges: '2 -- 1 1',
      },
      'not square': {
        text: `${banner('coordinate pattern general')}2 3 1\n1 2`,
        problems: 'not-square@3',
        says: '2 rows and 3 columns',
      },
      'a node out of range': { text: `${banner('coordinate pattern general')}2 2 1\n0 2`, problems: 'bad-node@4' },
      'no value': { text: `${banner('coordinate real general')}2 2 1\n1 2`, problems: 'bad-weight@4' },
      'cut short': { text: `${banner('coordinate pattern general')}2 2 2\n1 2`, problems: 'truncated@3' },
      'a huge claim': { text: `${banner('coordinate pattern general')}9000000 9000000 1`, problems: 'too-large@3' },
      'an unknown banner': { text: '%%MatrixMarket vector array\n2\n1\n2', problems: 'bad-header@1' },
    },
  );
});

describe('a square table', () => {
  const edges = 'a -> b 3, b -> c 2.5, c -> a 1';
  describe('with names on both margins', () => {
    check(
      { fileName: 'net.csv' },
      {
        'an empty corner': { text: ',a,b,c\na,0,3,0\nb,0,0,2.5\nc,1,0,0', edges, lines: [2, 3, 4] },
        'a title, a corner and empty cells': {
          text: 'Roads;;;\n;;;\nfrom/to;a;b;c\na;-;3;\nb;;-;2,5\nc;1;;-\n;;;',
          edges,
        },
        'no corner, as R writes it': { text: '"a" "b" "c"\n"a" 0 3 0\n"b" 0 0 2.5\n"c" 1 0 0', edges },
        'headings in another case': { text: ',A,B,C\na,0,3,0\nb,0,0,2.5\nc,1,0,0', edges },
        'names that are not on the left': {
          text: 'a,b,c,node\n0,3,0,a\n0,0,2,b\n1,0,0,c',
          edges: '0 -> 3 0, 0 -> 0 2, 1 -> 0 0',
          problems: 'other-format@2',
        },
        'a margin': { text: ',,a,b,c\n,a,0,3,0\n,b,0,0,2.5\n,c,1,0,0', edges },
        'rows in another order': { text: ',a,b,c\nb,3,0,2\na,0,3,0\nc,0,2,0', edges: 'b -- a 3, b -- c 2' },
        symmetric: { text: ',a,b\na,0,1\nb,1,0', edges: 'a -- b 1' },
        'symmetric but for a weight': { text: ',a,b\na,0,1\nb,2,0', edges: 'a -> b 1, b -> a 2' },
        'a triangle': { text: ',a,b,c\na,0\nb,3,0\nc,0,2,0', edges: 'b -> a 3, c -> b 2', problems: 'matrix' },
        'numbers for names': { text: ',0,1,2\n0,0,3,0\n1,3,0,2\n2,0,2,0', edges: '0 -- 1 3, 1 -- 2 2' },
        "not pandas' three edges": { text: ',0,1,2\n0,1,2,5\n1,2,3,4\n2,1,3,7', edges: '1 -> 2 5, 2 -> 3 4, 1 -> 3 7' },
        'decimals, digit for digit': {
          text: ',a,b,c\na,0,0.1,1.200\nb,0.3,0,123456789.012345\nc,0.0,0.1234567890123456789,0',
          edges: 'a -> b 0.1, a -> c 1.2, b -> a 0.3, b -> c 123456789.012345, c -> b 0.1234567890123456789',
        },
        'not edges between nodes named as the columns': {
          text: 'u,v,capacity\nu,1,5\nv,1,4',
          edges: 'u -> 1 5, v -> 1 4',
        },
        'an infinite value': {
          text: ',a,b\na,0,inf\nb,1,0',
          edges: 'a -> b inf, b -> a 1',
          problems: 'infinite-entry@2',
        },
        'a negative value': { text: ',a,b\na,0,-1\nb,1,0', problems: 'bad-weight@2' },
        'a row too few': { text: ',a,b,c\na,0,1,1\nb,1,0,1', problems: 'not-square@1', says: 'no row "c"' },
        'a row too many': { text: ',a,b\na,0,1\nb,1,0\nc,1,1', problems: 'not-square@4', says: 'a row "c"' },
        'a value too many': { text: ',a,b\na,0,1\nb,1,0,1', problems: 'not-square@3' },
        'a name twice': { text: ',a,b\na,0,1\nb,1,0\nb,1,0', problems: 'bad-header@4' },
      },
    );
  });

  describe('without them', () => {
    const numbered = '1 -> 2 3, 2 -> 3 2, 3 -> 1 1';
    check(
      { format: 'matrix' },
      {
        'numbers alone': { text: '0,3,0\n0,0,2\n1,0,0', edges: numbered },
        'under its size': { text: '3\n0 3 0\n0 0 2\n1 0 0', edges: numbered },
        'with a last separator and an empty row': { text: '0,3,0,\n,,,\n0,0,2,\n1,0,0,', edges: numbered },
        'with a node that has only empty cells': { text: ',3,\n,,\n1,,', edges: '1 -> 2 3, 3 -> 1 1' },
        'names on top': { text: 'a,b,c\n0,3,0\n0,0,2.5\n1,0,0', edges },
        'names on the left': { text: 'a,0,3,0\nb,0,0,2.5\nc,1,0,0', edges },
        'a row without its name': { text: ',0,3\nb,1,0', problems: 'not-square@1', says: 'no name' },
        'too wide': { text: '0 1 1\n1 0 1', problems: 'not-square@1', says: '2 rows, but this one has 3 values' },
        'too narrow': { text: '0 1\n1 0\n1 1', problems: 'not-square@1' },
        'other names on top than on the left': { text: ',x,y\na,0,1\nb,1,0', problems: 'not-square@2' },
      },
    );
    check(
      { fileName: 'net.csv' },
      {
        'and without the flag': {
          text: '0,3,2\n0,0,4\n0,0,0',
          edges: '0 -> 3 2, 0 -> 0 4, 0 -> 0 0',
          problems: 'other-format@1',
          says: '--from matrix',
        },
        'or with names along the top alone': {
          text: 'A,B,C\n0,3,2\n0,0,4\n0,0,0',
          edges: '0 -> 3 2, 0 -> 0 4, 0 -> 0 0',
          problems: 'other-format@2',
          says: '--from matrix',
        },
        'and too large to be edges': {
          text: `${'0,'.repeat(199)}0\n`.repeat(200),
          problems: 'wrong-format@1',
          says: '--from matrix',
        },
      },
    );
  });

  it('gives the entries of any matrix, once if it is symmetric', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const random = new Random(seed);
      const names = Array.from({ length: 2 + random.below(4) }, (_, node) => `n${node}`);
      const values = names.map(() => names.map(() => random.pick([0, 0, 1, 2])));
      if (seed % 2) values.forEach((row, i) => row.forEach((_, j) => (row[j] = values[j][i])));
      const isSymmetric = values.every((row, i) => row.every((value, j) => value === values[j][i]));
      const expected = values.flatMap((row, i) =>
        row.flatMap((value, j) =>
          value === 0 || (isSymmetric && j < i) ? [] : `n${i} ${isSymmetric ? '--' : '->'} n${j} ${value}`,
        ),
      );
      const text = [['', ...names], ...values.map((row, i) => [names[i], ...row])].join('\n');
      assert.deepEqual(edgesOf(readText(text, { fileName: 'net.csv' })), expected, text);
    }
  });
});
