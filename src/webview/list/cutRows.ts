import { counted, withThousands } from '../../graph/wording';
import type { CutRow } from '../../protocol/messages';
import { type Child, element, icon, span } from '../dom';
import { type Facts, WHAT_IFS } from '../nodeAndEdgeActions';
import { difference, distance, shortWeight, sizeOf } from '../cutFigures';
import { bar } from './bar';
import type { MemberDetail } from './cutDetails';
import { nameCell, whatIfButtons } from './memberRow';

const CHANGES = {
  added: { icon: 'add', words: 'not in cut 1' },
  dropped: { icon: 'remove', words: 'only in cut 1' },
};

interface RowState {
  readonly selected: boolean;
  readonly open: boolean;
  /** The first few of the nodes that it cuts off, if they are known. */
  readonly cutOffNames?: string;
}

/** The first line has the cut's figures, and the second what sets it apart. */
export function cutElement(
  rows: readonly CutRow[],
  rank: number,
  { selected, open, cutOffNames }: RowState,
): HTMLElement {
  const [row, first, last] = [rows[rank - 1], rows[0], rows[rows.length - 1]];
  const gap = rank === 1 ? 'minimum' : distance(row.weight, first.weight);
  const excess = difference(row.weight, first.weight);
  const spare = row.spare > 0 && `${withThousands(row.spare)} spare`;
  const attributes = {
    class: 'cut-row',
    'data-rank': rank,
    'aria-selected': selected,
    'aria-expanded': open,
    'aria-level': 1,
    'aria-posinset': rank,
    'aria-setsize': rows.length,
    'aria-description': `Cut ${rank}, of weight ${row.weight}`,
  };
  const weight = element('span', { class: 'weight', title: `Weight ${row.weight}` }, shortWeight(row.weight));
  weight.style.setProperty('--own-decimals', String(decimalsWidth(row)));
  return element(
    'div',
    attributes,
    element('span', { class: 'twistie', 'data-action': 'toggle' }, icon(open ? 'chevron-down' : 'chevron-right')),
    span('rank', `${rank}`),
    ' ',
    weight,
    ' ',
    element('span', { class: 'distance', title: `${excess} above the minimum` }, gap),
    ' ',
    ...(row.cutOff === undefined
      ? [
          bar(...[first.weight, excess].map((part) => Number(part) / Number(last.weight))),
          span('size', sizeOf(row), ' ', spare && spareTag(spare)),
        ]
      : [
          titled(
            'cut-off',
            span('count', `cuts off ${counted(row.cutOff, 'node')}`),
            cutOffNames && `: ${cutOffNames}`,
          ),
        ]),
    ' ',
    apartCell(row),
  );
}

function apartCell({ holds, drops }: CutRow): HTMLElement {
  if (drops === undefined) return titled('apart', span('name', holds || 'nothing to cut'));
  const part = (kind: string, sign: string, names: string): Child =>
    names !== '' && span(`name ${kind}`, span('sign', sign), ` ${names} `);
  const cell = span('apart', part('adds', '+', holds), part('drops', '−', drops));
  cell.title = `Against cut 1\n${[holds && `Adds ${holds}`, drops && `Drops ${drops}`].filter(Boolean).join('\n')}`;
  return cell;
}

/** A cell that may be cut short, and that then shows in full under the mouse. */
function titled(className: string, ...children: Child[]): HTMLElement {
  const cell = span(className, ...children);
  cell.title = cell.textContent;
  return cell;
}

/** In digits, the point counting as half of one. It lines up the points of a column of weights. */
function decimalsWidth({ weight }: CutRow): number {
  const decimals = /\.(\d+)$/.exec(shortWeight(weight))?.[1];
  return decimals ? decimals.length + 0.5 : 0;
}

/** The custom properties that make each column as wide as its widest cell, judged by the two ends of the list. */
export function columnWidths(rows: readonly CutRow[]): Record<string, number> {
  const sample = rows.slice(0, 100).concat(rows.slice(-100));
  const widest = (widthOf: (row: CutRow) => number): number => Math.max(0, ...sample.map(widthOf));
  return {
    '--rank-digits': String(rows.length).length,
    '--whole-digits': widest((row) => shortWeight(row.weight).length - Math.ceil(decimalsWidth(row))),
    '--decimals': widest(decimalsWidth),
    '--size-length': widest((row) => `${sizeOf(row)}${row.spare > 0 ? `  ${row.spare} spare` : ''}`.length),
  };
}

function spareTag(text: string): HTMLElement {
  return element(
    'span',
    { class: 'tag', title: 'What is spare could be put back, and the cut would still separate' },
    text,
  );
}

export function memberElement({ member, spare, change }: MemberDetail, facts: Facts): HTMLElement {
  const { weight, whatIf } = facts;
  const difference = change && CHANGES[change];
  const unwritten = [whatIf && WHAT_IFS[whatIf].mark, difference?.words].filter(Boolean).join(', ') || undefined;
  return element(
    'div',
    { class: `member-row ${change ?? ''}`, 'aria-level': 2, 'aria-description': unwritten },
    element('span', { class: 'change', title: difference?.words }, difference && icon(difference.icon)),
    nameCell(member, facts, spare && spareTag('spare')),
    ' ',
    element('span', { class: 'weight', title: `Weight ${weight}` }, shortWeight(weight)),
    whatIfButtons(facts),
  );
}

export function captionElement(text: string, className = ''): HTMLElement {
  return element('div', { class: `caption-row ${className}`, 'aria-level': 2 }, span('name', text));
}
