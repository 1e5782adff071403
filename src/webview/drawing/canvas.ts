import cytoscape, { type Core, type EdgeSingular } from 'cytoscape';
import type { Box, Point, Size } from '../../layout/geometry';
import { arrangeLabels, type Line, type Trace } from '../../layout/labelSpots';
import { LABEL_PADDING } from './stylesheet';
import { type Ruler, sizeOfText, WEIGHT_FONT_SIZE } from './labelText';

/** If an element has this id, Cytoscape adds no style element, which the content security policy would refuse. */
const STYLESHEET_ID = '__________cytoscape_stylesheet';
const NO_LABEL = { text: '', textX: 0, textY: 0 };
/** Bold figures are about this much wider than those that the ruler measures. */
const BOLD_WIDENING = 1.12;

/** One of Cytoscape's elements. Its id and classes are generated, since a name in a selector could match anything. */
export interface Drawn {
  readonly id: string;
  readonly classes: readonly string[];
  /** An edge has a `source` and a `target`. */
  readonly data: Readonly<Record<string, string | number | undefined>>;
  readonly position?: Point;
  /** For a label that must find room. An edge's may have no texts, so that other labels just keep off its line. */
  readonly label?: Omit<Line<Size>, 'trace' | 'labels'> & {
    /** Fullest first. */
    readonly texts: readonly string[];
    /** The higher choose first. */
    readonly priority: number;
  };
}

/** Keeps Cytoscape's elements as it is told, touching only those that differ. */
export class Canvas {
  readonly cy: Core;
  private drawn = new Map<string, Drawn>();

  constructor(
    container: HTMLElement,
    private readonly ruler: Ruler,
  ) {
    if (!document.getElementById(STYLESHEET_ID)) {
      document.head.append(Object.assign(document.createElement('meta'), { id: STYLESHEET_ID }));
    }
    this.cy = cytoscape({ container, minZoom: 0.02, maxZoom: 4, boxSelectionEnabled: false, autounselectify: true });
  }

  /** Labels keep off the `obstacles`, and `within` that box if it is given. */
  draw(elements: readonly Drawn[], obstacles: readonly Box[], within?: Box): void {
    this.cy.batch(() => this.update(elements));
    this.label(elements, obstacles, within);
  }

  private update(elements: readonly Drawn[]): void {
    const { cy, drawn } = this;
    const wanted = new Map(elements.map((element) => [element.id, element]));
    const stays = (id: string): boolean => {
      const [before, after] = [drawn.get(id)?.data, wanted.get(id)?.data];
      return !!before && !!after && before.source === after.source && before.target === after.target;
    };
    cy.remove(cy.filter((element) => !stays(element.id())));
    for (const { id, data, classes, position, label } of elements.filter(({ id }) => stays(id))) {
      const [element, before] = [cy.$id(id), drawn.get(id)!];
      if (before.label && !label) element.data(NO_LABEL);
      if (differs(data, before.data)) element.data(data);
      if (classes.join() !== before.classes.join()) element.classes([...classes]);
      if (position && differs(position, element.position())) element.position(position);
    }
    const added = elements.filter(({ id }) => !stays(id));
    cy.add(
      added.map(({ id, data, classes, position }) => ({
        data: { ...NO_LABEL, ...data, id },
        classes: [...classes],
        position: position && { ...position },
      })),
    );
    this.drawn = wanted;
  }

  /** Labels are arranged along the lines as Cytoscape really draws them, so this comes after all else. */
  private label(elements: readonly Drawn[], obstacles: readonly Box[], within?: Box): void {
    const { cy } = this;
    // One call for all is far cheaper than letting each edge find that its line is out of date.
    cy.filter((element) => element.isEdge() && this.drawn.get(element.id())!.label !== undefined).boundingBox({
      includeLabels: false,
    });
    const lines = elements
      .flatMap(({ id, label, position }) => {
        if (!label) return [];
        const element = cy.$id(id);
        const labels = label.texts.map((text) => this.measure(text));
        return { ...label, element, labels, position, trace: position ? undefined : traceOf(element) };
      })
      .sort((a, b) => b.priority - a.priority);
    const changes = arrangeLabels(obstacles, lines, within).map((label, index) => {
      const { x, y } = lines[index].position ?? lines[index].element.midpoint();
      const data = label && { text: label.text, textX: Math.round(label.x - x), textY: Math.round(label.y - y) };
      return data && Number.isFinite(data.textX) ? data : NO_LABEL;
    });
    cy.batch(() =>
      lines.forEach(({ element }, at) => differs(changes[at], element.data()) && element.data(changes[at])),
    );
  }

  private measure(text: string): { text: string; width: number; height: number } {
    const { width, height } = sizeOfText(text, WEIGHT_FONT_SIZE, this.ruler);
    return { text, width: width * BOLD_WIDENING + 2 * LABEL_PADDING, height: height + LABEL_PADDING };
  }
}

export function traceOf(edge: EdgeSingular): Trace {
  const controls = edge.controlPoints() ?? edge.segmentPoints() ?? [];
  return { start: edge.sourceEndpoint(), controls, end: edge.targetEndpoint() };
}

function differs(wanted: object, actual: object): boolean {
  return Object.entries(wanted).some(([field, value]) => Reflect.get(actual, field) !== value);
}
