import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { withFlagLinks } from '../../src/webview/file/flagLinks';
import { SessionDriver } from './sessionDriver';

const PIPES = '# Survey\nfrom,to,capacity,cost\ns,a,5,1\n\na,t,4,7\n';
const LABELLED = 'digraph { n1 [label="well"]; n2 [label="town"]; n1 -> n2 }';
const CLOSED_PIPE = `[RESERVOIRS]\nR 9\n[JUNCTIONS]\nA 1\nB 1\n[PIPES]
P1 R A 1 1 1 0 Open\nP2 R B 1 1 1 0 Closed\nP3 A B 1 1 1 0 Open\n`;

const firstRows = ({ model }: SessionDriver) =>
  model.file?.firstRows.map(({ line, text, edge }) => [line, text, edge && `${edge.from} ${edge.to} ${edge.weight}`]);

describe('how the panel reads a file', () => {
  let panel: SessionDriver;
  beforeEach(async () => (panel = await SessionDriver.of(PIPES, undefined, 'pipes.csv')));

  it('shows the first lines beside what they gave, also of a packed file', async () => {
    const expected = [
      [1, '# Survey', undefined],
      [2, 'from,to,capacity,cost', undefined],
      [3, 's,a,5,1', 's a 5'],
      [5, 'a,t,4,7', 'a t 4'],
    ];
    assert.deepEqual(firstRows(panel), expected);
    await panel.read(gzipSync(PIPES), 'pipes.csv.gz');
    assert.deepEqual(firstRows(panel), expected);
  });

  it('takes other ends and weights, and guesses again when asked', async () => {
    await panel.setReading({ ends: ['to', 'from'], weight: 'cost' });
    assert.deepEqual(firstRows(panel)?.[3], [5, 'a,t,4,7', 't a 7']);
    await panel.setReading({ unweighted: true }, 'ends', 'weight');
    assert.deepEqual(firstRows(panel)?.[3], [5, 'a,t,4,7', 'a t 1']);
  });

  it('marks the list as old under a format that does not fit, and shows the lines', async () => {
    await panel.setReading({ format: 'graphml' });
    assert.deepEqual([panel.model.file?.stale, firstRows(panel)?.[2]], [true, [3, 's,a,5,1', undefined]]);
    await panel.setReading({}, 'format');
    assert.deepEqual([panel.model.file?.stale, panel.weights], [false, ['4', '5']]);
  });

  it('drops every choice on Reset to file', async () => {
    const { rows, question, state } = panel.model;
    await panel.setReading({ weight: 'cost', undirected: true });
    await panel.setTerminals('source', 'a');
    await panel.setOptions({ k: 1, mode: 'minimal', remove: 'both' });
    await panel.whatIf('force', 2);
    await panel.ask({ type: 'showMore' });
    await panel.ask({ type: 'resetChoices' });
    assert.deepEqual([panel.model.rows, panel.model.question, panel.model.state], [rows, question, state]);
  });

  it('shows and finds nodes by label or by id', async () => {
    const found = async (query: string) => {
      await panel.ask({ type: 'find', among: 'nodes', query });
      return panel.model.matches?.found.map(({ title }) => title);
    };
    await panel.read(LABELLED, 'pipes.dot');
    assert.deepEqual([await found('well'), await found('n1')], [['well'], ['well']]);
    await panel.setReading({ names: 'label' });
    assert.deepEqual([await found('well'), await found('n1')], [['well'], []]);
    await panel.setReading({ names: 'id' });
    assert.deepEqual([await found('well'), await found('n1'), panel.model.rows[0].holds], [[], ['n1'], 'n1 → n2']);
  });

  it('takes positions from the chosen table, and says if that is lost', async () => {
    const content = 'id,x,y\ns,0,0\na,1,1\nt,2,0\n';
    await panel.setReading({ positions: 'file:///sites.csv' });
    await panel.read(PIPES, 'pipes.csv', { positions: { fileName: 'sites.csv', content } });
    assert.deepEqual([panel.model.file?.counts.positionedNodes, panel.model.file?.positionsFile], [3, 'sites.csv']);
    assert.deepEqual(JSON.parse(panel.exported('geojson')).features[0].geometry.coordinates, [
      [1, 1],
      [2, 0],
    ]);
    await panel.read(PIPES, 'pipes.csv', { positions: { fileName: 'sites.csv', error: 'It is gone.' } });
    assert.match(panel.model.file!.remarks[0].message, /sites\.csv cannot be loaded\. It is gone\./);
  });

  it('never counts or offers an edge that is left out', async () => {
    await panel.read(CLOSED_PIPE, 'town.inp');
    await panel.ask({ type: 'find', among: 'edges', query: '' });
    await panel.whatIf('force', 2);
    const { file, matches, question } = panel.model;
    assert.deepEqual([file?.counts.edges, file?.firstRows.length, matches?.total, question?.whatIfs], [2, 2, 2, []]);
  });

  it('turns the flags in a message into links, but leaves the user’s text alone', () => {
    const message = 'Node "--weight": use --weight cost, --weight NAME or --weight to choose, or --from edges.';
    const parts = withFlagLinks(message, panel.model.file!);
    assert.equal(
      parts.map((part) => (typeof part === 'string' ? part : `[${part.label}]`)).join(''),
      'Node "--weight": use [Weight: cost], [Weight] or [Weight] to choose, or [Format: Edge list].',
    );
    assert.deepEqual(
      parts.flatMap((part) => (typeof part === 'string' ? [] : (part.change?.reading ?? []))),
      [{ weight: 'cost' }, { format: 'edges' }],
    );
  });
});
