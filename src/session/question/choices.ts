import type { Role, SessionRequest } from '../../protocol/messages';
import type { Choices, WhatIf } from '../../protocol/savedState';
import { keysOf } from './edgeKeys';
import type { Inquiry } from './questionTracker';
import type { Posed } from './panelQuestion';

type TerminalChange = Extract<SessionRequest, { type: 'setTerminal' }>;

/** The choices after a request. One that is about something else changes nothing. */
export function changedChoices({ choices, current }: Inquiry, request: SessionRequest): Choices {
  switch (request.type) {
    case 'setTerminal':
      return current ? withTerminal(choices, current, request) : choices;
    case 'swapTerminals':
      return current ? withTerminalsSwapped(choices, current) : choices;
    case 'setK':
      return { ...choices, k: request.k };
    case 'setMode':
      return { ...choices, mode: request.mode };
    case 'setWeight':
      return { ...choices, weight: request.column };
    case 'setUndirected':
      return { ...choices, undirected: request.undirected || undefined };
    case 'dropWhatIfs':
      return { ...choices, whatIfs: choices.whatIfs.filter(({ id }) => !request.ids.includes(id)) };
    case 'resetChoices':
      return { whatIfs: [] };
    default:
      return choices;
  }
}

/** A node has one role. Taking the other role's last node swaps the two, so that a question remains. */
function withTerminal(choices: Choices, posed: Posed, { role, name, change }: TerminalChange): Choices {
  const otherRole = role === 'source' ? 'sink' : 'source';
  const without = (names: string[]): string[] => names.filter((each) => each !== name);
  const [own, other] = [terminalNames(posed, role), terminalNames(posed, otherRole)];
  if (change === 'remove') return withTerminals(choices, role, without(own));
  const swaps = other.length === 1 && other[0] === name;
  const changed = withTerminals(choices, role, change === 'only' || swaps ? [name] : [...without(own), name]);
  if (!other.includes(name)) return changed;
  return withTerminals(changed, otherRole, swaps ? own : without(other));
}

function withTerminalsSwapped(choices: Choices, posed: Posed): Choices {
  const swapped = withTerminals(choices, 'source', terminalNames(posed, 'sink'));
  return withTerminals(swapped, 'sink', terminalNames(posed, 'source'));
}

/** An edge has at most one what-if. With no action, it loses the one that it has. */
export function withWhatIf(choices: Choices, posed: Posed, edge: number, action?: WhatIf['action']): Choices {
  const others = choices.whatIfs.filter((_, index) => posed.whatIfEdges[index] !== edge);
  if (!action) return { ...choices, whatIfs: others };
  const id = Math.max(0, ...choices.whatIfs.map((whatIf) => whatIf.id)) + 1;
  const [key] = keysOf(posed.reading.graph, [edge]);
  return { ...choices, whatIfs: [...others, { id, action, edge: key }] };
}

export function terminalNames({ reading, question }: Posed, role: Role): string[] {
  return (role === 'source' ? question.sources : question.sinks).map((node) => reading.graph.names[node]);
}

function withTerminals(choices: Choices, role: Role, names: string[]): Choices {
  return { ...choices, [role === 'source' ? 'sources' : 'sinks']: names.length > 0 ? names : undefined };
}
