import { MAX_K } from '../../graph/limits';
import { formatMargin } from '../../graph/margin';
import { counted, withThousands } from '../../graph/wording';
import type { FromPanel, SearchProgress } from '../../protocol/messages';
import { button, element, fill } from '../dom';
import { asksAnywhere, isBusy, isLive, type Model } from '../model';
import type { Store } from '../store';
import { shortWeight } from '../cutFigures';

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
      (model) => [model.progress, model.question, isLive(model)],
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

function sentenceOf(model: Model): string {
  const { progress, question } = model;
  const { status, found, wanted } = progress;
  const kind = question?.mode === 'minimal' && !asksAnywhere(model) ? 'minimal cut' : 'cut';
  const margin = question?.within ? ` within ${formatMargin(question.within)}` : '';
  // With a margin and no k, nobody knows how many cuts there will be.
  const soFar =
    margin && wanted === MAX_K ? counted(found, kind) : `${withThousands(found)} of ${counted(wanted, kind)}`;
  if (!isLive(model)) return found > 0 ? `Stopped with ${counted(found, kind)}.` : '';
  switch (status) {
    case 'idle':
      return '';
    case 'reading':
      return 'Reading the file…';
    case 'searching':
      return `Searching… ${soFar}${passedOver(progress)}`;
    case 'flowing':
      return 'Finding the maximum flow…';
    case 'stopped':
    case 'full':
      return `Stopped with ${soFar}${progress.tooSmall ? passedOver(progress) : ''}.`;
    case 'complete':
      return found === 1 ? `The cheapest ${kind}` : `The ${withThousands(found)} cheapest ${kind}s`;
    case 'exhausted':
      if (found === 0) return 'No cuts.';
      if (margin) return `There ${found === 1 ? 'is' : 'are'} ${counted(found, kind)}${margin} of the cheapest.`;
      return `There ${found === 1 ? 'is' : 'are'} only ${counted(found, kind)}.${wayToMore(model)}`;
  }
}

function passedOver({ skipped, tooSmall, weight }: SearchProgress): string {
  const reached = weight === undefined ? '' : `, at weight ${shortWeight(weight)}`;
  if (tooSmall) return `${reached}, past ${withThousands(tooSmall)} that cut off too few`;
  return skipped > 0 ? `, ${withThousands(skipped)} passed over` : '';
}

function wayToMore(model: Model): string {
  const { whatIfs = [], cutOff, mode } = model.question ?? {};
  if (whatIfs.length > 0) return ' For others, remove a what-if.';
  if (cutOff) return ' Others may cut off fewer nodes.';
  if (asksAnywhere(model)) return '';
  return ` For others, try ${mode === 'minimal' ? 'the mode All, or ' : ''}other terminals.`;
}

function offerOf(model: Model): Offer | undefined {
  const { status, step } = model.progress;
  if (!isLive(model)) return undefined;
  if (isBusy(model)) return { label: 'Stop', request: { type: 'stop' } };
  if (status === 'stopped') return { label: 'Continue', request: { type: 'resume' } };
  return status === 'complete' && step > 0
    ? { label: `Show ${withThousands(step)} more`, request: { type: 'showMore' } }
    : undefined;
}
