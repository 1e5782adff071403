import type { Cut } from '../graph/cut';
import { edgeCount } from '../graph/graph';
import { MAX_K } from '../graph/limits';
import type { SearchProgress, SessionRequest, ToPanel } from '../protocol/messages';
import type { Choices, SessionState } from '../protocol/savedState';
import { changedChoices, withWhatIf } from './question/choices';
import { find } from './file/find';
import { Inquiry } from './question/questionTracker';
import { Listing } from './list/cutList';
import { linesOfCut } from './members';
import { Outbox, type WorkerEvent } from './outbox';
import { FIRST_CUT, type Wish } from './list/selection';
import type { Source } from './file/fileContent';
import { Streamer } from './list/streamer';
import { summarizeFile, summarizeQuestion } from './file/fileSummary';

type RequestOf<Type> = Extract<SessionRequest, { type: Type }>;

const NO_SEARCH: SearchProgress = { status: 'idle', found: 0, skipped: 0, wanted: 0, step: 0 };

/** The worker's side of one panel: each text and each request leads to the messages that bring it up to date. */
export class Session {
  readonly inquiry: Inquiry;
  listing?: Listing;

  private view: Omit<SessionState, 'choices'>;
  private readonly outbox: Outbox;
  private readonly streamer = new Streamer((what) => this.tell(what === 'news' ? this.listing?.news(this.view) : []));

  constructor({ choices, ...view }: SessionState, emit: (event: WorkerEvent) => void) {
    this.inquiry = new Inquiry(choices);
    this.view = view;
    this.outbox = new Outbox(emit);
  }

  read(source: Source): void {
    this.tellReading();
    const oldK = this.inquiry.listed?.k;
    const rename = this.inquiry.read(source);
    if (oldK !== undefined && oldK !== this.inquiry.listed?.k) this.view.extra = 0;
    this.search(rename?.inWish(this.wish));
  }

  /** For a panel that has just been loaded. */
  tellAgain(): void {
    this.outbox.forgetAll();
    this.listing?.tellAgain();
    this.search();
  }

  handle(request: SessionRequest): void {
    switch (request.type) {
      case 'select':
        return this.select(this.listing?.cutOf(request));
      case 'tookRows':
        this.listing?.tookRows(request);
        return this.streamer.release();
      case 'showMore':
        this.view.extra += this.listing?.progress.step ?? 0;
        return this.search();
      case 'stop':
      case 'resume':
        if (this.listing) this.listing.stopped = request.type === 'stop';
        // The news that follows may have to wait for a large picture.
        this.tell();
        return this.search();
      case 'showFlow':
        return this.changeView({ flowShown: request.shown });
      case 'unfold':
        return this.changeView({ unfolding: request.unfolding });
      case 'find':
        return this.find(request);
      case 'setWhatIf':
        return this.setWhatIf(request);
      case 'setK':
      case 'resetChoices':
        this.view.extra = 0;
        break;
    }
    const keepsCut = request.type === 'setK' || request.type === 'setMode';
    this.choose(changedChoices(this.inquiry, request), keepsCut ? undefined : FIRST_CUT);
  }

  private get wish(): Wish {
    return this.listing?.selection.wish ?? { rank: this.view.rank };
  }

  private select(cut: Cut | undefined): void {
    if (!cut) return;
    this.listing?.selection.select(cut);
    this.outbox.forget('selection');
    this.tell();
  }

  private changeView(change: Partial<SessionState>): void {
    Object.assign(this.view, change);
    this.tell(this.listing?.opened ? this.listing.news(this.view) : []);
  }

  private find({ among, query }: RequestOf<'find'>): void {
    const posed = among === 'nodes' ? this.inquiry.current : this.inquiry.listed;
    if (posed) this.tell([{ type: 'matches', matches: find(posed.reading.graph, among, query) }]);
  }

  private setWhatIf({ list, edge, action }: RequestOf<'setWhatIf'>): void {
    const { listed, choices } = this.inquiry;
    if (!listed || !this.listing?.sharesGraphWith(list) || edge >= edgeCount(listed.reading.graph)) return;
    this.choose(withWhatIf(choices, listed, edge, action), FIRST_CUT);
  }

  private choose(choices: Choices, wish?: Wish): void {
    if (this.inquiry.readsAgainFor(choices)) this.tellReading();
    this.inquiry.choose(choices);
    this.search(wish);
  }

  /** Goes on with the list if it still answers the question. Another looks for `wish`, or else for the selected cut. */
  private search(wish?: Wish): void {
    const { listed } = this.inquiry;
    if (!listed) return this.tell();
    const wanted = Math.min(listed.k + this.view.extra, MAX_K);
    if (!this.listing?.canAnswer(listed, wanted)) this.listing = new Listing(listed, wish ?? this.wish, this.listing);
    this.listing.want(wanted);
    this.streamer.run(this.listing);
  }

  private tellReading(): void {
    this.outbox.send([{ type: 'progress', progress: { ...(this.listing?.progress ?? NO_SEARCH), status: 'reading' } }]);
  }

  private tell(news: readonly ToPanel[] = []): void {
    const { listing, inquiry } = this;
    const { newest, listed, current, choices } = inquiry;
    if (!newest) return;
    const cut = listing?.selection.cut;
    if (cut) this.view.rank = cut.rank;
    this.outbox.send([
      ...news,
      ...(cut ? [{ type: 'selection', cut } as const] : []),
      { type: 'file', file: summarizeFile(newest, listed) },
      ...(current ? [{ type: 'question', question: summarizeQuestion(current, choices) } as const] : []),
      { type: 'progress', progress: listing?.progress ?? NO_SEARCH },
      { type: 'state', state: { ...this.view, choices } },
    ]);
    if (!listing?.opened) return;
    const { revision, graph } = listing.posed.reading;
    this.outbox.mark(revision, cut ? linesOfCut(graph, cut) : []);
  }
}
