import { EXACT_LIMIT } from '../../flow/network';
import type { Cut, Flow, Notice } from '../../graph/cut';
import { formatUnits, parseDecimal, subtractDecimals } from '../../graph/decimal';
import { hasOpenEnd } from '../../graph/question';
import { cutOffTooLargeNotice, noFiniteCutNotice, noPathNotice, roundedNotice } from '../notices';
import { OpenEnds } from '../openEnds/openEnds';
import { Pass, type PassContext } from '../pass';
import { exactWeightOf, itemsOf } from '../reduce/describe';
import { Scales } from './scales';

export type UnrankedCut = Omit<Cut, 'rank'>;

/** Every cut with its exact weight, lightest first. It searches in the finest units that can weigh the next cut. */
export class ExactCuts {
  /** True once a notice has said why there is no cut. */
  isExplained = false;

  private readonly context: PassContext;
  private readonly scales: Scales;
  private pass?: Pass;
  /** The pass that weighed the minimum. Until there is one, passes only look for the right units. */
  private firstPass?: Pass;
  private announcedPass?: Pass;
  /** Of the last cut, in the units of the pass. */
  private lastCount = 0;

  constructor(
    context: PassContext,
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
    if (!this.firstPass && !(this.context.openEnds ? this.survey(this.context.openEnds) : this.weighMinimum())) {
      this.isExplained = true;
      return undefined;
    }
    while (this.pass) {
      const most = heaviest === undefined ? EXACT_LIMIT : this.scales.mostCount(this.pass.units, heaviest);
      const cut = this.nextOf(this.pass, most, heaviest);
      if (cut || most < EXACT_LIMIT) return cut;
      const coarser = this.scales.after(this.pass.units);
      this.pass = coarser && new Pass(coarser, this.context);
    }
    return undefined;
  }

  /** The next cut, if the search weighs it the same as the last one. */
  nextTie(heaviest?: string): UnrankedCut | undefined {
    return this.pass && this.nextOf(this.pass, this.lastCount, heaviest);
  }

  maximumFlow(): Flow | undefined {
    return this.context.openEnds ? undefined : this.firstPass?.flow();
  }

  /** With an open end the search starts from no flow, which any units can weigh. False if no cut can cut off enough. */
  private survey(openEnds: OpenEnds): boolean {
    const { cutOff = 1 } = this.context.question;
    this.firstPass = this.pass = new Pass(this.scales.finest, this.context);
    const { notices, mostCutOff } = openEnds.survey(this.pass.network);
    for (const notice of notices) this.tell(notice);
    if (cutOff <= Math.max(1, mostCutOff)) return true;
    this.tell(cutOffTooLargeNotice(cutOff, mostCutOff));
    return false;
  }

  /** Finds the finest units that can weigh a minimum cut. False if there is no cut. */
  private weighMinimum(): boolean {
    const { scales } = this;
    const { graph, question } = this.context;
    while (!this.firstPass) {
      const pass = (this.pass ??= new Pass(scales.finest, this.context));
      const minimum = pass.minimum();
      if (minimum === EXACT_LIMIT) {
        const notice = noFiniteCutNotice(graph, question, pass.network);
        this.tell(notice);
        if (notice) return false;
        this.pass = new Pass(scales.coarsest(), this.context);
        continue;
      }
      const finer = scales.refined(pass.units, minimum);
      if (finer.places > pass.units.places) this.pass = new Pass(finer, this.context);
      else this.firstPass = pass;
      if (minimum === 0 && this.firstPass) this.tell(noPathNotice(graph, question, pass.network));
    }
    return true;
  }

  private nextOf(pass: Pass, most: number, heaviest?: string): UnrankedCut | undefined {
    const { graph, question } = this.context;
    for (let cut = pass.next(most); cut; cut = pass.next(most)) {
      const { count, members } = cut;
      this.lastCount = count;
      if (pass.units === this.scales.finest) return { weight: formatUnits(count, pass.units.places), ...members };
      const items = itemsOf(members, graph);
      if (this.scales.wasListed(items)) continue;
      const weight = exactWeightOf(items, graph, question);
      if (heaviest !== undefined && subtractDecimals(parseDecimal(weight), parseDecimal(heaviest)).units > 0n) continue;
      this.announceRounding(pass);
      return { weight, ...members };
    }
    return undefined;
  }

  private announceRounding(pass: Pass): void {
    if (this.announcedPass === pass) return;
    this.announcedPass = pass;
    if (this.scales.rounds(pass.units)) this.tell(roundedNotice(pass.units, this.nextRank()));
  }
}
