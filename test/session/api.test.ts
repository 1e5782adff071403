import assert from 'node:assert/strict';
import type { Choices } from '../../src/protocol/savedState';
import { DIAMOND } from '../support/sampleGraphs';
import { SessionDriver } from './sessionDriver';

const PIPES = 'from,to,capacity,cost\ns,a,5,1\nt,a,3,2\na,t,4,7\n';

describe('what the host asks of the session', () => {
  it('names the listed cuts that hold an edge or a node', async () => {
    const { api, revision } = await SessionDriver.of('s -> a 1\na -> t 5\nnode a 3');
    assert.deepEqual(api.cutsHolding({ revision, named: { edge: 1 } }), [{ rank: 3, weight: '5' }]);
    assert.deepEqual(api.cutsHolding({ revision, named: { node: 'a' } }), [{ rank: 2, weight: '3' }]);
    assert.deepEqual(api.cutsHolding({ revision, named: { node: 'nowhere' } }), []);
  });

  it('writes the list as it stands', async () => {
    const panel = await SessionDriver.of(DIAMOND);
    await panel.whatIf('protect', 2);
    const { status, cuts, forbid } = JSON.parse(panel.exported('json'));
    assert.deepEqual(forbid, [2]);
    assert.deepEqual([status, cuts.map(({ weight }: { weight: number }) => weight)], ['exhausted', [8, 10]]);
  });

  it('reads with the chosen weight column and direction, and converts likewise', async () => {
    const panel = await SessionDriver.of(PIPES, undefined, 'pipes.csv');
    assert.deepEqual([panel.model.file?.weightColumns?.chosen, panel.weights], ['capacity', ['4', '5']]);
    await panel.setReading({ weight: 'cost' });
    await panel.setReading({ undirected: true });
    assert.deepEqual(panel.weights, ['1', '9']);

    const file = { revision: 0, fileName: 'pipes.csv', content: PIPES };
    const converted = panel.api.convert({ file, choices: panel.model.state!.choices });
    assert.ok('text' in converted);
    assert.deepEqual((await SessionDriver.of(converted.text)).weights, ['1', '9']);
  });

  it('converts with the chosen terminals and mode, even if only one end is chosen', async () => {
    const file = { revision: 0, fileName: 'pipes.csv', content: 'from,to\na,b\nb,c\n' };
    const opening = (choices: Partial<Choices>) => {
      const converted = new SessionDriver().api.convert({ file, choices: { whatIfs: [], ...choices } });
      return 'text' in converted && converted.text.split('\n\n')[0];
    };
    assert.equal(opening({ sources: ['b'], k: 3 }), 'source b\nsink *\nk 3');
    assert.equal(opening({ sources: ['a'], sinks: ['c'], mode: 'minimal' }), 'source a\nsink c\ncuts minimal');
  });

  it('names the protected and forced nodes, which a converted file cannot hold', () => {
    const file = { revision: 0, fileName: 'pipes.csv', content: 'from,to\na,b\nb,c\nc,d\n' };
    const whatIfs: Choices['whatIfs'] = [
      { id: 1, action: 'protect', node: 'b' },
      { id: 2, action: 'force', node: 'c' },
    ];
    const converted = new SessionDriver().api.convert({ file, choices: { remove: 'nodes', whatIfs } });
    assert.ok('text' in converted);
    assert.match(converted.text, /^# A file cannot force nodes\..*: c\n# A file cannot protect nodes\..*: b$/m);
  });

  it('edits no file but a .graph one', async () => {
    const metis = '2 1\n2\n1\n';
    const panel = await SessionDriver.of(metis);
    await panel.setOptions({ k: 3 });
    assert.deepEqual(panel.api.questionEdits(metis), []);
  });
});
