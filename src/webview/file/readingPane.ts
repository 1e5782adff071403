import { counted, withThousands } from '../../graph/wording';
import type { FileRow, FileSummary } from '../../protocol/messages';
import { notice } from '../controls/notice';
import { consume } from '../controls/popup';
import { button, type Child, element, fill, icon, iconButton, span } from '../dom';
import type { Store } from '../store';
import { shortWeight } from '../cutFigures';
import { diagnosticNotice } from './diagnosticNotice';
import { type Choice, FIELDS, type Option } from './readingChoices';

const TITLE = 'How the file was read';

/** Shows the file's first lines beside the edges that they gave, and lets every guess be overruled. */
export function createReadingPane(store: Store): HTMLElement {
  const close = (): void => {
    document.querySelector<HTMLElement>('[aria-controls="reading"]')?.focus();
    store.set({ readingOpen: false });
  };
  const fields = element('fieldset', { class: 'fields' }, ...FIELDS.map((each) => selectField(store, each)));
  const [warnings, notes] = [element('div', { class: 'notices' }), element('div', { class: 'notices' })];
  const table = element('table', { 'aria-label': 'The first lines, as they were understood' });
  const firstLines = element('div', { class: 'first-lines', tabindex: 0 }, table);
  const pane = element(
    'section',
    { id: 'reading', 'aria-label': TITLE },
    element('header', {}, element('h2', {}, TITLE), iconButton('close', `Close ${TITLE}`, close)),
    element('div', { class: 'reading-body' }, fields, warnings, firstLines, notes),
  );
  fields.append(positionsField(store));
  pane.addEventListener('keydown', (event) => event.key === 'Escape' && consume(event, close));
  store.watch(
    ({ file }) => [file],
    ({ file, readingOpen }) => {
      if (!file) return;
      const unshown = file.remarkCount - file.remarks.length;
      const noticesOf = (severity: string): HTMLElement[] =>
        file.remarks.filter((each) => each.severity === severity).map((each) => diagnosticNotice(store, file, each));
      fill(warnings, ...noticesOf('warning'));
      fill(notes, ...noticesOf('note'), unshown > 0 && notice('note', `And ${counted(unshown, 'more note')}.`));
      fill(table, ...tableParts(file.firstRows));
      firstLines.hidden = file.firstRows.length === 0;
      if (readingOpen === undefined && isInDoubt(file)) store.set({ readingOpen: true });
    },
  );
  store.watch(
    ({ file, readingOpen, disconnected }) => [file && readingOpen, disconnected],
    ({ file, readingOpen, disconnected = false }) => {
      pane.hidden = !file || !readingOpen;
      fields.disabled = disconnected;
    },
  );
  return pane;
}

/** The editor underlines the warnings of a `.graph` file. For any other file, only this pane shows them. */
function isInDoubt({ format, errors, remarks }: FileSummary): boolean {
  const warnings = remarks.filter(({ severity }) => severity === 'warning');
  return [...errors, ...warnings].some(({ choice }) => choice) || (format !== 'graph' && warnings.length > 0);
}

/** A control under its label, marked while a guess that it overrules is in doubt. */
function field(store: Store, choice: Choice, label: HTMLElement, ...controls: HTMLElement[]): HTMLElement {
  const doubt = element('span', { title: 'This guess is in doubt' }, icon('warning'));
  const made = element('div', { class: 'field', 'data-choice': choice }, span('', label, doubt), span('', ...controls));
  store.watch(
    ({ file }) => [file],
    ({ file }) => {
      const diagnostics = file ? [...file.errors, ...file.remarks] : [];
      doubt.hidden = !diagnostics.some((each) => each.choice === choice && each.severity !== 'note');
      made.classList.toggle('doubtful', !doubt.hidden);
    },
  );
  return made;
}

function selectField(store: Store, { choice, label, options }: (typeof FIELDS)[number]): HTMLElement {
  const id = `reading-${label.toLowerCase().replace(' ', '-')}`;
  const select = element('select', { id });
  const made = field(store, choice, element('label', { for: id }, label), select);
  let offered: Option[] = [];
  select.addEventListener('change', () => {
    const { reading, guess } = offered[select.selectedIndex];
    store.send({ type: 'setReading', reading, guess });
  });
  store.watch(
    ({ file, state }) => [JSON.stringify(file && state && options(file, state.choices))],
    ({ file, state }) => {
      offered = file && state ? options(file, state.choices) : [];
      made.hidden = offered.length === 0;
      fill(select, ...offered.map((option) => element('option', {}, option.label)));
      select.selectedIndex = Math.max(
        0,
        offered.findIndex(({ chosen }) => chosen),
      );
    },
  );
  return made;
}

function positionsField(store: Store): HTMLElement {
  const choose = button({ id: 'reading-positions', class: 'dropdown' }, () => store.send({ type: 'choosePositions' }));
  const drop = iconButton('close', 'Stop using this table of nodes', () =>
    store.send({ type: 'setReading', reading: {}, guess: ['positions'] }),
  );
  store.watch(
    ({ file, state }) => [file, state?.choices.positions],
    ({ file, state }) => {
      const { nodes = 0, positionedNodes = 0 } = file?.counts ?? {};
      const origin = file?.positionsFile ?? (positionedNodes > 0 ? 'In the file' : 'None');
      const isPartial = positionedNodes < nodes && origin !== 'None';
      const text = isPartial ? `${origin}: ${withThousands(positionedNodes)} of ${counted(nodes, 'node')}` : origin;
      fill(choose, span('name', text), icon('folder-opened'));
      Object.assign(choose, { ariaLabel: `Positions: ${text}`, title: 'Choose a table of nodes with their positions' });
      drop.hidden = state?.choices.positions === undefined;
    },
  );
  return field(store, 'positions', element('label', { for: choose.id }, 'Positions'), choose, drop);
}

function tableParts(rows: readonly FileRow[]): HTMLElement[] {
  const hasLabels = rows.some(({ edge }) => edge?.label);
  const cell = (tag: 'th' | 'td', className: string, text?: string): HTMLElement =>
    element(tag, { class: className, title: text }, text);
  const edgeCells = ({ edge }: FileRow): Child[] =>
    edge
      ? [
          cell('td', 'end', edge.from),
          cell('td', 'arrow', edge.undirected ? '—' : '→'),
          cell('td', 'end', edge.to),
          cell('td', 'weight', shortWeight(edge.weight)),
          hasLabels && cell('td', 'label', edge.label),
        ]
      : [element('td', { class: 'no-edge', colspan: hasLabels ? 5 : 4 }, 'not an edge')];
  const heads = element(
    'tr',
    {},
    cell('th', 'line', 'Line'),
    element('th', { class: 'end', colspan: 2 }, 'From'),
    cell('th', 'end', 'To'),
    cell('th', 'weight', 'Weight'),
    hasLabels && cell('th', 'label', 'Label'),
    cell('th', 'text', 'In the file'),
  );
  const lines = rows.map((row) =>
    element('tr', {}, cell('td', 'line', String(row.line || '')), ...edgeCells(row), cell('td', 'text', row.text)),
  );
  return [element('thead', {}, heads), element('tbody', {}, ...lines)];
}
