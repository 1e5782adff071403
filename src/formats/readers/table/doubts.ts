// An edge list has no syntax to break, so a slip makes another graph. These warn of the likely ones.
import { type Draft, lineAt } from '../../draft';
import { quoted } from '../../wording';
import { lineOf, type Row } from './rows';

/** Larger lists are not typed by hand, and comparing their names would double the time to read them. */
const MAX_COMPARED_NAMES = 50_000;

/** Case, spacing and invisible signs make a second node. So does 2.0 for 2, as pandas writes once a number is missing. */
export function warnOfTwins(draft: Draft): void {
  const { names } = draft.builder;
  if (names.length > MAX_COMPARED_NAMES) return;
  const nameByFolded = new Map<string, string>();
  for (const name of names) {
    const folded = name.replace(/\.0$|[\s\p{Cf}]/gu, '').toLowerCase();
    const twin = nameByFolded.get(folded);
    if (twin !== undefined) {
      const message = `${quoted(twin)} and ${quoted(name)} are two nodes. If they are one, type them alike.`;
      return draft.warn('twin-nodes', message);
    }
    nameByFolded.set(folded, name);
  }
}

/** In a table that seems to have no header, a first row of two cells may still be one, or a title, or two counts. */
export function warnOfStrayFirstRow(first: Row, draft: Draft): void {
  const { names, edgeCount } = draft.builder;
  if (first.cells.length !== 2 || edgeCount < 3 || names.length > MAX_COMPARED_NAMES) return;
  const [nodes, edges] = first.cells;
  const start = `The row ${quoted(lineOf(first))} is read as an edge.`;
  if (edges === String(edgeCount - 1) && names.every((name) => name === edges || Number(name) <= Number(nodes))) {
    draft.warn('first-row', `${start} If it counts the nodes and edges, put # before it.`, lineAt(first.line));
  } else if (!/^\d+$/.test(nodes) && isFirstEdgeAlone(draft)) {
    const message = `${start} No other edge meets it: if it is a header or a title, put # before it.`;
    draft.warn('first-row', message, lineAt(first.line));
  }
}

function isFirstEdgeAlone({ builder }: Draft): boolean {
  const { from, to } = builder.build();
  return [from, to].every((ends) => ends.lastIndexOf(from[0]) <= 0 && ends.lastIndexOf(to[0]) <= 0);
}
