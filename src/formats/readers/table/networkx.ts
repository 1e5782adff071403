import type { Draft } from '../../draft';
import { RowAttributes } from '../../attributes/rowAttributes';
import { FieldScanner } from '../../text/fieldScanner';
import type { Preamble } from './preamble';
import { spacedCells } from './rows';

// NetworkX's `write_edgelist` ends each line with a Python dictionary: a b {'capacity': 3, 'road': 'A1'}

const DICTIONARY_START = /[ \t,;|]\{(?=['}])/;
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|['"].*|[{[()\]},:]/g;

export function hasDictionaries({ body }: Preamble): boolean {
  const firstLine = /.*/.exec(body)?.[0].trimEnd() ?? '';
  return DICTIONARY_START.test(firstLine) && firstLine.endsWith('}');
}

export function readNetworkxList({ body, firstLine, undirected }: Preamble, draft: Draft): void {
  const { builder } = draft;
  const attributes = new RowAttributes(draft);
  const fields = new FieldScanner(body);
  while (fields.nextLine()) {
    if (!fields.nextField() || fields.initial() === '#') continue;
    const text = fields.wholeLine().trimEnd();
    const line = firstLine - 1 + fields.line;
    const split = text.search(DICTIONARY_START);
    const ends = split < 0 ? spacedCells(text) : endsIn(text.slice(0, split), text[split]);
    if (ends.length !== 2 || ends.includes('') || (split >= 0 && !text.endsWith('}'))) {
      const message = `A line here is two nodes and their attributes, as in a b {'weight': 3}. If names hold spaces, write the file with delimiter=";".`;
      draft.error('bad-line', message, { line, column: 1, length: text.length });
      continue;
    }
    const edge = draft.addEdge(builder.node(ends[0]), builder.node(ends[1]), 1, undirected, line);
    const where = { place: () => ({ line, column: split + 2, length: text.length - split - 1 }) };
    for (const [name, value] of split < 0 ? [] : entriesOf(text.slice(split + 1))) {
      attributes.add(edge, attributes.column(name), value, where);
    }
  }
  attributes.finish();
}

function endsIn(text: string, separator: string): readonly string[] {
  const ends = text.split(separator).map((end) => end.trim().replace(/^["“„‘‚](.*)["“”‘’]$/, '$1'));
  return /\s/.test(separator) && (separator === ' ' || ends.length !== 2) ? spacedCells(text) : ends;
}

/** The keys and values of the outermost dictionary. */
function entriesOf(dictionary: string): [string, string][] {
  const entries: [string, string][] = [];
  let [depth, start, colon] = [0, 1, 0];
  for (const { 0: token, index } of dictionary.matchAll(TOKEN)) {
    if (depth === 1 && token === ':') colon = index;
    if (depth === 1 && (token === ',' || token === '}') && colon > start) {
      entries.push([plainValue(dictionary.slice(start, colon)), plainValue(dictionary.slice(colon + 1, index))]);
      start = index + 1;
    }
    if ('{[('.includes(token)) depth++;
    else if ('}])'.includes(token)) depth--;
  }
  return entries;
}

/** Without quotes, or a wrapper such as `np.float64(…)`. */
function plainValue(written: string): string {
  const value = written.trim().replace(/^(?:np\.\w+|Decimal)\((.*)\)$/, '$1');
  return value === 'None' ? '' : value.replace(/^(['"])(.*)\1$/, '$2');
}
