import type { Listing } from './cutList';

const SLICE = 15;
const PROGRESS_WAIT = 100;
/** Cuts are passed on soon at first and less often later, since each time may redraw the picture. */
const [FIRST_WAIT, LONGEST_WAIT] = [150, 1000];
/** On a large graph the picture is costly, and must not starve the search. */
const WORK_PER_TELLING = 4;

/** Runs a listing's search in slices between the thread's messages, and decides when the panel hears of it. */
export class Streamer {
  private turn?: NodeJS.Immediate;
  /** The listing that waits for the panel to take in its rows. */
  private held?: Listing;
  private wait = FIRST_WAIT;
  private newsDue = 0;
  private progressDue = 0;

  constructor(private readonly tell: (what: 'news' | 'progress') => void) {}

  /** Takes the place of whatever ran before. */
  run(listing: Listing): void {
    clearImmediate(this.turn);
    this.wait = FIRST_WAIT;
    this.newsDue = performance.now() + FIRST_WAIT;
    this.progressDue = 0;
    this.step(listing);
  }

  release(): void {
    if (this.held) this.step(this.held);
  }

  private step(listing: Listing): void {
    listing.advance(SLICE);
    const now = performance.now();
    const hasNews = listing.untoldRows > 0 && (listing.full || now >= this.newsDue);
    if (hasNews || !listing.searching) this.tellNews();
    else if (now >= this.progressDue) {
      this.progressDue = now + PROGRESS_WAIT;
      this.tell('progress');
    }
    const unfinished = listing.searching || listing.untoldRows > 0;
    this.held = unfinished && listing.congested ? listing : undefined;
    if (unfinished && !this.held) this.turn = setImmediate(() => this.step(listing));
  }

  private tellNews(): void {
    const start = performance.now();
    this.tell('news');
    const end = performance.now();
    this.wait = Math.min(2 * this.wait, LONGEST_WAIT);
    this.newsDue = end + Math.max(this.wait, WORK_PER_TELLING * (end - start));
  }
}
