import assert from 'node:assert/strict';
import { MAX_EDGES } from '../../src/graph/limits';
import { writeName } from '../../src/language/syntax/names';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import { meaningOf } from './support';

function check(text: string, ...meaning: string[]): void {
  it(JSON.stringify(text), () => {
    const reading = readGraphLanguage(text);
    assert.deepEqual(reading.diagnostics, []);
    assert.deepEqual(meaningOf(reading), meaning);
  });
}

describe('reading .graph text', () => {
  describe('edges', () => {
    check('');
    check('a -> b', '<a> -> <b> 1');
    check('a->b 2', '<a> -> <b> 2');
    check('a--b', '<a> -- <b> 1');
    check('a→b', '<a> -> <b> 1');
    check('a -> b "3"', "<a> -> <b> 1 '3'");
    check('a -> b -- c 4 "x -> y" # z -> w', "<a> -> <b> 4 'x -> y'", "<b> -- <c> 4 'x -> y'");
    check('a -> b#c', '<a> -> <b> 1');
    check('a -> a\na -> a', '<a> -> <a> 1', '<a> -> <a> 1');
  });

  describe('weights', () => {
    check('a -> b 0', '<a> -> <b> 0');
    check('a -> b .5', '<a> -> <b> 0.5');
    check('a -> b 25E-2', '<a> -> <b> 0.25');
    check('a -> b 1e+3', '<a> -> <b> 1000');
    check('a -> b 0.1234567890123456789012', '<a> -> <b> 0.1234567890123456789012');
    for (const word of ['inf', 'INF', 'Infinity', '∞']) check(`a -> b ${word}`, '<a> -> <b> inf');
  });

  describe('names', () => {
    check('west-1->mid-1--east-1', '<west-1> -> <mid-1> 1', '<mid-1> -- <east-1> 1');
    check('1 -> 2 3', '<1> -> <2> 3');
    check('01 -> 1.0', '<01> -> <1.0> 1');
    check('10.0.0.1/24 -> fe80::1', '<10.0.0.1/24> -> <fe80::1> 1');
    check('// -> /', '<//> -> </> 1');
    check('a -> A', '<a> -> <A> 1');
    check('दिल्ली -> กรุงเทพ -> 𠮷田', '<दिल्ली> -> <กรุงเทพ> 1', '<กรุงเทพ> -> <𠮷田> 1');
    check('خرم\u200cآباد -> b', '<خرم\u200cآباد> -> <b> 1');
    check('__proto__ -> constructor', '<__proto__> -> <constructor> 1');
    check('"a \\"b\\" # c" -> "\\u00e9\\\\\\n"', '<a "b" # c> -> <é\\\n> 1');
    check('"a"->""', '<a> -> <> 1');
    check('"the “big” one" -> b', '<the “big” one> -> <b> 1');
  });

  describe('keywords as names', () => {
    check('source -> sink 3', '<source> -> <sink> 3');
    check('k -> node -- inf inf', '<k> -> <node> inf', '<node> -- <inf> inf');
    check('source source, sink', 'source <source>', 'source <sink>');
    check('node at at 1 2', '<at> at 1 2');
    check('node inf inf', '<inf> weighs inf');
    check('node 3 4', '<3> weighs 4');
    check('source "a -> b" # c -> d', 'source <a -> b>');
  });

  describe('statements', () => {
    check('SOURCE a,b\nTarget c\nsink d , c', 'source <a>', 'source <b>', 'sink <c>', 'sink <d>');
    check('K 5\nk 5\nCuts MINIMAL', 'k 5', 'cuts minimal');
    check('k 1000000', 'k 1000000');
    check('node a', '<a>');
    check('node a 9 AT -1.5 -4e1', '<a> weighs 9', '<a> at -1.5 -40');
    check('node a 2\nnode a 2.0 at 0 1\nnode a at -0 1.0', '<a> weighs 2', '<a> at 0 1');
  });

  describe('as people save and type it', () => {
    const meaning = ['source <Old Town>', '<Old Town> -> <Zürich> 2', '<Zürich> -> <t> 1'];
    const clean = 'source "Old Town"\n\n"Old Town" -> Zürich 2\nZürich -> t\n';
    check(`\ufeff${clean}\x1a`, ...meaning);
    check(clean.trimEnd(), ...meaning);
    check(clean.replace('ü', 'u\u0308'), ...meaning);
    for (const lineEnd of ['\r\n', '\r', ' \t\n']) check(clean.replaceAll('\n', lineEnd), ...meaning);
    for (const blank of ['\t', '\u00a0', '\u202f']) check(clean.replace(/ (?!Town)/g, blank), ...meaning);
    for (const name of ['"Old\u00a0Town"', '“Old Town”', '„Old Town“', '”Old Town”', '‘Old Town’', '“Old Town"']) {
      check(clean.replace('"Old Town"', name), ...meaning);
    }
    check('‘St John’s’ -> b', '<St John’s> -> <b> 1');
    check('“a \\“b\\”” -> c', '<a "b"> -> <c> 1');
  });

  it('knows the line of each edge and node weight, and the place of each terminal', () => {
    const { graph, sources } = readGraphLanguage('\ufeffsource  "a"\r\n\r\na -> b -> c\rnode b 1\nb -> c');
    assert.deepEqual([...graph.edgeLines], [3, 3, 5]);
    assert.deepEqual([...graph.nodeLines], [[1, 4]]);
    assert.deepEqual(sources, [{ name: 'a', place: { line: 1, column: 9, length: 3 } }]);
  });

  it('keeps many names apart, and finds each again', () => {
    const names = Array.from({ length: 200_000 }, (_, node) => `n${node}`);
    const { graph } = readGraphLanguage(`${names.join('->')}\n${names.join('->')}`);
    assert.deepEqual(graph.names, names);
    assert.deepEqual(graph.to.subarray(names.length - 1), graph.to.subarray(0, names.length - 1));
  });

  it('stops at the edge that passes the limit', () => {
    const { diagnostics } = readGraphLanguage(`a${'->a'.repeat(MAX_EDGES)}\na -> b\nnot read`);
    assert.deepEqual(
      diagnostics.map(({ code, place }) => [code, place?.line]),
      [['too-large', 2]],
    );
  });
});

describe('writeName', () => {
  it('leaves out quotes where it can', () => {
    for (const name of ['a', 'pump-a', '서울', '1.5', 'source', 'inf']) assert.equal(writeName(name), name);
  });

  it('quotes and escapes the rest', () => {
    const names = ['', 'a b', '-a', 'a-', 'a--b', 'a"b', 'a\nb', '\u009b\u202e'];
    const written = ['""', '"a b"', '"-a"', '"a-"', '"a--b"', '"a\\"b"', '"a\\nb"', '"\\u009b\\u202e"'];
    assert.deepEqual(names.map(writeName), written);
  });
});
