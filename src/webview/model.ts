import type { Cut } from '../graph/cut';
import type {
  CutRow,
  FileSummary,
  Findings,
  Matches,
  QuestionSummary,
  SearchProgress,
  ToPanel,
} from '../protocol/messages';
import { type Network, receivedNetwork } from '../protocol/network';
import type { SavedState, SessionState } from '../protocol/savedState';

/** All that the page shows. A part that has not changed keeps its identity. */
export interface Model extends Pick<SavedState, 'tab' | 'readingOpen'> {
  readonly uri?: string;
  readonly state?: SessionState;
  readonly file?: FileSummary;
  readonly question?: QuestionSummary;
  readonly progress: SearchProgress;
  readonly matches?: Matches;

  /** Why the worker is gone. */
  readonly halted?: string;
  /** Why the list is not of the text in the editor. */
  readonly outdated?: { readonly reason: string; readonly canUpdate?: boolean };
  /** True while the extension does not answer. */
  readonly disconnected?: boolean;

  /** 0 until there is one. */
  readonly list: number;
  readonly rows: readonly CutRow[];
  readonly network?: Network;
  readonly findings?: Findings;
  /** The selected cut. */
  readonly cut?: Cut;
  /** The rank that the user chose last, until the session confirms it. Its answers to earlier choices are dropped. */
  readonly awaitedRank?: number;
}

export const EMPTY_MODEL: Model = {
  progress: { status: 'reading', found: 0, skipped: 0, wanted: 0, step: 0 },
  tab: 'cuts',
  list: 0,
  rows: [],
};

export function received(model: Model, message: ToPanel): Model {
  switch (message.type) {
    case 'address':
      return { ...model, uri: message.uri };
    case 'state':
      return { ...model, state: message.state };
    case 'file':
      return { ...model, file: message.file };
    case 'question':
      return { ...model, question: message.question };
    case 'progress':
      return { ...model, progress: message.progress, halted: undefined };
    case 'halted':
      return { ...model, halted: message.reason, awaitedRank: undefined };
    case 'outdated': {
      const { reason, canUpdate } = message;
      return { ...model, outdated: reason === undefined ? undefined : { reason, canUpdate } };
    }
    case 'matches':
      return { ...model, matches: message.matches };
    case 'list':
      return { ...model, list: message.list, rows: [], findings: undefined, cut: undefined, awaitedRank: undefined };
    default:
      // A page that was just loaded may catch the tail of what was meant for the page before it.
      return model.list === 0 ? model : receivedForList(model, message);
  }
}

function receivedForList(model: Model, message: ToPanel): Model {
  switch (message.type) {
    case 'rows':
      return { ...model, rows: model.rows.concat(message.rows) };
    case 'network':
      return { ...model, network: receivedNetwork(model.network, message) };
    case 'findings':
      return { ...model, findings: message.findings };
    case 'selection': {
      const { cut } = message;
      if ((model.awaitedRank ?? cut.rank) !== cut.rank) return model;
      return { ...model, cut: model.cut?.rank === cut.rank ? model.cut : cut, awaitedRank: undefined };
    }
    default:
      return model;
  }
}

/** Whether a session is there to answer. */
export function isLive({ halted, disconnected }: Model): boolean {
  return halted === undefined && !disconnected;
}

export function isBusy(model: Model): boolean {
  return isLive(model) && ['reading', 'searching', 'flowing'].includes(model.progress.status);
}

/** False if the list may not be the answer for the file as it is now. */
export function isCurrent(model: Model): boolean {
  return isLive(model) && !model.outdated && !model.file?.stale;
}

export function asksAnywhere({ question }: Model): boolean {
  return question !== undefined && (question.ends.source.isOpen || question.ends.sink.isOpen);
}
