// What a panel's session keeps for a long list of large cuts, on the JavaScript heap and outside it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { NEW_SESSION } from '../../src/protocol/savedState';
import { Session } from '../../src/session/session';
import { tiedRoutes } from '../../test/support/sampleGraphs';
import { figure, type Goal, printTable } from './measure';

const CUTS = 100_000;
const EDGES_A_CUT = 1000;

export async function benchMemory(): Promise<Goal[]> {
  const content = tiedRoutes(EDGES_A_CUT, CUTS);
  const before = await memoryInUse();
  const session = new Session(NEW_SESSION, () => undefined, setImmediate);
  session.read({ revision: 1, content });
  const list = session.list!;
  while (list.working) {
    session.handle({ type: 'tookRows', list: list.id, count: list.rows.sent });
    await nextTurn();
  }
  const after = await memoryInUse();
  if (list.cuts.length !== CUTS) throw new Error(`The session listed ${list.cuts.length} cuts.`);

  const [heap, outside] = [after.heapUsed - before.heapUsed, after.arrayBuffers - before.arrayBuffers];
  const bytesAnEdge = (heap + outside) / (CUTS * EDGES_A_CUT);
  printTable(
    `A panel with ${figure(CUTS)} cuts of ${figure(EDGES_A_CUT)} edges, its search included`,
    ['On the heap, MB', 'Outside it, MB', 'Of which the cuts, MB', 'Bytes an edge'],
    [[heap / 1e6, outside / 1e6, list.cuts.bytes / 1e6, bytesAnEdge].map(figure)],
  );
  return [{ name: 'Memory of a panel, for each edge of its cuts', measured: bytesAnEdge, most: 4, unit: 'bytes' }];
}

async function memoryInUse(): Promise<NodeJS.MemoryUsage> {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  // Typed arrays are freed after the collection that finds them dead.
  collectGarbage();
  await nextTurn();
  collectGarbage();
  return process.memoryUsage();
}
