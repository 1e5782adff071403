import assert from 'node:assert/strict';
import { readText } from '../../../src/formats/read';
import { check } from '../check';

const directed = 'a -> b 1, a -> c 1, b -> c 1';
const triangle = '1 -- 2 1, 1 -- 3 1, 2 -- 3 1';

describe('an adjacency list', () => {
  describe('with colons', () => {
    check(
      { fileName: 'net.txt' },
      {
        blanks: {
          text: '# roads\na: b c\n\nb:\tc\nc:',
          edges: directed,
          lines: [2, 2, 4],
          problems: 'adjacency',
          says: '--undirected',
        },
        commas: { text: 'a: b, c\nb: c', edges: directed, problems: 'adjacency' },
        brackets: { text: 'a: [b, c]\nb: [c]\nc: []', edges: directed, problems: 'adjacency' },
        'names with spaces and colons': {
          text: 'Old Town: Mill, gate:2\n"Mill": “Old Town”\ngate:2: Old Town',
          format: 'adjacency',
          edges: 'Old Town -- Mill 1, Old Town -- gate:2 1',
        },
        'made undirected': { text: 'a: b', undirected: true, edges: 'a -- b 1' },
        'a row without one': { text: 'a: b\nb: c\nc d', format: 'adjacency', problems: 'bad-line@3' },
        weights: { text: 'a: b(3) c(4)', problems: 'wrong-format@1', says: 'weights' },
        'not a table of names with colons': { text: 'Bus: 1,Bus: 2,5', edges: 'Bus: 1 -> Bus: 2 5' },
      },
    );
  });

  describe('with each edge from both ends', () => {
    check(
      { fileName: 'net.txt' },
      {
        tabs: { text: '1\t2\t3\t\r\n2\t1\t3\t\r\n3\t1\t2\t\r\n', edges: triangle, lines: [1, 1, 2] },
        'a tab and commas': { text: '1\t2,3\n2\t1,3\n3\t1,2', format: 'adjacency', edges: triangle },
        names: { text: 'a,b\nb,a,c\nc,b', edges: 'a -- b 1, b -- c 1' },
        'parallel edges': { text: '1 2 2\n2 1 1', edges: '1 -- 2 1, 1 -- 2 1' },
        'not two opposite edges': { text: '1 2\n2 1', edges: '1 -> 2 1, 2 -> 1 1' },
      },
    );

    it('is known by all of its rows', () => {
      const size = 3000;
      const ring = Array.from(
        { length: size },
        (_, node) => `${node} ${(node + 1) % size} ${(node + size - 1) % size}`,
      );
      const read = (): string => readText(ring.join('\n'), { fileName: 'net.txt' }).format;
      assert.equal(read(), 'adjacency');
      ring[size - 5] = `${size - 5} 7 8`;
      assert.equal(read(), 'edges');
    });
  });

  describe('without either sign', () => {
    check(
      {},
      {
        'by its name': { text: '#x\na b c\nb c\nc', fileName: 'net.adjlist', edges: directed, problems: 'adjacency' },
        'as edges, with a warning': {
          text: '1;2;3\n2;4\n3;4',
          edges: '1 -> 2 3, 2 -> 4 1, 3 -> 4 1',
          problems: 'other-format@1 missing-weight',
          says: '--from adjacency',
        },
        'refused where its rows are no edges': {
          text: 'a b c d\nb c\nc d\nd',
          problems: 'wrong-format@1',
          says: '--from adjacency',
        },
      },
    );
  });
});
