import type { Place } from '../../../graph/diagnostic';
import { counted } from '../../../graph/wording';
import type { Draft } from '../../draft';
import { FieldScanner } from '../../text/fieldScanner';
import { placeAt } from '../../text/places';

export const KONECT_HEADER = /^%\s*(sym|asym|bip)\s+\w+/;

/** No row is so long, and splitting one that was would take memory out of all proportion. */
const MAX_ROW_LENGTH = 2_000_000;

/** What the comments above an edge list say of it. */
export interface Preamble {
  /** The text from the first line that is no comment. */
  readonly body: string;
  readonly firstLine: number;
  readonly undirected: boolean;
  /** KONECT's files hold the two ends, then the weight, then a time. */
  readonly isKonect: boolean;
  /** In KONECT's bipartite files the two columns number their nodes separately. */
  readonly bipartite: boolean;
  /** From Excel's line `sep=;`. */
  readonly separator?: string;
  /** Without its sign. It may name the columns. */
  readonly lastComment?: string;
  readonly claimedEdges?: { readonly count: number; readonly place: Place };
}

export function readPreamble(text: string): Preamble {
  const fields = new FieldScanner(text);
  let facts: Omit<Preamble, 'body' | 'firstLine'> = { undirected: false, isKonect: false, bipartite: false };
  let konect = false;
  while (fields.nextLine()) {
    if (!fields.nextField()) continue;
    const line = fields.restOfLine().trimEnd();
    const separator = /^"?sep=([,;|\t])"?$/i.exec(line)?.[1];
    if (separator === undefined && !/^[#%]/.test(line)) {
      return { ...facts, body: text.slice(fields.lineStart), firstLine: fields.line };
    }
    const kind = KONECT_HEADER.exec(line)?.[1];
    const claim = (konect ? /^%\s*(\d+)(?:\s+\d+){0,2}$/ : /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/i).exec(line)?.[1];
    konect = kind !== undefined;
    facts = {
      undirected: facts.undirected || kind === 'sym' || kind === 'bip' || /^#\s*undirected\b/i.test(line),
      isKonect: facts.isKonect || konect,
      bipartite: facts.bipartite || kind === 'bip',
      separator: separator ?? facts.separator,
      lastComment: line.replace(/^[#%\s]+/, ''),
      claimedEdges: claim === undefined ? facts.claimedEdges : { count: Number(claim), place: fields.place() },
    };
  }
  return { ...facts, body: '', firstLine: fields.line };
}

export function refuseLongRows(text: string, draft: Draft): void {
  // Each step goes back from as far as a row may reach, so short rows are passed many at a time.
  for (let start = 0; start + MAX_ROW_LENGTH < text.length;) {
    const next = text.lastIndexOf('\n', start + MAX_ROW_LENGTH) + 1;
    if (next <= start) {
      const message = `This line has more than ${counted(MAX_ROW_LENGTH, 'character')}, but an edge list has one edge a line.`;
      draft.fail('too-large', message, placeAt(text, start));
    }
    start = next;
  }
}
