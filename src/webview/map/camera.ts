import type { Core } from 'cytoscape';
import { type Box, clamp, type Point, type Size } from '../../layout/geometry';
import type { SavedViewport } from '../../protocol/pictureState';

/** Room for the names of the outermost nodes. */
const MARGIN = { across: 42, down: 24 };
/** A canvas keeps coordinates as 32-bit floats, which lose whole pixels on a wider map. */
const MAX_SCALE = 4e6;
/** How much smaller than the panel the map may be made. */
const MAX_SHRINK = 4;

/** A point of the map is at `scale * point + pan` on a canvas of this size. */
export interface Lens extends Size {
  readonly scale: number;
  readonly pan: Point;
}

export function onCanvas({ scale, pan }: Lens, { x, y }: Point): Point {
  return { x: scale * x + pan.x, y: scale * y + pan.y };
}

/** The part of the map that lies under a box of the canvas, or under all of it. */
export function areaUnder(
  { scale, pan, ...size }: Lens,
  box: Box = { x: size.width / 2, y: size.height / 2, ...size },
): Box {
  return {
    x: (box.x - pan.x) / scale,
    y: (box.y - pan.y) / scale,
    width: box.width / scale,
    height: box.height / scale,
  };
}

/**
 * Which part of the map is in view. Lines and names keep their size on a map, but Cytoscape's zoom would enlarge
 * them. So that zoom only lasts for a gesture: `settle` then moves it into the scale by which elements are positioned.
 */
export class Camera {
  /** What is kept in view as the panel is resized. Absent once the user has panned or zoomed. */
  private framed?: Box;
  private whole?: Box;
  private scale = 1;
  private size: Size;

  constructor(
    private readonly cy: Core,
    private restored: SavedViewport | undefined,
  ) {
    this.size = this.measure();
    cy.on('dragpan scrollzoom pinchzoom', () => (this.framed = undefined));
  }

  get lens(): Lens {
    return { ...this.size, scale: this.scale * this.cy.zoom(), pan: { ...this.cy.pan() } };
  }

  /** The scale, and the point of the map in the middle. Absent while the whole map is framed. */
  get saved(): SavedViewport | undefined {
    const { x, y } = areaUnder(this.lens);
    return this.framed === this.whole ? undefined : { zoom: this.lens.scale, x, y };
  }

  /** For a new map. A view that the user chose stays. */
  setWhole(whole: Box): void {
    const { restored } = this;
    const showsWhole = this.framed === this.whole;
    [this.whole, this.restored] = [whole, undefined];
    if (restored) this.aim(restored, restored.zoom);
    else if (showsWhole) this.frame(whole);
  }

  /** Shows the area, or the whole map if that can be shown as large. */
  frame(area = this.whole): void {
    if (!area || !this.whole) return;
    this.framed = this.scaleFor(area) > this.scaleFor(this.whole) ? area : this.whole;
    this.aim(this.framed, this.scaleFor(this.framed));
  }

  zoomBy(factor: number): void {
    this.framed = undefined;
    this.aim(areaUnder(this.lens), this.lens.scale * factor);
  }

  panBy(step: Point): void {
    this.framed = undefined;
    this.cy.panBy(step);
  }

  centreOn(point: Point): void {
    this.framed = undefined;
    this.aim(point, this.lens.scale);
  }

  resized(): void {
    const { lens } = this;
    this.size = this.measure();
    if (this.framed) this.frame(this.framed);
    else if (this.whole) this.aim(areaUnder(lens), lens.scale);
  }

  /** Changes nothing on the screen, provided that the elements are then positioned anew. */
  settle(): Lens {
    const { lens, cy } = this;
    this.scale = lens.scale;
    cy.minZoom(Math.min(1, this.leastScale / lens.scale)).maxZoom(Math.max(1, MAX_SCALE / lens.scale));
    if (cy.zoom() !== 1) cy.viewport({ zoom: 1, pan: lens.pan });
    return lens;
  }

  private aim({ x, y }: Point, wanted: number): void {
    const scale = clamp(wanted, this.leastScale, MAX_SCALE);
    const pan = { x: this.size.width / 2 - scale * x, y: this.size.height / 2 - scale * y };
    this.scale = scale;
    this.cy.viewport({ zoom: 1, pan });
  }

  private get leastScale(): number {
    return this.whole ? this.scaleFor(this.whole) / MAX_SHRINK : 1;
  }

  private scaleFor({ width, height }: Size): number {
    const room = (side: number, margin: number): number => Math.max(side / 2, side - 2 * margin, 1);
    return Math.min(room(this.size.width, MARGIN.across) / width, room(this.size.height, MARGIN.down) / height);
  }

  private measure(): Size {
    const { clientWidth, clientHeight } = this.cy.container()!;
    return { width: clientWidth, height: clientHeight };
  }
}
