import { figure, type Goal, printTable } from './measure';
import { FAMILIES, OTHER_FAMILIES } from './problems';
import { type Mode, MODES, Subject } from './subject';

const LENGTHS = [1000, 10_000, 100_000];
const TIMEOUT_SECONDS = 20;

interface LongList {
  /** The milliseconds until each of `LENGTHS` that was reached. */
  readonly times: readonly number[];
  readonly listed: number;
  /** Of the waits for a cut that end after the first second: the largest, as a share of the time until its end. */
  readonly pauseShare: number;
  readonly pause: number;
}

/** One search gives every length, because the list for k starts each longer list. */
function runLongList(subject: Subject, mode: Mode): LongList {
  subject.cut(100, mode);
  const list = { times: [] as number[], listed: 0, pauseShare: 0, pause: 0 };
  const start = performance.now();
  let before = 0;
  const endPause = (): void => {
    const now = performance.now() - start;
    const pause = now - before;
    if (now > 1000 && pause / now > list.pauseShare) Object.assign(list, { pause, pauseShare: pause / now });
    before = now;
  };
  for (const { rank } of subject.search({ mode, k: LENGTHS.at(-1), timeout: TIMEOUT_SECONDS })) {
    endPause();
    list.listed = rank;
    if (LENGTHS.includes(rank)) list.times.push(before);
  }
  endPause();
  return list;
}

export function benchLongLists(): Goal[] {
  const lists = [...FAMILIES, ...OTHER_FAMILIES].flatMap((problem) => {
    const subject = new Subject(problem);
    return MODES.map((mode) => ({ name: problem.name, mode, ...runLongList(subject, mode) }));
  });
  const rows = lists.map(({ name, mode, times, listed, pause, pauseShare }) => [
    name,
    mode,
    ...LENGTHS.map((_, index) => {
      if (index > times.length) return '';
      if (index === times.length) return `${figure(listed)} cuts in ${TIMEOUT_SECONDS} s`;
      return figure(times[index]) + (index > 0 ? ` (${figure(times[index] / times[index - 1])})` : '');
    }),
    pause > 0 ? `${figure(pause)} (${figure(100 * pauseShare)}%)` : '',
  ]);
  printTable('Long lists', ['Graph', 'Mode', ...LENGTHS.map((k) => `k = ${figure(k)}`), 'Worst pause'], rows);
  const ratios = lists.flatMap(({ times }) => times.slice(1).map((each, index) => each / times[index]));
  const unfinished = lists.filter(({ times }) => times.length < LENGTHS.length).length;
  const worstPause = 100 * Math.max(...lists.map(({ pauseShare }) => pauseShare));
  return [
    { name: 'Ten times k, worst of those that were reached', measured: Math.max(...ratios), most: 12, unit: 'times' },
    { name: `Long lists that ran out of their ${TIMEOUT_SECONDS} s`, measured: unfinished, most: 0, unit: 'lists' },
    { name: 'Worst pause, against the time so far', measured: worstPause, most: 25, unit: '%' },
  ];
}
