import type { Member, Role } from '../protocol/messages';
import type { WhatIf } from '../protocol/savedState';
import type { MenuEntry } from './controls/menu';
import { factsOf, type MemberFacts } from './members';
import type { Store } from './store';

export const WHAT_IFS = {
  protect: { verb: 'Protect', mark: 'protected', icon: 'shield', key: 'P', meaning: 'list only cuts without it' },
  force: { verb: 'Force', mark: 'forced', icon: 'pin', key: 'F', meaning: 'list only cuts with it' },
} as const;

export const WHAT_IF_ACTIONS = ['protect', 'force'] as const;

/** Gives an edge that what-if, or takes it away if the edge has it. */
export function toggleWhatIf(store: Store, member: Member, action: WhatIf['action']): void {
  if (!('edge' in member)) return;
  const { list, scene } = store.model;
  const has = factsOf(scene, member)?.mark === WHAT_IFS[action].mark;
  store.send({ type: 'setWhatIf', list, edge: member.edge, action: has ? undefined : action });
}

export function goToLine(store: Store, member: Member): void {
  store.send({ type: 'revealMember', list: store.model.list, member });
}

/** `title` serves for an edge that the picture has folded away. */
export function memberMenu(store: Store, member: Member, title = ''): MenuEntry[] {
  const facts = factsOf(store.model.scene, member) ?? { title };
  const line = { label: 'Go to line', run: () => goToLine(store, member) };
  if ('edge' in member) return [{ heading: facts.title }, ...whatIfEntries(store, member, facts), 'separator', line];
  const { name = '' } = facts;
  const entries = [...terminalEntries(store, name, 'source'), ...terminalEntries(store, name, 'sink')];
  return [{ heading: facts.title }, ...entries, ...(facts.weight === undefined ? [] : (['separator', line] as const))];
}

function whatIfEntries(store: Store, member: Member, { mark, weight }: MemberFacts): MenuEntry[] {
  return WHAT_IF_ACTIONS.map((action) => {
    const checked = mark === WHAT_IFS[action].mark;
    return {
      label: WHAT_IFS[action].verb,
      hint: WHAT_IFS[action].meaning,
      checked: checked || undefined,
      disabled: weight === 'inf' && !checked,
      run: () => toggleWhatIf(store, member, action),
    };
  });
}

function terminalEntries(store: Store, name: string, role: Role): MenuEntry[] {
  const terminals = store.model.question?.terminals[role] ?? [];
  const entry = (label: string, change: 'only' | 'add' | 'remove'): MenuEntry => ({
    label,
    run: () => store.send({ type: 'setTerminal', role, name, change }),
  });
  const only = entry(`Set as ${role}`, 'only');
  if (!terminals.some((terminal) => terminal.name === name)) {
    return terminals.length === 0 ? [only] : [only, entry(`Add to ${role}s`, 'add')];
  }
  return terminals.length === 1 ? [] : [only, entry(`Remove from ${role}s`, 'remove')];
}
