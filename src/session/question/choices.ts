// How each request of the page changes the user's choices.

import type { Role } from '../../graph/question';
import type { SessionRequest } from '../../protocol/messages';
import type { Choices } from '../../protocol/savedState';
import { endOf, type PanelQuestion, terminalNames } from './panelQuestion';

type TerminalRequest = Extract<SessionRequest, { type: `${string}Terminal${string}` }>;

const OTHER_ROLE = { source: 'sink', sink: 'source' } as const;

/** `asked` is what `choices` lead to, if the file could be read. A request about something else changes nothing. */
export function changedChoices(choices: Choices, asked: PanelQuestion | undefined, request: SessionRequest): Choices {
  switch (request.type) {
    case 'setTerminals':
    case 'addTerminal':
    case 'removeTerminal':
    case 'swapTerminals':
      return asked ? { ...choices, ...changedEnds(asked, request) } : choices;
    case 'setOptions':
      return { ...choices, ...request.options };
    case 'setReading': {
      const guessed = Object.fromEntries((request.guess ?? []).map((choice) => [choice, undefined]));
      return { ...choices, ...guessed, ...request.reading };
    }
    case 'dropWhatIfs':
      return { ...choices, whatIfs: choices.whatIfs.filter(({ id }) => !request.ids.includes(id)) };
    case 'resetChoices':
      return { whatIfs: [] };
    default:
      return choices;
  }
}

function changedEnds(asked: PanelQuestion, request: TerminalRequest): Pick<Choices, 'sources' | 'sinks'> {
  if (request.type === 'swapTerminals') {
    return { sources: endOf(terminalNames(asked, 'sink')), sinks: endOf(terminalNames(asked, 'source')) };
  }
  const { role } = request;
  if (request.type === 'setTerminals') return endsWith(asked, role, request.names);
  const rest = terminalNames(asked, role).filter((name) => name !== request.name);
  if (request.type === 'removeTerminal') return endsWith(asked, role, rest);
  const others = terminalNames(asked, OTHER_ROLE[role]);
  const takesTheLast = others.length === 1 && others[0] === request.name;
  return endsWith(asked, role, takesTheLast ? others : [...rest, request.name]);
}

/** A node has one role. If the other role loses all its nodes, it gets those that this role has given up. */
function endsWith(asked: PanelQuestion, role: Role, names: string[]): Pick<Choices, 'sources' | 'sinks'> {
  const taken = new Set(names);
  const untaken = (of: Role): string[] => terminalNames(asked, of).filter((name) => !taken.has(name));
  const other = OTHER_ROLE[role];
  const left = untaken(other);
  const own = { [`${role}s`]: endOf([...taken]) };
  if (left.length === asked.question[`${other}s`].length) return own;
  return { ...own, [`${other}s`]: endOf(left.length > 0 ? left : untaken(role)) };
}
