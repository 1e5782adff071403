import type { SingularElementArgument as Element } from 'cytoscape';
import type { Member } from '../../protocol/messages';
import type { Scene, Unfolding } from '../../scene/scene';
import { SceneIndex } from '../../scene/sceneIndex';
import { Canvas } from './canvas';
import { caption, describe, summary } from './describe';
import { Explorer, ZOOM_STEP } from './explorer';
import { layoutJob } from './jobs';
import { LayoutRunner } from './layoutRunner';
import { linkLooks } from './linkLooks';
import { nodeLooks } from './nodeLooks';
import type { DrawingOptions, DrawnCut, Heat, Target } from './options';
import { onThemeChange, type Palette, readPalette } from './palette';
import { type Emphasis, pictureOf } from './picture';
import { Placement } from './placement';
import { rulerFor } from './ruler';
import { pngOf, svgOf } from './snapshot';
import { stylesheetFor } from './stylesheet';
import { type Action, Surround } from './surround';
import type { Ruler } from './text';
import { Viewport } from './viewport';

/** The picture is laid out again once the panel's size has been still for this long. */
const RESIZE_REST_MS = 120;

/** The picture of a scene, with its buttons and legend. It fills `container` and follows its size and the theme. */
export class Drawing {
  private readonly surround: Surround;
  private readonly canvas: Canvas;
  private readonly viewport: Viewport;
  private readonly placement: Placement;
  private readonly ruler: Ruler;
  private palette: Palette;
  private unfolding: Unfolding;
  private emphasis: Emphasis = {};
  private index?: SceneIndex;
  /** What is on the canvas, which lags behind `index` while a layout runs. */
  private drawn?: Scene;
  /** The drawing that is asked for or under way. */
  private work?: Promise<void>;
  private queued = false;

  constructor(
    container: HTMLElement,
    private readonly options: DrawingOptions,
  ) {
    const { state } = options;
    this.unfolding = state?.unfolding ?? { opened: [] };
    this.surround = new Surround(container);
    this.palette = readPalette(container);
    this.ruler = rulerFor(this.palette.font);
    this.canvas = new Canvas(this.surround.canvas, this.ruler);
    this.canvas.cy.style(stylesheetFor(this.palette));
    this.viewport = new Viewport(this.canvas.cy, state?.viewport, () => this.saveState());
    this.placement = new Placement(new LayoutRunner(options.layoutWorkerUrl), state?.positions);
    this.listenToUser();
    this.followSize();
    onThemeChange(() => this.followTheme());
  }

  /** Keeps the viewport, and the positions of the nodes that are still there. */
  show(scene: Scene): void {
    if (scene === this.index?.scene) return;
    this.index = new SceneIndex(scene);
    this.redraw();
  }

  /** Lights a cut, and shows what it adds to and drops from the first. */
  select(cut: DrawnCut | undefined, first?: DrawnCut): void {
    this.emphasise({ cut, first });
  }

  setHeat(heat: Heat | undefined): void {
    this.emphasise({ heat });
  }

  /** Draws the flow that the scene carries. */
  showFlow(flow: boolean): void {
    this.emphasise({ flow });
  }

  /** Haloes one edge or node. */
  pointAt(pointed: Member | undefined): void {
    this.emphasise({ pointed });
  }

  /** In base 64. */
  async toPng(): Promise<string> {
    await this.finished();
    return pngOf(this.canvas.cy, this.palette);
  }

  async toSvg(): Promise<string> {
    const title = summary(await this.finished(), this.emphasis.cut);
    const { palette, ruler } = this;
    return svgOf(this.canvas.cy, { title, palette, ruler, headingOf: (element) => this.describe(element)[0] });
  }

  private async finished(): Promise<Scene> {
    while (this.work) await this.work;
    if (!this.drawn?.places.length) throw new Error('There is no picture yet.');
    return this.drawn;
  }

  private emphasise(change: Emphasis): void {
    if (Object.entries(change).every(([field, value]) => Reflect.get(this.emphasis, field) === value)) return;
    this.emphasis = { ...this.emphasis, ...change };
    this.redraw();
  }

  /** All the changes of one tick are drawn together, so that a new scene never meets an old cut. */
  private redraw(): void {
    if (this.queued) return;
    this.queued = true;
    const work = Promise.resolve()
      .then(() => this.draw())
      .finally(() => {
        if (this.work === work) this.work = undefined;
      });
    this.work = work;
  }

  private draw(): Promise<void> | undefined {
    this.queued = false;
    const { index, emphasis, surround, ruler } = this;
    if (!index) return undefined;
    const picture = pictureOf(index, emphasis);
    const looks = { nodes: nodeLooks(picture, emphasis, ruler), links: linkLooks(picture, emphasis) };
    surround.showCaption(caption(picture, emphasis.cut), this.foldingActions(index.scene));
    const points = this.placement.place(picture, looks.nodes, layoutJob(picture, looks, this.viewport.frame, ruler));
    surround.canvas.ariaBusy = String(!Array.isArray(points));
    if (!Array.isArray(points)) return points.then(() => this.redraw());

    this.drawn = picture.scene;
    this.canvas.draw(looks, points);
    this.canvas.pointAt(emphasis.pointed);
    this.viewport.follow();
    surround.showLegend(looks);
    surround.canvas.ariaLabel = summary(index.scene, emphasis.cut);
    this.saveState();
    return undefined;
  }

  private foldingActions({ folded, eitherWay }: Scene): Action[] {
    const actions: Action[] = [];
    const offer = (title: string, change: Partial<Unfolding>): number =>
      actions.push({ title, run: () => this.unfold(change) });
    if (folded && this.unfolding.opened.length > 0) offer('Close regions', { opened: [] });
    if (eitherWay) offer(folded ? 'Show the whole graph' : 'Fold around the cut', { whole: folded });
    return actions;
  }

  private unfold(change: Partial<Unfolding>): void {
    this.unfolding = { ...this.unfolding, ...change };
    this.viewport.fitting = true;
    this.saveState();
    this.options.onUnfold(this.unfolding);
  }

  private listenToUser(): void {
    const { surround, viewport, canvas, options } = this;
    surround.addButton('screen-full', { title: 'Fit to the panel', run: () => viewport.fit() });
    surround.addButton('zoom-in', { title: 'Zoom in', run: () => viewport.zoomBy(ZOOM_STEP) });
    surround.addButton('zoom-out', { title: 'Zoom out', run: () => viewport.zoomBy(1 / ZOOM_STEP) });
    surround.addButton('wand', { title: 'Lay out again', run: () => this.layOutAgain() });
    new Explorer(canvas.cy, surround, viewport, {
      describe: (element) => this.describe(element),
      activate: (element) => this.activate(element),
      openMenu: (element, at) => {
        const target = this.targetOf(element);
        if (target) options.onMenu(target, at);
      },
    });
    canvas.cy.on('dragfree', 'node', ({ target }) => {
      const look = canvas.lookOf(target);
      if ('key' in look) this.placement.move(look.key, target.position());
      this.redraw();
    });
  }

  private describe(element: Element): [string, string] {
    return describe(this.canvas.lookOf(element), this.drawn!);
  }

  private activate(element: Element): void {
    const look = this.canvas.lookOf(element);
    const target = this.targetOf(element);
    if (target) this.options.onActivate(target);
    if ('place' in look && look.place.kind === 'region') {
      this.unfold({ opened: [...new Set([...this.unfolding.opened, ...look.place.nearest])] });
    }
  }

  private targetOf(element: Element): Target | undefined {
    const look = this.canvas.lookOf(element);
    if (!('place' in look)) return look.edge && { kind: 'edge', edge: look.edge.edge };
    return look.place.kind === 'node' ? { kind: 'node', node: look.place.node, name: look.place.name } : undefined;
  }

  private layOutAgain(): void {
    this.viewport.fitting = true;
    this.placement.forget();
    this.redraw();
  }

  private followSize(): void {
    let timer: number | undefined;
    new ResizeObserver(([{ contentRect }]) => {
      clearTimeout(timer);
      if (contentRect.width === 0 || contentRect.height === 0) return;
      this.canvas.cy.resize();
      this.viewport.follow();
      timer = setTimeout(() => {
        if (this.viewport.fitting && this.placement.misfits(this.viewport.frame)) this.layOutAgain();
      }, RESIZE_REST_MS);
    }).observe(this.surround.canvas);
  }

  private followTheme(): void {
    const palette = readPalette(this.surround.root);
    if (JSON.stringify(palette) === JSON.stringify(this.palette)) return;
    this.palette = palette;
    this.canvas.cy.style(stylesheetFor(palette));
  }

  private saveState(): void {
    const positions = this.placement.save({ always: !this.viewport.fitting });
    this.options.onStateChange({ unfolding: this.unfolding, viewport: this.viewport.saved, positions });
  }
}
