import { counted } from '../../graph/wording';
import { notice } from '../controls/notice';
import { type Child, element, fill, linkButton } from '../dom';
import { diagnosticNotice } from '../file/diagnosticNotice';
import type { Store } from '../store';

/** Beside an old list there is room for one error. The editor shows the rest. */
const ERRORS_BESIDE_LIST = 1;

/** Why there is no answer, or why the one on show is not current, and the way on. */
export function createProblems(store: Store): HTMLElement {
  const problems = element('div', { class: 'notices problems', role: 'status' });
  store.watch(
    ({ file, halted, outdated, disconnected, rows }) => [file, halted, outdated, disconnected, rows.length > 0],
    () => fill(problems, ...noticesOf(store)),
  );
  return problems;
}

function noticesOf(store: Store): Child[] {
  const { uri, halted, outdated, disconnected, rows } = store.model;
  const restart = (label: string): HTMLElement => linkButton(label, () => store.send({ type: 'restart' }));
  if (disconnected) {
    const reason = 'The extension has stopped answering, as it does after an update.';
    return [notice('warning', notCurrent(), reason, computeLink(uri))];
  }
  if (halted) return [notice('error', rows.length > 0 && notCurrent(), halted, restart('Try again'))];
  return [
    outdated && notice('warning', notCurrent(), outdated.reason, outdated.canUpdate && restart('Update')),
    ...fileNotices(store),
  ];
}

function notCurrent(): HTMLElement {
  return element('strong', {}, 'Not current.');
}

/** VS Code itself follows a command's link, so it works where no message gets through. */
function computeLink(uri: string | undefined): HTMLElement {
  // VS Code decodes the query twice.
  const query = encodeURIComponent(encodeURIComponent(JSON.stringify(uri ? [uri] : [])));
  const href = `command:kBestCuts.compute?${query}`;
  return element('a', { class: 'link', href }, 'Compute again');
}

function fileNotices(store: Store): Child[] {
  const { file, state } = store.model;
  if (!file) return [];
  if (file.empty) {
    const example = file.format === 'graph' ? ['Write one on each line, such as', element('code', {}, 's -> t 3')] : [];
    if (file.errorCount === 0) return [notice('note', 'The file has no edges yet.', ...example)];
  }
  if (file.errorCount === 0) return [];
  const shown = file.errors.slice(0, file.stale ? ERRORS_BESIDE_LIST : undefined);
  const unshown = file.errorCount - shown.length;
  const { sources, sinks, format, ends, weight, nodeWeight, positions } = state?.choices ?? {};
  const blamesQuestion = (sources ?? sinks) !== undefined && shown.some(({ place }) => !place);
  const blamesChoice = blamesQuestion || (format ?? ends ?? weight ?? nodeWeight ?? positions) !== undefined;
  const reset = linkButton('reset to the file', () => store.send({ type: 'resetChoices' }));
  return [
    file.stale
      ? notice('warning', notCurrent(), 'This is the last good result.')
      : notice(
          'note',
          `There are no cuts until ${file.errorCount === 1 ? 'this error is' : 'these errors are'} fixed.`,
        ),
    ...shown.map((error) => diagnosticNotice(store, file, error)),
    unshown > 0 && notice('error', `And ${counted(unshown, 'more error')}.`),
    blamesChoice && notice('note', 'If a choice in the panel is the cause, choose again, or', reset),
  ];
}
