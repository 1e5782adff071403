import type { Analysis } from './analysis';
import { writeName } from '../syntax/names';
import { startOfLine } from '../syntax/characters';
import { FORMS, keywordOf, KEYWORDS, OPEN_END } from '../syntax/keywords';
import { startsWithQuote } from '../syntax/quoted';
import { Scanner, type TokenKind } from '../syntax/scanner';
import type { Span } from '../syntax/spans';

export interface Suggestion {
  readonly kind: 'node' | 'keyword';
  /** What to insert. */
  readonly text: string;
  /** What the editor should match the typed text against. */
  readonly filter: string;
  readonly detail?: string;
}

export interface Completion {
  /** What a suggestion replaces. */
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
}

/** More would only keep the editor busy: it asks again after each key. */
export const MAX_SUGGESTED_NAMES = 200;
const MAX_MATCHED_LENGTH = 100;

function keyword(text: string, detail: string): Suggestion {
  return { kind: 'keyword', text, filter: text, detail };
}

const STATEMENTS = [...KEYWORDS].map(([word, meaning]) => keyword(word, FORMS[meaning].replace(meaning, word)));
const MODES = [keyword('all', 'List every cut'), keyword('minimal', 'List only cuts without spare members')];
const REMOVALS = [
  keyword('nodes', 'Cuts hold only nodes'),
  keyword('edges', 'Cuts hold only edges'),
  keyword('both', 'Cuts hold nodes and edges'),
];
const MARGINS = [
  keyword('10%', 'Cuts at most a tenth heavier than the first'),
  keyword('0', 'Cuts that tie with the first'),
];
const ANY_NODE = keyword(OPEN_END, 'Any node');
const INFINITY = keyword('inf', 'Cannot be cut');
const AT = keyword('at', 'at X Y');

/** The line around the cursor. It is scanned again, since a line that is half typed seldom parses. */
interface Context {
  readonly before: readonly TokenKind[];
  readonly firstWord: string;
  readonly isEdge: boolean;
  /** The word being typed, which may be empty. */
  readonly span: Span;
}

interface Expectation {
  readonly names?: boolean;
  readonly keywords?: readonly Suggestion[];
}

export function complete(analysis: Analysis, offset: number): Completion | undefined {
  const context = contextAt(analysis.text, offset);
  if (!context) return undefined;
  const { span } = context;
  const { names, keywords = [] } = expectationOf(context);
  const typed = analysis.textOf({ start: span.start, end: offset });
  if (!names) return { span, suggestions: keywords };
  const opener = startsWithQuote(typed) ? typed[0] : '';
  const nodes = bestMatches(knownNames(analysis, span), typed.slice(opener.length)).map((name): Suggestion => ({
    kind: 'node',
    text: writeName(name),
    filter: opener + name,
  }));
  return { span, suggestions: [...nodes, ...keywords] };
}

/** Undefined inside a comment or an arrow. */
function contextAt(text: string, offset: number): Context | undefined {
  const scanner = new Scanner(text);
  scanner.seek(startOfLine(text, offset));
  const firstWord = scanner.token();
  const isEdge = scanner.hasArrowAhead();
  const before: TokenKind[] = [];
  for (; scanner.start < offset; scanner.next()) {
    const { kind, start, end } = scanner;
    const isMark = kind === 'arrow' || kind === 'comma';
    if (kind === 'end' || (isMark && end > offset)) return undefined;
    if (!isMark && end >= offset) {
      return { before, firstWord, isEdge, span: { start, end: kind === 'unclosed' ? offset : end } };
    }
    before.push(kind);
  }
  return { before, firstWord, isEdge, span: { start: offset, end: offset } };
}

function expectationOf({ before, firstWord, isEdge }: Context): Expectation {
  if (before.length === 0) return { names: true, keywords: isEdge ? [] : STATEMENTS };
  if (before.at(-1) === 'arrow') return { names: true };
  if (isEdge) return before.at(-2) === 'arrow' ? { keywords: [INFINITY] } : {};
  switch (keywordOf(firstWord)) {
    case 'source':
    case 'sink':
      return before.length === 1 ? { names: true, keywords: [ANY_NODE] } : { names: before.at(-1) === 'comma' };
    case 'cuts':
      return before.length === 1 ? { keywords: MODES } : {};
    case 'remove':
      return before.length === 1 ? { keywords: REMOVALS } : {};
    case 'within':
      return before.length === 1 ? { keywords: MARGINS } : {};
    case 'node':
      return [{ names: true }, { keywords: [AT, INFINITY] }, { keywords: [AT] }][before.length - 1] ?? {};
    default:
      return {};
  }
}

/** The nodes, and the terminals that are no nodes yet, but not a name that exists only because it is being typed. */
function knownNames(analysis: Analysis, typing: Span): string[] {
  const { graph, sources, sinks } = analysis.reading;
  const node = analysis.nodeAt(typing.start);
  const isNew = node?.start === typing.start && analysis.mentionsOf(node.subject).length === 1;
  const awaited = [...sources, ...sinks]
    .filter(
      ({ name, place }) =>
        analysis.finder.find(name) === undefined && place && analysis.spanOf(place).start !== typing.start,
    )
    .map(({ name }) => name);
  return [...new Set(awaited), ...(isNew ? graph.names.toSpliced(node.subject, 1) : graph.names)];
}

/** The names that hold the typed letters in order. Of too many, those that start with them, and the shortest. */
function bestMatches(names: readonly string[], typed: string): string[] {
  const wanted = typed.slice(0, MAX_MATCHED_LENGTH).normalize('NFC').toLowerCase();
  const starting: string[] = [];
  const others: string[] = [];
  for (const name of names) {
    const lower = name.toLowerCase();
    if (lower.startsWith(wanted)) starting.push(name);
    else if (others.length < MAX_SUGGESTED_NAMES && holdsInOrder(lower, wanted)) others.push(name);
  }
  if (starting.length > MAX_SUGGESTED_NAMES) starting.sort((a, b) => a.length - b.length);
  return [...starting, ...others].slice(0, MAX_SUGGESTED_NAMES);
}

function holdsInOrder(name: string, letters: string): boolean {
  let from = 0;
  for (const letter of letters) {
    from = name.indexOf(letter, from) + 1;
    if (from === 0) return false;
  }
  return true;
}
