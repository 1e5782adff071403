import { withPlainLineEnds } from '../text/places';
import { hasColonRows, isMirrored, opensMirrored } from './adjacency';
import { namedMargins } from './matrix/margins';
import { readPreamble } from './table/preamble';
import { openingOf, rowsOf, separatorsIn } from './table/rows';

/** More than the comments and the opening of any table. */
const START_LENGTH = 1 << 19;

/** Tells the three kinds of table apart. It reads past the opening only if that is an adjacency list's. */
export function tableFormatOf(text: string): 'edges' | 'matrix' | 'adjacency' {
  const { body, isKonect, claimedEdges, separator } = readPreamble(withPlainLineEnds(text.slice(0, START_LENGTH)));
  if (isKonect || claimedEdges) return 'edges';
  const opening = openingOf(body);
  if (hasColonRows(opening)) return 'adjacency';
  const separators = separatorsIn(opening, separator);
  const isWhole = opening.length === body.length && text.length <= START_LENGTH;
  if (separators.some((each) => namedMargins(rowsOf(opening, each, 1), isWhole))) return 'matrix';
  const mayBeMirrored = separators.some((each) => opensMirrored(opening, each));
  return mayBeMirrored && isMirrored(withPlainLineEnds(text)) ? 'adjacency' : 'edges';
}
