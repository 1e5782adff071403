// What the name of a column or an attribute says about it. All the words that the readers know are here.
import { normalName } from '../../graph/nameTable';

/** A name without case, spacing, a unit in brackets or a type, so "Capacity (veh/h)" and "capacity:float" are alike. */
export function keyOf(name: string): string {
  return bareName(name)
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
}

/** Neo4j puts a column's role, too, after the colon. */
const NEO4J_ROLE = /(?::((?:START_|END_)?ID)|^:([A-Z]+))\b/;

function bareName(name: string): string {
  const role = NEO4J_ROLE.exec(name);
  if (role) return role[1] ?? role[2];
  const normal = normalName(name).replace(/^[~#:]+/, '');
  const end = normal.search(/[([:]/);
  return end > 0 ? normal.slice(0, end) : normal;
}

/** In lower case, with one space between, so that "maxFlow_2" is "max flow 2". */
function wordsOf(name: string): string {
  const parted = bareName(name).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ');
  return (parted.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join(' ');
}

// The ends of an edge

/** Any of these goes with any of `TO_WORDS`. The surest come first. */
const FROM_WORDS = ['source', 'from', 'tail', 'src', 'origin', 'start', 'init', 'orig', 'begin'];
const TO_WORDS = ['target', 'to', 'head', 'dst', 'dest', 'destination', 'sink', 'end', 'term', 'tgt', 'trg'];
/** These are ends only as a pair. */
const PAIRS = [
  ...['u v', 'i j', 'inlet outlet', 'upstream downstream'],
  ...['von nach', 'van naar', 'fra til', 'från till', 'desde hasta', 'origen destino', 'origem destino', '起点 终点'],
].map((pair) => pair.split(' '));
/** These must stand beside a word for a node too, as in `bus0` and `bus1`. */
const MARKS = ['0 1', '1 2', 'a b', 'f t', 'fr to', 'o d', 's t', 'in out', 'us ds', 'up down', 'hv lv'].map((pair) =>
  pair.split(' '),
);
const NODE_WORD = 'node|vertex|bus|junction|manhole|station|stop|point|zone|site|city|airport';
const ID_WORD = 'id|name|no|nr|num|number|code|index|idx';
const NODE = `(?:${NODE_WORD})?(?:${ID_WORD})?`;
const END = new RegExp(`^(${NODE})(${[FROM_WORDS, TO_WORDS, PAIRS, MARKS].flat(2).join('|')})(${NODE})$`);
/** Two numbers, as in `no1` and `no2`, or a way in and out, as in `id_in`, need not be nodes. */
const SAYS_NODE = new RegExp(`${NODE_WORD}|^id$`);

/** The places of the two headings that name the ends of an edge, if any do. */
export function endsAmong(headings: readonly string[]): [number, number] | undefined {
  const parts = headings.map((heading) => {
    const [, before = '', word = '', after = ''] = END.exec(keyOf(heading)) ?? [];
    return { word, rest: before + after };
  });
  const find = (words: readonly string[], fits: (rest: string) => boolean): number =>
    words.map((word) => parts.findIndex((part) => part.word === word && fits(part.rest))).find((at) => at >= 0) ?? -1;
  const bare = (...words: string[]): number => find(words, (rest) => rest === '');
  const any = (...words: string[]): number => (bare(...words) >= 0 ? bare(...words) : find(words, () => true));
  const ofNetwork = (word: string): number => find([word], (rest) => /node|vertex|bus/.test(rest));
  const ofNode = (word: string): number => find([word], (rest) => SAYS_NODE.test(rest));

  const choices: [number, number][] = [
    // A "source" without a "target" may only say where the data came from.
    [bare('source'), bare('target')],
    // OSMnx may keep a street's own `from` and `to` beside the `u`, `v` and `key` of each of its directions.
    headings.includes('key') ? [bare('u'), bare('v')] : [-1, -1],
    [bare('from'), bare('to')],
    [ofNetwork('from'), ofNetwork('to')],
    // Beside `bus0` and `bus1`, a "start" and an "end" are dates.
    ...(bare('start', 'begin') < 0 ? [] : MARKS).map(([from, to]): [number, number] => [
      ofNetwork(from),
      ofNetwork(to),
    ]),
    [bare(...FROM_WORDS), bare(...TO_WORDS)],
    [any('from'), any('to')],
    [any(...FROM_WORDS), any(...TO_WORDS)],
    ...MARKS.map(([from, to]): [number, number] => [ofNode(from), ofNode(to)]),
    ...PAIRS.map(([from, to]): [number, number] => [any(from), any(to)]),
  ];
  return choices.find(([from, to]) => from >= 0 && to >= 0);
}

// Weights

export const CAPACITY_KEYS = ['capacity', 'capacities', 'cap'];
/** The headings that give a table's weights, best first. */
export const WEIGHT_NAMES = ['capacity', 'weight', 'cost'];

export function namesWeight(heading: string): boolean {
  return [...CAPACITY_KEYS, ...WEIGHT_NAMES].includes(keyOf(heading));
}

const RATING =
  /\b(?:rating|ratings|rate ?a|[sp] ?nom|sn mva|mva|[is] ?max|max (?:i|flow)|maxflow|ampacity|ntc|limit|[a-z]*(?:bandwidth|capacity)|throughput|cap)\b/;
const NOT_A_RATING =
  /\b(?:rev|reverse|cost|price|factor|pu|min|opt|nom (?:max|mod)|speed|time|height|weight|id|type|class)\b/;

/** True for a heading that says how much an edge can carry, such as "Cont Rating", `s_nom` or `bandwidth`. */
export function namesRating(heading: string): boolean {
  const words = wordsOf(heading);
  return RATING.test(words) && !NOT_A_RATING.test(words);
}

/** For `reverse_cost` or `rev_cost`, the key `cost`. */
export function forwardKeyOf(heading: string): string | undefined {
  return /^(?:reverse|rev) (.+)/.exec(wordsOf(heading))?.[1].replaceAll(' ', '');
}

/** True for a heading such as `id`, `link_id` or `Nr`, or none, which says which row it is. */
export function namesId(heading: string): boolean {
  return /^(?:|key|index|idx|unnamed|nr|no|[fgou]id|(?:edge|link|object|osm)id)$|\bid$/.test(wordsOf(heading));
}

/** True for numbers that measure nothing, and so are never offered as weights: ids, and coordinates on a globe. */
export function isNoMeasure(heading: string): boolean {
  const coordinate = /\b(?:from|to|start|end)?(?:lat|lon|lng|long|latitude|longitude)\b/.test(wordsOf(heading));
  return namesId(heading) || (coordinate && !namesRating(heading));
}

/** False for a column that its place alone must not make the weight. */
export function mayWeighByPlace(heading: string): boolean {
  const other =
    /^(?:type|label|name|year|sign|unixts|.*id|.*date|time(?:stamp|set)?|(?:is)?directed|oneway|status|circuit)$/;
  return !isNoMeasure(heading) && !other.test(keyOf(heading)) && forwardKeyOf(heading) === undefined;
}
