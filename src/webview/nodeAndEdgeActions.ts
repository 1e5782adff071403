// What the page says of any node or edge, and what the user can do with it, in the list and in the picture.

import { edgeWeight } from '../graph/graph';
import { nodeWeight, type Role, ROLES } from '../graph/question';
import { formatWeight } from '../graph/weight';
import type { Network } from '../protocol/network';
import { type NodeOrEdge, titleOf } from '../protocol/nodeOrEdge';
import type { WhatIf } from '../protocol/savedState';
import { type MenuEntry, openMenu } from './controls/menu';
import type { Anchor } from './controls/popup';
import type { Store } from './store';

export const WHAT_IF_ACTIONS = ['protect', 'force'] as const;

export const WHAT_IFS = {
  protect: { verb: 'Protect', mark: 'protected', icon: 'shield', key: 'P', meaning: 'list only cuts without it' },
  force: { verb: 'Force', mark: 'forced', icon: 'pin', key: 'F', meaning: 'list only cuts with it' },
} as const;

export interface Facts {
  readonly title: string;
  /** `inf` if it cannot be cut. */
  readonly weight: string;
  readonly label?: string;
  readonly whatIf?: WhatIf['action'];
}

export function factsOf({ graph, question }: Network, target: NodeOrEdge): Facts {
  const title = titleOf(graph, target);
  if ('node' in target) {
    const { node } = target;
    const isTerminal = question.sources.includes(node) || question.sinks.includes(node);
    const weight = formatWeight(isTerminal ? Infinity : nodeWeight(graph, { remove: question.remove }, node));
    return { title, weight, whatIf: WHAT_IF_ACTIONS.find((action) => question[`${action}Nodes`]?.includes(node)) };
  }
  const { edge } = target;
  return {
    title,
    weight: formatWeight(question.remove === 'nodes' ? Infinity : edgeWeight(graph, edge)),
    label: graph.edgeLabels.get(edge),
    whatIf: WHAT_IF_ACTIONS.find((action) => question[action].includes(edge)),
  };
}

/** Gives it that what-if, or takes the what-if away if it has it. */
export function toggleWhatIf(store: Store, target: NodeOrEdge, action: WhatIf['action']): void {
  const { list, network } = store.model;
  const has = network && factsOf(network, target).whatIf === action;
  store.send({ type: 'setWhatIf', list, target, action: has ? undefined : action });
}

/** Does nothing for a node that has no line of its own. */
export function goToLine(store: Store, target: NodeOrEdge): void {
  store.send({ type: 'revealLine', list: store.model.list, target });
}

export function openMenuOf(store: Store, target: NodeOrEdge, at: Anchor, more: readonly MenuEntry[] = []): void {
  const { network } = store.model;
  if (!network) return;
  const facts = factsOf(network, target);
  const groups: MenuEntry[][] = [];
  if ('edge' in target || facts.weight !== 'inf' || facts.whatIf) groups.push(whatIfEntries(store, target, facts));
  if ('node' in target) groups.push(ROLES.flatMap((role) => terminalEntries(store, network, target.node, role)));
  if ('edge' in target || network.graph.nodeWeights.has(target.node)) {
    groups.push([{ label: 'Go to line', run: () => goToLine(store, target) }]);
  }
  const entries = groups.flatMap((group): MenuEntry[] => ['separator', ...group]).slice(1);
  openMenu(facts.title, [{ heading: facts.title }, ...entries, ...more], at);
}

function whatIfEntries(store: Store, target: NodeOrEdge, { whatIf, weight }: Facts): MenuEntry[] {
  return WHAT_IF_ACTIONS.map((action) => ({
    label: WHAT_IFS[action].verb,
    hint: WHAT_IFS[action].meaning,
    checked: whatIf === action || undefined,
    disabled: weight === 'inf' && whatIf !== action,
    run: () => toggleWhatIf(store, target, action),
  }));
}

function terminalEntries({ send }: Store, { graph, question }: Network, node: number, role: Role): MenuEntry[] {
  const name = graph.names[node];
  const terminals = question[`${role}s`];
  const only = { label: `Set as ${role}`, run: () => send({ type: 'setTerminals', role, names: [name] }) };
  const add = { label: `Add to ${role}s`, run: () => send({ type: 'addTerminal', role, name }) };
  const remove = { label: `Remove from ${role}s`, run: () => send({ type: 'removeTerminal', role, name }) };
  if (terminals.includes(node)) return terminals.length === 1 ? [remove] : [only, remove];
  return terminals.length === 0 ? [only] : [only, add];
}
