import { between, type Box, distance, normal, type Point, shifted } from '../../layout/geometry';
import type { Trace } from '../../layout/labels';
import { LINE_HEIGHT } from './text';

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: readonly number[];
  readonly opacity?: number;
}

/** What a picture is made of. Later shapes lie on earlier ones. */
export type Shape =
  | { kind: 'line'; trace: Trace; stroke: Stroke; title?: string; edgeId?: number; className?: string }
  | { kind: 'arrow'; tip: Point; from: Point; length: number; colour: string }
  | {
      kind: 'box';
      box: Box;
      corner: number;
      bevelled?: boolean;
      fill?: string;
      opacity?: number;
      stroke?: Stroke;
      title?: string;
    }
  | { kind: 'text'; text: string; at: Point; size: number; bold: boolean; colour: string };

interface Figure {
  readonly title: string;
  readonly area: Box;
  readonly background: string;
  readonly font: string;
  readonly shapes: readonly Shape[];
}

type Attributes = Record<string, string | number | undefined>;

/** From the middle of a line of text down to its baseline, in font sizes. Not every viewer knows `dominant-baseline`. */
const BASELINE = 0.35;

export function writeSvg({ title, area, background, font, shapes }: Figure): string {
  const { x, y, width, height } = rectangle(area);
  const content = [
    tag('title', {}, escaped(title)),
    tag('rect', { x, y, width, height, fill: background }),
    ...shapes.map(writeShape),
  ];
  const viewBox = [x, y, width, height].map(rounded).join(' ');
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, 'font-family': font };
  return `${tag('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}

function writeShape(shape: Shape): string {
  const title = 'title' in shape && shape.title !== undefined ? tag('title', {}, escaped(shape.title)) : '';
  switch (shape.kind) {
    case 'line': {
      const { trace, stroke, edgeId, className } = shape;
      return tag(
        'path',
        { class: className, 'data-edge': edgeId, d: pathOf(trace), fill: 'none', ...stroked(stroke) },
        title,
      );
    }
    case 'arrow': {
      const { tip, from, length, colour } = shape;
      const base = between(tip, from, length / distance(tip, from));
      const corners = [length / 2, -length / 2].map((reach) => shifted(base, normal(from, tip), reach));
      return tag('polygon', { points: pairs([tip, ...corners]), fill: colour });
    }
    case 'box': {
      const { box, corner, fill = 'none', opacity, stroke } = shape;
      const paint = { fill, opacity, ...(stroke && stroked(stroke)) };
      if (shape.bevelled) return tag('polygon', { points: pairs(bevelled(box, corner)), ...paint }, title);
      return tag('rect', { ...rectangle(box), rx: Math.min(corner, box.height / 2, box.width / 2), ...paint }, title);
    }
    case 'text':
      return writeText(shape);
  }
}

function writeText({ text, at, size, bold, colour }: Extract<Shape, { kind: 'text' }>): string {
  const lines = text.split('\n');
  const baseline = (line: number): number => at.y + size * (BASELINE + LINE_HEIGHT * (line - (lines.length - 1) / 2));
  const spans = lines.map((line, index) => tag('tspan', { x: at.x, y: baseline(index) }, escaped(line)));
  const style = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, 'text-anchor': 'middle', fill: colour };
  return tag('text', style, spans.join(' '));
}

function pathOf({ start, controls, end }: Trace): string {
  const curves = controls.map((control, index) => {
    const joint = index + 1 < controls.length ? between(control, controls[index + 1]) : end;
    return `Q${pairs([control, joint])}`;
  });
  return `M${pairs([start])}${curves.join('') || `L${pairs([end])}`}`;
}

function rectangle({ x, y, width, height }: Box): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function bevelled({ x, y, width, height }: Box, corner: number): Point[] {
  const [across, down] = [width / 2, height / 2];
  const half = [
    [corner - across, -down],
    [across - corner, -down],
    [across, corner - down],
    [across, down - corner],
  ];
  return [1, -1].flatMap((turn) => half.map(([right, lower]) => ({ x: x + turn * right, y: y + turn * lower })));
}

function stroked({ colour, width, dashes, opacity }: Stroke): Attributes {
  return { stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes?.join(' '), 'stroke-opacity': opacity };
}

function pairs(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** `content` is markup. */
function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value!)}"`);
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

/** XML has no way to write most control characters or half a surrogate pair, so those become U+FFFD. */
function escaped(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"]|(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) => entities[found] ?? '\uFFFD');
}
