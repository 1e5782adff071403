import type { Cut } from '../graph/cut';
import {
  type CutRow,
  type FileSummary,
  type Findings,
  type Matches,
  type QuestionSummary,
  type Role,
  ROLES,
  type SearchProgress,
  type ToPanel,
} from '../protocol/messages';
import type { SavedState, SessionState } from '../protocol/savedState';
import type { Scene } from '../scene/scene';

/** All that the panel shows. A part that has not changed keeps its identity. */
export interface Model {
  readonly uri?: string;
  readonly state?: SessionState;
  readonly file?: FileSummary;
  readonly question?: QuestionSummary;
  readonly progress: SearchProgress;
  readonly halted?: string;
  /** How many times the host has had the panel ask for terminals. */
  readonly prompts: number;
  readonly matches?: Matches;
  readonly tab: SavedState['tab'];

  /** 0 until there is one. */
  readonly list: number;
  readonly rows: readonly CutRow[];
  readonly scene?: Scene;
  readonly findings?: Findings;
  readonly cut?: Cut;
  /** The rank that the user chose last, until the worker confirms it. Its answers to earlier choices are dropped. */
  readonly awaitedRank?: number;
}

export const EMPTY_MODEL: Model = {
  progress: { status: 'reading', found: 0, skipped: 0, wanted: 0, step: 0 },
  prompts: 0,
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
    case 'askForTerminals':
      return { ...model, prompts: model.prompts + 1 };
    case 'matches':
      return { ...model, matches: message.matches };
    case 'list':
      return { ...model, list: message.list, rows: [], findings: undefined, cut: undefined, awaitedRank: undefined };
    default:
      // A page that was loaded anew may catch the tail of what was meant for its predecessor.
      return model.list === 0 ? model : receivedForList(model, message);
  }
}

function receivedForList(model: Model, message: ToPanel): Model {
  switch (message.type) {
    case 'rows':
      return { ...model, rows: model.rows.concat(message.rows) };
    case 'scene':
      return { ...model, scene: message.scene };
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

export function isBusy({ progress, halted }: Model): boolean {
  return halted === undefined && (progress.status === 'reading' || progress.status === 'searching');
}

export function missingRole({ question }: Model): Role | undefined {
  return ROLES.find((role) => question?.terminals[role].length === 0);
}

/** Whether the panel asks something else than the file does. */
export function overridesFile({ state }: Model): boolean {
  const { sources, sinks, k, mode } = state?.choices ?? {};
  return [sources, sinks, k, mode].some((choice) => choice !== undefined);
}
