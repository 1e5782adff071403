import type { Core, EventObject } from 'cytoscape';
import type { Point } from '../../layout/geometry';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import type { CanvasControls } from './canvasControls';

export const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Something in the picture that the user can point at. */
export interface Target {
  readonly id: string;
  readonly heading: string;
  readonly details: string;
  readonly member?: NodeOrEdge;
  /** What a click does, on something that is no node or edge of the graph. */
  readonly activate?: () => void;
}

/** Points are on the canvas. */
export interface Pointable {
  fit(): void;
  zoomBy(factor: number): void;
  panBy(step: Point): void;
  /** `id` is that of Cytoscape's element under the pointer, if there is one. */
  targetAt(id: string | undefined, at?: Point): Target | undefined;
  hover?(target: Target | undefined): void;
  nodeAfter(node: Target | undefined, step: number): Target | undefined;
  edgesAt(node: Target): Target[];
  /** Shows where the keyboard is, and returns that point. */
  visit(target: Target | undefined): Point | undefined;
}

interface Handlers {
  activate(member: NodeOrEdge): void;
  openMenu(member: NodeOrEdge, at: Point): void;
}

/** Lets the pointer and the keyboard reach the same things in the picture. */
export class PointerAndKeys {
  /** Where the keyboard is: at a node, or at one of its edges. */
  private node?: Target;
  private current?: Target;
  private hovered?: Target;

  constructor(
    cy: Core,
    private readonly controls: CanvasControls,
    private readonly view: Pointable,
    private readonly handlers: Handlers,
  ) {
    const { canvas } = controls;
    const targetOf = ({ target, renderedPosition }: EventObject): Target | undefined =>
      view.targetAt(target === cy ? undefined : target.id(), renderedPosition);
    cy.on('tap', (event) => this.activate(targetOf(event)));
    cy.on('cxttap', (event) => this.openMenu(targetOf(event), event.renderedPosition));
    cy.on('mousemove', (event) => {
      // Cytoscape also reports the pointer's moves over a menu that covers the canvas.
      const { buttons, target } = event.originalEvent;
      this.hover(
        buttons === 0 && canvas.contains(target as Node) ? targetOf(event) : undefined,
        event.renderedPosition,
      );
    });
    // Cytoscape keeps a click from moving the focus, so the next key would go to the editor.
    cy.on('tapstart cxttapstart', () => canvas.focus({ preventScroll: true }));
    cy.on('tapstart cxttapstart scrollzoom', () => this.hover(undefined));
    canvas.addEventListener('mouseleave', () => this.hover(undefined));
    canvas.addEventListener('blur', () => this.visit(undefined));
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    // Ctrl+click is the right click of macOS. It is caught on its way down, since Cytoscape would start a drag.
    const onControlClick = (event: MouseEvent): void => {
      if (!event.ctrlKey || event.button !== 0) return;
      event.preventDefault();
      event.stopPropagation();
      canvas.focus({ preventScroll: true });
      const at = { x: event.offsetX, y: event.offsetY };
      this.openMenu(this.hovered ?? view.targetAt(undefined, at), at);
    };
    canvas.addEventListener('mousedown', onControlClick, { capture: true });
    canvas.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** Returns whether the key means anything here. */
  private press({ key, shiftKey }: KeyboardEvent): boolean {
    const { view } = this;
    const direction = DIRECTIONS[key];
    // What the keyboard was at may have left the picture since.
    const [node, current] = [this.node, this.current].map((target) => target && view.targetAt(target.id));
    if (direction && shiftKey) view.panBy({ x: -PAN_STEP * direction.x, y: -PAN_STEP * direction.y });
    else if (direction?.y && node) this.visit(next([node, ...view.edgesAt(node)], current ?? node, direction.y));
    else if (direction) this.visit((this.node = view.nodeAfter(node, direction.x + direction.y)));
    else if (key === '+' || key === '=') view.zoomBy(ZOOM_STEP);
    else if (key === '-') view.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') view.fit();
    else if (!current) return false;
    else if (key === 'Enter' || key === ' ') this.activate(current);
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) this.openMenu(current, view.visit(current)!);
    else if (key === 'Escape') this.visit(undefined);
    else return false;
    return true;
  }

  private hover(target: Target | undefined, at?: Point): void {
    if (!target && !this.hovered) return;
    this.hovered = target;
    this.controls.canvas.classList.toggle('over-element', target !== undefined);
    this.controls.showTooltip(target, at);
    this.view.hover?.(target);
  }

  private visit(target: Target | undefined): void {
    this.current = target;
    this.controls.showTooltip(target, this.view.visit(target));
    if (target) this.controls.say(`${target.heading}: ${target.details}`);
  }

  private activate(target: Target | undefined): void {
    if (target?.member) this.handlers.activate(target.member);
    target?.activate?.();
  }

  private openMenu(target: Target | undefined, at: Point): void {
    this.controls.showTooltip(undefined);
    if (target?.member) this.handlers.openMenu(target.member, this.controls.inPage(at));
  }
}

export function next<Item extends { id: string }>(
  items: Item[],
  current: Item | undefined,
  step: number,
): Item | undefined {
  const index = items.findIndex(({ id }) => id === current?.id);
  return items.at((index < 0 && step < 0 ? -1 : index + step) % items.length);
}
