import { CutSearch } from '../../cuts/search';
import type { Cut, Flow, Notice } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import type { Question } from '../../graph/question';

/** A search that runs a slice of time at a go and keeps its cuts, so that its thread can answer in between. */
export class Ranking {
  readonly cuts: Cut[] = [];
  skipped = 0;

  private readonly search: CutSearch;
  private deadline = 0;
  private flow?: Flow;

  constructor(
    graph: Graph,
    question: Question,
    public wanted: number,
  ) {
    this.search = new CutSearch(graph, question, ({ skipped }) => {
      this.skipped = skipped;
      return performance.now() < this.deadline;
    });
  }

  get notices(): readonly Notice[] {
    return this.search.notices;
  }

  get done(): boolean {
    return this.cuts.length >= this.wanted || this.search.status === 'exhausted';
  }

  advance(milliseconds: number, mostCuts: number): void {
    this.deadline = performance.now() + milliseconds;
    while (!this.done && this.cuts.length < mostCuts && performance.now() < this.deadline) {
      const cut = this.search.next();
      if (cut) this.cuts.push(cut);
    }
  }

  maximumFlow(): Flow | undefined {
    this.deadline = Infinity;
    if (this.cuts.length > 0) this.flow ??= this.search.maximumFlow();
    return this.flow;
  }
}
