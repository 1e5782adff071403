import type { Member } from '../../protocol/messages';
import { type MenuEntry, openMenu } from '../controls/menu';
import { type Child, element, icon, span } from '../dom';
import { goToLine, memberMenu, toggleWhatIf, WHAT_IF_ACTIONS, WHAT_IFS } from '../nodeOrEdge';
import { factsOf, type MemberFacts } from '../members';
import type { Store } from '../store';
import type { Row } from '../controls/tree';

/** What any row of an edge or a node does. `render` gets its facts. */
export function memberRow(
  store: Store,
  member: Member,
  render: (facts: MemberFacts) => HTMLElement,
  moreEntries: readonly MenuEntry[] = [],
): Row {
  const facts = factsOf(store.model.scene, member) ?? { title: '' };
  const [protect, force] = WHAT_IF_ACTIONS.map((action) => () => toggleWhatIf(store, member, action));
  return {
    member,
    render: () => render(facts),
    activate: () => goToLine(store, member),
    actions: { protect, force },
    keys: { p: protect, f: force },
    openMenu: (at) => openMenu(facts.title, [...memberMenu(store, member), ...moreEntries], at),
  };
}

export function nameCell({ title, label, name }: MemberFacts, tag?: Child): HTMLElement {
  const text = span('name', name !== undefined && 'Node ', title, label && span('detail', ` ${label}`));
  return element('span', { class: 'name-cell', title: `${text.textContent}\nClick to go to its line` }, text, ' ', tag);
}

export function whatIfButtons(member: Member, { title, mark }: MemberFacts): HTMLElement {
  const buttons = WHAT_IF_ACTIONS.map((action) => {
    const { verb, key, meaning, ...look } = WHAT_IFS[action];
    const attributes = {
      class: 'icon-button',
      tabindex: -1,
      title: `${verb} (${key}): ${meaning}`,
      'data-action': action,
      'aria-label': `${verb} ${title}`,
      'aria-pressed': mark === look.mark,
      'aria-keyshortcuts': key,
    };
    return element('button', attributes, icon(look.icon));
  });
  return span('actions', ...('edge' in member ? buttons : []));
}
