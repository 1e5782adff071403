import type { Notice } from '../../graph/cut';
import { notice } from '../controls/notice';
import { type Child, element, fill, linkButton } from '../dom';
import type { Store } from '../store';
import { number, shortWeight } from '../wording';

/** What the user should know about the list as a whole, each with what can be done about it. */
export function createNotices(store: Store): HTMLElement {
  const notices = element('div', { class: 'notices', role: 'status' });
  store.watch(
    ({ findings, question, tab }) => [
      JSON.stringify(findings?.notices),
      findings?.paddedCuts,
      findings?.flow,
      question,
      tab,
    ],
    ({ findings }) => {
      const fromSolver = findings?.notices.map((each) => solverNotice(store, each)) ?? [];
      fill(notices, ...fromSolver, flowNotice(store), paddingNotice(store));
    },
  );
  return notices;
}

function solverNotice({ model, send }: Store, { kind, message }: Notice): HTMLElement {
  const ids = model.question?.whatIfs.map(({ id }) => id) ?? [];
  const dropWhatIfs = ids.length > 0 && linkButton('Remove the what-ifs', () => send({ type: 'dropWhatIfs', ids }));
  const swap = linkButton('Swap source and sink', () => send({ type: 'swapTerminals' }));
  const undirect = linkButton('read as undirected', () => send({ type: 'setUndirected', undirected: true }));
  switch (kind) {
    case 'no-path':
      return notice('warning', message, ...(model.state?.choices.undirected ? [] : [swap, 'or', undirect]));
    case 'no-finite-cut':
    case 'no-matching-cut':
      return notice('warning', message, dropWhatIfs);
    default:
      return notice('note', message);
  }
}

function flowNotice({ model: { findings, question } }: Store): Child {
  if (findings?.flow === undefined) return undefined;
  const forced = question?.whatIfs.some(({ action }) => action === 'force');
  return notice(
    'note',
    `A flow of ${shortWeight(findings.flow)} gets through. A cut must stop it all, so none is cheaper.`,
    forced && 'It takes no account of forced edges.',
  );
}

function paddingNotice({ model: { findings, tab }, send }: Store): Child {
  const padded = findings?.paddedCuts ?? 0;
  if (padded === 0 || tab !== 'cuts') return undefined;
  const message = padded === 1 ? '1 cut holds spare edges.' : `${number(padded)} cuts hold spare edges.`;
  return notice(
    'note',
    message,
    linkButton('Minimal only', () => send({ type: 'setMode', mode: 'minimal' })),
  );
}
