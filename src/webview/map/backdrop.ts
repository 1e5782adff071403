import { element } from '../dom';
import { tag } from '../drawing/svg';
import type { Lens } from './camera';
import { type BackdropJob, type StrokeBatch, batchesOf } from './strokeBatches';
import type { MapGeometry } from './mapGeometry';

const SLICE_MS = 12;
/** The cost of stroking a path grows faster than its length, so paths are kept this short. */
const PATH_LENGTH = 500;
/** A dot is a line this short, with round caps. */
const DOT = 0.01;

interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

/**
 * The canvas under Cytoscape's, with all the edges in view. A new picture is painted out of sight, in slices between
 * the frames. Until it is done, the last one is moved and stretched to stay in step.
 */
export class Backdrop {
  private shown: { canvas: HTMLCanvasElement; lens?: Lens } = { canvas: newCanvas() };
  private spare = newCanvas();
  private lens?: Lens;
  private painting?: BackdropJob;

  constructor(private readonly container: HTMLElement) {
    container.prepend(this.shown.canvas);
  }

  get isPainting(): boolean {
    return this.painting !== undefined;
  }

  follow(lens: Lens): void {
    this.lens = lens;
    const { canvas, lens: painted } = this.shown;
    if (!painted) return;
    const zoom = lens.scale / painted.scale;
    canvas.style.transform = `translate(${lens.pan.x - zoom * painted.pan.x}px, ${lens.pan.y - zoom * painted.pan.y}px) scale(${zoom})`;
  }

  /** Replaces any painting that is under way. */
  async paint(job: BackdropJob): Promise<void> {
    this.painting = job;
    this.container.ariaBusy = 'true';
    // The lit cut gets to the screen first.
    await new Promise(requestAnimationFrame);
    const slices = this.slices(job);
    do await new Promise((resolve) => setTimeout(resolve));
    while (this.painting === job && !slices.next().done);
  }

  stop(): void {
    this.painting = undefined;
  }

  private *slices(job: BackdropJob): Generator<void> {
    const { lens, geometry } = job;
    const canvas = this.spare;
    let due = performance.now() + SLICE_MS;
    [canvas.width, canvas.height] = [lens.width, lens.height].map((side) => Math.max(1, side * devicePixelRatio));
    Object.assign(canvas.style, { width: `${lens.width}px`, height: `${lens.height}px` });
    const pen = canvas.getContext('2d', { willReadFrequently: true })!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    // On a large graph, each of these two steps is a slice's worth.
    void job.highlighted.sides;
    if (performance.now() >= due) yield;
    for (const batch of batchesOf(job, 1 / devicePixelRatio)) {
      const lineCap = capOf(batch);
      Object.assign(pen, {
        strokeStyle: batch.colour,
        lineWidth: batch.width,
        globalAlpha: batch.opacity ?? 1,
        lineCap,
        lineJoin: 'round',
      });
      for (const trace of pathsOf(batch, geometry, lens)) {
        pen.beginPath();
        trace(pen);
        pen.stroke();
        // A canvas puts off its work until it is read, which would hide that work from the clock.
        pen.getImageData(0, 0, 1, 1);
        if (performance.now() < due) continue;
        yield;
        due = performance.now() + SLICE_MS;
      }
    }
    this.shown.canvas.replaceWith(canvas);
    [this.spare, this.shown, this.painting] = [this.shown.canvas, { canvas, lens }, undefined];
    this.follow(this.lens ?? lens);
    this.container.ariaBusy = 'false';
  }
}

/** The same picture as SVG, in Cytoscape's coordinates. */
export function backdropMarkup(job: BackdropJob): string {
  const lens = { ...job.lens, pan: { x: 0, y: 0 } };
  const groups = batchesOf(job, 0.7).map((batch) => {
    const paths = [...pathsOf(batch, job.geometry, lens)].map((trace) => {
      const steps: string[] = [];
      const step = (command: string) => (x: number, y: number) =>
        steps.push(`${command}${x.toFixed(2)} ${y.toFixed(2)}`);
      trace({ moveTo: step('M'), lineTo: step('L') });
      return tag('path', { d: steps.join('') });
    });
    const paint = {
      stroke: batch.colour,
      'stroke-width': batch.width,
      opacity: batch.opacity,
      'stroke-linecap': capOf(batch),
    };
    return paths.length === 0 ? '' : tag('g', paint, paths.join('\n'));
  });
  return tag('g', { class: 'backdrop', fill: 'none', 'stroke-linejoin': 'round' }, groups.join(''));
}

/** Each of these draws one path of the batch. */
function* pathsOf(
  { edges = [], nodes = [] }: StrokeBatch,
  geometry: MapGeometry,
  { scale, pan }: Lens,
): Generator<(pen: Pen) => void> {
  const count = edges.length + nodes.length;
  for (let first = 0; first < count; first += PATH_LENGTH) {
    yield (pen) => {
      const moveTo = (x: number, y: number): void => pen.moveTo(scale * x + pan.x, scale * y + pan.y);
      const lineTo = (x: number, y: number): void => pen.lineTo(scale * x + pan.x, scale * y + pan.y);
      const end = Math.min(first + PATH_LENGTH, count);
      for (let index = first; index < Math.min(end, edges.length); index++)
        geometry.trace(edges[index], moveTo, lineTo);
      for (let index = Math.max(first, edges.length); index < end; index++) {
        const { x, y } = geometry.pointOf(nodes[index - edges.length]);
        moveTo(x, y);
        lineTo(x + DOT / scale, y);
      }
    };
  }
}

/** Hairlines are drawn much faster without caps. */
function capOf({ width }: StrokeBatch): CanvasLineCap {
  return width > 1 ? 'round' : 'butt';
}

function newCanvas(): HTMLCanvasElement {
  return element('canvas', { class: 'map-backdrop', 'aria-hidden': true });
}
