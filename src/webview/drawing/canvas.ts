import cytoscape, {
  type Core,
  type EdgeSingular,
  type ElementDefinition,
  type SingularElementArgument,
} from 'cytoscape';
import type { Member } from '../../protocol/messages';
import type { Box, Point } from '../../layout/geometry';
import { placeLabels, type Trace } from '../../layout/labels';
import { type Route, routeLinks } from '../../layout/routes';
import type { LinkLook } from './linkLooks';
import { idOf, type NodeLook } from './nodeLooks';
import { LABEL_PADDING } from './stylesheet';
import { type Ruler, sizeOfText, WEIGHT_FONT_SIZE } from './text';

/** If an element has this id, Cytoscape adds no style element, which the content security policy would refuse. */
const STYLESHEET_ID = '__________cytoscape_stylesheet';
const NO_LABEL = { text: '', textX: 0, textY: 0 };
/** Bold figures are about this much wider than those that the ruler measures. */
const BOLD_WIDENING = 1.12;

export interface Looks {
  readonly nodes: readonly NodeLook[];
  readonly links: readonly LinkLook[];
}

interface Definition extends ElementDefinition {
  readonly data: { id: string; source?: string; target?: string };
  readonly classes: string;
}

/** Keeps Cytoscape's elements as some looks say, touching only those that differ. */
export class Canvas {
  readonly cy: Core;
  private readonly lookById = new Map<string, NodeLook | LinkLook>();
  private drawn = new Map<string, Definition>();

  constructor(
    container: HTMLElement,
    private readonly ruler: Ruler,
  ) {
    if (!document.getElementById(STYLESHEET_ID)) {
      document.head.append(Object.assign(document.createElement('meta'), { id: STYLESHEET_ID }));
    }
    this.cy = cytoscape({ container, minZoom: 0.02, maxZoom: 4, boxSelectionEnabled: false, autounselectify: true });
  }

  lookOf(element: SingularElementArgument): NodeLook | LinkLook {
    return this.lookById.get(element.id())!;
  }

  pointAt(member: Member | undefined): void {
    this.cy.elements('.pointed').removeClass('pointed');
    if (member) this.cy.$id(idOf(member)).addClass('pointed');
  }

  draw({ nodes, links }: Looks, points: readonly Point[]): void {
    const boxes = nodes.map(({ width, height }, node) => ({ ...points[node], width, height }));
    const routes = routeLinks(boxes, links);
    const nodeDefinitions = nodes.map((node, index) => defineNode(node, points[index]));
    const linkDefinitions = links.map((link, index) => defineLink(link, nodes, routes[index]));
    this.lookById.clear();
    nodes.forEach((node) => this.lookById.set(node.id, node));
    links.forEach((link, index) => this.lookById.set(linkDefinitions[index].data.id, link));
    this.cy.batch(() => this.update([...nodeDefinitions, ...linkDefinitions]));
    this.label(boxes);
  }

  private update(definitions: readonly Definition[]): void {
    const wanted = new Map(definitions.map((definition) => [definition.data.id, definition]));
    const stays = (id: string): boolean => {
      const [before, after] = [this.drawn.get(id)?.data, wanted.get(id)?.data];
      return !!before && !!after && before.source === after.source && before.target === after.target;
    };
    this.cy
      .elements()
      .filter((element) => !stays(element.id()))
      .remove();
    const added = [];
    for (const definition of definitions) {
      const { id } = definition.data;
      if (stays(id)) revise(this.cy.$id(id), this.drawn.get(id)!, definition);
      else added.push({ ...definition, data: { ...NO_LABEL, ...definition.data } });
    }
    this.cy.add(added);
    this.drawn = wanted;
  }

  /** Labels are placed along the lines as Cytoscape really draws them, so this comes after all else. */
  private label(nodes: readonly Box[]): void {
    const linkOf = (edge: EdgeSingular): LinkLook => this.lookOf(edge) as LinkLook;
    // One call for all is far cheaper than letting each edge find that its line is out of date.
    this.cy.edges().boundingBox({ includeLabels: false });
    const all = this.cy.edges().toArray();
    const edges = all
      .filter((edge) => linkOf(edge).labels.length > 0 || !edge.hasClass('faint'))
      .sort(
        (a, b) =>
          Number(linkOf(b).need === 'vital') - Number(linkOf(a).need === 'vital') || a.id().localeCompare(b.id()),
      );
    const lines = edges.map((edge) => ({
      trace: traceOf(edge),
      need: linkOf(edge).need,
      labels: linkOf(edge).labels.map((text) => this.measure(text)),
    }));
    const labels = new Map(
      placeLabels(nodes, lines).map((label, index) => {
        const middle = edges[index].midpoint();
        const data = label && {
          text: label.text,
          textX: Math.round(label.x - middle.x),
          textY: Math.round(label.y - middle.y),
        };
        return [edges[index].id(), Number.isFinite(data?.textX) ? data : undefined];
      }),
    );
    this.cy.batch(() => {
      for (const edge of all) {
        const label = labels.get(edge.id()) ?? NO_LABEL;
        if (differs(label, edge.data())) edge.data(label);
      }
    });
  }

  private measure(text: string): { text: string; width: number; height: number } {
    const { width, height } = sizeOfText(text, WEIGHT_FONT_SIZE, this.ruler);
    return { text, width: width * BOLD_WIDENING + 2 * LABEL_PADDING, height: height + LABEL_PADDING };
  }
}

export function traceOf(edge: EdgeSingular): Trace {
  return { start: edge.sourceEndpoint(), controls: edge.controlPoints() ?? [], end: edge.targetEndpoint() };
}

function defineNode({ id, data, classes }: NodeLook, { x, y }: Point): Definition {
  return { group: 'nodes', data: { ...data, id }, classes: classes.join(' '), position: { x, y } };
}

function defineLink(
  { edge, from, to, classes, width, heat }: LinkLook,
  nodes: readonly NodeLook[],
  route: Route,
): Definition {
  const [source, target] = [nodes[from].id, nodes[to].id];
  const identity = edge ? { id: idOf(edge), edgeId: edge.edge + 1 } : { id: `${source}-${target}` };
  const shape = [...(route.bend === 0 ? [] : ['bent']), ...(from === to ? ['loop'] : [])];
  // Cytoscape grows an arrowhead with its line, faster than looks right.
  const arrowScale = Math.min(1.05, 1.55 / width ** 0.4);
  const data = {
    ...identity,
    source,
    target,
    width,
    heat,
    arrowScale,
    bend: route.bend,
    share: route.share,
    heading: `${route.heading ?? 0}deg`,
  };
  return { group: 'edges', data, classes: [...classes, ...shape].join(' ') };
}

function revise(element: cytoscape.CollectionReturnValue, before: Definition, after: Definition): void {
  if (differs(after.data, before.data)) element.data(after.data);
  if (after.classes !== before.classes) element.classes(after.classes);
  if (after.position && differs(after.position, element.position())) element.position(after.position);
}

function differs(wanted: object, actual: object): boolean {
  return Object.entries(wanted).some(([field, value]) => Reflect.get(actual, field) !== value);
}
