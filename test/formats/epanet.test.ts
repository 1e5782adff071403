import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

/** Its nodes take five lines. */
const file = (rest: string): string => `[RESERVOIRS]\nR 50\n[JUNCTIONS]\na\nb\n${rest}`;

describe('EPANET', () => {
  check(
    { format: 'epanet' },
    {
      'numbers links in file order, with one way for pumps, check valves and regulators': {
        text: file(
          '[PUMPS]\nU R a HEAD 1\n[VALVES]\nV1 a b 9 PRV 1\nV2 a b 9 psv 1\nV3 a b 9 FCV 1\n[PIPES]\nP1 a b 1 1 1 0 CV\nP2 a b 1 1 1 cv\nP3 a b',
        ),
        edges: 'R -> a 1, a -> b 1, a -> b 1, a -- b 1, a -> b 1, a -> b 1, a -- b 1',
        lines: [7, 9, 10, 11, 13, 14, 15],
      },
      'takes sections in any order, case and number, and stops at the end': {
        text: '[pipes] ; first\nP1 a b;x\n[Junc]\na\n[PIPE_TAGS]\nP1 x y\n [JUNCTIONS]\nb\n[PIPES]\nP2 b a\n[END]\n[PIPES]\nP3 a b',
        edges: 'a -- b 1, b -- a 1',
      },
      'lets a status override that of the link': {
        text: file(
          '[STATUS]\nP1 open\nP2 CLOSED\nV OPEN\nW 5\n[PIPES]\nP1 R a 1 1 1 0 Closed\nP2 a b\n[VALVES]\nV a b 1 PRV 1\nW a b 1 PRV 1',
        ),
        edges: 'R -- a 1, a -- a 1, a -- b 1, a -> b 1',
        says: '1 left out ("P2")',
      },
      'closes a pump of speed 0, and a range of links': {
        text: file('[PIPES]\n8 R a\n9 a b\n10 a b\n[PUMPS]\nU R b\n[STATUS]\n9 10 Closed\nU 0'),
        edges: 'R -- a 1, a -- a 1, a -- a 1, R -> R 1',
      },
      'keeps a closed link that a control or a rule names': {
        text: file(
          '[PIPES]\n1 R a 1 1 1 Closed\n2 a b 1 1 1 Closed\n3 a b 1 1 1 Closed\n[CONTROLS]\nLINK 1 OPEN AT TIME 3\n[RULES]\nRULE 3\nIF TANK 3 LEVEL < 3\nTHEN PIPE 2 STATUS IS OPEN',
        ),
        edges: 'R -- a 1, a -- b 1, a -- a 1',
        says: '1 left out ("3"), and 2 kept',
      },
      'cannot cut a link that lacks the chosen measure': {
        text: file('[PIPES]\nP a b 80.5 200\n[VALVES]\nV a b 150 TCV 1\n[PUMPS]\nU R a POWER 5'),
        weight: 'Length',
        edges: 'a -- b 80.5, a -- b inf, R -> a inf',
        problems: 'missing-weight',
      },
      'warns of an id that is used twice, and of a status of no link': {
        text: file('a\n[PIPES]\nP R a\nP a b\n[STATUS]\nQ Closed'),
        edges: 'R -- a 1, a -- b 1',
        problems: 'repeated-node@6 repeated-link@9 unknown-link@11',
      },
      'refuses a link to an unknown node': { text: file('[PIPES]\nP a c'), problems: 'unknown-node@7', says: '"c"' },
      'refuses rows that say too little, or something else': {
        text: file('[PIPES]\nP a\nQ a b 1 1 1 0 Shut\n[VALVES]\nV a b 1 XYZ'),
        problems: 'bad-line@7 bad-line@8 bad-line@10',
      },
      'refuses a model without links': { text: file(''), problems: 'no-edges' },
      'refuses a SWMM model': { text: file('[CONDUITS]\nC a b'), problems: 'wrong-format@6', says: 'SWMM' },
    },
  );

  it('asks from its reservoirs and tanks to anywhere, and has its labels and its map', () => {
    const { graph, sources, openEnds } = readText(
      file(
        '[TANKS]\nT 1\n[PIPES]\nP a b\nQ R T 1 1 1 Closed\n[VERTICES]\nP 1 2\nQ 0 0\nP 3 4\n[COORDINATES]\na 0 -1.5\nz 1 1',
      ),
    );
    assert.deepEqual([sources.map(({ name }) => name), openEnds], [['R', 'T'], ['sink']]);
    assert.deepEqual([[...graph.edgeLabels.values()], [...graph.leftOut]], [['P', 'Q'], [1]]);
    assert.deepEqual([[...graph.bends], [...graph.positions]], [[[0, [1, 2, 3, 4]]], [[1, { x: 0, y: -1.5 }]]]);
  });
});
