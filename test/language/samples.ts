// Random valid files, written in all the ways that the language allows, each with what it means.

import { quote, writeName } from '../../src/language/syntax/names';
import { Random } from '../support/random';

const NAMES = [
  ...['a', 'b', 's', 't', 'pump-a', '1', '2.5', '1e3', 'Zürich', '서울', '//', 'x:y/z'],
  ...['source', 'sink', 'node', 'k', 'at', 'inf', 'all', 'within', 'remove', 'cut-off'],
  ...['', 'Old Town', 'a -> b', '# c', 'q"q', 'back\\', 'two\nlines', '-', 'a,b', '%', '*'],
];
const WEIGHTS = Object.entries({ '0': '0', '2.50': '2.5', '.5': '0.5', '1E-2': '0.01', Inf: 'inf', '∞': 'inf' });
const SETTINGS = [
  ...['k 3', 'K\t03', 'cuts minimal', 'Cuts  MINIMAL', 'cut-off 2', 'Cut-Off 2e0'],
  ...['remove both', 'REMOVE Both', 'within 2.5%', 'Within 2.50 %'],
];
const BLANKS = [' ', ' ', '  ', '\t', '\u00a0'];

export interface Sample {
  readonly text: string;
  /** The edges, as `meaningOf` gives them. */
  readonly edges: readonly string[];
}

export function randomName(random: Random): string {
  return random.pick(NAMES);
}

/** Calls `test` with the samples of the seeds from 1 to `count`. */
export function forEachSample(count: number, test: (sample: Sample, random: Random) => void): void {
  for (let seed = 1; seed <= count; seed++) {
    const random = new Random(seed);
    const sample = new SampleWriter(random).write();
    try {
      test(sample, random);
    } catch (cause) {
      throw new Error(`Seed ${seed} fails: ${JSON.stringify(sample.text)}`, { cause });
    }
  }
}

class SampleWriter {
  private readonly edges: string[] = [];
  private readonly declared = new Set<string>();

  constructor(private readonly random: Random) {}

  write(): Sample {
    const { random } = this;
    const lines = Array.from({ length: 1 + random.below(10) }, () => {
      const comment = random.pick(['', '', '#', ' # x -> "y ']);
      return this.maybeBlank() + this.statement() + this.maybeBlank() + comment;
    });
    return { text: lines.join(random.pick(['\n', '\r\n', '\r'])), edges: this.edges };
  }

  private statement(): string {
    const { random } = this;
    const kind = random.pick(['edge', 'edge', 'edge', 'edge', 'node', 'terminal', 'setting', 'blank']);
    if (kind === 'edge') return this.chain();
    if (kind === 'node') return this.node();
    if (kind === 'setting') return random.pick(SETTINGS);
    if (kind === 'blank') return '';
    const names = Array.from({ length: 1 + random.below(2) }, () => this.spell(randomName(random)));
    return this.words(
      random.pick(['source', 'SINK', 'Target']),
      names.join(`${this.maybeBlank()},${this.maybeBlank()}`),
    );
  }

  private chain(): string {
    const { random } = this;
    const [weight, value] = random.pick([['', '1'], ...WEIGHTS]);
    const label = random.pick([undefined, undefined, randomName(random)]);
    let from = randomName(random);
    let chain = this.spell(from);
    for (let left = 1 + random.below(3); left > 0; left--) {
      const [arrow, to] = [random.pick(['->', '--', '→']), randomName(random)];
      chain += this.maybeBlank() + arrow + this.maybeBlank() + this.spell(to);
      this.edges.push(
        `<${from}> ${arrow.replace('→', '->')} <${to}> ${value}${label === undefined ? '' : ` '${label}'`}`,
      );
      from = to;
    }
    return this.words(chain, weight, label === undefined ? '' : quote(label));
  }

  private node(): string {
    const { random } = this;
    const name = randomName(random);
    const details = [random.pick(['', random.pick(WEIGHTS)[0]]), random.pick(['', 'at 1 -2.5', 'AT -1e2 0'])];
    const isNew = !this.declared.has(name);
    this.declared.add(name);
    return this.words('node', this.spell(name), ...(isNew ? details : []));
  }

  private spell(name: string): string {
    const bare = writeName(name);
    return this.random.pick([bare, bare, bare.normalize('NFD'), quote(name), `“${quote(name).slice(1, -1)}”`]);
  }

  /** A quote needs no blank beside it. */
  private words(...words: string[]): string {
    return words
      .filter((word) => word !== '')
      .reduce((left, right) => {
        const mayTouch = /["”]$/.test(left) || /^["“]/.test(right);
        return left + (mayTouch ? this.maybeBlank() : this.random.pick(BLANKS)) + right;
      });
  }

  private maybeBlank(): string {
    return this.random.pick(['', '', '', ...BLANKS]);
  }
}
