// The row of an edge or a node, under a cut and among the weak spots.

import type { NodeOrEdge } from '../../protocol/messages';
import type { MenuEntry } from '../controls/menu';
import type { Row } from '../controls/tree';
import { type Child, element, icon, span } from '../dom';
import {
  type Facts,
  factsOf,
  goToLine,
  openMenuOf,
  toggleWhatIf,
  WHAT_IF_ACTIONS,
  WHAT_IFS,
} from '../nodeAndEdgeActions';
import type { Store } from '../store';

export function memberRow(
  store: Store,
  member: NodeOrEdge,
  render: (facts: Facts) => HTMLElement,
  moreEntries: readonly MenuEntry[] = [],
): Row {
  const { network } = store.model;
  const [protect, force] = WHAT_IF_ACTIONS.map((action) => () => toggleWhatIf(store, member, action));
  return {
    member,
    render: () => render(network ? factsOf(network, member) : { title: '', weight: '' }),
    activate: () => goToLine(store, member),
    actions: { protect, force },
    keys: { p: protect, f: force },
    openMenu: (at) => openMenuOf(store, member, at, moreEntries),
  };
}

export function nameCell(member: NodeOrEdge, { title, label }: Facts, tag?: Child): HTMLElement {
  const text = span('name', 'node' in member && 'Node ', title, label && span('detail', ` ${label}`));
  const hint = 'edge' in member ? '\nClick to go to its line' : '';
  return element('span', { class: 'name-cell', title: text.textContent + hint }, text, ' ', tag);
}

export function whatIfButtons({ title, whatIf }: Facts): HTMLElement {
  const buttons = WHAT_IF_ACTIONS.map((action) => {
    const { verb, key, meaning, icon: symbol } = WHAT_IFS[action];
    const attributes = {
      class: 'icon-button',
      tabindex: -1,
      title: `${verb} (${key}): ${meaning}`,
      'data-action': action,
      'aria-label': `${verb} ${title}`,
      'aria-pressed': whatIf === action,
      'aria-keyshortcuts': key,
    };
    return element('button', attributes, icon(symbol));
  });
  return span('actions', ...buttons);
}
