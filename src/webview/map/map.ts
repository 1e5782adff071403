import { counted } from '../../graph/wording';
import { bounds, type Box, clamp, overlap, type Point } from '../../layout/geometry';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import { MAX_DRAWN_MEMBERS } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import { consume } from '../controls/popup';
import { detailsOf, isTooLong, targetOf } from '../drawing/tooltips';
import { Drawing, type Host } from '../drawing/drawing';
import type { Target } from '../drawing/pointerAndKeys';
import { Backdrop, backdropMarkup } from './backdrop';
import { areaUnder, Camera, onCanvas } from './camera';
import type { BackdropJob } from './strokeBatches';
import { foregroundOf } from './foreground';
import { mapRules } from './mapRules';
import { Overlay } from './overlay';
import { middleOf } from './paths';
import { nodesWithin, pick } from './picking';
import { MapGeometry } from './mapGeometry';

/** A gesture counts as over once the view has been still for this long. */
const GESTURE_REST_MS = 90;
/** Zoom to cut shows this much more than the cut, and at least this many usual edge lengths. */
const AROUND_CUT = { growth: 1.3, leastEdges: 7 };
/** In pixels of scrolling. Lines of scrolling and pinches come in smaller numbers, and get a boost. */
const WHEEL = { doubling: 260, longestStep: 130, boost: 6 };
const MAX_VISITED_EDGES = 200;
const MAP_KEYS = 'Z zooms to the cut. A makes the nodes in view the sources or the sinks.';

/** The network where it lies. A backdrop has all the edges, and Cytoscape draws what matters on top of it. */
export class NetworkMap extends Drawing {
  private readonly camera: Camera;
  private readonly backdrop: Backdrop;
  private readonly overlay: Overlay;
  private readonly lassoButton: HTMLElement;
  /** What was drawn last. */
  private job?: BackdropJob;
  /** What has a halo for the pointer or the keyboard. */
  private marked?: NodeOrEdge;
  private resting?: number;

  constructor(container: HTMLElement, host: Host) {
    super(container, host, 'Map', mapRules);
    const { controls, signal } = this;
    const { cy } = this.canvas;
    cy.autoungrabify(true);
    // A drag that starts on a node or an edge pans too.
    cy.on('add', ({ target }) => target.panify());
    this.camera = new Camera(cy, host.state.mapViewport);
    this.backdrop = new Backdrop(controls.canvas);
    this.overlay = new Overlay(controls.canvas, (outline) => this.chooseArea(outline));
    cy.on('dragpan scrollzoom pinchzoom', () => this.followGesture());
    controls.canvas.addEventListener('wheel', (event) => consume(event, () => this.wheel(event)), { capture: true });
    signal.addEventListener('abort', () => this.backdrop.stop());

    controls.canvas.ariaDescription += ` ${MAP_KEYS}`;
    controls.addButton('target', { title: 'Zoom to cut (Z)', run: () => this.zoomToCut() });
    const follow = controls.addButton('pinned', {
      title: 'Zoom to each cut that is selected',
      run: () => {
        host.save({ followsCut: !host.state.followsCut });
        follow.ariaPressed = String(host.state.followsCut);
        if (host.state.followsCut) this.zoomToCut();
      },
    });
    follow.ariaPressed = String(host.state.followsCut === true);
    this.lassoButton = controls.addButton('inspect', {
      title: 'Choose an area as sources or sinks (Shift+drag, or A for all in view)',
      run: () => this.setLassoing(!this.overlay.lassoing),
    });
    this.setLassoing(false);
    addEventListener('keydown', (event) => this.press(event), { signal });
  }

  fit(): void {
    this.move(() => this.camera.frame());
  }

  zoomBy(factor: number): void {
    this.move(() => this.camera.zoomBy(factor));
  }

  panBy(step: Point): void {
    this.move(() => this.camera.panBy(step));
  }

  targetAt(id: string | undefined, at?: Point): Target | undefined {
    if (!this.job) return undefined;
    const { highlighted, geometry } = this.job;
    const [, kind, digits] = /^(e|n|mark)(\d+)$/.exec(id ?? '') ?? [];
    const number = Number(digits);
    if (kind === 'mark') return this.markTarget(highlighted, number);
    if (kind === 'e') return number <= geometry.graph.from.length ? this.describe({ edge: number - 1 }) : undefined;
    if (kind === 'n') return number < geometry.graph.names.length ? this.describe({ node: number }) : undefined;
    const member = at && pick(geometry, this.camera.lens, at);
    return member && this.describe(member);
  }

  hover(target: Target | undefined): void {
    this.marked = target?.member;
    this.showHalo();
  }

  /** Among the nodes in view, from west to east. The first step goes to the cut. */
  nodeAfter(current: Target | undefined, step: number): Target | undefined {
    if (!this.job) return undefined;
    const { geometry, highlighted } = this.job;
    const { cut } = highlighted.emphasis;
    const inView = geometry.nodesIn(areaUnder(this.camera.lens));
    const atCut = cut?.nodes[0] ?? highlighted.graph.from[cut?.edges[0] ?? -1];
    if (!current && inView.includes(atCut)) return this.describe({ node: atCut });
    const from = current?.member && 'node' in current.member ? current.member.node : undefined;
    const compare = (a: number, b: number): number => step * (geometry.points[2 * a] - geometry.points[2 * b] || a - b);
    const ahead = inView.filter((node) => from === undefined || compare(node, from) > 0);
    const candidates = ahead.length > 0 ? ahead : inView;
    if (candidates.length === 0) return undefined;
    return this.describe({ node: candidates.reduce((best, node) => (compare(node, best) < 0 ? node : best)) });
  }

  edgesAt({ member }: Target): Target[] {
    const { from, to, leftOut } = this.job!.highlighted.graph;
    const node = member && 'node' in member ? member.node : -1;
    const targets = [];
    for (let edge = 0; edge < from.length && targets.length < MAX_VISITED_EDGES; edge++) {
      if ((from[edge] === node || to[edge] === node) && !leftOut.has(edge)) targets.push(this.describe({ edge }));
    }
    return targets;
  }

  visit(target: Target | undefined): Point | undefined {
    this.hover(target);
    if (!target?.member) return undefined;
    const point = middleOf(this.pathOf(target.member));
    const isInView = overlap({ ...point, width: 0, height: 0 }, areaUnder(this.camera.lens));
    if (!isInView) this.move(() => this.camera.centreOn(point));
    return onCanvas(this.camera.lens, point);
  }

  protected draw(highlighted: HighlightedNetwork): void {
    const { camera, controls, palette, job: former } = this;
    const { graph, geography } = highlighted.network;
    const geometry = former?.geometry.graph === graph ? former.geometry : new MapGeometry(graph, geography!);
    if (geometry !== former?.geometry) {
      this.marked = undefined;
      camera.setWhole(geometry.extent);
    }
    const isAnotherCut = highlighted.emphasis.cut !== former?.highlighted.emphasis.cut;
    if (isAnotherCut && this.host.state.followsCut) this.frameCut(highlighted, geometry);

    const lens = camera.settle();
    const { elements, obstacles, view, closeUp } = foregroundOf(highlighted, geometry, lens);
    this.canvas.draw(elements, obstacles, view);
    const job = (this.job = { highlighted, geometry, lens, palette, closeUp });
    this.backdrop.follow(lens);
    if (!former || !paintsAlike(former, job)) void this.backdrop.paint(job);
    this.showHalo();
    controls.showCaption(captionOf(highlighted, geometry));
    // From afar, no label has the sign that tells what a cut adds to the first.
    const classes = elements.flatMap((element) => element.classes).filter((name) => closeUp || name !== 'added');
    controls.showLegend([...classes, ...backdropStates(highlighted)], highlighted.cutOffSide);
    this.host.save({ mapViewport: camera.saved });
  }

  protected resized(): void {
    this.move(() => this.camera.resized());
  }

  protected figure(): { area: Box; backdrop: string } {
    const { width, height, pan } = this.job!.lens;
    return {
      area: { x: width / 2 - pan.x, y: height / 2 - pan.y, width, height },
      backdrop: backdropMarkup(this.job!),
    };
  }

  private move(aim: () => void): void {
    aim();
    this.overlay.showArea();
    this.redraw();
  }

  /** Cytoscape's own steps are too small for a map, which is zoomed a hundredfold. A pinch comes as a wheel with Ctrl. */
  private wheel({ deltaY, deltaMode, ctrlKey, offsetX, offsetY }: WheelEvent): void {
    const { cy } = this.canvas;
    const pixels = deltaY * (deltaMode === WheelEvent.DOM_DELTA_PIXEL && !ctrlKey ? 1 : WHEEL.boost);
    const factor = 2 ** (-clamp(pixels, -WHEEL.longestStep, WHEEL.longestStep) / WHEEL.doubling);
    cy.zoom({ level: cy.zoom() * factor, renderedPosition: { x: offsetX, y: offsetY } });
    cy.emit('scrollzoom');
  }

  /** Cytoscape moves its own elements. The backdrop keeps up as well as it can, and all is drawn anew at the end. */
  private followGesture(): void {
    const { backdrop, camera, job } = this;
    backdrop.follow(camera.lens);
    this.showHalo();
    if (job && !backdrop.isPainting) void backdrop.paint({ ...job, lens: camera.lens });
    clearTimeout(this.resting);
    this.resting = window.setTimeout(() => void this.endGesture(), GESTURE_REST_MS);
  }

  /** Moving a long cut's elements and painting them each take most of a frame. A batch holds the second back for one. */
  private async endGesture(): Promise<void> {
    const { cy } = this.canvas;
    this.redraw();
    await this.work;
    cy.startBatch();
    await new Promise(requestAnimationFrame);
    cy.endBatch();
  }

  private zoomToCut(): void {
    if (this.job) this.move(() => this.frameCut(this.job!.highlighted, this.job!.geometry));
  }

  /** With what it cuts off, if the question has an open end. */
  private frameCut(highlighted: HighlightedNetwork, geometry: MapGeometry): void {
    const { cut } = highlighted.emphasis;
    if (!cut || cut.edges.length + cut.nodes.length === 0) return;
    const nodes = [...cut.nodes, ...highlighted.cutOffNodes()];
    const points = [
      ...cut.edges.flatMap((edge) => geometry.pathOf(edge)),
      ...nodes.map((node) => geometry.pointOf(node)),
    ];
    const { x, y, ...size } = bounds(points);
    const [width, height] = [size.width, size.height].map((side) =>
      Math.max(AROUND_CUT.growth * side, AROUND_CUT.leastEdges * geometry.usualLength),
    );
    this.camera.frame({ x, y, width, height });
  }

  /** Z works from the list too, so that one can go down the list and look at each cut. */
  private press(event: KeyboardEvent): void {
    const { canvas } = this.controls;
    if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).closest('input, select, .popup'))
      return;
    const key = event.key.toLowerCase();
    const { clientWidth: x, clientHeight: y } = canvas;
    if (key === 'z') this.zoomToCut();
    else if (key === 'escape') this.setLassoing(false);
    else if (key === 'a' && this.controls.root.contains(event.target as Node)) {
      event.preventDefault();
      this.chooseArea(
        [
          { x: 0, y: 0 },
          { x, y: 0 },
          { x, y },
          { x: 0, y },
        ],
        { x: x / 2, y: y / 2 },
      );
    }
  }

  private setLassoing(isOn: boolean): void {
    this.overlay.lassoing = isOn;
    this.overlay.showArea();
    this.lassoButton.ariaPressed = String(isOn);
    this.controls.canvas.classList.toggle('lassoing', isOn);
  }

  private chooseArea(outline: readonly Point[], at = outline.at(-2)!): void {
    this.setLassoing(false);
    if (!this.job) return;
    this.overlay.showArea(outline);
    const nodes = nodesWithin(this.job.geometry, this.camera.lens, outline);
    this.host.openAreaMenu(nodes, this.controls.inPage(at));
    this.controls.canvas.addEventListener('focus', () => this.overlay.showArea(), { once: true });
  }

  private showHalo(): void {
    const member = this.marked ?? this.job?.highlighted.emphasis.pointed;
    const { lens } = this.camera;
    this.overlay.showHalo(
      member &&
        this.pathOf(member)
          .map((point) => onCanvas(lens, point))
          .filter(({ x }) => !isNaN(x)),
    );
  }

  private pathOf(member: NodeOrEdge): Point[] {
    const { geometry } = this.job!;
    return 'edge' in member ? geometry.pathOf(member.edge) : [geometry.pointOf(member.node)];
  }

  private describe(member: NodeOrEdge): Target {
    const { highlighted, geometry } = this.job!;
    const target = targetOf(highlighted, member);
    const isGuessed = 'node' in member && geometry.isGuessed(member.node);
    return { ...target, details: detailsOf([target.details, isGuessed && 'has no position']) };
  }

  private markTarget({ emphasis }: HighlightedNetwork, rank: number): Target | undefined {
    const cut = emphasis.listed?.find((each) => each.rank === rank);
    if (!cut) return undefined;
    const details = detailsOf([
      `weight ${cut.weight}`,
      cut.edges.length > 0 && counted(cut.edges.length, 'edge'),
      cut.nodes.length > 0 && counted(cut.nodes.length, 'node'),
      cut.cutOff !== undefined && `cuts off ${counted(cut.cutOff, 'node')}`,
      'click to select',
    ]);
    return { id: `mark${rank}`, heading: `Cut ${rank}`, details, activate: () => this.host.select(rank) };
  }
}

function paintsAlike(a: BackdropJob, b: BackdropJob): boolean {
  const partsOf = ({ highlighted: { network, emphasis }, palette, lens }: BackdropJob): unknown[] => [
    network,
    emphasis.cut,
    emphasis.heat,
    palette,
    JSON.stringify(lens),
  ];
  const others = partsOf(b);
  return partsOf(a).every((part, index) => part === others[index]);
}

/** What the legend must explain, though Cytoscape may have no element with it. */
function backdropStates({ network: { question, flow }, emphasis, cutOffSide }: HighlightedNetwork): string[] {
  const states = {
    source: question.sources.length > 0,
    sink: question.sinks.length > 0,
    'cut-off': cutOffSide !== undefined,
    hot: emphasis.heat !== undefined,
    flowing: flow !== undefined,
  };
  return Object.entries(states).flatMap(([state, isShown]) => (isShown ? state : []));
}

function captionOf(highlighted: HighlightedNetwork, { guessedCount }: MapGeometry): string {
  const guessed =
    guessedCount === 1
      ? '1 node has no position, and is drawn near its neighbours.'
      : `${counted(guessedCount, 'node')} have no position, and are drawn near their neighbours.`;
  const thin = `Past the first ${counted(MAX_DRAWN_MEMBERS, 'member')}, the cut is drawn thinner.`;
  return [guessedCount > 0 && guessed, isTooLong(highlighted) && thin].filter(Boolean).join(' ');
}
