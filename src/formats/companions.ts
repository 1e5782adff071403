// A companion is a table of nodes that lies beside a network's file, and gives its positions. The caller lists the
// folder and loads the file, which it passes as `ReadOptions.positions`.

const TNTP_NETWORK = /^(.*[_.-]|)net(?:work)?(?:\.tntp(?:\.txt)?|\.txt)$/;
const TNTP_ENDINGS = ['.tntp', '.tntp.txt', '.txt'];
const TABLE = /\.[ct]sv$/;
const TABLE_ENDINGS = ['.csv', '.tsv'];
/** The last word for edges in a name, with what stands before and after it. */
const NAMED_FOR_EDGES = /^(.*)(?:edge(?:s|_?list)?|links?|lines?|branch(?:es)?)([^a-z].*|)\.[ct]sv$/;
const WORDS_FOR_NODES = ['node', 'nodes', 'bus', 'buses'];

/** False if the folder need not be listed. Both functions take names without a folder. */
export function mayHaveCompanion(fileName: string): boolean {
  return wantedNames(fileName).length > 0;
}

export function companionAmong(fileName: string, namesInFolder: Iterable<string>): string | undefined {
  const wanted = wantedNames(fileName);
  const rankOf = (name: string): number => wanted.indexOf(plainName(name));
  const found = [...namesInFolder].filter((name) => rankOf(name) >= 0);
  return found.sort((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))[0];
}

/** A file's name in lower case, and as it would be unpacked. */
export function plainName(fileName: string): string {
  return fileName.normalize('NFC').toLowerCase().replace(/\.gz$/, '');
}

/** Best first. */
function wantedNames(fileName: string): string[] {
  const name = plainName(fileName);
  const town = TNTP_NETWORK.exec(name)?.[1];
  if (town !== undefined) return TNTP_ENDINGS.flatMap((ending) => [`${town}node${ending}`, `${town}nodes${ending}`]);
  if (!TABLE.test(name)) return [];
  const [, before = '', after = ''] = NAMED_FOR_EDGES.exec(name) ?? [];
  const stems = [...WORDS_FOR_NODES.map((word) => before + word + after), ...WORDS_FOR_NODES];
  return stems.flatMap((stem) => TABLE_ENDINGS.map((ending) => stem + ending)).filter((other) => other !== name);
}
