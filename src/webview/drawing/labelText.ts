import type { Size } from '../../layout/geometry';

export const NAME_FONT_SIZE = 13;
export const WEIGHT_FONT_SIZE = 12;
export const LINE_HEIGHT = 1.15;

const MAX_EXACT_WEIGHT = 6;
const LINE_LENGTH = 12;
const MAX_LINE_LENGTH = 40;
const MAX_LINES = 3;
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** The width of one line of text, in pixels. */
export type Ruler = (line: string, fontSize: number) => number;

/** Measures text in a font, remembering each answer, since every click asks about the same names. */
export function rulerFor(font: string): Ruler {
  const pen = new OffscreenCanvas(1, 1).getContext('2d')!;
  const widths = new Map<string, number>();
  const referenceSize = 13;
  pen.font = `${referenceSize}px ${font}`;
  return (line, fontSize) => {
    if (!widths.has(line)) widths.set(line, pen.measureText(line).width);
    return (widths.get(line)! * fontSize) / referenceSize;
  };
}

export function sizeOfText(text: string, fontSize: number, ruler: Ruler): Size {
  const lines = text.split('\n');
  return {
    width: Math.ceil(Math.max(...lines.map((line) => ruler(line, fontSize)))),
    height: Math.ceil(lines.length * fontSize * LINE_HEIGHT),
  };
}

/** A weight as it fits on an edge. One that had to be rounded ends in a letter, as 25.9k does, or starts with ≈. */
export function briefWeight(weight: string): string {
  if (weight === 'inf') return '∞';
  if (weight.length <= MAX_EXACT_WEIGHT && !weight.includes('e')) return weight;
  const value = Number(weight);
  const rounded = Number(value.toPrecision(3));
  const plain = value >= 0.001 && value < 1e15;
  const text = plain ? COMPACT.format(value).replace('K', 'k') : rounded.toExponential().replace('+', '');
  return rounded === value || /[kMBT]$/.test(text) ? text : `≈${text}`;
}

/** Breaks a long name into a few lines at its spaces. Only what still does not fit is cut short. */
export function wrap(name: string): string {
  const start = name.slice(0, 2 * MAX_LINES * MAX_LINE_LENGTH).replace(/\p{Cc}/gu, ' ');
  const length = Math.max(LINE_LENGTH, start.length / 2);
  const lines: string[] = [];
  for (const word of start.split(' ')) {
    const last = lines.length - 1;
    const joins = last >= 0 && (lines.length === MAX_LINES || lines[last].length + word.length < length);
    if (joins) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(shortened).join('\n');
}

function shortened(line: string): string {
  const characters = [...line];
  return characters.length > MAX_LINE_LENGTH ? `${characters.slice(0, MAX_LINE_LENGTH - 1).join('')}…` : line;
}
