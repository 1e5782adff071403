import type { Analysis } from './analysis';
import { endOfLine, startOfLine } from '../syntax/characters';
import type { FixableDiagnostic, Span } from '../syntax/spans';
import { checkQuestion } from './checkQuestion';
import { checkTypos } from './checkTypos';

/** Everything that gets a squiggle. */
export function check(analysis: Analysis): FixableDiagnostic[] {
  return [...analysis.reading.diagnostics, ...checkQuestion(analysis), ...checkTypos(analysis)];
}

/** Those of `diagnostics` that have a fix, on the lines of `span`. */
export function fixableAt(
  analysis: Analysis,
  diagnostics: readonly FixableDiagnostic[],
  span: Span,
): FixableDiagnostic[] {
  const [first, last] = [startOfLine(analysis.text, span.start), endOfLine(analysis.text, span.end)];
  return diagnostics.filter(({ place, fixes }) => {
    const start = place ? analysis.spanOf(place).start : -1;
    return fixes.length > 0 && first <= start && start <= last;
  });
}
