import { formatMargin, MARGIN_FORM, parseMargin } from '../../graph/margin';
import type { Removal } from '../../graph/question';
import type { QuestionOptions } from '../../protocol/savedState';
import { ChoiceGroup } from '../controls/choiceGroup';
import { openPopup } from '../controls/popup';
import { TextField } from '../controls/textField';
import { button, element, fill, icon, span } from '../dom';
import { asksAnywhere, type Model } from '../model';
import type { Store } from '../store';

const MODES = [
  { value: 'all', label: 'All', title: 'Every cut, also those with spare edges.' },
  { value: 'minimal', label: 'Minimal', title: 'Only cuts that need every one of their members.' },
] as const;

const REMOVALS = [
  { value: 'edges', label: 'Edges', title: 'Only edges can fail.' },
  { value: 'nodes', label: 'Nodes', title: 'Only nodes can fail. A node without a weight costs 1.' },
  { value: 'both', label: 'Both', title: 'Edges and nodes can fail. A node without a weight costs 1.' },
  { value: 'weighted', label: 'Weighted', title: 'Edges can fail, and so can the nodes that have a weight.' },
] as const;

const NOUNS: Record<Removal, string> = { edges: 'edge cuts', nodes: 'node cuts', both: 'edge and node cuts' };

/** The word "cuts" of the toolbar's sentence. It says what kind is listed, and opens the choices that are seldom made. */
export function createCutOptions(store: Store): HTMLElement {
  const choose = (options: QuestionOptions): void => store.send({ type: 'setOptions', options });
  const popup = element(
    'div',
    { class: 'cut-options', role: 'dialog', 'aria-label': 'Which cuts' },
    ...modeOption(store, choose),
    ...removalOption(store, choose),
    ...marginOption(store, choose),
  );
  const open = (anchor: HTMLElement): void => {
    openPopup(popup, anchor);
    popup.querySelector<HTMLElement>('[tabindex="0"]:enabled')?.focus();
  };
  const title = 'Which cuts: all or minimal, of edges or nodes, within a margin';
  const made = button({ class: 'dropdown cut-kind', title, 'aria-haspopup': 'dialog', 'aria-expanded': false }, open);
  store.watch(
    (model) => [kindOf(model)],
    (model) => fill(made, span('name', kindOf(model)), icon('chevron-down')),
  );
  return made;
}

function kindOf(model: Model): string {
  const { mode, remove, within } = model.question ?? {};
  const minimal = mode === 'minimal' && !asksAnywhere(model) ? 'minimal ' : '';
  return `${minimal}${remove ? NOUNS[remove] : 'cuts'}${within ? ` within ${formatMargin(within)}` : ''}`;
}

function modeOption(store: Store, choose: (options: QuestionOptions) => void): HTMLElement[] {
  const group = new ChoiceGroup('radiogroup', 'Mode', MODES, (mode) => choose({ mode }));
  const hint = span('detail');
  store.watch(
    (model) => [model.question?.mode, asksAnywhere(model)],
    (model) => {
      const { value, title } = MODES.find((mode) => mode.value === model.question?.mode) ?? MODES[0];
      group.show(value);
      for (const each of group.element.querySelectorAll('button')) each.disabled = asksAnywhere(model);
      hint.textContent = asksAnywhere(model) ? 'With Anywhere, every cut is minimal.' : title;
    },
  );
  return [span('', 'Mode'), group.element, hint];
}

/** Where no node has a weight, Edges is the same as saying nothing, and Weighted is left out. */
function removalOption(store: Store, choose: (options: QuestionOptions) => void): HTMLElement[] {
  const unsaid = ({ file }: Model): 'weighted' | 'edges' => (file?.counts.weightedNodes ? 'weighted' : 'edges');
  const group = new ChoiceGroup('radiogroup', 'Remove', REMOVALS, (value) =>
    choose({ remove: value === 'weighted' || value === unsaid(store.model) ? null : value }),
  );
  const hint = span('detail');
  store.watch(
    (model) => [model.question?.remove, unsaid(model)],
    (model) => {
      const shown = model.question?.remove ?? unsaid(model);
      group.show(shown);
      group.offer('weighted', unsaid(model) === 'weighted');
      fill(hint, REMOVALS.find(({ value }) => value === shown)?.title);
    },
  );
  return [span('', 'Remove'), group.element, hint];
}

function marginOption(store: Store, choose: (options: QuestionOptions) => void): HTMLElement[] {
  const accept = (text: string): boolean => {
    const within = text === '' ? null : parseMargin(text);
    if (within !== undefined) choose({ within });
    return within !== undefined;
  };
  const field = new TextField({ id: 'within', placeholder: 'no limit' }, { accept, complaint: `Type ${MARGIN_FORM}.` });
  const textOf = ({ question }: Model): string => (question?.within ? formatMargin(question.within) : '');
  store.watch(
    (model) => [textOf(model)],
    (model) => field.show(textOf(model)),
  );
  const hint = span('detail', 'Only cuts this close to the cheapest, such as 10% or 5. Type 0 for the ties.');
  return [element('label', { for: 'within' }, 'Within'), field.input, hint];
}
