import { withThousands } from '../../graph/wording';
import type { Match, Matches } from '../../protocol/messages';
import { consume, openPopup } from '../controls/popup';
import { element, fill, icon, span } from '../dom';
import type { Store } from '../store';

interface Entry extends Pick<Match, 'title' | 'detail'> {
  readonly pick: () => void;
  readonly add?: () => void;
}

interface Purpose {
  readonly among: Matches['among'];
  readonly name: string;
  readonly placeholder: string;
  /** Shown above the search box. */
  readonly header?: HTMLElement;
  /** An entry that is no match, and leads the list. */
  readonly first?: Entry;
  readonly onPick: (match: Match) => void;
  /** If given, a match can also be added to those chosen, and the picker stays open. */
  readonly onAdd?: (match: Match) => void;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** Searches the graph's nodes or edges as the user types. The session does the search, since there may be millions. */
export class Picker {
  private readonly input = element('input', {
    role: 'combobox',
    'aria-controls': 'matches',
    'aria-autocomplete': 'list',
    'aria-expanded': true,
    spellcheck: false,
  });
  private readonly options = element('div', { id: 'matches', role: 'listbox', 'aria-label': 'Matches', tabindex: -1 });
  private readonly hint = element('div', { class: 'picker-hint', role: 'status' });
  private purpose?: Purpose;
  private close = (): void => undefined;
  /** Undefined while those for the text as it stands have not come. */
  private entries?: readonly Entry[];
  private active = 0;
  /** An Enter that came before the matches did. */
  private deferred?: () => void;

  constructor(private readonly store: Store) {
    this.input.addEventListener('input', () => this.search());
    this.input.addEventListener('keydown', (event) => this.onKey(event));
    this.options.addEventListener('pointerdown', (event) => event.preventDefault());
    store.watch(
      ({ matches }) => [matches],
      ({ matches }) => matches && this.show(matches),
    );
  }

  open(anchor: HTMLElement, purpose: Purpose): void {
    const { name, placeholder, header } = purpose;
    this.close();
    this.purpose = purpose;
    Object.assign(this.input, { value: '', placeholder, ariaLabel: placeholder });
    fill(this.options);
    const attributes = { class: 'picker', role: 'dialog', 'aria-label': name };
    this.close = openPopup(element('div', attributes, header, this.input, this.options, this.hint), anchor);
    this.input.focus();
    this.search();
  }

  private search(): void {
    this.entries = this.deferred = undefined;
    if (this.purpose) this.store.send({ type: 'find', among: this.purpose.among, query: this.input.value });
  }

  private show({ among, query, found, total }: Matches): void {
    if (!this.input.isConnected || among !== this.purpose?.among || query !== this.input.value) return;
    const { first, onPick, onAdd } = this.purpose;
    const matches = found.map((match) => ({ ...match, pick: () => onPick(match), add: onAdd && (() => onAdd(match)) }));
    const lead = first?.title.toLowerCase().startsWith(query.trim().toLowerCase()) ? [first] : [];
    this.entries = [...lead, ...matches];
    fill(this.options, ...this.entries.map((entry, index) => this.option(entry, index)));
    if (this.entries.length === 0) this.hint.textContent = `No ${among} match.`;
    else if (total > found.length)
      this.hint.textContent = `${found.length} of ${withThousands(total)}. Type to find others.`;
    else this.hint.textContent = onAdd ? 'Enter chooses. Shift+Enter adds another.' : 'Enter chooses.';
    // Who types wants a node, if there is one.
    this.activate(query !== '' && matches.length > 0 ? lead.length : 0);
    this.deferred?.();
  }

  private option(entry: Entry, index: number): HTMLElement {
    const add = entry.add && element('span', { class: 'icon-button', title: 'Add (Shift+Enter)' }, icon('add'));
    const attributes = { id: `match-${index}`, role: 'option', 'aria-label': `${entry.title} ${entry.detail}`.trim() };
    const option = element('div', attributes, span('name', entry.title), ' ', span('detail', entry.detail), add);
    option.addEventListener('click', ({ shiftKey, target }) =>
      this.pick(entry, shiftKey || !!add?.contains(target as Node)),
    );
    return option;
  }

  private activate(index: number): void {
    const options = [...this.options.children];
    this.active = Math.max(0, Math.min(index, options.length - 1));
    options.forEach((option, at) => (option.ariaSelected = String(at === this.active)));
    options.at(this.active)?.scrollIntoView({ block: 'nearest' });
    this.input.setAttribute('aria-activedescendant', options.at(this.active)?.id ?? '');
  }

  private onKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) consume(event, () => this.activate(this.active + step));
    if (event.key !== 'Enter' || event.isComposing) return;
    const accept = (): void => this.pick(this.entries?.at(this.active), event.shiftKey);
    consume(event, () => (this.entries ? accept() : (this.deferred = accept)));
  }

  private pick(entry: Entry | undefined, adding: boolean): void {
    this.deferred = undefined;
    if (!entry) return;
    if (adding && entry.add) {
      entry.add();
      this.input.select();
    } else {
      this.close();
      entry.pick();
    }
  }
}
