import { CutSearch } from '../../cuts/search';
import type { Cut, Flow, Notice, Progress } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import type { Question } from '../../graph/question';

/** A search that gives way at a deadline, so that its thread can answer in between. The next call goes on from there. */
export class SlicedSearch {
  /** How long it has searched since it last gave a cut. */
  fruitlessMilliseconds = 0;

  private readonly search: CutSearch;
  private deadline = 0;

  constructor(graph: Graph, question: Question, worstTiesFirst: boolean) {
    const keepGoing = (): boolean => performance.now() < this.deadline;
    this.search = new CutSearch(graph, question, keepGoing, { worstTiesFirst });
  }

  get notices(): readonly Notice[] {
    return this.search.notices;
  }

  get progress(): Progress {
    return this.search.progress;
  }

  get exhausted(): boolean {
    return this.search.status === 'exhausted';
  }

  next(deadline: number): Cut | undefined {
    const start = performance.now();
    this.deadline = deadline;
    const cut = this.search.next();
    this.fruitlessMilliseconds = cut ? 0 : this.fruitlessMilliseconds + performance.now() - start;
    return cut;
  }

  /** The cuts that were found, but wait for the rest of their tie. */
  takeWaiting(most: number): Cut[] {
    return this.search.takeWaiting(most);
  }

  /** Needs a first cut, and no open end. */
  maximumFlow(deadline: number): Flow | undefined {
    this.deadline = deadline;
    return this.search.maximumFlow();
  }
}
