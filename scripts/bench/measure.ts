const MOST_RUNS = 15;
const LEAST_RUNS = 3;
/** Slow jobs are run fewer times. */
const ENOUGH_MILLISECONDS = 1000;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median time of a job in milliseconds, after a run to warm up. */
export function time(job: () => unknown): number {
  job();
  const times: number[] = [];
  const begin = performance.now();
  while (times.length < LEAST_RUNS || (times.length < MOST_RUNS && performance.now() - begin < ENOUGH_MILLISECONDS)) {
    const start = performance.now();
    job();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });
}

export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** A figure that should be at most `most`. */
export interface Goal {
  readonly name: string;
  readonly measured: number;
  readonly most: number;
  readonly unit: string;
}

/** The figures that are plain times, without their goals. */
export function printWaits(goals: readonly Goal[]): void {
  const rows = goals.filter(({ unit }) => unit === 'ms').map(({ name, measured }) => [name, figure(measured)]);
  if (rows.length > 0) printTable('What a person waits for', ['', 'ms'], rows);
}

export function printGoals(goals: readonly Goal[]): void {
  const rows = goals.map(({ name, measured, most, unit }) => [
    name,
    `${most} ${unit}`,
    `${figure(measured)} ${unit}`,
    measured <= most ? 'met' : '**missed**',
  ]);
  printTable('Goals', ['', 'At most', 'Measured', ''], rows);
}
