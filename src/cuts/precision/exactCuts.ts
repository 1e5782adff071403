import { EXACT_LIMIT } from '../../flow/residualNetwork';
import type { Cut, Flow, Notice } from '../../graph/cut';
import { formatUnits, parseDecimal, subtractDecimals } from '../../graph/decimal';
import { hasOpenEnd } from '../../graph/question';
import { cutOffTooLargeNotice, noFiniteCutNotice, noPathNotice, roundedNotice } from '../notices';
import { OpenEnds } from '../openEnds/openEnds';
import { UnitSearch, type SearchContext } from '../unitSearch';
import { exactWeightOf, itemsOf } from '../reduce/describe';
import { Scales } from './scales';

export type UnrankedCut = Omit<Cut, 'rank'>;

/** Every cut with its exact weight, lightest first. It searches in the finest units that can weigh the next cut. */
export class ExactCuts {
  /** True once a notice has said why there is no cut. */
  isExplained = false;

  private readonly context: SearchContext;
  private readonly scales: Scales;
  private search?: UnitSearch;
  /** The search that weighed the minimum. Until there is one, searches only look for the right units. */
  private firstSearch?: UnitSearch;
  private announcedSearch?: UnitSearch;
  /** Of the last cut, in the units of the search. */
  private lastCount = 0;

  constructor(
    context: SearchContext,
    private readonly tell: (notice: Notice | undefined) => void,
    /** The rank that the next cut would get. */
    private readonly nextRank: () => number,
  ) {
    const { graph, question } = context;
    this.context = hasOpenEnd(question) ? { ...context, openEnds: new OpenEnds(graph, question) } : context;
    this.scales = new Scales(graph, question);
  }

  /** The next cut that weighs no more than `heaviest`. That must not be below the weight of any cut before. */
  next(heaviest?: string): UnrankedCut | undefined {
    if (!this.firstSearch && !(this.context.openEnds ? this.survey(this.context.openEnds) : this.weighMinimum())) {
      this.isExplained = true;
      return undefined;
    }
    while (this.search) {
      const most = heaviest === undefined ? EXACT_LIMIT : this.scales.mostCount(this.search.units, heaviest);
      const cut = this.nextOf(this.search, most, heaviest);
      if (cut || most < EXACT_LIMIT) return cut;
      const coarser = this.scales.after(this.search.units);
      this.search = coarser && new UnitSearch(coarser, this.context);
    }
    return undefined;
  }

  /** The next cut, if the search weighs it the same as the last one. */
  nextTie(heaviest?: string): UnrankedCut | undefined {
    return this.search && this.nextOf(this.search, this.lastCount, heaviest);
  }

  maximumFlow(): Flow | undefined {
    return this.context.openEnds ? undefined : this.firstSearch?.flow();
  }

  /** With an open end the search starts from no flow, which any units can weigh. False if no cut can cut off enough. */
  private survey(openEnds: OpenEnds): boolean {
    const { cutOff = 1 } = this.context.question;
    const { network } = (this.search ??= new UnitSearch(this.scales.finest, this.context)).solved();
    this.firstSearch = this.search;
    const { notices, mostCutOff } = openEnds.survey(network);
    for (const notice of notices) this.tell(notice);
    if (cutOff <= Math.max(1, mostCutOff)) return true;
    this.tell(cutOffTooLargeNotice(cutOff, mostCutOff));
    return false;
  }

  /** Finds the finest units that can weigh a minimum cut. False if there is no cut. */
  private weighMinimum(): boolean {
    const { scales } = this;
    const { graph, question } = this.context;
    while (!this.firstSearch) {
      const search = (this.search ??= new UnitSearch(scales.finest, this.context));
      const { network, minimum } = search.solved();
      if (minimum === EXACT_LIMIT) {
        const notice = noFiniteCutNotice(graph, question, network);
        this.tell(notice);
        if (notice) return false;
        this.search = new UnitSearch(scales.coarsest(), this.context);
        continue;
      }
      const finer = scales.refined(search.units, minimum);
      if (finer.places > search.units.places) this.search = new UnitSearch(finer, this.context);
      else this.firstSearch = search;
      if (minimum === 0 && this.firstSearch) this.tell(noPathNotice(graph, question, network));
    }
    return true;
  }

  private nextOf(search: UnitSearch, most: number, heaviest?: string): UnrankedCut | undefined {
    const { graph, question } = this.context;
    for (let cut = search.next(most); cut; cut = search.next(most)) {
      const { count, members } = cut;
      this.lastCount = count;
      if (search.units === this.scales.finest) return { weight: formatUnits(count, search.units.places), ...members };
      const items = itemsOf(members, graph);
      if (this.scales.wasListed(items)) continue;
      const weight = exactWeightOf(items, graph, question);
      if (heaviest !== undefined && subtractDecimals(parseDecimal(weight), parseDecimal(heaviest)).units > 0n) continue;
      this.announceRounding(search);
      return { weight, ...members };
    }
    return undefined;
  }

  private announceRounding(search: UnitSearch): void {
    if (this.announcedSearch === search) return;
    this.announcedSearch = search;
    if (this.scales.rounds(search.units)) this.tell(roundedNotice(search.units, this.nextRank()));
  }
}
