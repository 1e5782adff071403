import { element } from '../dom';

interface Rules {
  /** Takes what was typed, and returns false if it makes no sense. */
  readonly accept: (text: string) => boolean;
  /** What to say then. */
  readonly complaint: string;
}

/** An input that is as wide as its text, takes effect on Enter or when it is left, and refuses what makes no sense. */
export class TextField {
  readonly input: HTMLInputElement;

  private value = '';

  constructor(attributes: Record<string, string | number>, { accept, complaint }: Rules) {
    const input = (this.input = element('input', { spellcheck: false, ...attributes }));
    input.addEventListener('input', () => this.edited());
    input.addEventListener('blur', () => input.validity.valid || this.show(this.value));
    input.addEventListener('change', () => {
      if (input.validity.valid && accept(input.value.trim())) return;
      input.setCustomValidity(complaint);
      input.reportValidity();
    });
  }

  show(value: string): void {
    this.input.value = this.value = value;
    this.edited();
  }

  private edited(): void {
    this.input.setCustomValidity('');
    this.input.style.setProperty('--length', String(this.input.value.length));
  }
}
