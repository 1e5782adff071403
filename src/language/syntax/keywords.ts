/** The statements that give one value for the whole question. */
export type SettingKeyword = 'k' | 'cuts' | 'cut-off' | 'remove' | 'within';
export type Keyword = 'source' | 'sink' | SettingKeyword | 'node';

/** Each word that starts a statement, in lower case, and what it means. */
export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([
  ['source', 'source'],
  ['sink', 'sink'],
  ['target', 'sink'],
  ['k', 'k'],
  ['cuts', 'cuts'],
  ['cut-off', 'cut-off'],
  ['remove', 'remove'],
  ['within', 'within'],
  ['node', 'node'],
]);

/** In place of the names of terminals: any node will do. */
export const OPEN_END = '*';

/** How each statement is written. */
export const FORMS: Readonly<Record<Keyword | 'edge', string>> = {
  edge: 'A -> B [weight] ["label"]',
  source: 'source A, B, …',
  sink: 'sink A, B, …',
  k: 'k N',
  cuts: 'cuts all|minimal',
  'cut-off': 'cut-off N',
  remove: 'remove edges|nodes|both',
  within: 'within N%|N',
  node: 'node A [weight] [at X Y]',
};

export function keywordOf(word: string): Keyword | undefined {
  return KEYWORDS.get(word.toLowerCase());
}
