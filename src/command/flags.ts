import { parseArgs } from 'node:util';
import { closest } from 'fastest-levenshtein';
import { usageError } from './exit';

const FLAGS = {
  k: { type: 'string', short: 'k' },
  source: { type: 'string', short: 's' },
  sink: { type: 'string', short: 't' },
  anywhere: { type: 'boolean' },
  names: { type: 'string' },
  'cut-off': { type: 'string' },
  remove: { type: 'string' },
  within: { type: 'string' },
  all: { type: 'boolean' },
  minimal: { type: 'boolean' },
  force: { type: 'string' },
  forbid: { type: 'string' },
  timeout: { type: 'string' },
  from: { type: 'string' },
  weight: { type: 'string' },
  unweighted: { type: 'boolean' },
  'node-weight': { type: 'string' },
  ends: { type: 'string' },
  positions: { type: 'string' },
  undirected: { type: 'boolean' },
  format: { type: 'string' },
  sides: { type: 'boolean' },
  convert: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** Words that people try which are no slip of the finger. */
const SYNONYMS = new Map([
  ['target', 'sink'],
  ['json', 'format json'],
  ['csv', 'format csv'],
  ['geojson', 'format geojson'],
  ['protect', 'forbid'],
  ['global', 'anywhere'],
  ['margin', 'within'],
]);

type Flag = keyof typeof FLAGS;

export interface CommandLine {
  readonly files: readonly string[];
  /** For each flag that is given, its values in order. */
  readonly flags: Partial<Record<Flag, string[]>>;
}

/** Node's strict parser would do, but its messages speak to programmers, and it refuses a node named `-1`. */
export function splitCommandLine(args: readonly string[]): CommandLine {
  const { tokens, positionals } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const flags: CommandLine['flags'] = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!isFlag(name)) throw usageError(`There is no flag ${rawName}.${suggestionFor(name)}`);
    if (FLAGS[name].type === 'boolean') {
      if (value !== undefined) throw usageError(`${rawName} takes no value.`);
    } else if (value === undefined || (!inlineValue && /^--|^-[ksth]$/.test(value))) {
      throw usageError(`${rawName} needs a value.`);
    }
    (flags[name] ??= []).push(value ?? '');
  }
  return { files: positionals, flags };
}

function isFlag(name: string): name is Flag {
  return Object.hasOwn(FLAGS, name);
}

function suggestionFor(name: string): string {
  if (name.length === 1) return '';
  const longFlags = Object.keys(FLAGS).filter((flag) => flag.length > 1);
  return ` Did you mean --${SYNONYMS.get(name) ?? closest(name, longFlags)}?`;
}
