import assert from 'node:assert/strict';
import { FORMATS, readBytes } from '../../src/formats/read';
import { isError } from '../../src/graph/diagnostic';
import type { Reading } from '../../src/graph/reading';
import { Random } from '../support/random';
import { samples } from './check';

const MUTANTS = 1000;
const PIECES = [
  ...'\n\r\t ,;|"“”\'#%~{}[]<>()=:&\\-.0',
  '->',
  '/*',
  '1e999',
  '99999999999',
  '__proto__',
  'ü',
  'from,to\n',
];

function mutated(bytes: Buffer, random: Random): Buffer {
  const start = random.below(bytes.length + 1);
  const end = start + random.below(random.pick([2, 8, 80]));
  const other = random.below(bytes.length + 1);
  const replacement = random.pick([
    Buffer.alloc(0),
    Buffer.from(random.pick(PIECES)),
    Buffer.from([random.below(256)]),
    bytes.subarray(other, other + random.below(40)),
  ]);
  return Buffer.concat([bytes.subarray(0, start), replacement, bytes.subarray(random.below(20) ? end : bytes.length)]);
}

/** Diagnostics point into the file, and a graph without errors is fit for the solver. */
function assertSound({ graph, diagnostics }: Reading, lineCount: number): void {
  for (const { message, place } of diagnostics) {
    assert.doesNotMatch(message, /undefined|\[object/);
    if (place) assert.ok(place.line >= 1 && place.line <= lineCount && place.column >= 1, JSON.stringify(place));
  }
  if (diagnostics.some(isError)) return;
  assert.equal(new Set(graph.names).size, graph.names.length);
  assert.ok([...graph.from, ...graph.to].every((node) => node >= 0 && node < graph.names.length));
  assert.ok(graph.weights.every((weight) => weight >= 0));
  assert.ok(graph.edgeLines.every((line) => line >= 1 && line <= lineCount));
  assert.ok([...graph.positions.values()].every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y)));
}

describe('a damaged file', () => {
  for (const { fileName, text } of samples) {
    it(`gives diagnostics or a sound graph: ${fileName}`, () => {
      let refused = 0;
      for (let seed = 1; seed <= MUTANTS; seed++) {
        const random = new Random(seed);
        let bytes: Buffer = Buffer.from(text);
        for (let count = 1 + random.below(4); count > 0; count--) bytes = mutated(bytes, random);
        const options = random.pick([
          { fileName },
          {},
          { fileName, weight: 'lanes' },
          { format: random.pick(FORMATS) },
        ]);
        try {
          const reading = readBytes(bytes, { ...options, positions: { content: bytes, isNamed: false } });
          assertSound(reading, bytes.toString('latin1').split(/\r\n?|\n/).length);
          if (reading.diagnostics.some(isError)) refused++;
        } catch (cause) {
          throw new Error(`Seed ${seed} fails: ${JSON.stringify([options, bytes.toString()])}`, { cause });
        }
      }
      assert.ok(refused > 0 && refused < MUTANTS);
    });
  }
});
