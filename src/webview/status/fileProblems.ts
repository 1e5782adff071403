import type { FileSummary } from '../../protocol/messages';
import { diagnosticNotice, notice } from '../controls/notice';
import { type Child, element, fill, linkButton } from '../dom';
import type { Model } from '../model';
import type { Store } from '../store';
import { counted } from '../wording';

/** Beside a stale list there is room for one error. The editor shows the rest. */
const ERRORS_BESIDE_LIST = 1;

/** Why there is no answer, or why the one on show is out of date. */
export function createProblems(store: Store, askForTerminals: () => void): HTMLElement {
  const problems = element('div', { class: 'notices problems', role: 'status' });
  store.watch(
    ({ file, halted }) => [file, halted],
    (model) => {
      const retry = linkButton('Try again', () => store.send({ type: 'restart' }));
      fill(
        problems,
        ...(model.halted ? [notice('error', model.halted, retry)] : fileProblems(store, model, askForTerminals)),
      );
    },
  );
  return problems;
}

function fileProblems(store: Store, { file, state }: Model, askForTerminals: () => void): Child[] {
  if (!file) return [];
  const shown = file.errors.slice(0, file.stale ? ERRORS_BESIDE_LIST : undefined);
  const unshown = file.errorCount - shown.length;
  const { sources, sinks, weight } = state?.choices ?? {};
  const blamesChoice = (sources ?? sinks ?? weight) !== undefined && shown.some(({ place }) => !place);
  const reset = linkButton('reset to the file', () => store.send({ type: 'resetChoices' }));
  return [
    headline(file),
    lackNotice(file, askForTerminals),
    ...shown.map((error) => diagnosticNotice(store, error)),
    unshown > 0 && notice('error', `And ${counted(unshown, 'more error')}.`),
    blamesChoice && notice('note', 'Choose again in the panel, or', reset),
  ];
}

function headline({ stale, errorCount }: FileSummary): Child {
  if (stale) return notice('warning', element('strong', {}, 'Stale.'), 'This is the last good result.');
  const errors = errorCount === 1 ? 'this error is' : 'these errors are';
  return errorCount > 0 && notice('note', `There are no cuts until ${errors} mended.`);
}

function lackNotice({ empty, missingRoles }: FileSummary, askForTerminals: () => void): Child {
  if (empty)
    return notice(
      'note',
      'The file has no edges yet. Write one on each line, such as',
      element('code', {}, 's -> t 3'),
    );
  if (missingRoles.length === 0) return undefined;
  const needed = missingRoles.map((role) => `a ${role}`).join(' and ');
  return notice(
    'note',
    `A cut needs ${needed} to separate.`,
    linkButton('Choose', askForTerminals),
    'or click a node.',
  );
}
