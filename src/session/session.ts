// One panel's side of the work. A session reads the file (file/), joins it with the user's choices (question/),
// finds the cuts (list/) and tells the page. It knows no thread, no file system and no VS Code.

import type { Cut } from '../graph/cut';
import { MAX_K } from '../graph/limits';
import { CUT_MEMORY_BYTES, type SearchProgress, type SessionRequest, type ToPanel } from '../protocol/messages';
import { NetworkSender } from '../protocol/network';
import type { Choices, SessionState } from '../protocol/savedState';
import type { FileContent } from './file/fileContent';
import { find } from './file/find';
import { linesOfCut } from './file/lines';
import { CutList } from './list/cutList';
import { FIRST_CUT } from './list/selection';
import { type Defer, Streamer } from './list/streamer';
import { Outbox, type SessionEvent } from './outbox';
import { changedChoices } from './question/choices';
import type { CutKey } from './question/edgeKeys';
import { QuestionTracker } from './question/questionTracker';
import { summarizeFile, summarizeQuestion } from './question/summaries';
import { withWhatIf } from './question/whatIfs';

type RequestOf<Type> = Extract<SessionRequest, { type: Type }>;

const NO_SEARCH: SearchProgress = { status: 'idle', found: 0, skipped: 0, wanted: 0, step: 0 };

/** Each text and each request leads to the messages that bring the page up to date. */
export class Session {
  readonly tracker: QuestionTracker;
  list?: CutList;

  private readonly view: Omit<SessionState, 'choices'>;
  private readonly outbox: Outbox;
  private readonly streamer: Streamer;
  private network = new NetworkSender();
  /** The cut whose lines the editor was last told to mark. */
  private marked?: { readonly list: CutList; readonly cut?: Cut };

  constructor(
    { choices, ...view }: SessionState,
    emit: (event: SessionEvent) => void,
    defer: Defer,
    private readonly cutMemoryBytes = CUT_MEMORY_BYTES,
  ) {
    this.tracker = new QuestionTracker(choices);
    this.view = view;
    this.outbox = new Outbox(emit);
    this.streamer = new Streamer((what) => this.tell(what === 'news' ? this.list?.news(this.network) : []), defer);
  }

  read(file: FileContent): void {
    this.tellReading();
    const oldK = this.tracker.listed?.k;
    const rename = this.tracker.read(file);
    if (oldK !== undefined && oldK !== this.tracker.listed?.k) this.view.extra = 0;
    this.search(rename?.inCutKey(this.selectedKey));
  }

  /** For a page that has just been loaded. */
  tellAgain(): void {
    this.outbox.forgetAll();
    this.network = new NetworkSender();
    this.list?.tellAgain();
    this.search();
  }

  handle(request: SessionRequest): void {
    switch (request.type) {
      case 'select':
        return this.select(this.list?.cutOf(request));
      case 'tookRows':
        if (request.list === this.list?.id) this.list.rows.confirm(request.count);
        return this.streamer.wake();
      case 'showMore':
        this.view.extra += this.list?.progress.step ?? 0;
        return this.search();
      case 'stop':
        return this.stop();
      case 'resume':
        this.list?.resume();
        return this.search();
      case 'showFlow':
        this.view.flowShown = request.shown;
        return this.search();
      case 'find':
        return this.find(request);
      case 'setWhatIf':
        return this.setWhatIf(request);
      default: {
        const { choices, current } = this.tracker;
        if (request.type === 'resetChoices' || (request.type === 'setOptions' && 'k' in request.options)) {
          this.view.extra = 0;
        }
        this.choose(changedChoices(choices, current, request), request.type === 'setOptions' ? undefined : FIRST_CUT);
      }
    }
  }

  private get selectedKey(): CutKey {
    return this.list?.rows.selection.key ?? { rank: this.view.rank };
  }

  private select(cut: Cut | undefined): void {
    if (!cut) return;
    this.list?.rows.selection.select(cut);
    this.outbox.forget('selection');
    this.tell();
  }

  /** Stop also gives up a flow that has not been found yet. */
  private stop(): void {
    if (this.list?.awaitsFlow) this.view.flowShown = false;
    this.list?.stop();
    this.search();
  }

  private find({ among, query }: RequestOf<'find'>): void {
    const { current, listed, choices } = this.tracker;
    const graph = (among === 'nodes' ? current : listed)?.reading.graph;
    if (graph) this.tell([{ type: 'matches', matches: find(graph, among, query, choices.names === 'label') }]);
  }

  private setWhatIf({ list, target, action }: RequestOf<'setWhatIf'>): void {
    const { listed, choices } = this.tracker;
    if (!listed || !this.list?.sharesGraphWith(list)) return;
    const whatIfs = withWhatIf(listed.reading.graph, choices.whatIfs, target, action);
    this.choose({ ...choices, whatIfs }, FIRST_CUT);
  }

  private choose(choices: Choices, sought?: CutKey): void {
    if (this.tracker.readsAgainFor(choices)) this.tellReading();
    this.tracker.choose(choices);
    this.search(sought);
  }

  /** Goes on with the list if it still answers the question. A new list selects `sought`, or else the same cut. */
  private search(sought?: CutKey): void {
    const { listed } = this.tracker;
    if (!listed) return this.tell();
    const wanted = Math.min(listed.k + this.view.extra, MAX_K);
    if (!this.list?.canAnswer(listed, wanted)) {
      this.list = new CutList(listed, sought ?? this.selectedKey, this.cutMemoryBytes, this.list);
    }
    this.list.want(wanted);
    this.list.flowWanted = this.view.flowShown;
    this.streamer.run(this.list);
  }

  private tellReading(): void {
    this.outbox.send([{ type: 'progress', progress: { ...(this.list?.progress ?? NO_SEARCH), status: 'reading' } }]);
  }

  private tell(news: readonly ToPanel[] = []): void {
    const { list } = this;
    const { newest, listed, current, choices } = this.tracker;
    if (!newest) return;
    const cut = list?.rows.selection.cut;
    if (cut) this.view.rank = cut.rank;
    this.outbox.send([
      ...news,
      ...(cut ? [{ type: 'selection', cut } as const] : []),
      { type: 'file', file: summarizeFile(newest, listed) },
      ...(current ? [{ type: 'question', question: summarizeQuestion(current, choices) } as const] : []),
      { type: 'progress', progress: list?.progress ?? NO_SEARCH },
      { type: 'state', state: { ...this.view, choices } },
    ]);
    if (!list?.announced || (list === this.marked?.list && cut === this.marked.cut)) return;
    this.marked = { list, cut };
    const { revision, graph } = list.asked.reading;
    this.outbox.mark(revision, cut ? linesOfCut(graph, cut) : []);
  }
}
