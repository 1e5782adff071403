import type { WhatIfSummary } from '../../protocol/messages';
import { chip } from '../controls/chip';
import { element, fill, icon, iconButton, span } from '../dom';
import { WHAT_IFS } from '../nodeAndEdgeActions';
import type { Model } from '../model';
import type { Store } from '../store';
import { distance, shortWeight } from '../cutFigures';

/** The protected and forced edges and nodes, and what they do to the minimum. */
export function createWhatIfBar(store: Store): HTMLElement {
  const chips = element('div', { class: 'chips', role: 'list', 'aria-label': 'What if' });
  const effect = element('span', { class: 'effect', role: 'status' });
  const drop = (whatIfs: readonly WhatIfSummary[]): void =>
    store.send({ type: 'dropWhatIfs', ids: whatIfs.map(({ id }) => id) });
  const clear = iconButton('clear-all', 'Remove all what-ifs', () => drop(store.model.question?.whatIfs ?? []));
  const bar = element('div', { class: 'what-ifs' }, chips, effect, clear);
  store.watch(
    ({ question }) => [question],
    ({ question }) => {
      const whatIfs = question?.whatIfs ?? [];
      bar.hidden = whatIfs.length === 0;
      clear.hidden = whatIfs.length < 2;
      fill(chips, ...whatIfs.map((whatIf) => whatIfChip(whatIf, () => drop([whatIf]))));
    },
  );
  store.watch(
    (model) => [effectOf(model)],
    (model) => fill(effect, effectOf(model)),
  );
  return bar;
}

function whatIfChip({ action, title, missing }: WhatIfSummary, remove: () => void): HTMLElement {
  const { verb, icon: picture } = WHAT_IFS[action];
  const made = chip(
    `${verb} ${title}`,
    remove,
    icon(picture),
    span('name', `${verb} ${title}`),
    missing && span('detail', 'not in the file'),
  );
  made.classList.toggle('missing', missing);
  return made;
}

function effectOf({ findings, rows, progress }: Model): string {
  const [before, now] = [findings?.baseline, rows.at(0)?.weight];
  if (before === undefined) return '';
  if (now === undefined) return progress.status === 'exhausted' ? `Minimum ${shortWeight(before)} → no cut` : '';
  if (now === before) return `Minimum stays ${shortWeight(now)}`;
  return `Minimum ${shortWeight(before)} → ${shortWeight(now)} (${distance(now, before)})`;
}
