import type { Match, Matches } from '../../protocol/messages';
import { consume, openPopup } from '../controls/popup';
import { element, fill, icon, span } from '../dom';
import type { Store } from '../store';
import { number } from '../wording';

interface Purpose {
  readonly among: Matches['among'];
  readonly name: string;
  readonly placeholder: string;
  /** Shown above the search box. */
  readonly header?: HTMLElement;
  readonly onPick: (match: Match) => void;
  /** If given, a match can also be added to those chosen, and the picker stays open. */
  readonly onAdd?: (match: Match) => void;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** Searches the graph's nodes or edges as the user types. The worker does the search, since there may be millions. */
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
  private found?: readonly Match[];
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
    this.found = this.deferred = undefined;
    if (this.purpose) this.store.send({ type: 'find', among: this.purpose.among, query: this.input.value });
  }

  private show({ among, query, found, total }: Matches): void {
    if (!this.input.isConnected || among !== this.purpose?.among || query !== this.input.value) return;
    this.found = found;
    fill(this.options, ...found.map((match, index) => this.option(match, index)));
    if (total === 0) this.hint.textContent = `No ${among} match.`;
    else if (total > found.length) this.hint.textContent = `${found.length} of ${number(total)}. Type to find others.`;
    else this.hint.textContent = this.purpose.onAdd ? 'Enter chooses. Shift+Enter adds another.' : 'Enter chooses.';
    this.activate(0);
    this.deferred?.();
  }

  private option(match: Match, index: number): HTMLElement {
    const add =
      this.purpose?.onAdd && element('span', { class: 'icon-button', title: 'Add (Shift+Enter)' }, icon('add'));
    const attributes = { id: `match-${index}`, role: 'option', 'aria-label': `${match.title} ${match.detail}`.trim() };
    const option = element('div', attributes, span('name', match.title), span('detail', match.detail), add);
    option.addEventListener('click', ({ shiftKey, target }) =>
      this.pick(match, shiftKey || !!add?.contains(target as Node)),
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
    const accept = (): void => this.pick(this.found?.at(this.active), event.shiftKey);
    consume(event, () => (this.found ? accept() : (this.deferred = accept)));
  }

  private pick(match: Match | undefined, adding: boolean): void {
    this.deferred = undefined;
    if (!match || !this.purpose) return;
    const { onPick, onAdd } = this.purpose;
    if (adding && onAdd) {
      onAdd(match);
      this.input.select();
    } else {
      this.close();
      onPick(match);
    }
  }
}
