// Exports a picture, from the geometry and the styles that Cytoscape has on the screen.
import type { Core, EdgeSingular, NodeSingular, SingularElementArgument as Element } from 'cytoscape';
import { between, type Box, distance, normal, type Point, shifted } from '../../layout/geometry';
import { traceOf } from './canvas';
import type { Palette } from './palette';
import { LINE_HEIGHT, type Ruler, sizeOfText } from './labelText';

const PNG_SCALE = 2;
const MAX_PNG_SIDE = 6000;
/** From the middle of a line of text down to its baseline, in font sizes. Not every viewer knows `dominant-baseline`. */
const BASELINE = 0.35;

interface Figure {
  readonly title: string;
  readonly area: Box;
  readonly backdrop?: string;
  readonly palette: Palette;
  readonly ruler: Ruler;
  readonly headingOf: (id: string) => string | undefined;
}

type Attributes = Record<string, string | number | undefined>;

export function svgOf(cy: Core, figure: Figure): string {
  const { title, area, backdrop = '', palette } = figure;
  const edges = cy
    .edges()
    .toArray()
    .sort((a, b) => a.numericStyle('z-index') - b.numericStyle('z-index'));
  const frame = rectangle(area);
  const content = [
    textTag('title', {}, title),
    tag('rect', { ...frame, fill: palette.background }),
    backdrop,
    ...edges.map((edge) => edgeMarkup(edge, figure)),
    ...edges.map((edge) => labelMarkup(edge, edge.midpoint(), figure)),
    ...cy.nodes().map((node) => nodeMarkup(node, figure)),
    ...cy.nodes().map((node) => labelMarkup(node, node.position(), figure)),
  ];
  const viewBox = [frame.x, frame.y, frame.width, frame.height].map(rounded).join(' ');
  const { width, height } = area;
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, 'font-family': palette.font };
  return `${tag('svg', attributes, `\n${content.filter(Boolean).join('\n')}\n`)}\n`;
}

/** In base 64. It is drawn from the SVG, so its size does not depend on the screen's pixel ratio. */
export async function pngOf(svg: string): Promise<string> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * scale)));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1];
}

function edgeMarkup(edge: EdgeSingular, figure: Figure): string {
  const { start, controls, end } = traceOf(edge);
  if (!Number.isFinite(start.x + end.x)) return '';
  const colour = edge.style('line-color');
  const width = edge.numericStyle('width');
  // This is how Cytoscape sizes a triangle.
  const length = 0.3 * Math.max((13.37 * width) ** 0.9, 29) * edge.numericStyle('arrow-scale');
  let arrows = '';
  const shorten = (side: 'source' | 'target', tip: Point, from: Point): Point => {
    if (edge.style(`${side}-arrow-shape`) === 'none') return tip;
    const base = between(tip, from, length / distance(tip, from));
    const corners = [length / 2, -length / 2].map((reach) => shifted(base, normal(from, tip), reach));
    arrows += tag('polygon', { points: pairs([tip, ...corners]), fill: colour });
    return between(tip, base, 0.9);
  };
  const [first, last] = [
    shorten('source', start, controls[0] ?? end),
    shorten('target', end, controls.at(-1) ?? start),
  ];
  const jointAfter = (index: number): Point =>
    controls[index + 1] ? between(controls[index], controls[index + 1]) : last;
  const curves = controls.map((control, index) => `Q${pairs([control, jointAfter(index)])}`).join('');
  const d = `M${pairs([first])}${edge.hasClass('bent') ? curves : `L${pairs([...controls, last])}`}`;
  const line = { d, fill: 'none', 'stroke-linecap': edge.style('line-cap'), 'stroke-linejoin': 'round' };
  const dashes = edge.style('line-style') === 'dashed' ? edge.numericStyle('line-dash-pattern').join(' ') : undefined;
  const identity = { class: edge.hasClass('cut') ? 'cut' : undefined, 'data-edge': edge.data('edgeId') };
  const paint = { stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes };
  return haloOf(edge, 'path', line) + tag('path', { ...identity, ...line, ...paint }, titleOf(edge, figure)) + arrows;
}

function nodeMarkup(node: NodeSingular, figure: Figure): string {
  if (node.hasClass('unseen')) return '';
  const box = { ...node.position(), width: node.width(), height: node.height() };
  const corner = Math.min(parseFloat(node.style('corner-radius')), box.width / 2, box.height / 2);
  const [name, shape]: [string, Attributes] =
    node.style('shape') === 'cut-rectangle'
      ? ['polygon', { points: pairs(bevelled(box, corner)) }]
      : ['rect', { ...rectangle(box), rx: corner }];
  const [border, width] = [node.style('border-style'), node.numericStyle('border-width')];
  const fill = node.numericStyle('background-opacity') === 0 ? 'none' : node.style('background-color');
  const dashes = border === 'dashed' ? node.numericStyle('border-dash-pattern').join(' ') : undefined;
  const paint = {
    ...shape,
    fill,
    stroke: node.style('border-color'),
    'stroke-width': width,
    'stroke-dasharray': dashes,
  };
  const behind = {
    transform: `translate(${node.numericStyle('ghost-offset-x')} ${node.numericStyle('ghost-offset-y')})`,
  };
  return [
    haloOf(node, name, shape),
    node.style('ghost') === 'yes'
      ? tag(name, { ...paint, ...behind, opacity: node.numericStyle('ghost-opacity') })
      : '',
    tag(name, paint, titleOf(node, figure)),
    border === 'double'
      ? tag(name, { ...shape, fill: 'none', stroke: figure.palette.background, 'stroke-width': width / 3 })
      : '',
  ].join('');
}

function labelMarkup(element: Element, anchor: Point, { ruler }: Figure): string {
  const { text, textX, textY } = element.data();
  if (text === '') return '';
  const [x, y, size] = [anchor.x + textX, anchor.y + textY, element.numericStyle('font-size')];
  const { width, height } = sizeOfText(text, size, ruler);
  const padding = 2 * element.numericStyle('text-background-padding');
  const plate = {
    ...rectangle({ x, y, width: width + padding, height: height + padding }),
    rx: 2,
    fill: element.style('text-background-color'),
    opacity: element.numericStyle('text-background-opacity'),
  };
  const lines: string[] = text.split('\n');
  const baseline = (line: number): number => y + size * (BASELINE + LINE_HEIGHT * (line - (lines.length - 1) / 2));
  const spans = lines.map((line, index) => textTag('tspan', { x, y: baseline(index) }, line));
  const font = { 'font-size': size, 'font-weight': element.style('font-weight'), fill: element.style('color') };
  return (
    (plate.opacity > 0 ? tag('rect', plate) : '') + tag('text', { ...font, 'text-anchor': 'middle' }, spans.join(' '))
  );
}

function haloOf(element: Element, name: string, shape: Attributes): string {
  const opacity = element.numericStyle('underlay-opacity');
  const paint = {
    stroke: element.style('underlay-color'),
    'stroke-width': 2 * element.numericStyle('underlay-padding'),
  };
  return opacity > 0 ? tag(name, { ...shape, fill: 'none', ...paint, opacity }) : '';
}

function titleOf(element: Element, { headingOf }: Figure): string {
  const heading = headingOf(element.id());
  return heading === undefined ? '' : textTag('title', {}, heading);
}

function rectangle({ x, y, width, height }: Box): Attributes & Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function bevelled({ x, y, width, height }: Box, corner: number): Point[] {
  const [across, down] = [width / 2, height / 2];
  const rights = [corner - across, across - corner, across, across];
  const downs = [-down, -down, corner - down, down - corner];
  return [1, -1].flatMap((turn) => rights.map((right, at) => ({ x: x + turn * right, y: y + turn * downs[at] })));
}

function pairs(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** `content` is markup. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value!)}"`);
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

export function textTag(name: string, attributes: Attributes, text: string): string {
  return tag(name, attributes, escaped(text));
}

/** XML has no way to write most control characters or half a surrogate pair, so those become U+FFFD. */
function escaped(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"]|(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) => entities[found] ?? '\uFFFD');
}
