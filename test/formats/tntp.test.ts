import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

const HEADER = '<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\tlength\ttoll\t;\n';

describe('TNTP', () => {
  check(
    { format: 'tntp' },
    {
      'reads sparse numbers, with the semicolon apart, touching or missing': {
        text: `${HEADER}\t1\t2146237932\t5\t1\t0\t;\n~ note\n\t7\t1\t6;\n7 8 2.5\n`,
        edges: '1 -> 2146237932 5, 7 -> 1 6, 7 -> 8 2.5',
        lines: [3, 5, 6],
      },
      'takes an empty field between tabs as a field': {
        text: `${HEADER}\t1\t2\t5\t\t9\t;\n`,
        weight: 'toll',
        edges: '1 -> 2 9',
      },
      'cannot cut a link whose capacity is empty': {
        text: `${HEADER}\t1\t2\t\t3\t9\t;\n\t2\t3\t4\t3\t9\t;`,
        edges: '1 -> 2 inf, 2 -> 3 4',
        problems: 'missing-weight',
      },
      'lets tabs align a full line': {
        text: `${HEADER}1\t\t2\t\t5\t\t3\t\t9\t;\n`,
        weight: 'length',
        edges: '1 -> 2 3',
      },
      'knows the standard columns without a header': {
        text: '1 2 5 3 0.25 ;',
        weight: 'Free Flow Time',
        edges: '1 -> 2 0.25',
      },
      'finds a column that has a unit': {
        text: '~\tTail node\tHead node\tLength (mi)\tCapacity (veh/h)\n1\t2\t3\t4',
        edges: '1 -> 2 4',
      },
      'reads a header parted by spaces': {
        text: '~ Init node Term node Capacity Free Flow Time (min) Toll ;\n1 2 5 3 8 ;',
        weight: 'toll',
        edges: '1 -> 2 8',
      },
      'reads decimal commas': { text: `${HEADER}1\t2\t5,25\t;`, edges: '1 -> 2 5.25' },
      'lists the columns when the chosen one is not there': {
        text: `${HEADER}1 2 5 3 9 ;`,
        weight: 'lanes',
        problems: 'unknown-column',
        says: '"capacity", "length", "toll"',
      },
      'refuses wrong nodes and weights': { text: `${HEADER}1 2 -5 ;\n1 b 5 ;`, problems: 'bad-weight@3 bad-node@4' },
      'refuses a file that is cut short': { text: '<NUMBER OF LINKS> 2\n1 2 5 ;', problems: 'truncated@1' },
      'refuses a file of trips': {
        text: '<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 5.0;',
        problems: 'wrong-format@3',
      },
      'refuses a file of nodes': { text: 'Node\tX\tY\t;\n1\t5\t6\t;', problems: 'wrong-format@1' },
    },
  );

  it('marks the nodes below the first through node as zones, and keeps their links', () => {
    const { graph } = readText('<FIRST THRU NODE> 3\n3 1 5 ;\n2 4 5 ;');
    assert.deepEqual(
      [...graph.zones].map((zone) => graph.names[zone]),
      ['1', '2'],
    );
    assert.equal(graph.from.length, 2);
  });

  it('takes positions from the node file', () => {
    const content = 'Node\tX\tY\t;\r\n2\t700\t1800\t;\r\n1\t500\t1900;\r\n9\t0\t0\t;\r\n';
    const { graph } = readText('1 2 5 ;', { format: 'tntp', positions: { content, isNamed: false } });
    assert.deepEqual(
      [graph.positions.get(0), graph.positions.get(1)],
      [
        { x: 500, y: 1900 },
        { x: 700, y: 1800 },
      ],
    );
    assert.equal(graph.positions.size, 2);
  });

  it('knows degrees, and keeps them as they are', () => {
    const { graph } = readText('1 2 5 ;', {
      format: 'tntp',
      positions: { content: '1 10 59.875\n2 11 60.125', isNamed: false },
    });
    assert.deepEqual(
      [...graph.positions.values()],
      [
        { x: 10, y: 59.875 },
        { x: 11, y: 60.125 },
      ],
    );
    assert.ok(graph.inDegrees);
  });
});
