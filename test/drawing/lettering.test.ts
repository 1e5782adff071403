import assert from 'node:assert/strict';
import { SaxesParser } from 'saxes';
import { tag, textTag } from '../../src/webview/drawing/svg';
import { briefWeight, wrap } from '../../src/webview/drawing/labelText';

describe('a weight on an edge', () => {
  for (const [weight, shown] of [
    ['0', '0'],
    ['inf', '∞'],
    ['123456', '123456'],
    ['0.0025', '0.0025'],
    ['25900.20064', '25.9k'],
    ['3.14159265', '≈3.14'],
    ['999.99999', '1k'],
    ['0.000001', '1e-6'],
    ['1000000000000000000', '1e18'],
    ['1234567890123456789', '≈1.23e18'],
  ]) {
    it(`shows ${weight} as ${shown}`, () => assert.equal(briefWeight(weight), shown));
  }
});

describe('a name on a node', () => {
  it('breaks at its spaces, and only if it is long', () => {
    assert.deepEqual(['Old Bridge', 'Central distribution warehouse'].map(wrap), [
      'Old Bridge',
      'Central\ndistribution\nwarehouse',
    ]);
  });

  it('is cut short between characters, and shows that it is', () => {
    assert.equal(wrap('🚰'.repeat(100)), `${'🚰'.repeat(39)}…`);
  });
});

describe('a picture as SVG', () => {
  /** A strict XML parser's view of a picture that has the name wherever a name can be. */
  function parsed(name: string): { tags: string[]; texts: string[] } {
    const svg = tag('svg', { 'font-family': name }, textTag('title', {}, name) + textTag('text', { x: 0 }, name));
    const found = { tags: [] as string[], texts: [] as string[] };
    const parser = new SaxesParser();
    parser.on('opentag', (opened) => found.tags.push(opened.name));
    parser.on('text', (text) => text.trim() && found.texts.push(text));
    parser.write(svg).close();
    return found;
  }

  for (const name of ['<img src=x onerror=alert(1)>', '"]', '</text><script>', '&amp; ]]> <!--', 'القاهرة 🚰']) {
    it(`keeps ${name} as text`, () => {
      assert.deepEqual(parsed(name), { tags: parsed('plain').tags, texts: Array(2).fill(name) });
    });
  }

  it('replaces what XML cannot hold', () => {
    assert.deepEqual(parsed('a\0b\ud800c\uffff').texts, Array(2).fill('a\ufffdb\ufffdc\ufffd'));
  });
});
