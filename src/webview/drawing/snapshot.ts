import type { Core, EdgeSingular, NodeSingular, SingularElementArgument as Element } from 'cytoscape';
import { traceOf } from './canvas';
import { between, type Box, distance, type Point } from '../../layout/geometry';
import type { Palette } from './palette';
import { LABEL_PADDING } from './stylesheet';
import { type Shape, type Stroke, writeSvg } from './svg';
import { type Ruler, sizeOfText } from './text';

const MARGIN = 16;
const PNG_SCALE = 2;
const MAX_PNG_SIDE = 6000;

interface Context {
  readonly title: string;
  readonly palette: Palette;
  readonly ruler: Ruler;
  readonly headingOf: (element: Element) => string;
}

/** The whole picture, in base 64. */
export async function pngOf(cy: Core, { background }: Palette): Promise<string> {
  const { w, h } = cy.elements().boundingBox();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(w, h));
  const image = await createImageBitmap(await cy.png({ output: 'blob-promise', full: true, scale, bg: background }));
  const margin = Math.round(MARGIN * scale);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [image.width + 2 * margin, image.height + 2 * margin];
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = background;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, margin, margin);
  return canvas.toDataURL('image/png').split(',')[1];
}

/** The whole picture, from the geometry and the styles that Cytoscape has on the screen. */
export function svgOf(cy: Core, context: Context): string {
  const { x1, y1, w, h } = cy.elements().boundingBox();
  const edges = cy
    .edges()
    .toArray()
    .sort((a, b) => a.numericStyle('z-index') - b.numericStyle('z-index'));
  return writeSvg({
    title: context.title,
    area: { x: x1 + w / 2, y: y1 + h / 2, width: w + 2 * MARGIN, height: h + 2 * MARGIN },
    background: context.palette.background,
    font: context.palette.font,
    shapes: [
      ...edges.flatMap((edge) => edgeShapes(edge, context)),
      ...edges.flatMap((edge) => labelShapes(edge, context)),
      ...cy
        .nodes()
        .toArray()
        .flatMap((node) => nodeShapes(node, context)),
    ],
  });
}

function edgeShapes(edge: EdgeSingular, { headingOf }: Context): Shape[] {
  const whole = traceOf(edge);
  const { start, controls, end } = whole;
  const colour = edge.style('line-color');
  const width = edge.numericStyle('width');
  const dashes = edge.style('line-style') === 'dashed' ? edge.numericStyle('line-dash-pattern') : undefined;
  // This is how Cytoscape sizes a triangle.
  const length = 0.3 * Math.max((13.37 * width) ** 0.9, 29) * edge.numericStyle('arrow-scale');
  const arrows: Shape[] = [];
  const shorten = (side: 'source' | 'target', tip: Point, from: Point): Point => {
    if (edge.style(`${side}-arrow-shape`) === 'none') return tip;
    arrows.push({ kind: 'arrow', tip, from, length, colour });
    return between(tip, from, (0.9 * length) / distance(tip, from));
  };
  const trace = {
    start: shorten('source', start, controls[0] ?? end),
    controls,
    end: shorten('target', end, controls.at(-1) ?? start),
  };
  const halo = haloOf(edge);
  const className = edge.hasClass('cut') ? 'cut' : undefined;
  return [
    ...(halo ? [{ kind: 'line', trace: whole, stroke: halo } as const] : []),
    {
      kind: 'line',
      trace,
      stroke: { colour, width, dashes },
      title: headingOf(edge),
      edgeId: edge.data('edgeId'),
      className,
    },
    ...arrows,
  ];
}

function labelShapes(edge: EdgeSingular, { palette, ruler }: Context): Shape[] {
  const { text, textX, textY } = edge.data();
  if (text === '') return [];
  const at = { x: edge.midpoint().x + textX, y: edge.midpoint().y + textY };
  const box = grown({ ...at, ...sizeOfText(text, edge.numericStyle('font-size'), ruler) }, LABEL_PADDING);
  return [{ kind: 'box', box, corner: LABEL_PADDING, fill: palette.background }, textOf(edge, at)];
}

function nodeShapes(node: NodeSingular, { headingOf }: Context): Shape[] {
  const box = { ...node.position(), width: node.width(), height: node.height() };
  const corner = parseFloat(node.style('corner-radius'));
  const fill = node.style('background-color');
  const borderStyle = node.style('border-style');
  const dashes = borderStyle === 'dashed' ? node.numericStyle('border-dash-pattern') : undefined;
  const stroke = { colour: node.style('border-color'), width: node.numericStyle('border-width'), dashes };
  const body = { kind: 'box', box, corner, bevelled: node.style('shape') === 'cut-rectangle', fill, stroke } as const;
  const shapes: Shape[] = [];
  const halo = haloOf(node);
  if (halo)
    shapes.push({ kind: 'box', box: grown(box, halo.width / 2), corner: 8, fill: halo.colour, opacity: halo.opacity });
  if (node.style('ghost') === 'yes') {
    const behind = {
      ...box,
      x: box.x + node.numericStyle('ghost-offset-x'),
      y: box.y + node.numericStyle('ghost-offset-y'),
    };
    shapes.push({ ...body, box: behind, opacity: node.numericStyle('ghost-opacity') });
  }
  shapes.push({ ...body, title: headingOf(node) });
  if (borderStyle === 'double')
    shapes.push({ kind: 'box', box, corner, stroke: { colour: fill, width: stroke.width / 3 } });
  return [...shapes, textOf(node, box)];
}

function haloOf(element: Element): Stroke | undefined {
  const opacity = element.numericStyle('underlay-opacity');
  if (opacity === 0) return undefined;
  return { colour: element.style('underlay-color'), width: 2 * element.numericStyle('underlay-padding'), opacity };
}

function textOf(element: Element, at: Point): Shape {
  const bold = element.style('font-weight') === 'bold';
  return {
    kind: 'text',
    text: element.data('text'),
    at,
    size: element.numericStyle('font-size'),
    bold,
    colour: element.style('color'),
  };
}

function grown(box: Box, margin: number): Box {
  return { ...box, width: box.width + 2 * margin, height: box.height + 2 * margin };
}
