import type { Role } from '../../graph/question';
import { counted, withThousands } from '../../graph/wording';
import type { EndSummary } from '../../protocol/messages';
import { chip } from '../controls/chip';
import { button, element, fill, icon, span } from '../dom';
import type { Store } from '../store';
import type { Picker } from './picker';

const CAPTIONS = { source: 'From', sink: 'To' };
/** More terminals than this are counted, not named. */
const MOST_NAMED = 4;

/** From or To: it names the terminals of one role, and opens a picker of nodes. */
export function createTerminalButton(store: Store, picker: Picker, role: Role): HTMLElement {
  const { send } = store;
  const chosen = element('div', { class: 'chips', role: 'list', 'aria-label': 'Chosen' });
  const pick = (anchor: HTMLElement): void =>
    picker.open(anchor, {
      among: 'nodes',
      name: `Choose the ${role}`,
      placeholder: `Find the ${role} by name`,
      header: chosen,
      first: {
        title: 'Anywhere',
        detail: 'any node will do',
        pick: () => send({ type: 'setTerminals', role, names: [] }),
      },
      onPick: ({ name = '' }) => send({ type: 'setTerminals', role, names: [name] }),
      onAdd: ({ name = '' }) => send({ type: 'addTerminal', role, name }),
    });
  const remove = (name: string): void => {
    chosen.parentElement?.querySelector('input')?.focus();
    send({ type: 'removeTerminal', role, name });
  };
  const made = button({ class: 'dropdown terminal', 'aria-haspopup': 'dialog', 'aria-expanded': false }, pick);
  store.watch(
    ({ question }) => [question],
    ({ question }) => {
      const end = question?.ends[role] ?? { isOpen: false, terminals: [], count: 0 };
      const text = textOf(end, role);
      const unnamed = end.count - end.terminals.length;
      const badge = end.count > 1 && end.count <= MOST_NAMED && span('badge', String(end.count));
      fill(made, span('name', text), ' ', badge, icon('chevron-down'));
      made.classList.toggle('open-end', end.count === 0);
      made.ariaLabel = `${CAPTIONS[role]} ${made.textContent.trim()}`;
      made.title = end.terminals.map(({ label }) => label).join(', ') + (unnamed > 0 ? ', …' : '');
      fill(
        chosen,
        ...end.terminals.map(({ name, label }) => chip(label, () => remove(name), span('name', label))),
        unnamed > 0 && chip('Other nodes', undefined, `and ${withThousands(unnamed)} more`),
      );
      chosen.hidden = end.count === 0;
    },
  );
  return made;
}

function textOf({ isOpen, terminals, count }: EndSummary, role: Role): string {
  if (isOpen) return 'Anywhere';
  if (count > MOST_NAMED) return counted(count, 'node');
  return terminals.map(({ label }) => label).join(', ') || `choose a ${role}`;
}
