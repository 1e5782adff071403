import { keyOf } from '../../attributes/headings';
import { type Draft, lineAt } from '../../draft';
import { counted, quoted } from '../../wording';
import { warnOfStrayFirstRow, warnOfTwins } from './doubts';
import { WEIGHT_NAMES } from './header';
import { guessLayout, type Layout, looksLikeEdges, looksLikeMatrix } from './layout';
import { hasDictionaries, readNetworkxList } from './networkx';
import { type Preamble, readPreamble } from './preamble';
import { lineOf } from './rows';
import { TableReader } from './table';

export function readEdgeList(text: string, draft: Draft): void {
  const preamble = readPreamble(text, draft);
  if (hasDictionaries(preamble)) readNetworkxList(preamble, draft);
  else readTable(preamble, draft);

  warnOfTwins(draft);
  const { claimedEdges, bipartite } = preamble;
  const { edgeCount } = draft.builder;
  if (edgeCount === 0 && draft.errorCount === 0) {
    draft.error('no-edges', 'The file holds no edges: write one a line, as in "a,b,3".');
  }
  // Only a warning, as people cut these lists short on purpose, and some count each edge in both directions.
  if (claimedEdges && edgeCount < claimedEdges.count) {
    const message = `This comment gives ${counted(claimedEdges.count, 'edge')}, but the file holds ${edgeCount}. It may be cut short.`;
    draft.warn('wrong-count', message, claimedEdges.place);
  }
  if (bipartite) {
    draft.warn(
      'bipartite',
      'The two columns number their nodes separately, so they are named L1, L2, … and R1, R2, ….',
    );
  }
}

function readTable(preamble: Preamble, draft: Draft): void {
  const layout = guessLayout(preamble);
  refuseOtherTables(layout, draft);
  sayWhatWasGuessed(layout, draft);
  new TableReader(preamble, layout, draft).read();
  const [first] = layout.sample;
  if (layout.header.kind === 'none' && first) warnOfStrayFirstRow(first, draft);
}

function refuseOtherTables(layout: Layout, draft: Draft): void {
  const [first] = layout.sample;
  if (looksLikeMatrix(layout)) {
    const message = 'This is an adjacency matrix, which is not read: list the edges, one a line, as in "a,b,3".';
    draft.fail('wrong-format', message, lineAt(first.line));
  }
  const { names, from, to, kind } = layout.header;
  const [left = '', right = ''] = kind === 'none' ? (first?.cells ?? []) : [names[from], names[to]];
  if (keyOf(left) === 'id' && ['label', 'name'].includes(keyOf(right))) {
    const message = 'This is a table of nodes: use the table of edges, which has the columns Source and Target.';
    draft.fail('wrong-format', message, lineAt(layout.lastHeadLine || first.line));
  }
  if (!looksLikeEdges(layout)) {
    const message = `This is in no format that is read: an edge list has two nodes and perhaps a number on each line, not ${quoted(lineOf(first))}.`;
    draft.fail('wrong-format', message, lineAt(first.line));
  }
  if ([from, to].some((end) => WEIGHT_NAMES.includes(keyOf(names[end] ?? '')))) {
    const message = 'The header does not say which columns hold the two ends of an edge: call them "from" and "to".';
    draft.fail('bad-header', message, lineAt(layout.lastHeadLine));
  }
}

function sayWhatWasGuessed({ header, lastHeadLine }: Layout, draft: Draft): void {
  if (header.kind === 'unnamed') {
    const ends = `${quoted(header.names[header.from])} to ${quoted(header.names[header.to])}`;
    draft.note('guessed-header', `This row is read as the header, and edges lead from ${ends}.`, lineAt(lastHeadLine));
  }
  if (header.titles === 0) return;
  const message = `The table is read without the ${counted(header.titles, 'row')} of title above it.`;
  // With no header under it, what looks like a title may be an edge that lacks an end.
  if (header.kind === 'none') draft.warn('title', message, lineAt(lastHeadLine));
  else draft.note('title', message);
}
