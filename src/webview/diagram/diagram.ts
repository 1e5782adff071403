import type { SingularElementArgument } from 'cytoscape';
import { displayName } from '../../graph/graph';
import { counted } from '../../graph/wording';
import { isHuge } from '../../layout/aroundCut';
import type { Box, Point } from '../../layout/geometry';
import { routeEdges } from '../../layout/routes';
import type { Unfolding } from '../../protocol/pictureState';
import { diagramScene, foldsEitherWay, nearestIn } from '../../scene/fold';
import { MAX_DRAWN_MEMBERS, type Scene, type SceneEdge, type SceneNode } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import { detailsOf, isTooLong, targetOf } from '../drawing/tooltips';
import { Drawing, type Host } from '../drawing/drawing';
import { edgeElements, idOf, routed, withClass } from '../drawing/edgeElements';
import { next, type Target } from '../drawing/pointerAndKeys';
import type { Palette } from '../drawing/palette';
import type { Rules } from '../drawing/stylesheet';
import type { Action } from '../drawing/canvasControls';
import { layoutJob, LayoutMemory } from './layoutMemory';
import { LayoutRunner } from './layoutRunner';
import { nodeElements } from './nodeElements';
import { Viewport } from './viewport';

/** The diagram is laid out again once the panel's size has been still for this long. */
const RESIZE_REST_MS = 120;
/** Up to about this many nodes are seen at full size. Among more, lines are widened to stay in view. */
const NODES_AT_FULL_SIZE = { whole: 70, folded: 250 };
const EXPORT_MARGIN = 16;

/** Nodes as named boxes, laid out for reading. A large graph is folded around the selected cut. */
export class Diagram extends Drawing {
  private readonly viewport: Viewport;
  private readonly memory: LayoutMemory;
  /** What is on the canvas, which lags behind what is asked for while a layout runs. */
  private drawn?: {
    highlighted: HighlightedNetwork;
    scene: Scene;
    items: Map<string, SceneNode | SceneEdge>;
    keys: Map<string, string>;
  };
  private resizing?: number;

  constructor(container: HTMLElement, host: Host) {
    super(container, host, 'Diagram', diagramRules);
    const runner = new LayoutRunner(document.body.dataset.layoutWorker ?? '');
    this.signal.addEventListener('abort', () => runner.cancel());
    this.viewport = new Viewport(this.canvas.cy, host.state.viewport, () => this.save());
    this.memory = new LayoutMemory(runner, host.state.positions);
    this.controls.addButton('wand', { title: 'Lay out again', run: () => this.layOutAgain() });
    this.canvas.cy.on('dragfree', 'node', ({ target }) => {
      this.memory.move(this.drawn!.keys.get(target.id())!, target.position());
      this.redraw();
    });
  }

  fit(): void {
    this.viewport.fit();
  }

  zoomBy(factor: number): void {
    this.viewport.zoomBy(factor);
  }

  panBy(step: Point): void {
    this.viewport.panBy(step);
  }

  targetAt(id = ''): Target | undefined {
    const item = this.drawn?.items.get(id);
    if (!item) return undefined;
    const { highlighted, scene } = this.drawn!;
    const nameOf = ({ node, size, role }: SceneNode): string =>
      node === undefined ? `Region of ${counted(size, role ?? 'node')}` : displayName(highlighted.graph, node);
    if ('from' in item) {
      if (item.edge !== undefined) return targetOf(highlighted, { edge: item.edge });
      const heading = `${nameOf(scene.nodes[item.from])} ${item.oneWay ? '→' : '—'} ${nameOf(scene.nodes[item.to])}`;
      return { id, heading, details: counted(item.size, 'folded edge') };
    }
    if (item.node !== undefined) return targetOf(highlighted, { node: item.node });
    const activate = (): void => {
      const names = nearestIn(highlighted.graph, scene, item).map((node) => highlighted.graph.names[node]);
      this.unfold({ opened: [...this.unfolding.opened, ...names] });
    };
    return { id, heading: nameOf(item), details: detailsOf([detailsOf([], item.states), 'click to open']), activate };
  }

  nodeAfter(node: Target | undefined, step: number): Target | undefined {
    const all = this.canvas.cy.nodes();
    const { w, h } = all.boundingBox();
    const [along, across] = w >= h ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const nodes = all.map((each) => ({ id: each.id(), ...each.position() }));
    nodes.sort((a, b) => a[along] - b[along] || a[across] - b[across]);
    return this.targetAt(next<{ id: string }>(nodes, node, step)?.id);
  }

  edgesAt({ id }: Target): Target[] {
    return this.canvas.cy
      .$id(id)
      .connectedEdges()
      .map((edge) => this.targetAt(edge.id())!);
  }

  visit(target: Target | undefined): Point | undefined {
    this.canvas.cy.elements('.explored').removeClass('explored');
    if (!target) return undefined;
    const element: SingularElementArgument = this.canvas.cy.$id(target.id).addClass('explored')[0];
    this.viewport.reveal(element);
    return element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
  }

  protected draw(highlighted: HighlightedNetwork): Promise<void> | void {
    const { controls, canvas, ruler } = this;
    if (this.onlyPoints(highlighted)) return this.showPointed((this.drawn!.highlighted = highlighted));
    const scene = diagramScene(highlighted, this.unfolding);
    const nodes = nodeElements(scene, highlighted, ruler);
    controls.showCaption(captionOf(scene, highlighted), this.foldingActions(scene, highlighted));
    const keys = nodes.map(({ key }) => key);
    const points = this.memory.pointsFor(scene, keys, layoutJob(scene, highlighted, nodes, this.viewport.frame, ruler));
    controls.canvas.ariaBusy = String(!Array.isArray(points));
    if (!Array.isArray(points)) return points;

    const boxes = nodes.map(({ width, height }, node) => ({ ...points[node], width, height }));
    const routes = routeEdges(boxes, scene.edges);
    // In steps, so that a few more nodes do not restyle every line on each click.
    const widening = Math.round(Math.sqrt(nodes.length / NODES_AT_FULL_SIZE[scene.folding ? 'folded' : 'whole']));
    const elements = [
      ...nodes.map((node, index) => ({ ...node, position: points[index] })),
      ...edgeElements(scene, highlighted, Math.max(1, widening)).map((edge, index) => routed(edge, routes[index])),
    ];
    const items = new Map([...scene.nodes, ...scene.edges].map((item, index) => [elements[index].id, item]));
    this.drawn = { highlighted, scene, items, keys: new Map(nodes.map(({ id, key }) => [id, key])) };
    const isFinePrint = scene.folding && isHuge(nodes);
    canvas.draw(isFinePrint ? elements.map((each) => withClass(each, 'fine-print')) : elements, boxes);
    this.showPointed(highlighted);
    this.viewport.follow();
    controls.showLegend(
      elements.flatMap(({ classes }) => classes),
      highlighted.cutOffSide,
    );
    this.save();
  }

  protected resized(): void {
    clearTimeout(this.resizing);
    this.viewport.follow();
    this.resizing = window.setTimeout(() => {
      if (!this.signal.aborted && this.viewport.fitting && this.memory.misfits(this.viewport.frame)) this.layOutAgain();
    }, RESIZE_REST_MS);
  }

  protected figure(): { area: Box } {
    const { x1, y1, w, h } = this.canvas.cy.elements().boundingBox();
    return { area: { x: x1 + w / 2, y: y1 + h / 2, width: w + 2 * EXPORT_MARGIN, height: h + 2 * EXPORT_MARGIN } };
  }

  /** Whether all that is new is the pointing at something that is drawn already, or at nothing. */
  private onlyPoints(highlighted: HighlightedNetwork): boolean {
    const { drawn } = this;
    if (!drawn || drawn.highlighted.network !== highlighted.network) return false;
    const [before, { pointed, ...rest }] = [drawn.highlighted.emphasis, highlighted.emphasis];
    const isSame = Object.entries(rest).every(([field, value]) => Reflect.get(before, field) === value);
    return isSame && pointed !== before.pointed && (!pointed || drawn.items.has(idOf(pointed)));
  }

  private showPointed({ emphasis: { pointed } }: HighlightedNetwork): void {
    this.canvas.cy.elements('.pointed').removeClass('pointed');
    if (pointed) this.canvas.cy.$id(idOf(pointed)).addClass('pointed');
  }

  private get unfolding(): Unfolding {
    return this.host.state.unfolding ?? { opened: [] };
  }

  private foldingActions({ folding }: Scene, { graph }: HighlightedNetwork): Action[] {
    const close = { title: 'Close regions', run: () => this.unfold({ opened: [] }) };
    const title = folding ? 'Show the whole graph' : 'Fold around the cut';
    const other = { title, run: () => this.unfold({ whole: folding !== undefined }) };
    return [...(folding && this.unfolding.opened.length > 0 ? [close] : []), ...(foldsEitherWay(graph) ? [other] : [])];
  }

  private unfold(change: Partial<Unfolding>): void {
    this.host.save({ unfolding: { ...this.unfolding, ...change } });
    this.layOutAgain();
  }

  private layOutAgain(): void {
    this.viewport.fitting = true;
    this.memory.forget();
    this.redraw();
  }

  private save(): void {
    this.host.save({ viewport: this.viewport.saved, positions: this.memory.save({ always: !this.viewport.fitting }) });
  }
}

function diagramRules({ warm, hot }: Palette): Rules {
  const colour = `mapData(heat, 0, 1, ${warm}, ${hot})`;
  return {
    '.hot': { 'underlay-color': colour, 'underlay-padding': 'mapData(heat, 0, 1, 4, 11)', 'underlay-opacity': 0.4 },
    // Hundreds of labels that are too small to read would take half the time of a click.
    '.fine-print': { 'min-zoomed-font-size': 7 },
  };
}

/** Says what is not drawn singly. */
export function captionOf({ nodes, folding }: Scene, highlighted: HighlightedNetwork): string {
  if (!folding) return '';
  const sentences = [
    nodes.some(({ node }) => node === undefined) ? 'Folded view: click a region to open it.' : 'Folded view.',
    folding.hidesEdges && 'Some edges are hidden.',
    isHuge(nodes) && 'Zoom in to read the names.',
    isTooLong(highlighted) && `Only the cut's first ${counted(MAX_DRAWN_MEMBERS, 'member')} are drawn.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
