import { CutSearch } from '../cuts/search';
import type { Cut, Notice, Progress } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import { counted, withThousands } from '../graph/wording';
import { ADVICE_SECONDS, slowSearchAdvice } from '../report/advice';
import { type Answer, type Outcome, tally, warningsOf } from '../report/answer';
import { REPORTS } from '../report/reports';
import { ExitCode } from './exit';
import type { Request } from './request';
import type { Screen } from './screen';

/** How often a long search shows its progress and passes on the cuts that it has. */
const REFRESH_SECONDS = 0.2;
/** The notices that say how the answer was made, and raise no doubt about it. */
const NOTES: readonly Notice['kind'][] = ['direction-ignored', 'long-tie'];

/** A question that is ready to be asked, and what has been said about the file so far. */
export interface Job extends Pick<Answer, 'graph' | 'question' | 'k'> {
  readonly diagnostics: readonly Diagnostic[];
}

/** Prints each cut as it is found, and returns the exit code. */
export function listCuts(job: Job, request: Request, screen: Screen): number {
  const { graph, question, k } = job;
  const started = process.uptime();
  const elapsed = (): number => process.uptime() - started;
  const inTime = (): boolean => elapsed() < (request.timeoutSeconds ?? Infinity);
  let advice = slowSearchAdvice(question, '--all');
  let nextRefresh = REFRESH_SECONDS;
  let lastCutTime = 0;
  let found = 0;
  let withSpares = 0;
  let endsInsideTie = false;

  function keepGoing(progress: Progress): boolean {
    if (elapsed() < nextRefresh) return inTime();
    nextRefresh = elapsed() + REFRESH_SECONDS;
    screen.flush();
    if (advice && elapsed() - lastCutTime >= ADVICE_SECONDS) {
      screen.tell([`kcuts: note: ${advice}`]);
      advice = undefined;
    }
    screen.showProgress(
      `Searching: ${[tally(job, found), ...passedOver(progress), `${elapsed().toFixed(0)} s`].join(', ')}`,
    );
    return inTime();
  }

  const search = new CutSearch(graph, question, keepGoing, { worstTiesFirst: true });

  function* cuts(): Generator<Cut> {
    while (found < k && inTime()) {
      const cut = search.next();
      if (!cut) break;
      found++;
      if (!cut.minimal) withSpares++;
      lastCutTime = elapsed();
      yield cut;
    }
    // After a timeout, these were still waiting for the rest of their tie.
    for (const cut of found < k ? search.takeWaiting(k - found) : []) {
      found++;
      endsInsideTie = true;
      yield cut;
    }
  }

  const status = (): Outcome['status'] => {
    if (found === k && !endsInsideTie) return 'complete';
    return search.status === 'exhausted' ? 'exhausted' : 'stopped';
  };
  const outcome = (): Outcome => ({ status: status(), warnings: warningsOf(job.diagnostics, search.notices) });

  for (const text of REPORTS[request.format]({ graph, question, k, cuts: cuts(), sides: request.sides, outcome })) {
    screen.print(text);
  }
  screen.flush();
  screen.tell(
    search.notices.map(({ kind, message }) => `kcuts: ${NOTES.includes(kind) ? 'note' : 'warning'}: ${message}`),
  );
  // Whoever passes --all, or forces an edge, has chosen spare members.
  if (2 * withSpares > found && !request.overrides.mode && question.force.length === 0) {
    const share = `${withThousands(withSpares)} of these ${counted(found, 'cut')} have spare members`;
    screen.tell([`kcuts: note: ${share}. To list only cuts that need all of their members, use --minimal.`]);
  }
  if (status() !== 'stopped') return ExitCode.answered;
  const reached = search.progress.tooSmall ? ` (${passedOver(search.progress).join(', ')})` : '';
  const unsorted = endsInsideTie ? ' Cuts that tie with the last one, and cut off more, may be missing.' : '';
  screen.tell([
    `kcuts: Stopped by --timeout ${request.timeoutSeconds}, with ${tally(job, found)} found${reached}.${unsorted}`,
  ]);
  return ExitCode.stopped;
}

function passedOver({ skipped, tooSmall, weight }: Progress): string[] {
  if (!tooSmall) return skipped > 0 ? [`${withThousands(skipped)} passed over`] : [];
  return [`${withThousands(tooSmall)} cut off too few nodes`, ...(weight ? [`now at weight ${weight}`] : [])];
}
