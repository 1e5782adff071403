import { MAX_K } from '../../graph/limits';
import type { Mode } from '../../graph/question';
import { ChoiceGroup } from '../controls/choiceGroup';
import { element, iconButton } from '../dom';
import type { Store } from '../store';
import type { TerminalButtons } from './terminalButtons';
import { number } from '../wording';

const MODES = [
  { value: 'all', label: 'All', title: 'List every cut, and mark its spare edges' },
  { value: 'minimal', label: 'Minimal', title: 'List only cuts that need every one of their edges' },
] as const;

export function createToolbar(
  store: Store,
  terminals: TerminalButtons,
  openMore: (anchor: HTMLElement) => void,
): HTMLElement {
  const modes = new ChoiceGroup<Mode>('radiogroup', 'Which cuts', MODES, (mode) =>
    store.send({ type: 'setMode', mode }),
  );
  store.watch(
    ({ question }) => [question?.mode],
    ({ question }) => modes.show(question?.mode ?? 'all'),
  );
  const more = iconButton('ellipsis', 'More actions', openMore);
  more.ariaHasPopup = 'menu';
  return element(
    'header',
    { class: 'toolbar' },
    element('div', { class: 'terminals' }, terminals.buttons.source, terminals.buttons.sink),
    element('div', { class: 'options' }, countField(store), modes.element, more),
  );
}

function countField(store: Store): HTMLElement {
  const input = element('input', {
    type: 'number',
    min: 1,
    max: MAX_K,
    required: true,
    'aria-label': 'k, the number of cuts',
  });
  const show = (): void => {
    input.value = String(store.model.question?.k ?? '');
    input.disabled = !store.model.question;
    input.setCustomValidity('');
  };
  input.addEventListener('input', () => input.setCustomValidity(''));
  input.addEventListener('blur', () => input.validity.valid || show());
  input.addEventListener('change', () => {
    if (input.validity.valid) return store.send({ type: 'setK', k: input.valueAsNumber });
    input.setCustomValidity(`Type a whole number from 1 to ${number(MAX_K)}.`);
    input.reportValidity();
  });
  store.watch(({ question }) => [question?.k], show);
  return element('label', { class: 'count', title: 'How many cuts to list' }, 'k', input);
}
