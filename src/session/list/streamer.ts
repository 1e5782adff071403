import type { CutList } from './cutList';

/** Runs a task after the messages that wait for the thread. */
export type Defer = (task: () => void) => void;

const SLICE = 15;
const PROGRESS_WAIT = 100;
/** Rows are sent soon at first and less often later, since each batch may redraw the picture. */
const [FIRST_WAIT, LONGEST_WAIT] = [150, 1000];
/** Telling must not starve the search. */
const WORK_PER_TELLING = 4;

/** Advances a list in slices between the thread's messages, and decides when the page hears of it. Times are in ms. */
export class Streamer {
  private list?: CutList;
  private isScheduled = false;
  private wait = FIRST_WAIT;
  private newsDue = 0;
  private progressDue = 0;

  constructor(
    private readonly tell: (what: 'news' | 'progress') => void,
    private readonly defer: Defer,
  ) {}

  /** Takes the place of whatever ran before. */
  run(list: CutList): void {
    this.list = list;
    this.wait = FIRST_WAIT;
    this.newsDue = performance.now() + FIRST_WAIT;
    this.progressDue = 0;
    this.step(list);
  }

  /** Goes on, if the list was waiting for the page. */
  wake(): void {
    if (this.isScheduled || !this.list?.working) return;
    this.isScheduled = true;
    this.defer(() => {
      this.isScheduled = false;
      if (this.list?.working) this.step(this.list);
    });
  }

  private step(list: CutList): void {
    list.advance(SLICE);
    const now = performance.now();
    // A former list stays on show for a while, if this one has no rows to put in its place.
    const isDue =
      now >= this.newsDue + (list.rows.count > list.rows.sent || (list.id === 1 && !list.announced) ? 0 : LONGEST_WAIT);
    if (!list.working || list.rows.mustWait || isDue) this.tellNews(list);
    else if (now >= this.progressDue) {
      this.progressDue = now + PROGRESS_WAIT;
      this.tell('progress');
    }
    if (!list.rows.mustWait) this.wake();
  }

  private tellNews(list: CutList): void {
    const start = performance.now();
    if (list.rows.count > list.rows.sent) this.wait = Math.min(2 * this.wait, LONGEST_WAIT);
    this.tell('news');
    const end = performance.now();
    this.newsDue = end + Math.max(this.wait, Math.min(LONGEST_WAIT, WORK_PER_TELLING * (end - start)));
  }
}
