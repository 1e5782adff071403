import { CutSearch } from '../cuts/search';
import type { Cut, Progress } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import { type Answer, type Outcome, warningsOf } from '../report/answer';
import { REPORTS } from '../report/reports';
import { ExitCode } from './exit';
import type { Request } from './request';
import type { Screen } from './screen';

/** How often a long search shows its progress and passes on the cuts that it has. */
const REFRESH_SECONDS = 0.2;

/** A question that is ready to be asked, and what has been said about the file so far. */
export interface Job extends Pick<Answer, 'graph' | 'question' | 'k'> {
  readonly diagnostics: readonly Diagnostic[];
}

/** Prints each cut as it is found, and returns the exit code. */
export function listCuts({ graph, question, k, diagnostics }: Job, request: Request, screen: Screen): number {
  const started = process.uptime();
  const elapsed = (): number => process.uptime() - started;
  const inTime = (): boolean => elapsed() < (request.timeoutSeconds ?? Infinity);
  let nextRefresh = REFRESH_SECONDS;
  let found = 0;

  const search = new CutSearch(graph, question, (progress) => {
    if (elapsed() >= nextRefresh) {
      nextRefresh = elapsed() + REFRESH_SECONDS;
      screen.flush();
      screen.showProgress(progressText(progress, k, elapsed()));
    }
    return inTime();
  });

  function* cuts(): Generator<Cut> {
    while (found < k && inTime()) {
      const cut = search.next();
      if (!cut) return;
      found++;
      yield cut;
    }
  }

  const status = (): Outcome['status'] => {
    if (found === k) return 'complete';
    return search.status === 'exhausted' ? 'exhausted' : 'stopped';
  };
  const outcome = (): Outcome => ({ status: status(), warnings: warningsOf(diagnostics, search.notices) });

  for (const text of REPORTS[request.format]({ graph, question, k, cuts: cuts(), sides: request.sides, outcome })) {
    screen.print(text);
  }
  screen.flush();
  screen.tell(search.notices.map(({ message }) => `kcuts: warning: ${message}`));
  if (status() !== 'stopped') return ExitCode.answered;
  screen.tell([`kcuts: Stopped by --timeout ${request.timeoutSeconds}, with ${found} of ${k} cuts found.`]);
  return ExitCode.stopped;
}

function progressText({ found, skipped }: Progress, k: number, seconds: number): string {
  const passedOver = skipped > 0 ? `, ${skipped} passed over` : '';
  return `Searching: ${found} of ${k} cuts${passedOver}, ${seconds.toFixed(0)} s`;
}
