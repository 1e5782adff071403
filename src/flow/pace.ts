/** Thrown out of long work when the caller wants it to stop. Whatever throws it can be called again to go on. */
export class Interruption extends Error {}

/** Made once, because recording a stack takes longer than a short slice of work. */
const INTERRUPTION = new Interruption();

/** Long work that yields wherever it can be left off, and returns its result. */
export type Steps<Result> = Generator<void, Result>;

/** Counts work, in arcs looked at, and now and then asks whether to go on. */
export class Pace {
  total = 0;
  private nextCheck: number;

  constructor(
    private readonly keepGoing: () => boolean,
    private readonly workBetweenChecks: number,
  ) {
    this.nextCheck = workBetweenChecks;
  }

  /** It never interrupts. In `Steps`, write `yield pace.count(work)` to offer that too. */
  count(work: number): void {
    this.total += work;
  }

  isDue(): boolean {
    return this.total >= this.nextCheck;
  }

  /** May throw an `Interruption`. */
  check(): void {
    if (!this.isDue()) return;
    this.nextCheck = this.total + this.workBetweenChecks;
    if (!this.keepGoing()) throw INTERRUPTION;
  }

  /** Runs the steps to their end. After an `Interruption`, another call goes on with them. */
  finish<Result>(steps: Steps<Result>): Result {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      this.check();
    }
  }

  /** A function that finishes the steps, and from then on gives their result again. */
  once<Result extends object>(steps: Steps<Result>): () => Result {
    let result: Result | undefined;
    return () => (result ??= this.finish(steps));
  }

  /** A pace that asks the same question, and keeps a count of its own. */
  separate(): Pace {
    return new Pace(this.keepGoing, this.workBetweenChecks);
  }
}
