import { button, element, icon, span } from '../dom';
import { type Anchor, consume, openPopup } from './popup';

interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  /** Given for an item that is on or off. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly run: () => void;
}

export type MenuEntry = MenuItem | { readonly heading: string } | 'separator';

/** A right click, or the Ctrl+click that stands for it on macOS. */
export function isMenuClick({ button, ctrlKey }: Pick<MouseEvent, 'button' | 'ctrlKey'>): boolean {
  return button === 2 || (button === 0 && ctrlKey);
}

export function openMenu(name: string, entries: readonly MenuEntry[], anchor: Anchor): void {
  const menu = element('div', { class: 'menu', role: 'menu', 'aria-label': name, tabindex: -1 });
  menu.append(...entries.map((entry) => entryElement(entry, () => close())));
  const close = openPopup(menu, anchor);
  const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  menu.addEventListener('keydown', (event) => {
    const next = itemAfter(event.key, items);
    if (next) consume(event, () => next.focus());
    if (event.key === 'Tab') consume(event, close);
  });
  for (const item of items) item.addEventListener('pointermove', () => item.focus());
  (items.at(0) ?? menu).focus();
}

function entryElement(entry: MenuEntry, close: () => void): HTMLElement {
  if (entry === 'separator') return element('div', { role: 'separator' });
  if ('heading' in entry) return element('div', { class: 'menu-heading', 'aria-hidden': true }, entry.heading);
  const { label, hint, checked, disabled = false, run } = entry;
  const item = button(
    { role: checked === undefined ? 'menuitem' : 'menuitemcheckbox', 'aria-checked': checked, tabindex: -1 },
    () => {
      close();
      run();
    },
    icon(checked ? 'check' : 'blank'),
    span('menu-label', label),
    hint && span('menu-hint', hint),
  );
  item.disabled = disabled;
  return item;
}

/** A letter goes to the next item that starts with it. */
function itemAfter(key: string, items: readonly HTMLElement[]): HTMLElement | undefined {
  const at = items.findIndex((item) => item === document.activeElement);
  const following = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  if (key === 'ArrowDown') return following[0];
  if (key === 'ArrowUp') return items.at(at - 1);
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  return /^\w$/.test(key) ? following.find((item) => item.textContent.toLowerCase().startsWith(key)) : undefined;
}
