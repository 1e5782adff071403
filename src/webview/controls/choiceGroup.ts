import { button, element } from '../dom';
import { consume } from './popup';

interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly title: string;
  /** For a tab, the id of what it shows. */
  readonly controls?: string;
}

const ROLES = {
  radiogroup: { item: 'radio', state: 'aria-checked' },
  tablist: { item: 'tab', state: 'aria-selected' },
};

/** A row of buttons of which one is on. It is one stop for the Tab key, and the arrow keys move within it. */
export class ChoiceGroup<Value> {
  readonly element: HTMLElement;

  private readonly buttons: HTMLElement[];

  constructor(
    private readonly role: keyof typeof ROLES,
    name: string,
    private readonly choices: readonly Choice<Value>[],
    choose: (value: Value) => void,
  ) {
    this.buttons = choices.map(({ value, label, title, controls }) =>
      button({ role: ROLES[role].item, title, 'aria-controls': controls }, () => choose(value), label),
    );
    this.element = element('div', { role, 'aria-label': name }, ...this.buttons);
    this.element.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (step) consume(event, () => this.move(event.target as HTMLElement, step));
    });
  }

  show(value: Value): void {
    this.buttons.forEach((each, index) => {
      const on = this.choices[index].value === value;
      each.setAttribute(ROLES[this.role].state, String(on));
      each.tabIndex = on ? 0 : -1;
    });
  }

  offer(value: Value, offered: boolean): void {
    this.buttons[this.choices.findIndex((choice) => choice.value === value)].hidden = !offered;
  }

  private move(from: HTMLElement, step: number): void {
    const offered = this.buttons.filter(({ hidden }) => !hidden);
    const next = offered.at((offered.indexOf(from) + step) % offered.length);
    next?.focus();
    next?.click();
  }
}
