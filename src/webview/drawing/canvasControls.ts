import { SOURCE_SIDE } from '../../graph/sides';
import { clamp, type Point } from '../../layout/geometry';
import { element, iconButton, linkButton } from '../dom';

/** The classes that the legend explains, when something in the picture has them. */
const LEGEND: Readonly<Record<string, string>> = {
  source: 'source',
  sink: 'sink',
  cut: 'cut',
  removed: 'removed',
  'cut-off': 'cut off',
  'rank-mark': 'other cuts',
  spare: 'spare',
  added: 'not in cut 1',
  dropped: 'only in cut 1',
  flowing: 'flow/weight',
  hot: 'weak spot',
  protected: 'protected',
  uncuttable: 'cannot be cut',
};
const KEYS =
  'Left and right arrows visit the nodes, up and down their edges. Enter opens. Plus and minus zoom, 0 fits, Shift and an arrow pans.';
const TOOLTIP_OFFSET = 14;

export interface Action {
  readonly title: string;
  readonly run: () => void;
}

/** The page around the canvas: the caption, the buttons, the legend, the tooltip, and what a screen reader hears. */
export class CanvasControls {
  readonly canvas = element('div', {
    class: 'drawing-canvas',
    tabindex: 0,
    role: 'application',
    'aria-description': KEYS,
  });
  private readonly caption = element('p', { class: 'drawing-caption', hidden: true });
  readonly footer = element('div', { class: 'drawing-footer' });
  private readonly buttons = element('div', { class: 'drawing-buttons' });
  private readonly legend = element('ul', { class: 'drawing-legend', 'aria-label': 'Legend' });
  private readonly tooltip = element('div', { class: 'drawing-tooltip', hidden: true });
  private readonly voice = element('div', { class: 'drawing-voice', 'aria-live': 'polite' });
  private captionShown?: string;

  constructor(
    readonly root: HTMLElement,
    name: string,
  ) {
    this.canvas.ariaLabel = name;
    this.canvas.dataset.view = name.toLowerCase();
    this.footer.append(this.buttons, this.legend);
    root.classList.add('drawing');
    root.append(this.caption, this.canvas, this.footer, this.tooltip, this.voice);
  }

  addButton(codicon: string, { title, run }: Action): HTMLElement {
    return this.buttons.appendChild(iconButton(codicon, title, run));
  }

  showCaption(text: string, actions: readonly Action[] = []): void {
    const content = JSON.stringify([text, actions]);
    if (content === this.captionShown) return;
    this.captionShown = content;
    if (this.caption.contains(document.activeElement)) this.canvas.focus();
    const buttons = actions.map(({ title, run }) => linkButton(title, run));
    this.caption.replaceChildren(element('span', {}, text), ...buttons);
    this.caption.hidden = text === '' && actions.length === 0;
  }

  showLegend(classes: Iterable<string>, cutOffSide: number | undefined): void {
    const used = new Set(classes);
    this.legend.classList.toggle('sources-cut-off', cutOffSide === SOURCE_SIDE);
    // A label that shows a flow has no sign.
    if (used.has('flowing')) used.delete('added');
    const entries = Object.entries(LEGEND).filter(([name]) => used.has(name));
    this.legend.replaceChildren(
      ...entries.map(([name, meaning]) => element('li', { class: `legend-${name}` }, meaning)),
    );
  }

  /** `at` is on the canvas. Without a text, the tooltip is hidden. */
  showTooltip(text: { heading: string; details: string } | undefined, at?: Point): void {
    const { tooltip, canvas } = this;
    tooltip.hidden = !text || !at;
    if (!text || !at) return;
    tooltip.replaceChildren(element('strong', {}, text.heading), element('div', {}, text.details));
    tooltip.style.left = '0';
    const fitsBelow = at.y + TOOLTIP_OFFSET + tooltip.offsetHeight < canvas.clientHeight;
    const top = fitsBelow ? at.y + TOOLTIP_OFFSET : at.y - TOOLTIP_OFFSET - tooltip.offsetHeight;
    tooltip.style.left = `${clamp(at.x + TOOLTIP_OFFSET, 0, canvas.clientWidth - tooltip.offsetWidth - 1)}px`;
    tooltip.style.top = `${Math.max(0, canvas.offsetTop + top)}px`;
  }

  /** From a point on the canvas to the page's client coordinates. */
  inPage({ x, y }: Point): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: left + x, y: top + y };
  }

  say(text: string): void {
    this.voice.textContent = text;
  }
}
