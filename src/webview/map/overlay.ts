import { bounds, distance, type Point } from '../../layout/geometry';

const SVG = 'http://www.w3.org/2000/svg';
/** A lasso takes a new corner when the pointer has moved this far. */
const LASSO_PITCH = 4;
/** Something this small gets a circle as well as a halo. */
const CIRCLED = 24;

/** What lies over the map for a moment: the halo of what is pointed at, and the box or lasso. Points are on the canvas. */
export class Overlay {
  /** While it is on, a plain drag draws a lasso. A drag with Shift always draws a box. */
  lassoing = false;
  private readonly halo = shape('path', 'map-halo');
  private readonly circle = shape('circle', 'map-circle');
  private readonly outline = shape('polygon', 'map-area');

  constructor(
    private readonly container: HTMLElement,
    private readonly onArea: (outline: readonly Point[]) => void,
  ) {
    const layer = container.appendChild(shape('svg', 'map-overlay'));
    layer.append(this.halo, this.circle, this.outline);
    // It is caught on its way down, since Cytoscape would pan.
    container.addEventListener('mousedown', (event) => this.startDrag(event), { capture: true });
  }

  /** The path of an edge, or the one point of a node. */
  showHalo(path: readonly Point[] = []): void {
    const { x, y, width, height } = bounds(path);
    const isCircled = path.length > 0 && Math.max(width, height) <= CIRCLED;
    this.halo.setAttribute('d', path.length === 0 ? '' : `M${pairs([path[0], ...path])}`);
    for (const [name, value] of Object.entries({ cx: x, cy: y, r: CIRCLED - 6 })) {
      this.circle.setAttribute(name, String(isCircled ? value : 0));
    }
  }

  showArea(outline: readonly Point[] = []): void {
    this.outline.setAttribute('points', pairs(outline));
  }

  private startDrag(down: MouseEvent): void {
    this.showArea();
    if (down.button !== 0 || down.ctrlKey || !(down.shiftKey || this.lassoing)) return;
    down.preventDefault();
    down.stopPropagation();
    this.container.focus();
    const { left, top } = this.container.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX - left, y: clientY - top });
    const start = pointOf(down);
    let outline = [start];
    const dragging = new AbortController();
    const options = { signal: dragging.signal, capture: true };
    const onMove = (event: MouseEvent): void => {
      const point = pointOf(event);
      if (down.shiftKey) outline = [start, { x: point.x, y: start.y }, point, { x: start.x, y: point.y }];
      else if (distance(point, outline.at(-1)!) >= LASSO_PITCH) outline.push(point);
      this.showArea(outline);
    };
    const end = (isDone: boolean): void => {
      dragging.abort();
      if (isDone && outline.length > 2) this.onArea(outline);
      else this.showArea();
    };
    addEventListener('mousemove', onMove, options);
    addEventListener('mouseup', () => end(true), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
  }
}

function shape(name: string, className: string): SVGElement {
  const made = document.createElementNS(SVG, name);
  made.setAttribute('class', className);
  return made;
}

function pairs(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${x},${y}`).join(' ');
}
