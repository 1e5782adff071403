import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { type IGrammar, INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { Analysis } from '../../src/language/features/analysis';
import type { TokenType } from '../../src/language/syntax/listener';
import { forEachSample } from './samples';

const GRAMMAR = 'media/graph.tmLanguage.json';

/** The scope that the grammar should give to what the parser takes for each type. */
const SCOPES: Record<TokenType, RegExp> = {
  keyword: /^keyword\.control/,
  endpoint: /^variable/,
  declaration: /^variable/,
  terminal: /^variable/,
  arrow: /^keyword\.operator/,
  weight: /^constant/,
  value: /^constant/,
  label: /^string/,
  comma: /^punctuation/,
  comment: /^comment/,
};

describe('colouring', () => {
  let grammar: IGrammar;

  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
      loadGrammar: async () => parseRawGrammar(readFileSync(GRAMMAR, 'utf8'), GRAMMAR),
    });
    grammar = (await registry.loadGrammar('source.graph')) ?? assert.fail('no grammar');
  });

  /** The outermost scope of each character. No line may change how the next one is coloured. */
  function scopesOf(line: string): string[] {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, INITIAL);
    assert.equal(ruleStack.depth, 1, `the colours of ${JSON.stringify(line)} leak into the next line`);
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array<string>(endIndex - startIndex).fill(scopes[1] ?? ''),
    );
  }

  it('agrees with the parser on every token of valid files', () => {
    forEachSample(300, ({ text }) => {
      const analysis = new Analysis(text);
      for (const line of analysis.lines()) {
        const scopes = scopesOf(analysis.textOf(line));
        for (const { type, start, end } of line.tokens) {
          for (const scope of scopes.slice(start - line.start, end - line.start)) {
            assert.match(scope, SCOPES[type], `${text.slice(start, end)} in ${analysis.textOf(line)} is ${scope}`);
          }
        }
      }
    });
  });

  it('colours an open end, but not a node named "*"', () => {
    assert.match(scopesOf('sink *')[5], /^constant/);
    assert.match(scopesOf('sink "*"')[6], /^variable/);
  });

  it('ends every colour with its line, also in a broken one', () => {
    for (const line of ['a -> "b', 'node “a\\', 'a -> b 3 "x', 'a ->', 'source', 'node ,', '‘a -> b']) scopesOf(line);
  });

  it('colours a METIS file as comments and numbers', () => {
    assert.match(scopesOf('% a -> b')[4], /^comment/);
    assert.deepEqual(new Set(scopesOf(' 3 2 011 ')), new Set(['constant.numeric.graph']));
  });

  it('takes a whole name as one word', () => {
    const { pattern, flags } = JSON.parse(readFileSync('media/language-configuration.json', 'utf8')).wordPattern;
    assert.deepEqual('west-1->दिल्ली--10.0.0.1/8'.match(new RegExp(pattern, `g${flags}`)), [
      'west-1',
      'दिल्ली',
      '10.0.0.1/8',
    ]);
  });
});
