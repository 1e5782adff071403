import type { Notice } from '../../graph/cut';
import { counted } from '../../graph/wording';
import { CUT_MEMORY_BYTES } from '../../protocol/messages';
import { notice } from '../controls/notice';
import { type Child, element, fill, linkButton } from '../dom';
import { asksAnywhere } from '../model';
import type { Store } from '../store';
import { shortWeight } from '../cutFigures';

/** What the user should know about the list as a whole, each with what can be done about it. */
export function createListNotices(store: Store): HTMLElement {
  const notices = element('div', { class: 'notices list-notices', role: 'status' });
  store.watch(
    ({ findings, question, progress, tab }) => [
      JSON.stringify(findings?.notices),
      findings?.cutsWithSpares,
      findings?.flow,
      progress.advice,
      progress.status === 'full',
      question,
      tab,
    ],
    ({ findings }) => {
      const fromSolver = findings?.notices.map((each) => solverNotice(store, each)) ?? [];
      fill(notices, slowNotice(store), memoryNotice(store), ...fromSolver, flowNotice(store), spareNotice(store));
    },
  );
  return notices;
}

function solverNotice({ model, send }: Store, { kind, message }: Notice): HTMLElement {
  const ids = model.question?.whatIfs.map(({ id }) => id) ?? [];
  const dropWhatIfs = ids.length > 0 && linkButton('Remove the what-ifs', () => send({ type: 'dropWhatIfs', ids }));
  const swap = linkButton('Swap source and sink', () => send({ type: 'swapTerminals' }));
  const undirect = linkButton('read as undirected', () => send({ type: 'setReading', reading: { undirected: true } }));
  const isDirected = model.file?.counts.undirectedEdges !== model.file?.counts.edges;
  switch (kind) {
    case 'no-path':
      return notice('warning', message, ...(isDirected ? [swap, 'or', undirect] : []));
    case 'no-finite-cut':
    case 'no-matching-cut':
      return notice('warning', message, dropWhatIfs);
    case 'cut-off-already':
      return notice('warning', message);
    default:
      return notice('note', message);
  }
}

function slowNotice({ model, send }: Store): Child {
  const all = linkButton('List all cuts', () => send({ type: 'setOptions', options: { mode: 'all' } }));
  return model.progress.advice && notice('warning', model.progress.advice, !asksAnywhere(model) && all);
}

function memoryNotice({ model }: Store): Child {
  const limit = `The search has stopped, because its cuts fill the ${CUT_MEMORY_BYTES / 1e6} MB that a panel may keep.`;
  return model.progress.status === 'full' && notice('warning', limit, 'The kcuts command can list more.');
}

function flowNotice({ model: { findings, question } }: Store): Child {
  if (findings?.flow === undefined) return undefined;
  const forced = question?.whatIfs.some(({ action }) => action === 'force');
  return notice(
    'note',
    `A flow of ${shortWeight(findings.flow)} gets through. A cut must stop it all, so none is cheaper.`,
    forced && 'It takes no account of what is forced.',
  );
}

function spareNotice({ model: { findings, question, tab }, send }: Store): Child {
  const count = findings?.cutsWithSpares ?? 0;
  if (count === 0 || tab !== 'cuts') return undefined;
  const members = { edges: 'edges', nodes: 'nodes', both: 'edges or nodes' }[question?.remove ?? 'edges'];
  return notice(
    'note',
    `${counted(count, 'cut')} ${count === 1 ? 'holds' : 'hold'} spare ${members}.`,
    linkButton('Minimal only', () => send({ type: 'setOptions', options: { mode: 'minimal' } })),
  );
}
