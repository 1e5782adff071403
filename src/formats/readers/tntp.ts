import type { Place } from '../../graph/diagnostic';
import type { Column } from '../attributes/column';
import type { Draft } from '../draft';
import { EdgeAttributes } from '../attributes/edgeAttributes';
import { FieldScanner } from '../text/fieldScanner';
import { LocalNumbers } from '../attributes/localNumbers';
import { quoted } from '../quoting';

const STANDARD_COLUMNS = 'init_node term_node capacity length free_flow_time b power speed toll link_type'.split(' ');
const HEADER_START = /^(?:init|tail|from|a\b|a_?node|source|start)/i;
/** Some files part their columns by blanks, although these names hold blanks too. */
const BLANK_INSIDE_NAME =
  /(?<=\b(?:init|term|tail|head|from|to)) (?=node)|(?<=free) (?=flow)|(?<=flow) (?=time)|(?<=speed) (?=limit)|(?<=link) (?=type)| (?=\()/gi;
const MAX_HEADER_LENGTH = 10_000;

interface Preamble {
  columns: readonly string[];
  /** The numbers in the metadata, by tag in capitals. */
  readonly counts: Map<string, { value: number; place: Place }>;
  /** False if the text ends before any link. */
  atLink: boolean;
}

export function readTntp(text: string, draft: Draft): void {
  // The semicolon that closes a link may touch its last field.
  const fields = new FieldScanner(text, ';');
  const preamble = readPreamble(fields, draft);
  const attributes = new EdgeAttributes(draft, ['capacity', preamble.columns[2] ?? 'capacity']);
  const columns = preamble.columns.slice(2).map((name) => attributes.column(name, new LocalNumbers(false)));
  for (let more = preamble.atLink; more; more = nextLink(fields)) {
    const edge = readEnds(fields, draft);
    if (edge !== undefined) readValues(fields, edge, columns, attributes);
  }
  attributes.finish();
  checkLinkCount(preamble, draft);
  markZones(preamble.counts.get('FIRST THRU NODE')?.value ?? 0, draft);
}

/** Moves to the first field of the next line that is neither empty nor a comment. */
function nextLink(fields: FieldScanner): boolean {
  while (fields.nextLine()) {
    if (fields.nextField() && fields.initial() !== '~') return true;
  }
  return false;
}

/** Reads up to the first field of the first link. */
function readPreamble(fields: FieldScanner, draft: Draft): Preamble {
  const preamble: Preamble = { columns: STANDARD_COLUMNS, counts: new Map(), atLink: false };
  while (!preamble.atLink && fields.nextLine()) {
    if (!fields.nextField()) continue;
    const line = fields.restOfLine().slice(0, MAX_HEADER_LENGTH);
    const uncommented = line.replace(/^~\s*/, '');
    if (line[0] === '<') readMetadata(line, fields.place(), preamble, draft);
    else if (/^(?:origin\s+\d|node\s+x\s|from\s+to\s+volume)/i.test(line)) refuseOtherTable(fields, draft);
    else if (HEADER_START.test(uncommented)) preamble.columns = columnsIn(uncommented) ?? preamble.columns;
    else preamble.atLink = line[0] !== '~';
  }
  if ((!preamble.atLink || fields.integer < 0) && preamble.counts.size === 0) refuseOtherTable(fields, draft);
  return preamble;
}

function refuseOtherTable(fields: FieldScanner, draft: Draft): never {
  const message = 'This is not a TNTP network, which lists links: use the file whose name ends in _net.tntp.';
  draft.fail('wrong-format', message, fields.place());
}

function readMetadata(line: string, place: Place, preamble: Preamble, draft: Draft): void {
  const [, writtenTag = '', value = ''] = /^<([^>]*)>(.*)/.exec(line) ?? [];
  const tag = writtenTag.trim().replace(/\s+/g, ' ').toUpperCase();
  if (!['NUMBER OF NODES', 'NUMBER OF LINKS', 'FIRST THRU NODE'].includes(tag)) return;
  const digits = /^\s*(\d+)\s*(?:[~;]|$)/.exec(value)?.[1];
  if (digits === undefined) return draft.error('bad-header', `<${tag}> needs a whole number. Write one.`, place);
  if (tag !== 'FIRST THRU NODE') draft.checkClaim(Number(digits), tag === 'NUMBER OF NODES' ? 'node' : 'edge', place);
  preamble.counts.set(tag, { value: Number(digits), place });
}

/** The names in a comment, if it is the header: its second name, too, is that of an end. */
function columnsIn(header: string): string[] | undefined {
  const joined = header.replace(/;.*/, '').trim();
  const tabbed = joined
    .split('\t')
    .map((name) => name.trim())
    .filter((name) => name !== '');
  const byBlanks = (): string[] => joined.replace(/\s+/g, ' ').replace(BLANK_INSIDE_NAME, '_').split(' ');
  const isHeader = (names: string[]): boolean => /^(?:term|head|to|b\b|b_?node|target|end)/i.test(names[1] ?? '');
  const names = isHeader(tabbed) ? tabbed : byBlanks();
  return isHeader(names) && names.length > 2 ? names : undefined;
}

function readEnds(fields: FieldScanner, draft: Draft): number | undefined {
  const from = fields.integer;
  if (from >= 0) fields.nextField();
  if (fields.integer >= 0 && Math.max(from, fields.integer) <= Number.MAX_SAFE_INTEGER) {
    const { builder } = draft;
    return draft.addEdge(builder.numberedNode(from), builder.numberedNode(fields.integer), 1, false, fields.line);
  }
  const message = `A link starts with the numbers of its two nodes, not with ${quoted(fields.field())}. Put "~" before a comment.`;
  draft.error('bad-node', message, fields.place());
  return undefined;
}

function readValues(fields: FieldScanner, edge: number, columns: readonly Column[], attributes: EdgeAttributes): void {
  let wanted = columns.length;
  while (wanted > 0 && !columns[wanted - 1].wantsValues) wanted--;
  for (let index = 0; index < wanted && fields.nextField(); index++) {
    // Each tab past the first stands for an empty field, unless the line is full without them and they only align it.
    const tabs = fields.tabsBefore();
    if (tabs > 1 && !fields.hasFieldsAfter(columns.length - index - 1)) index += tabs - 1;
    if (index < wanted && columns[index].wantsValues) attributes.add(edge, columns[index], fields.field(), fields);
  }
}

function checkLinkCount({ counts }: Preamble, draft: Draft): void {
  const claim = counts.get('NUMBER OF LINKS');
  if (claim) draft.checkCount(claim.value, 'link', claim.place);
}

function markZones(firstThroughNode: number, { builder }: Draft): void {
  if (firstThroughNode <= 1) return;
  builder.names.forEach((name, node) => {
    if (Number(name) < firstThroughNode) builder.zones.add(node);
  });
}
