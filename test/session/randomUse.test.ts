import assert from 'node:assert/strict';
import { Random } from '../support/random';
import { SessionDriver } from './sessionDriver';

const NAMES = ['s', 't', 'a', 'b', 'c'];
const OPENINGS = [
  '',
  'source a\n',
  'source a\nsink b\ncuts all\nk 3\n',
  'sink *\nsource s\ncut-off 2\nwithin 50%\n',
  'cuts minimal\nremove both\n',
];
const OPTIONS = [
  { k: 2 },
  { k: 10 },
  { k: null },
  { mode: 'all' },
  { mode: 'minimal' },
  { cutOff: 2 },
  { cutOff: null },
  { remove: 'nodes' },
  { remove: null },
  { within: { amount: '1', isPercent: false } },
  { within: null },
] as const;

function randomText(random: Random): string {
  const ring = NAMES.map(
    (name, at) => `${name} ${random.pick(['->', '--'])} ${NAMES.at(at - 1)} ${1 + random.below(3)}`,
  );
  return `${random.pick(OPENINGS)}${ring.join('\n')}\ns -> a 2\n`;
}

const shown = ({ model: { rows, question } }: SessionDriver) => ({
  rows: rows.map(({ weight, holds, cutOff }) => [weight, holds, cutOff]),
  ends: question?.ends,
  k: question?.k,
});

describe('a panel session under random use', () => {
  it('shows what its saved state gives afresh, and what Save to file gives with no choices', async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const random = new Random(seed);
      let text = randomText(random);
      const panel = await SessionDriver.of(text);
      const role = () => random.pick(['source', 'sink'] as const);
      const steps = [
        () => panel.setOptions(random.pick([...OPTIONS])),
        () => panel.setTerminals(role(), ...NAMES.filter(() => random.below(4) === 0)),
        () =>
          panel.ask({ type: random.pick(['addTerminal', 'removeTerminal']), role: role(), name: random.pick(NAMES) }),
        () => panel.ask({ type: 'swapTerminals' }),
        () => panel.read((text = randomText(random))),
      ];
      for (let step = 1; step <= 10; step++) {
        await random.pick(steps)();
        if (panel.model.file?.stale) continue;
        const where = `seed ${seed}, step ${step}`;
        assert.deepEqual(shown(await SessionDriver.of(text, panel.model.state)), shown(panel), where);
        const saved = panel.savedInto(text);
        assert.deepEqual(shown(await SessionDriver.of(saved)), shown(panel), where);
        const again = await SessionDriver.of(saved, panel.model.state);
        assert.equal(again.model.question?.differsFromFile, false, where);
      }
    }
  });
});
