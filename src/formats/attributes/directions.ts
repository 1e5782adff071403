import type { Place } from '../../graph/diagnostic';
import { MAX_ERRORS } from '../../graph/limits';
import { counted } from '../../graph/wording';
import type { Draft } from '../draft';
import { quoted } from '../quoting';
import { isMissing, type Locator } from './column';
import { forwardKeyOf, keyOf } from './headings';

const MAX_COMPARED_EDGES = 50_000;

interface Vocabulary {
  readonly directed: readonly string[];
  readonly undirected: readonly string[];
  readonly fix: string;
}

/** By the key of the heading: Gephi's `Type`, and GMNS's `directed`. */
const VOCABULARIES = new Map<string, Vocabulary>([
  ['type', { directed: ['directed'], undirected: ['undirected', 'mutual'], fix: 'Directed or Undirected' }],
  [
    'directed',
    {
      directed: ['1', 'true', 't', 'yes', 'y', '1.0', 'directed'],
      undirected: ['0', 'false', 'f', 'no', 'n', '0.0', 'undirected'],
      fix: '1 or 0',
    },
  ],
]);

/** A column that may give each row's direction. Whether it does is judged by all of its values. */
export class DirectionColumn {
  private readonly directed: number[] = [];
  private readonly undirected: number[] = [];
  private readonly faults: { readonly text: string; readonly place: Place }[] = [];
  private otherWords = 0;

  private constructor(
    private readonly name: string,
    private readonly vocabulary: Vocabulary,
  ) {}

  static of(name: string, key: string): DirectionColumn | undefined {
    const vocabulary = VOCABULARIES.get(key === 'isdirected' ? 'directed' : key);
    return vocabulary && new DirectionColumn(name, vocabulary);
  }

  add(edge: number, text: string, where: Locator): void {
    if (isMissing(text)) return;
    const word = text.toLowerCase();
    if (this.vocabulary.directed.includes(word)) this.directed.push(edge);
    else if (this.vocabulary.undirected.includes(word)) this.undirected.push(edge);
    else if (this.otherWords++ <= MAX_ERRORS) this.faults.push({ text, place: where.place() });
  }

  apply(draft: Draft): void {
    const { name, directed, undirected } = this;
    if (draft.options.undirected) return;
    if (directed.length + undirected.length < this.otherWords) {
      if (undirected.length === 0) return;
      const message = `Most values of ${quoted(name)} are no directions, so none is used, though it calls ${counted(undirected.length, 'edge')} undirected. Write ${this.vocabulary.fix} in every row.`;
      return draft.warn('mixed-direction', message, this.faults[0].place, 'direction');
    }
    for (const { text, place } of this.faults) {
      const message = `${quoted(text)} in ${quoted(name)} is no direction. Write ${this.vocabulary.fix}.`;
      draft.error('bad-direction', message, place, 'direction');
    }
    for (const edge of directed) draft.builder.undirected[edge] = 0;
    for (const edge of undirected) draft.builder.undirected[edge] = 1;
    if (undirected.length === 0) return;
    const message = `The column ${quoted(name)} makes ${counted(undirected.length, 'edge')} undirected.`;
    draft.note('direction-column', message, undefined, 'direction');
  }
}

/** Rows lead one way. That is seldom meant for power lines, or beside a column that speaks of direction in its own words. */
export function warnOfOneWayLines(names: readonly string[], ends: readonly string[], draft: Draft): void {
  const unused = names.find((name) => /^(?:oneway|twoway|bidirectional|undirected)$/.test(keyOf(name)));
  const areBuses = ends.every((end) => keyOf(end).includes('bus'));
  if (draft.options.undirected || (!areBuses && unused === undefined)) return;
  if (names.some(forwardKeyOf) || statesBothWays(draft)) return;
  const reason =
    unused === undefined ? 'though a line between buses carries power both ways' : `whatever ${quoted(unused)} says`;
  const message = `Each row is read as an edge that leads one way, ${reason}. For both ways, use --undirected.`;
  draft.warn('one-way', message, undefined, 'direction');
}

/** True if some edge is undirected, or if many are there in both directions, as OSMnx writes a two-way street. */
function statesBothWays({ builder: { from, to, undirected, edgeCount } }: Draft): boolean {
  const compared = Math.min(edgeCount, MAX_COMPARED_EDGES);
  const seen = new Set<string>();
  let opposites = 0;
  for (let edge = 0; edge < compared; edge++) {
    if (seen.has(`${to[edge]} ${from[edge]}`)) opposites++;
    seen.add(`${from[edge]} ${to[edge]}`);
  }
  return undirected.includes(1) || 10 * opposites >= compared;
}
