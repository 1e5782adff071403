import { Column, keyOf, type Locator, type Notation } from './column';
import type { Draft } from '../draft';
import { counted, listed, quoted } from '../wording';

/** Numbers that say which edge it is, or where Graphviz drew it, and so are not offered as weights. */
const NEVER_OFFERED = new Set([
  '',
  'id',
  'edgeid',
  'key',
  'index',
  'unnamed:0',
  'pos',
  'lp',
  'xlp',
  'headlp',
  'taillp',
]);
/** Only so many columns are remembered, in case every edge has attributes of its own. */
const MAX_OFFERED = 1000;

/** Gathers the columns or attributes of a file's edges, then chooses the one that gives the weights, and says so. */
export class EdgeAttributes {
  private readonly columns = new Map<string, Column>();
  private readonly requested?: string;
  private readonly wantedKeys: readonly string[];

  /** `preferred` names the columns that serve unless the user chooses one, best first. */
  constructor(
    private readonly draft: Draft,
    preferred: readonly string[],
  ) {
    this.requested = draft.options.weight;
    const wanted = this.requested === undefined ? preferred : [this.requested, `column ${this.requested}`];
    this.wantedKeys = wanted.map(keyOf);
  }

  column(name: string, notation?: Notation): Column {
    let column = this.columns.get(name);
    if (!column) {
      column = new Column(name, this.wantedKeys.includes(keyOf(name)), notation);
      if (column.contender || this.columns.size < MAX_OFFERED) this.columns.set(name, column);
    }
    return column;
  }

  add(edge: number, column: Column, text: string, where: Locator): void {
    column.set(edge, column.judge(text, where));
    if (column.key === 'label') this.label(edge, text);
  }

  label(edge: number, text: string): void {
    if (text === '') this.draft.builder.edgeLabels.delete(edge);
    else this.draft.builder.edgeLabels.set(edge, text);
  }

  /** Call it when every edge has been added with weight 1. */
  finish(): void {
    const chosen = this.choose();
    const offered = [...this.columns.values()].filter(
      (column) => column === chosen || (column.isNumeric && !NEVER_OFFERED.has(column.key)),
    );
    const candidates = offered.map(({ name }) => name);
    this.draft.weightColumns = { chosen: chosen?.name, candidates };
    const others = candidates.filter((name) => name !== chosen?.name);
    const alternatives = others.length > 0 ? ` ${listed(others)} could serve instead.` : '';
    if (chosen) {
      this.draft.note('weight-column', `The weights come from ${quoted(chosen.name)}.${alternatives}`);
      this.apply(chosen);
    } else if (this.requested === undefined) {
      this.draft.note(
        'weight-column',
        `No column or attribute is named as the weight, so every edge counts 1.${alternatives}`,
      );
    } else {
      const fix = others.length > 0 ? `Choose from ${listed(others)}.` : 'None holds numbers, so choose none.';
      this.draft.error('unknown-column', `The edges have no column or attribute ${quoted(this.requested)}. ${fix}`);
    }
  }

  private choose(): Column | undefined {
    const contenders = [...this.columns.values()].filter((column) => column.contender);
    const ranked = this.wantedKeys.flatMap((key) => contenders.filter((column) => column.key === key));
    if (this.requested !== undefined) return ranked.find(({ name }) => name === this.requested) ?? ranked[0];
    // Labels that are mostly words give way to any other column, and those that are all words never serve.
    const serving = ranked.filter((column) => column.isFilled);
    return serving.find((column) => column.key !== 'label' || column.isNumeric) ?? serving[0];
  }

  private apply(column: Column): void {
    const { builder } = this.draft;
    column.reportFaults(this.draft);
    const uncuttable = this.requested !== undefined || column.key === 'capacity';
    let lacking = 0;
    for (let edge = 0; edge < builder.edgeCount; edge++) {
      const weight = column.get(edge);
      if (weight === undefined) lacking++;
      else if (column.key === 'label') builder.edgeLabels.delete(edge);
      builder.setWeight(edge, weight ?? (uncuttable ? Infinity : 1));
    }
    if (lacking === 0) return;
    const [verb, they] = lacking === 1 ? ['has', 'it'] : ['have', 'each'];
    const outcome = uncuttable ? `${lacking === 1 ? 'it' : 'they'} cannot be cut` : `${they} counts 1`;
    const message = `${counted(lacking, 'edge')} of ${builder.edgeCount} ${verb} no number in ${quoted(column.name)}, so ${outcome}.`;
    this.draft.warn('missing-weight', message);
  }
}
