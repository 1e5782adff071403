import { FORMATS, type ReadOptions } from '../formats/format';
import { MAX_K, MAX_NODES } from '../graph/limits';
import { MARGIN_FORM, parseMargin } from '../graph/margin';
import { type Margin, MODES, REMOVALS } from '../graph/question';
import type { Overrides } from '../graph/resolve';
import { NAMINGS } from '../graph/terminals';
import { type ReportFormat, REPORTS } from '../report/reports';
import { usageError } from './exit';
import type { CommandLine } from './flags';

/** What the command line asks for, checked as far as it can be without the file. */
export interface Request {
  readonly file: string;
  readonly positionsFile?: string;
  readonly readOptions: ReadOptions;
  readonly overrides: Overrides;
  readonly timeoutSeconds?: number;
  readonly format: ReportFormat;
  readonly sides: boolean;
  readonly convert: boolean;
}

export function requestOf({ files, flags }: CommandLine): Request {
  if (files.length === 0) throw usageError('Name a file, or - for standard input.');
  if (files.length > 1) {
    throw usageError(`"${files[1]}" is one file too many. For several terminals, repeat -s or -t before each.`);
  }
  const conflict = conflictIn(flags);
  if (conflict) throw usageError(conflict);
  if (files[0] === '-' && flags.positions?.at(-1) === '-') {
    throw usageError('Standard input can hold the graph or the positions, but not both.');
  }
  return {
    file: files[0],
    positionsFile: flags.positions?.at(-1),
    readOptions: {
      format: flags.from?.map((value) => oneOf('--from', FORMATS, value)).at(-1),
      ends: flags.ends?.map(columnPair).at(-1),
      weight: flags.weight?.at(-1),
      unweighted: 'unweighted' in flags,
      nodeWeight: flags['node-weight']?.at(-1),
      undirected: 'undirected' in flags,
    },
    overrides: {
      sources: flags.source,
      sinks: flags.sink,
      anywhere: 'anywhere' in flags,
      names: flags.names?.map((value) => oneOf('--names', NAMINGS, value)).at(-1),
      k: flags.k?.map((value) => count('-k', MAX_K, value)).at(-1),
      mode: MODES.find((mode) => mode in flags),
      cutOff: flags['cut-off']?.map((value) => count('--cut-off', MAX_NODES, value)).at(-1),
      remove: flags.remove?.map((value) => oneOf('--remove', REMOVALS, value)).at(-1),
      within: flags.within?.map(margin).at(-1),
      force: flags.force?.map((value) => edgeId('--force', value)),
      forbid: flags.forbid?.map((value) => edgeId('--forbid', value)),
    },
    timeoutSeconds: flags.timeout?.map(seconds).at(-1),
    format: oneOf('--format', Object.keys(REPORTS) as ReportFormat[], flags.format?.at(-1) ?? 'table'),
    sides: 'sides' in flags,
    convert: 'convert' in flags,
  };
}

/** Why the flags cannot stand together, whatever the file says. */
function conflictIn(flags: CommandLine['flags']): string | undefined {
  const hasBothEnds = flags.source && flags.sink;
  if (flags.all && flags.minimal) return 'Choose either --all or --minimal.';
  if (flags.weight && flags.unweighted) return 'Choose either --weight or --unweighted.';
  if (flags.anywhere && hasBothEnds)
    return 'With both -s and -t, --anywhere has no end to open. Leave one of them out.';
  if (flags.anywhere && flags.all) return 'With --anywhere, only minimal cuts are listed. Leave out --all.';
  if (flags['cut-off'] && hasBothEnds) return '--cut-off needs an open end. Use --anywhere in place of -s or -t.';
  if (flags.convert && (flags.force || flags.forbid)) {
    return 'A .graph file cannot hold --force or --forbid. Leave them out with --convert.';
  }
  return undefined;
}

function oneOf<T extends string>(flag: string, choices: readonly T[], value: string): T {
  const choice = choices.find((each) => each === value.toLowerCase());
  if (choice === undefined) throw usageError(`${flag} takes one of ${choices.join(', ')}, not "${value}".`);
  return choice;
}

function count(flag: string, most: number, value: string): number {
  if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most) return Number(value);
  throw usageError(`${flag} takes a whole number from 1 to ${most}, not "${value}".`);
}

function margin(value: string): Margin {
  const parsed = parseMargin(value);
  if (parsed) return parsed;
  throw usageError(`"${value}" is not a margin. --within takes ${MARGIN_FORM}.`);
}

/** A heading that holds a comma can be given by its number. */
function columnPair(value: string): [string, string] {
  const [from, to, ...others] = value.split(',').map((column) => column.trim());
  if (from && to && others.length === 0) return [from, to];
  throw usageError(`--ends takes two columns, by heading or number, as in from,to or 2,3; not "${value}".`);
}

function edgeId(flag: string, value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw usageError(`${flag} takes the id of one edge, which is its number in the file, such as 3; not "${value}".`);
}

function seconds(value: string): number {
  if (/^[\d.]/.test(value) && Number(value) >= 0) return Number(value);
  throw usageError(`--timeout takes a number of seconds, such as 30 or 0.5, not "${value}".`);
}
