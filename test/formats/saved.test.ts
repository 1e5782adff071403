import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { readBytes, readText, textOf } from '../../src/formats/read';
import { edgesOf, problemsOf, samples } from './check';

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

/** Ways to save a file that must change neither its edges nor their lines. */
const SAVINGS: Record<string, (text: string) => Buffer | string> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, high byte first': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  gzip: (text) => gzipSync(text),
  'gzip of UTF-16': (text) => gzipSync(utf16(text)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'no final line end': (text) => text.trimEnd(),
  'the end mark of DOS': (text) => `${text}\x1a`,
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'tabs for spaces': (text) => text.replace(/(?<!Old) /g, '\t'),
  'curly quotes': (text) => text.replace(/"?Old Town"?/g, '“Old Town”'),
  'single curly quotes': (text) => text.replace(/"?Old Town"?/g, '‘Old Town’'),
  'both forms of an accent': (text) => text.replace('ü', 'u\u0308'),
};

describe('a file as people save it', () => {
  for (const { fileName, weight, text } of samples) {
    describe(fileName, () => {
      const clean = readText(text, { fileName, weight });

      it('holds the sample network', () => {
        assert.deepEqual([...clean.graph.weights], [1200.5, 0.125, 7, 2500, 3.25]);
        assert.deepEqual([...clean.graph.from, ...clean.graph.to], [0, 0, 1, 1, 2, 1, 2, 2, 3, 3]);
        assert.deepEqual(problemsOf(clean), []);
      });

      for (const [way, save] of Object.entries(SAVINGS)) {
        it(`is the same with ${way}, named or not`, () => {
          for (const options of [{ fileName, weight }, { weight }]) {
            const reading = readBytes(Buffer.from(save(text)), options);
            assert.deepEqual(edgesOf(reading), edgesOf(clean));
            assert.deepEqual(reading.graph.edgeLines, clean.graph.edgeLines);
            assert.deepEqual(problemsOf(reading), []);
          }
        });
      }

      it('is the same with empty rows', () => {
        const spaced = clean.format === 'metis' ? text : text.replaceAll('\n', '\n \n\n');
        assert.deepEqual(edgesOf(readText(`\n${spaced}\n`, { fileName, weight })), edgesOf(clean));
      });

      it('is the same in Windows-1252, with a warning', () => {
        const reading = readBytes(Buffer.from(text, 'latin1'), { fileName, weight });
        assert.deepEqual(edgesOf(reading), edgesOf(clean));
        assert.match(problemsOf(reading).join(), /^guessed-encoding@\d+$/);
      });
    });
  }

  it('is decoded in pieces without losing a character that spans two', () => {
    const text = `#${'😀'.repeat(4_200_000)}\na -> b`;
    assert.ok(textOf(utf16(`\ufeff${text}`)) === text && textOf(utf16(`\ufeff ${text}`)) === ` ${text}`);
  });

  it('may be packed in several gzip members', () => {
    const rows = Array.from({ length: 3000 }, (_, row) => `${row},${row + 1},${row % 7}\n`);
    const packed = Buffer.concat([...rows, ''].map((row) => gzipSync(row)));
    assert.equal(textOf(packed), rows.join(''));
  });

  it('may have zeros after its last gzip member', () => {
    for (const text of ['a,b,1\n', 'a,b,1\n'.repeat(100), 'a,b,1\n'.repeat(20_000)]) {
      for (const zeros of [1, 3, 4, 512])
        assert.equal(textOf(Buffer.concat([gzipSync(text), Buffer.alloc(zeros)])), text);
    }
  });

  it('may have zeros after [END], but not after a row', () => {
    const model = '[JUNCTIONS]\na\nb\n[PIPES]\np a b\n';
    assert.deepEqual(edgesOf(readText(`${model}[END]\r\n\0\0\0`)), ['a -- b 1']);
    assert.equal(readText(`${model}\0\0\0`).diagnostics[0].code, 'binary');
  });

  it('counts every edge 1 if it is read unweighted, in any format', () => {
    for (const { fileName, text } of samples) {
      assert.deepEqual([...readText(text, { fileName, unweighted: true }).graph.weights], [1, 1, 1, 1, 1], fileName);
    }
    assert.deepEqual(edgesOf(readText('a -> b 0.12345678901234567891', { unweighted: true })), ['a -> b 1']);
    assert.deepEqual(edgesOf(readText('p max 2 1\na 1 2 -5', { unweighted: true })), ['1 -> 2 1']);
  });

  it('keeps the signs that Windows-1252 adds to Latin-1', () => {
    assert.deepEqual(edgesOf(readBytes(Buffer.from('\x93a b\x94 -> "\x80"', 'latin1'))), ['a b -> € 1']);
  });

  it('may have lines in two encodings', () => {
    for (const mark of ['', '\ufeff']) {
      const reading = readBytes(
        Buffer.concat([Buffer.from(`${mark}a,Zürich,1\n`), Buffer.from('Zürich,b,2', 'latin1')]),
      );
      assert.deepEqual(reading.graph.names, ['a', 'Zürich', 'b']);
      assert.deepEqual(problemsOf(reading), ['guessed-encoding@2']);
    }
  });

  it('may declare its encoding, if it is XML', () => {
    const text =
      '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph edgedefault="directed"><node id="\xa3"/></graph></graphml>';
    const reading = readBytes(Buffer.from(text, 'latin1'));
    assert.deepEqual([reading.graph.names, problemsOf(reading)], [['Ł'], []]);
  });

  it('gets a warning if an editor has already lost its letters', () => {
    assert.deepEqual(problemsOf(readText('a,b,1\r\nZ\ufffdrich,b,2')), ['lost-character@2']);
  });
});
