import { type Match, type NodeName, type Role, ROLES } from '../../protocol/messages';
import { chip } from '../controls/chip';
import { button, element, fill, icon, span } from '../dom';
import { missingRole } from '../model';
import type { Picker } from './picker';
import type { Store } from '../store';
import { number } from '../wording';

const CAPTIONS = { source: 'From', sink: 'To' };
const MAX_NAMED = 30;

/** The toolbar's From and To, and the pickers that they open. */
export class TerminalButtons {
  readonly buttons = { source: this.createButton('source'), sink: this.createButton('sink') };

  private readonly chosen = element('div', { class: 'chips', role: 'list', 'aria-label': 'Chosen' });
  private picking: Role = 'source';

  constructor(
    private readonly store: Store,
    private readonly picker: Picker,
  ) {
    store.watch(
      ({ question }) => [question],
      () => this.show(),
    );
    store.watch(
      ({ prompts }) => [prompts],
      ({ prompts }) => prompts > 0 && this.askForMissing(),
    );
  }

  askForMissing(): void {
    this.pick(missingRole(this.store.model) ?? 'source');
  }

  /** Once one role has a node, goes on to the other if that has none. */
  private pick(role: Role): void {
    const set = ({ name = '' }: Match, change: 'only' | 'add'): void =>
      this.store.send({ type: 'setTerminal', role, name, change });
    const other = role === 'source' ? 'sink' : 'source';
    this.picking = role;
    this.showChosen();
    this.picker.open(this.buttons[role], {
      among: 'nodes',
      name: `Choose the ${role}`,
      placeholder: `Find the ${role} by name`,
      header: this.chosen,
      onAdd: (match) => set(match, 'add'),
      onPick: (match) => {
        set(match, 'only');
        if (this.terminals(other).length === 0) this.pick(other);
      },
    });
  }

  private terminals(role: Role): readonly NodeName[] {
    return this.store.model.question?.terminals[role] ?? [];
  }

  private createButton(role: Role): HTMLButtonElement {
    return button({ class: 'terminal', 'aria-haspopup': 'dialog', 'aria-expanded': false }, () => this.pick(role));
  }

  private show(): void {
    for (const role of ROLES) {
      const terminals = this.terminals(role);
      const names = terminals.slice(0, MAX_NAMED).map(({ label }) => label);
      const text = names.join(', ') || `choose a ${role}`;
      const count = terminals.length > 1 && span('badge', number(terminals.length));
      fill(
        this.buttons[role],
        span('caption', CAPTIONS[role]),
        ' ',
        span(names.length > 0 ? 'name' : 'name detail', text),
        ' ',
        count,
        icon('chevron-down'),
      );
      Object.assign(this.buttons[role], { title: text, disabled: !this.store.model.question });
    }
    this.showChosen();
  }

  private showChosen(): void {
    const role = this.picking;
    const terminals = this.terminals(role);
    const remover = (name: string) => (): void => {
      this.chosen.parentElement?.querySelector('input')?.focus();
      this.store.send({ type: 'setTerminal', role, name, change: 'remove' });
    };
    const chips = terminals
      .slice(0, MAX_NAMED)
      .map(({ name, label }) => chip(label, terminals.length > 1 ? remover(name) : undefined, span('name', label)));
    fill(this.chosen, ...chips);
    this.chosen.hidden = chips.length === 0;
  }
}
