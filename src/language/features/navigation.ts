import type { Analysis } from './analysis';
import type { Span } from '../syntax/spans';
import type { Token } from './tokens';

/** The `node` lines of the node at `offset`, or else the first edge that uses it. */
export function definitions(analysis: Analysis, offset: number): Span[] {
  const mentions = mentionsAt(analysis, offset);
  const declarations = mentions.filter(({ type }) => type === 'declaration');
  return declarations.length > 0 ? declarations : mentions.filter(({ type }) => type === 'endpoint').slice(0, 1);
}

export function references(analysis: Analysis, offset: number, includeDeclarations: boolean): Span[] {
  return mentionsAt(analysis, offset).filter(({ type }) => includeDeclarations || type !== 'declaration');
}

function mentionsAt(analysis: Analysis, offset: number): Token[] {
  const name = analysis.nodeAt(offset);
  return name ? analysis.mentionsOf(name.subject) : [];
}
