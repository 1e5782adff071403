import type { Box, Point } from '../../layout/geometry';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import type { PictureState } from '../../protocol/pictureState';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import { Canvas } from './canvas';
import { summaryOf } from './tooltips';
import { type Pointable, PointerAndKeys, type Target, ZOOM_STEP } from './pointerAndKeys';
import { onThemeChange, type Palette, readPalette } from './palette';
import { type Rules, stylesheetFor } from './stylesheet';
import { CanvasControls } from './canvasControls';
import { svgOf } from './svg';
import { type Ruler, rulerFor } from './labelText';

/** What a drawing needs of the panel. Points are in the page's client coordinates. */
export interface Host {
  readonly state: PictureState;
  save(change: PictureState): void;
  activate(member: NodeOrEdge): void;
  openMenu(member: NodeOrEdge, at: Point): void;
  openAreaMenu(nodes: readonly number[], at: Point): void;
  select(rank: number): void;
}

/** What the diagram and the map share: Cytoscape's canvas with its buttons and legend, which follows the size and the theme. */
export abstract class Drawing implements Pointable {
  readonly controls: CanvasControls;
  protected readonly canvas: Canvas;
  protected readonly ruler: Ruler;
  protected palette: Palette;
  protected highlighted?: HighlightedNetwork;
  private readonly life = new AbortController();
  /** The drawing that is asked for or under way. */
  protected work?: Promise<void>;
  private isQueued = false;

  constructor(
    container: HTMLElement,
    protected readonly host: Host,
    private readonly name: 'Diagram' | 'Map',
    rulesFor: (palette: Palette) => Rules,
  ) {
    const controls = (this.controls = new CanvasControls(container, name));
    this.palette = readPalette(container);
    this.ruler = rulerFor(this.palette.font);
    this.canvas = new Canvas(controls.canvas, this.ruler);
    const { cy } = this.canvas;
    cy.style(stylesheetFor(this.palette, rulesFor(this.palette)));
    controls.addButton('screen-full', { title: 'Fit to the panel', run: () => this.fit() });
    controls.addButton('zoom-in', { title: 'Zoom in', run: () => this.zoomBy(ZOOM_STEP) });
    controls.addButton('zoom-out', { title: 'Zoom out', run: () => this.zoomBy(1 / ZOOM_STEP) });
    new PointerAndKeys(cy, controls, this, host);

    const sizes = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0 || contentRect.height === 0) return;
      cy.resize();
      this.resized();
    });
    sizes.observe(controls.canvas);
    const themes = onThemeChange(() => {
      const palette = readPalette(container);
      if (JSON.stringify(palette) === JSON.stringify(this.palette)) return;
      this.palette = palette;
      cy.style(stylesheetFor(palette, rulesFor(palette)));
      this.redraw();
    });
    this.signal.addEventListener('abort', () => [sizes, themes].forEach((observer) => observer.disconnect()));
  }

  show(highlighted: HighlightedNetwork): void {
    this.highlighted = highlighted;
    this.controls.canvas.ariaLabel = summaryOf(this.name, highlighted);
    this.redraw();
  }

  async toSvg(): Promise<string> {
    while (this.work) await this.work;
    const { highlighted, palette, ruler } = this;
    if (!highlighted?.graph.names.length) throw new Error('There is no picture yet.');
    const headingOf = (id: string): string | undefined => this.targetAt(id)?.heading;
    return svgOf(this.canvas.cy, {
      title: summaryOf(this.name, highlighted),
      palette,
      ruler,
      headingOf,
      ...this.figure(),
    });
  }

  dispose(): void {
    this.life.abort();
    this.canvas.cy.destroy();
    this.controls.root.replaceChildren();
  }

  abstract fit(): void;
  abstract zoomBy(factor: number): void;
  abstract panBy(step: Point): void;
  abstract targetAt(id: string | undefined, at?: Point): Target | undefined;
  abstract nodeAfter(node: Target | undefined, step: number): Target | undefined;
  abstract edgesAt(node: Target): Target[];
  abstract visit(target: Target | undefined): Point | undefined;

  /** Returns a promise if it could not draw yet. It is called again after that. */
  protected abstract draw(highlighted: HighlightedNetwork): Promise<void> | void;
  protected abstract resized(): void;
  /** What an exported picture covers, and the SVG that lies under Cytoscape's elements. */
  protected abstract figure(): { area: Box; backdrop?: string };

  /** Aborted when the drawing is disposed of. */
  protected get signal(): AbortSignal {
    return this.life.signal;
  }

  /** All the changes of one tick are drawn together. */
  protected redraw(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    const work = Promise.resolve()
      .then(() => {
        this.isQueued = false;
        return this.highlighted && !this.signal.aborted
          ? this.draw(this.highlighted)?.then(() => this.redraw())
          : undefined;
      })
      .finally(() => {
        if (this.work === work) this.work = undefined;
      });
    this.work = work;
  }
}
