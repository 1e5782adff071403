import { counted } from '../../graph/wording';
import { bounds, type Box, clamp, overlap, type Point } from '../../layout/geometry';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import { MAX_DRAWN_MEMBERS } from '../../scene/scene';
import type { Subject } from '../../scene/subject';
import { consume } from '../controls/popup';
import { detailsOf, isTooLong, targetOf } from '../drawing/tooltips';
import { Drawing, type Host } from '../drawing/drawing';
import type { Target } from '../drawing/explorer';
import { Backdrop, backdropMarkup } from './backdrop';
import { areaUnder, Camera, onCanvas } from './camera';
import type { BackdropJob } from './coats';
import { foregroundOf } from './foreground';
import { mapRules } from './mapRules';
import { Overlay } from './overlay';
import { middleOf } from './paths';
import { nodesWithin, pick } from './picking';
import { Terrain } from './terrain';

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
    const { surround, signal } = this;
    const { cy } = this.canvas;
    cy.autoungrabify(true);
    // A drag that starts on a node or an edge pans too.
    cy.on('add', ({ target }) => target.panify());
    this.camera = new Camera(cy, host.state.mapViewport);
    this.backdrop = new Backdrop(surround.canvas);
    this.overlay = new Overlay(surround.canvas, (outline) => this.chooseArea(outline));
    cy.on('dragpan scrollzoom pinchzoom', () => this.followGesture());
    surround.canvas.addEventListener('wheel', (event) => consume(event, () => this.wheel(event)), { capture: true });
    signal.addEventListener('abort', () => this.backdrop.stop());

    surround.canvas.ariaDescription += ` ${MAP_KEYS}`;
    surround.addButton('target', { title: 'Zoom to cut (Z)', run: () => this.zoomToCut() });
    const follow = surround.addButton('pinned', {
      title: 'Zoom to each cut that is selected',
      run: () => {
        host.save({ followsCut: !host.state.followsCut });
        follow.ariaPressed = String(host.state.followsCut);
        if (host.state.followsCut) this.zoomToCut();
      },
    });
    follow.ariaPressed = String(host.state.followsCut === true);
    this.lassoButton = surround.addButton('inspect', {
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
    const { subject, terrain } = this.job;
    const [, kind, digits] = /^(e|n|mark)(\d+)$/.exec(id ?? '') ?? [];
    const number = Number(digits);
    if (kind === 'mark') return this.markTarget(subject, number);
    if (kind === 'e') return number <= terrain.graph.from.length ? this.describe({ edge: number - 1 }) : undefined;
    if (kind === 'n') return number < terrain.graph.names.length ? this.describe({ node: number }) : undefined;
    const member = at && pick(terrain, this.camera.lens, at);
    return member && this.describe(member);
  }

  hover(target: Target | undefined): void {
    this.marked = target?.member;
    this.showHalo();
  }

  /** Among the nodes in view, from west to east. The first step goes to the cut. */
  nodeAfter(current: Target | undefined, step: number): Target | undefined {
    if (!this.job) return undefined;
    const { terrain, subject } = this.job;
    const { cut } = subject.emphasis;
    const inView = terrain.nodesIn(areaUnder(this.camera.lens));
    const atCut = cut?.nodes[0] ?? subject.graph.from[cut?.edges[0] ?? -1];
    if (!current && inView.includes(atCut)) return this.describe({ node: atCut });
    const from = current?.member && 'node' in current.member ? current.member.node : undefined;
    const compare = (a: number, b: number): number => step * (terrain.points[2 * a] - terrain.points[2 * b] || a - b);
    const ahead = inView.filter((node) => from === undefined || compare(node, from) > 0);
    const candidates = ahead.length > 0 ? ahead : inView;
    if (candidates.length === 0) return undefined;
    return this.describe({ node: candidates.reduce((best, node) => (compare(node, best) < 0 ? node : best)) });
  }

  edgesAt({ member }: Target): Target[] {
    const { from, to, leftOut } = this.job!.subject.graph;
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

  protected draw(subject: Subject): void {
    const { camera, surround, palette, job: former } = this;
    const { graph, geography } = subject.network;
    const terrain = former?.terrain.graph === graph ? former.terrain : new Terrain(graph, geography!);
    if (terrain !== former?.terrain) {
      this.marked = undefined;
      camera.setWhole(terrain.extent);
    }
    const isAnotherCut = subject.emphasis.cut !== former?.subject.emphasis.cut;
    if (isAnotherCut && this.host.state.followsCut) this.frameCut(subject, terrain);

    const lens = camera.settle();
    const { elements, obstacles, view, closeUp } = foregroundOf(subject, terrain, lens);
    this.canvas.draw(elements, obstacles, view);
    const job = (this.job = { subject, terrain, lens, palette, closeUp });
    this.backdrop.follow(lens);
    if (!former || !paintsAlike(former, job)) void this.backdrop.paint(job);
    this.showHalo();
    surround.showCaption(captionOf(subject, terrain));
    // From afar, no label has the sign that tells what a cut adds to the first.
    const classes = elements.flatMap((element) => element.classes).filter((name) => closeUp || name !== 'added');
    surround.showLegend([...classes, ...backdropStates(subject)], subject.cutOffSide);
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
    this.resting = window.setTimeout(() => this.redraw(), GESTURE_REST_MS);
  }

  private zoomToCut(): void {
    if (this.job) this.move(() => this.frameCut(this.job!.subject, this.job!.terrain));
  }

  /** With what it cuts off, if the question has an open end. */
  private frameCut(subject: Subject, terrain: Terrain): void {
    const { cut } = subject.emphasis;
    if (!cut || cut.edges.length + cut.nodes.length === 0) return;
    const nodes = [...cut.nodes, ...subject.cutOffNodes()];
    const points = [
      ...cut.edges.flatMap((edge) => terrain.pathOf(edge)),
      ...nodes.map((node) => terrain.pointOf(node)),
    ];
    const { x, y, ...size } = bounds(points);
    const [width, height] = [size.width, size.height].map((side) =>
      Math.max(AROUND_CUT.growth * side, AROUND_CUT.leastEdges * terrain.usualLength),
    );
    this.camera.frame({ x, y, width, height });
  }

  /** Z works from the list too, so that one can go down the list and look at each cut. */
  private press(event: KeyboardEvent): void {
    const { canvas } = this.surround;
    if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).closest('input, select, .popup'))
      return;
    const key = event.key.toLowerCase();
    const { clientWidth: x, clientHeight: y } = canvas;
    if (key === 'z') this.zoomToCut();
    else if (key === 'escape') this.setLassoing(false);
    else if (key === 'a' && this.surround.root.contains(event.target as Node)) {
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
    this.surround.canvas.classList.toggle('lassoing', isOn);
  }

  private chooseArea(outline: readonly Point[], at = outline.at(-2)!): void {
    this.setLassoing(false);
    if (!this.job) return;
    this.overlay.showArea(outline);
    const nodes = nodesWithin(this.job.terrain, this.camera.lens, outline);
    this.host.openAreaMenu(nodes, this.surround.inPage(at));
    this.surround.canvas.addEventListener('focus', () => this.overlay.showArea(), { once: true });
  }

  private showHalo(): void {
    const member = this.marked ?? this.job?.subject.emphasis.pointed;
    const { lens } = this.camera;
    this.overlay.showHalo(
      member &&
        this.pathOf(member)
          .map((point) => onCanvas(lens, point))
          .filter(({ x }) => !isNaN(x)),
    );
  }

  private pathOf(member: NodeOrEdge): Point[] {
    const { terrain } = this.job!;
    return 'edge' in member ? terrain.pathOf(member.edge) : [terrain.pointOf(member.node)];
  }

  private describe(member: NodeOrEdge): Target {
    const { subject, terrain } = this.job!;
    const target = targetOf(subject, member);
    const isGuessed = 'node' in member && terrain.isGuessed(member.node);
    return { ...target, details: detailsOf([target.details, isGuessed && 'has no position']) };
  }

  private markTarget({ emphasis }: Subject, rank: number): Target | undefined {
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
  const partsOf = ({ subject: { network, emphasis }, palette, lens }: BackdropJob): unknown[] => [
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
function backdropStates({ network: { question, flow }, emphasis, cutOffSide }: Subject): string[] {
  const states = {
    source: question.sources.length > 0,
    sink: question.sinks.length > 0,
    'cut-off': cutOffSide !== undefined,
    hot: emphasis.heat !== undefined,
    flowing: flow !== undefined,
  };
  return Object.entries(states).flatMap(([state, isShown]) => (isShown ? state : []));
}

function captionOf(subject: Subject, { guessedCount }: Terrain): string {
  const guessed =
    guessedCount === 1
      ? '1 node has no position, and is drawn near its neighbours.'
      : `${counted(guessedCount, 'node')} have no position, and are drawn near their neighbours.`;
  const thin = `Past the first ${counted(MAX_DRAWN_MEMBERS, 'member')}, the cut is drawn thinner.`;
  return [guessedCount > 0 && guessed, isTooLong(subject) && thin].filter(Boolean).join(' ');
}
