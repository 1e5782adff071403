import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchLongLists } from './longLists';
import { benchMap } from './map';
import { type Goal, printGoals, printWaits } from './measure';
import { benchMemory } from './memory';
import { benchOpenEnds } from './openEnds';
import { benchPanel } from './panel';
import { Peers } from './peers';
import { benchReading } from './reading';
import { benchAlternatives, benchEndless, benchOthers, benchPairs, benchRegions } from './solver';

const { values, positionals } = parseArgs({
  options: { data: { type: 'string' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const dataFolder = values.data && resolve(values.data);

let readyPeers: Peers | undefined;
const peers = (): Peers => (readyPeers ??= new Peers());

const PARTS: Record<string, () => Goal[] | Promise<Goal[]>> = {
  regions: () => benchRegions(peers(), dataFolder),
  pairs: () => benchPairs(peers(), dataFolder, Number(values.seed)),
  others: () => benchOthers(peers()),
  long: benchLongLists,
  anywhere: () => benchOpenEnds(peers(), dataFolder),
  alternatives: () => benchAlternatives(peers()),
  endless: benchEndless,
  reading: benchReading,
  panel: () => benchPanel(dataFolder),
  map: () => benchMap(dataFolder),
  memory: benchMemory,
};

async function main(parts: readonly string[]): Promise<void> {
  const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown) {
    console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
    process.exit(2);
  }
  if (!/^\d+$/.test(values.seed)) {
    console.error(`The seed must be a whole number, not "${values.seed}".`);
    process.exit(2);
  }
  console.log(`${cpus().length} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.version}`);
  if (!dataFolder) console.log('The real networks are left out. Give their folder with --data.');
  const goals: Goal[] = [];
  for (const part of parts) goals.push(...(await PARTS[part]()));
  printWaits(goals);
  printGoals(goals);
}

void main(positionals.length > 0 ? positionals : Object.keys(PARTS));
