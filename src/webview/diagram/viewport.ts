import type { Core, SingularElementArgument } from 'cytoscape';
import { isHuge } from '../../layout/aroundCut';
import { clamp, type Point, type Size } from '../../layout/geometry';
import type { SavedViewport } from '../../protocol/pictureState';

const MARGIN = 18;
/** A small graph is enlarged, but not to the size of a poster. */
const MAX_FITTED_ZOOM = 1.4;
const LEAST_FRAME = 120;
const GLIDE_MS = 150;

/** Fits the picture to the panel, until the user pans or zooms. */
export class Viewport {
  fitting: boolean;

  constructor(
    private readonly cy: Core,
    saved: SavedViewport | undefined,
    private readonly onChange: () => void,
  ) {
    this.fitting = !saved;
    if (saved) cy.viewport({ zoom: saved.zoom, pan: { x: saved.x, y: saved.y } });
    cy.on('dragpan scrollzoom pinchzoom', () => this.hold());
  }

  /** The space that a layout may fill. */
  get frame(): Size {
    const { clientWidth, clientHeight } = this.cy.container()!;
    return {
      width: Math.max(LEAST_FRAME, clientWidth - 2 * MARGIN),
      height: Math.max(LEAST_FRAME, clientHeight - 2 * MARGIN),
    };
  }

  get saved(): SavedViewport | undefined {
    return this.fitting ? undefined : { zoom: this.cy.zoom(), ...this.cy.pan() };
  }

  /** Keeps the whole picture in view, unless the user has chosen another view that shows some of it. */
  follow(): void {
    if (this.cy.nodes().empty()) return;
    this.fitting ||= !this.showsAnything();
    if (this.fitting) this.cy.stop().viewport(this.fitted());
  }

  fit(): void {
    this.fitting = true;
    if (this.cy.nodes().nonempty()) this.glide(this.fitted());
    this.onChange();
  }

  zoomBy(factor: number): void {
    const { cy } = this;
    cy.stop(true, true);
    const { x1, y1, w, h } = cy.extent();
    this.fitting = false;
    this.glide(this.centredOn({ x: x1 + w / 2, y: y1 + h / 2 }, clamp(cy.zoom() * factor, cy.minZoom(), cy.maxZoom())));
  }

  panBy(step: Point): void {
    this.cy.panBy(step);
    this.hold();
  }

  /** Pans to an element if it is out of view. */
  reveal(element: SingularElementArgument): void {
    const { x1, y1, w, h } = element.boundingBox();
    const [x, y] = [x1 + w / 2, y1 + h / 2];
    const view = this.cy.extent();
    if (x < view.x1 || x > view.x2 || y < view.y1 || y > view.y2) this.glide(this.centredOn({ x, y }, this.cy.zoom()));
  }

  private showsAnything(): boolean {
    const [view, all] = [this.cy.extent(), this.cy.nodes().boundingBox()];
    return view.w === 0 || (all.x2 > view.x1 && all.x1 < view.x2 && all.y2 > view.y1 && all.y1 < view.y2);
  }

  private hold(): void {
    this.fitting = false;
    this.onChange();
  }

  private fitted(): { zoom: number; pan: Point } {
    // Beside a huge picture's nodes, its edges and labels take no room to speak of, and are slow to measure.
    const measured = isHuge(this.cy.nodes()) ? this.cy.nodes() : this.cy.elements();
    const { x1, y1, w, h } = measured.boundingBox({ includeOverlays: false, includeUnderlays: false });
    const { width, height } = this.frame;
    const zoom = clamp(Math.min(width / w, height / h), this.cy.minZoom(), MAX_FITTED_ZOOM);
    return this.centredOn({ x: x1 + w / 2, y: y1 + h / 2 }, zoom);
  }

  private centredOn({ x, y }: Point, zoom: number): { zoom: number; pan: Point } {
    const { clientWidth, clientHeight } = this.cy.container()!;
    return { zoom, pan: { x: clientWidth / 2 - zoom * x, y: clientHeight / 2 - zoom * y } };
  }

  private glide(view: { zoom: number; pan: Point }): void {
    const still =
      matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.matches('.vscode-reduce-motion');
    if (!still) return void this.cy.stop().animate(view, { duration: GLIDE_MS, complete: this.onChange });
    this.cy.viewport(view);
    this.onChange();
  }
}
