import type { Bundle, Scene, SceneEdge } from '../../scene/scene';
import { isClosed } from '../../scene/sceneIndex';
import { counted } from '../wording';
import { clamp, largest } from '../../layout/geometry';
import { type LabelNeed, MAX_AVOIDED_LINES } from '../../layout/labels';
import { LARGE_MAP } from '../../layout/map';
import type { Emphasis, Picture } from './picture';
import { briefWeight, wrap } from './text';

/** With more links than this, those that do not stand out are drawn thin, and labelled only where there is room. */
const MAX_LABELLED = 90;
/** With more edges than this, a weight of 1 on every one of them goes without saying. */
const MAX_LABELLED_ONES = 24;
/** With more edges than this, opposite ones of the same weight share a label. */
const MAX_LABELLED_TWICE = 40;
const WIDTHS = { plain: 1.5, crowded: 1, marked: 2.5, cut: 4, longCut: 1.8, flow: 4.5 };
/** A cut with more edges than this is drawn with thinner lines. */
const LONG_CUT = 8;
/** Up to about this many nodes are seen at full size. Among more, lines are widened to stay in view. */
const NODES_AT_FULL_SIZE = { free: 70, largeMap: 14, aroundCut: 250 };

/** Against the first cut. */
type Change = 'added' | 'dropped' | undefined;

/** How one edge or bundle is drawn. */
export interface LinkLook {
  /** Absent for a bundle. */
  readonly edge?: SceneEdge;
  readonly count: number;
  readonly from: number;
  readonly to: number;
  readonly oneWay: boolean;
  readonly classes: readonly string[];
  readonly width: number;
  readonly heat: number;
  /** The ways to label it, fullest first. */
  readonly labels: readonly string[];
  readonly need: LabelNeed;
}

export function linkLooks(picture: Picture, emphasis: Emphasis): LinkLook[] {
  const painter = new LinkPainter(picture, emphasis);
  const { edges, bundles } = picture.scene;
  const singles = edges.map((edge) => painter.edge(edge));
  return [
    ...(edges.length > MAX_LABELLED_TWICE ? sharingLabels(singles) : singles),
    ...bundles.map((bundle) => painter.bundle(bundle)),
  ];
}

/** Of two opposite edges with the same label, as on a two-way road, only one keeps it. */
function sharingLabels(links: readonly LinkLook[]): LinkLook[] {
  const seen = new Set<string>();
  return links.map((link) => {
    if (link.need === 'vital' || !link.oneWay) return link;
    if (seen.delete(`${link.to} ${link.from} ${link.labels[0]}`)) return { ...link, labels: [] };
    seen.add(`${link.from} ${link.to} ${link.labels[0]}`);
    return link;
  });
}

/** Whether weights are worth writing beside the edges. */
export function showsWeights({ edges }: Scene): boolean {
  return edges.length <= MAX_LABELLED_ONES || edges.some(({ weight }) => weight !== '1');
}

export function isCrowded({ edges, bundles }: Scene): boolean {
  return edges.length + bundles.length > MAX_LABELLED;
}

/** In steps, so that a few more nodes do not restyle every line on each click. */
function wideningOf({ scene, seam }: Picture): number {
  const placed = scene.places.filter((place) => place.kind === 'node' && place.position);
  const kind = !scene.folded && placed.length > LARGE_MAP ? 'largeMap' : 'free';
  const exact = Math.sqrt(scene.places.length / NODES_AT_FULL_SIZE[seam ? 'aroundCut' : kind]);
  return Math.max(1, Math.round(exact));
}

class LinkPainter {
  private readonly scene: Scene;
  private readonly held: ReadonlySet<number>;
  private readonly spare: ReadonlySet<number>;
  private readonly heldByFirst?: ReadonlySet<number>;
  private readonly weighted: boolean;
  private readonly crowded: boolean;
  private readonly greatestFlow: number;
  private readonly widening: number;

  constructor(
    picture: Picture,
    private readonly emphasis: Emphasis,
  ) {
    const { scene } = picture;
    const { cut, first } = emphasis;
    this.scene = scene;
    this.held = new Set(cut?.edges);
    this.spare = new Set(cut?.spareEdges);
    this.heldByFirst = cut && first && new Set(first.edges);
    this.weighted = showsWeights(scene);
    this.crowded = isCrowded(scene);
    this.greatestFlow = largest([...scene.edges, ...scene.bundles].map(({ flow = 0 }) => Math.abs(flow)));
    this.widening = wideningOf(picture);
  }

  edge(edge: SceneEdge): LinkLook {
    const { from, to, undirected, mark } = edge;
    const held = this.held.has(edge.edge);
    const change = this.changeOf(edge.edge);
    const flow = this.flowOf(edge);
    const heat = this.emphasis.heat?.edges.get(edge.edge);
    const standsOut = held || change !== undefined || mark !== undefined || heat !== undefined;
    const classes = [
      held && 'cut',
      this.spare.has(edge.edge) && 'spare',
      change,
      mark,
      heat !== undefined && 'hot',
      !standsOut && flow === 0 && this.restClass(),
      (isClosed(this.scene.places[from]) || isClosed(this.scene.places[to])) && 'closed',
      ...arrowsAndFlow(!undirected, flow),
    ];
    return {
      edge,
      count: 1,
      from,
      to,
      oneWay: !undirected,
      classes: classes.filter((name) => typeof name === 'string'),
      width: held ? this.cutWidth(change) : this.widthOf(standsOut, flow),
      heat: heat ?? 0,
      labels: standsOut || this.labelsTheRest(flow) ? this.labelsOf(edge, change) : [],
      need: standsOut ? 'vital' : this.restNeed(),
    };
  }

  bundle(bundle: Bundle): LinkLook {
    const { count, forward, backward } = bundle;
    const flow = this.flowOf(bundle);
    const reversed = backward && !forward;
    const classes = ['bundle', ...arrowsAndFlow(forward !== backward, reversed ? -flow : flow)];
    const label = flow === 0 ? count > 1 && counted(count, 'edge') : briefFlow(flow);
    return {
      count,
      from: reversed ? bundle.to : bundle.from,
      to: reversed ? bundle.from : bundle.to,
      oneWay: forward !== backward,
      classes: classes.filter((name) => typeof name === 'string'),
      width: flow === 0 ? Math.min(WIDTHS.plain + Math.log2(count) / 2, WIDTHS.cut) : this.widthOf(false, flow),
      heat: 0,
      labels: label && (flow !== 0 || this.scene.bundles.length <= 8) ? [label] : [],
      need: this.restNeed(),
    };
  }

  private restClass(): string | undefined {
    if (this.crowded) return 'faint';
    return this.held.size > 0 || this.emphasis.flow ? 'dim' : undefined;
  }

  /** A label with a flow is twice as wide, so among many edges the idle ones go without. */
  private labelsTheRest(flow: number): boolean {
    const isIdle = this.emphasis.flow && flow === 0;
    return this.scene.edges.length <= (isIdle ? MAX_LABELLED_TWICE : MAX_AVOIDED_LINES);
  }

  private restNeed(): LabelNeed {
    return this.crowded ? 'optional' : 'usual';
  }

  private changeOf(edge: number): Change {
    if (!this.heldByFirst || this.heldByFirst.has(edge) === this.held.has(edge)) return undefined;
    return this.held.has(edge) ? 'added' : 'dropped';
  }

  /** The flow to draw. A bundle's is a sum of binary fractions, so what is left of a cancelled one counts as none. */
  private flowOf({ flow = 0 }: { flow?: number }): number {
    return this.emphasis.flow && Math.abs(flow) > this.greatestFlow * 1e-13 ? flow : 0;
  }

  /** A long cut is drawn thinner, but for what it adds to the first. */
  private cutWidth(change: Change): number {
    const thinned = clamp(WIDTHS.cut * Math.sqrt(LONG_CUT / this.held.size), WIDTHS.longCut, WIDTHS.cut);
    return this.widening * (change ? WIDTHS.cut : thinned);
  }

  private widthOf(standsOut: boolean, flow: number): number {
    if (flow !== 0)
      return this.widening * (WIDTHS.plain + ((WIDTHS.flow - WIDTHS.plain) * Math.abs(flow)) / this.greatestFlow);
    if (standsOut) return this.widening * (this.crowded ? WIDTHS.plain : WIDTHS.marked);
    return this.crowded ? this.widening * WIDTHS.crowded : WIDTHS.plain;
  }

  private labelsOf({ weight, label, mark, flow }: SceneEdge, change: Change): string[] {
    const sign = change ? { added: '+', dropped: '−' }[change] : '';
    const showsFlow = this.emphasis.flow && flow !== undefined;
    const amount = showsFlow ? `${briefFlow(flow)}/${briefWeight(weight)}` : sign + briefWeight(weight);
    const lines = [(this.weighted || change) && amount, mark !== 'uncuttable' && mark, label && wrap(label)].filter(
      Boolean,
    );
    return lines.map((_, dropped) => lines.slice(0, lines.length - dropped).join('\n'));
  }
}

function briefFlow(flow: number): string {
  return briefWeight(String(Number(Math.abs(flow).toPrecision(13))));
}

/** An edge without a direction gets the arrow of its flow. */
function arrowsAndFlow(oneWay: boolean, flow: number): (string | false)[] {
  return [(oneWay || flow > 0) && 'to-head', flow < 0 && 'to-tail', flow !== 0 && 'flowing'];
}
