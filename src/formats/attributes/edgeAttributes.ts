import type { Weight } from '../../graph/weight';
import { counted } from '../../graph/wording';
import type { Draft } from '../draft';
import { listed, quoted } from '../quoting';
import { type Column, Columns, type Locator, type Notation } from './column';
import { CAPACITY_KEYS, keyOf, namesRating } from './headings';

/** Gathers the columns or attributes of a file's edges, then chooses the one that gives the weights, and says so. */
export class EdgeAttributes {
  protected readonly columns = new Columns((name) => this.contends(name));
  private readonly preferredKeys: readonly string[];

  /** `preferred` names the columns that serve, best first, unless the user has `requested` one. */
  constructor(
    protected readonly draft: Draft,
    preferred: readonly string[],
    protected readonly requested = draft.options.unweighted ? undefined : draft.options.weight,
  ) {
    this.preferredKeys = preferred.flatMap((name) => (name === 'capacity' ? CAPACITY_KEYS : keyOf(name)));
  }

  column(name: string, notation?: Notation): Column {
    return this.columns.named(name, notation);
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
    const column = this.requested === undefined ? this.guess() : this.columns.requested(this.requested);
    const chosen = this.draft.options.unweighted ? undefined : column;
    const candidates = this.columns.offered(chosen);
    this.draft.weightColumns = { chosen: chosen?.name, candidates };
    const others = candidates.filter((name) => name !== chosen?.name);
    if (chosen) this.sayChosen(chosen, others);
    else if (!this.draft.options.unweighted) this.sayNoneChosen(others);
    if (column) this.apply(column);
  }

  protected contends(name: string): boolean {
    const key = keyOf(name);
    return this.requested === undefined ? this.preferredKeys.includes(key) : key === keyOf(this.requested);
  }

  protected guess(): Column | undefined {
    const { contenders } = this.columns;
    const ranked = this.preferredKeys.flatMap((key) => contenders.filter((column) => column.key === key));
    // `cap` has other meanings, so it must hold numbers.
    const serving = ranked.filter((column) => (column.key === 'cap' ? column.isNumeric : column.isFilled));
    // Labels that are mostly words give way to any other column, and those that are all words never serve.
    return serving.find((column) => column.key !== 'label' || column.isNumeric) ?? serving[0];
  }

  protected sayChosen({ name }: Column, others: readonly string[]): void {
    this.draft.note(
      'weight-column',
      `The weights come from ${quoted(name)}.${couldServe(others)}`,
      undefined,
      'weight',
    );
  }

  protected apply(column: Column): void {
    if (this.draft.options.unweighted) return;
    column.reportFaults(this.draft, 'weight');
    this.setWeights(column, (edge) => column.get(edge));
  }

  /** Gives each edge the weight that it has in `column`, and counts those that have none. */
  protected setWeights(column: Column, weightOf: (edge: number) => Weight | undefined): void {
    const { builder } = this.draft;
    const uncuttable = this.requested !== undefined || CAPACITY_KEYS.includes(column.key);
    let lacking = 0;
    for (let edge = 0; edge < builder.edgeCount; edge++) {
      if (builder.leftOut.size > 0 && builder.leftOut.has(edge)) continue;
      const weight = weightOf(edge);
      if (weight === undefined) lacking++;
      else if (column.key === 'label') builder.edgeLabels.delete(edge);
      builder.setWeight(edge, weight ?? (uncuttable ? Infinity : 1));
    }
    if (lacking === 0) return;
    const [verb, they] = lacking === 1 ? ['has', 'it'] : ['have', 'each'];
    const outcome = uncuttable ? `${lacking === 1 ? 'it' : 'they'} cannot be cut` : `${they} counts 1`;
    const total = builder.edgeCount - builder.leftOut.size;
    const message = `${counted(lacking, 'edge')} of ${total} ${verb} no number in ${quoted(column.name)}, so ${outcome}.`;
    this.draft.warn('missing-weight', message);
  }

  private sayNoneChosen(others: readonly string[]): void {
    const { draft, requested } = this;
    const outcome = 'No column or attribute is named as the weight, so every edge counts 1.';
    const rating = others.find(namesRating);
    if (requested !== undefined) {
      const fix = others.length > 0 ? `Choose from ${listed(others)}.` : 'None holds numbers, so choose none.';
      const message = `The edges have no column or attribute ${quoted(requested)}. ${fix}`;
      draft.error('unknown-column', message, undefined, 'weight');
    } else if (rating !== undefined) {
      const message = `${outcome} To weigh them by what they can carry, use --weight ${quoted(rating)}.`;
      draft.warn('weight-column', message, undefined, 'weight');
    } else {
      draft.note('weight-column', outcome + couldServe(others), undefined, 'weight');
    }
  }
}

function couldServe(others: readonly string[]): string {
  return others.length > 0 ? ` ${listed(others)} could serve instead.` : '';
}
