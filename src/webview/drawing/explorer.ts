import type { Core, NodeSingular, SingularElementArgument as Element } from 'cytoscape';
import type { Point } from '../../layout/geometry';
import type { Surround } from './surround';
import type { Viewport } from './viewport';

export const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Handlers {
  describe(element: Element): readonly [string, string];
  activate(element: Element): void;
  /** `at` is in the page's client coordinates. */
  openMenu(element: Element, at: Point): void;
}

/** Lets the pointer and the keyboard reach the same things in the picture. */
export class Explorer {
  /** Where the keyboard is: at a node, or at one of its edges. */
  private node?: NodeSingular;
  private current?: Element;

  constructor(
    private readonly cy: Core,
    private readonly surround: Surround,
    private readonly viewport: Viewport,
    private readonly handlers: Handlers,
  ) {
    const { canvas } = surround;
    cy.on('tap', 'node, edge', ({ target }) => handlers.activate(target));
    cy.on('cxttap', 'node, edge', ({ target, renderedPosition }) => this.openMenu(target, renderedPosition));
    cy.on('mouseover', 'node, edge', ({ target, renderedPosition }) => {
      canvas.classList.add('over-element');
      surround.showTooltip(handlers.describe(target), renderedPosition);
    });
    cy.on('mouseout tapstart cxttapstart scrollzoom remove', () => this.dismiss());
    canvas.addEventListener('mouseleave', () => this.dismiss());
    canvas.addEventListener('blur', () => this.visit(undefined));
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** Returns whether the key means anything here. */
  private press({ key, shiftKey }: KeyboardEvent): boolean {
    const direction = DIRECTIONS[key];
    const current = this.current?.inside() ? this.current : undefined;
    if (direction && shiftKey) this.viewport.panBy({ x: -PAN_STEP * direction.x, y: -PAN_STEP * direction.y });
    else if (direction?.x) this.stepThroughNodes(direction.x);
    else if (direction) this.stepThroughEdges(direction.y);
    else if (key === '+' || key === '=') this.viewport.zoomBy(ZOOM_STEP);
    else if (key === '-') this.viewport.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') this.viewport.fit();
    else if (!current) return false;
    else if (key === 'Enter' || key === ' ') this.handlers.activate(current);
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) this.openMenu(current, middleOf(current));
    else if (key === 'Escape') this.visit(undefined);
    else return false;
    return true;
  }

  private stepThroughNodes(step: number): void {
    const { w, h } = this.cy.nodes().boundingBox();
    const [along, across] = w >= h ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const nodes = this.cy.nodes().toArray();
    nodes.sort((a, b) => a.position(along) - b.position(along) || a.position(across) - b.position(across));
    this.node = next(nodes, this.node, step);
    this.visit(this.node);
  }

  private stepThroughEdges(step: number): void {
    if (!this.node?.inside()) return this.stepThroughNodes(step);
    this.visit(next<Element>([this.node, ...this.node.connectedEdges().toArray()], this.current ?? this.node, step));
  }

  private visit(element: Element | undefined): void {
    this.current?.removeClass('explored');
    this.current = element?.addClass('explored');
    if (!element) return this.dismiss();
    const description = this.handlers.describe(element);
    this.viewport.reveal(element);
    this.surround.showTooltip(description, middleOf(element));
    this.surround.say(description.join(': '));
  }

  private openMenu(element: Element, at: Point): void {
    const { left, top } = this.surround.canvas.getBoundingClientRect();
    this.dismiss();
    this.handlers.openMenu(element, { x: left + at.x, y: top + at.y });
  }

  private dismiss(): void {
    this.surround.canvas.classList.remove('over-element');
    this.surround.hideTooltip();
  }
}

function middleOf(element: Element): Point {
  return element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
}

function next<Item extends Element>(items: readonly Item[], current: Item | undefined, step: number): Item | undefined {
  const index = items.findIndex((item) => item.id() === current?.id());
  return items.at((index < 0 && step < 0 ? -1 : index + step) % items.length);
}
