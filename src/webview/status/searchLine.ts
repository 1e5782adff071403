import type { FromPanel } from '../../protocol/messages';
import { button, element, fill } from '../dom';
import { isBusy, type Model } from '../model';
import type { Store } from '../store';
import { counted, number } from '../wording';

interface Offer {
  readonly label: string;
  readonly request: FromPanel;
}

/** A search that ends sooner is never shown as running, so that typing does not make the line flash. */
const BUSY_AFTER_MILLISECONDS = 200;

/** Under the list: how the search stands, and the one thing that can be done about it. */
export class SearchLine {
  private readonly text = element('span', { role: 'status' });
  private readonly progress = element('div', {
    class: 'progress',
    role: 'progressbar',
    'aria-label': 'Searching',
    hidden: true,
  });
  /** One button takes every label, so that it keeps the focus from Show more through Stop and back. */
  private readonly action = button(
    { class: 'secondary', hidden: true },
    () => this.offer && this.store.send(this.offer.request),
  );
  readonly element = element('div', { class: 'search-line' }, this.progress, this.text, this.action);

  private offer?: Offer;
  private timer?: number;

  constructor(private readonly store: Store) {
    store.watch(
      ({ progress, halted }) => [progress, halted],
      (model) => {
        if (isBusy(model) && this.progress.hidden)
          this.timer ??= setTimeout(() => this.show(), BUSY_AFTER_MILLISECONDS);
        else this.show();
      },
    );
  }

  private show(): void {
    const { model } = this.store;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.offer = offerOf(model);
    this.progress.hidden = !isBusy(model);
    this.text.ariaBusy = String(isBusy(model));
    this.action.hidden = !this.offer;
    fill(this.text, sentenceOf(model));
    if (this.action.textContent !== this.offer?.label) fill(this.action, this.offer?.label);
  }
}

function sentenceOf({ progress, question, halted }: Model): string {
  const { status, found, wanted, skipped } = progress;
  const kind = question?.mode === 'minimal' ? 'minimal cut' : 'cut';
  if (halted) return found > 0 ? `Stopped with ${counted(found, kind)}.` : '';
  switch (status) {
    case 'idle':
      return '';
    case 'reading':
      return 'Reading the file…';
    case 'searching':
      return `Searching… ${number(found)} of ${number(wanted)}${skipped > 0 ? `, ${number(skipped)} passed over` : ''}`;
    case 'stopped':
      return `Stopped with ${number(found)} of ${counted(wanted, kind)}.`;
    case 'complete':
      return found === 1 ? `The cheapest ${kind}` : `The ${number(found)} cheapest ${kind}s`;
    case 'exhausted':
      if (found === 0) return 'No cuts.';
      return `There ${found === 1 ? 'is' : 'are'} only ${counted(found, kind)}. For others, ${waysToMore(question)}.`;
  }
}

function waysToMore(question: Model['question']): string {
  if (question?.whatIfs.length) return 'remove a what-if';
  return question?.mode === 'minimal' ? 'try All, or other terminals' : 'try other terminals';
}

function offerOf(model: Model): Offer | undefined {
  const { status, step } = model.progress;
  if (model.halted) return undefined;
  if (isBusy(model)) return { label: 'Stop', request: { type: 'stop' } };
  if (status === 'stopped') return { label: 'Continue', request: { type: 'resume' } };
  return status === 'complete' && step > 0
    ? { label: `Show ${number(step)} more`, request: { type: 'showMore' } }
    : undefined;
}
