import type { NodeOrEdge } from '../../protocol/messages';
import { ChoiceGroup } from '../controls/choiceGroup';
import { button, element, icon } from '../dom';
import { CutTree } from './cutTree';
import { WeakSpotTree } from './weakSpotTree';
import { asksAnywhere, type Model } from '../model';
import type { Store } from '../store';

const TABS = [
  { value: 'cuts', label: 'Cuts', title: 'The cuts, lightest first', controls: 'list' },
  { value: 'weakSpots', label: 'Weak spots', title: 'What to reinforce first', controls: 'list' },
] as const;

/** The two lists, and the bar that switches between them. */
export class Lists {
  readonly bar: HTMLElement;
  readonly body = element('div', { id: 'list', role: 'tabpanel' });

  private readonly tabs: ChoiceGroup<Model['tab']>;

  constructor(store: Store, pointAt: (member: NodeOrEdge | undefined) => void) {
    this.tabs = new ChoiceGroup('tablist', 'Lists', TABS, (tab) => store.set({ tab }));
    this.bar = element('div', { class: 'tabs' }, this.tabs.element, flowToggle(store));
    const spots = new WeakSpotTree(store, pointAt);
    const panes = {
      cuts: element('div', { class: 'pane' }, new CutTree(store, pointAt).tree.element),
      weakSpots: element('div', { class: 'pane' }, spots.heading, spots.tree.element),
    };
    this.body.append(panes.cuts, panes.weakSpots);
    store.watch(
      ({ tab }) => [tab],
      ({ tab }) => {
        const hadFocus = this.body.contains(document.activeElement);
        this.tabs.show(tab);
        for (const { value, label } of TABS) {
          panes[value].inert = value !== tab;
          if (value === tab) this.body.ariaLabel = label;
        }
        if (hadFocus) this.focus();
      },
    );
  }

  /** Takes the focus from a control that has left the page. */
  focus(): void {
    const tree = this.body.querySelector<HTMLElement>('.pane:not([inert]) .tree:not([hidden])');
    (tree ?? this.tabs.element.querySelector<HTMLElement>('[tabindex="0"]'))?.focus();
  }
}

function flowToggle(store: Store): HTMLElement {
  const toggle = button(
    { class: 'toggle', title: 'Draw the maximum flow, which proves that no cut is cheaper than the first' },
    () => store.send({ type: 'showFlow', shown: !store.model.state?.flowShown }),
    icon('pulse'),
    'Show flow',
  );
  store.watch(
    (model) => [model.state?.flowShown, model.rows.length > 0, asksAnywhere(model)],
    (model) => {
      toggle.ariaPressed = String(model.state?.flowShown ?? false);
      toggle.disabled = model.rows.length === 0;
      // A flow needs both a source and a sink.
      toggle.hidden = asksAnywhere(model);
    },
  );
  return toggle;
}
