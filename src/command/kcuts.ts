import { version } from '../../package.json';
import { convert } from '../formats/convert';
import { type Diagnostic, isError } from '../graph/diagnostic';
import type { Role } from '../graph/question';
import { resolveQuestion } from '../graph/resolve';
import { ExitCode, reasonOf, Refusal } from './exit';
import { splitCommandLine } from './flags';
import { HELP } from './help';
import { inputError, located, readInput } from './input';
import { listCuts } from './listCuts';
import { requestOf } from './request';
import { Screen } from './screen';

const NO_NODES: Diagnostic = {
  severity: 'error',
  code: 'empty',
  message: 'The graph is empty: it has no edges and no nodes.',
};

const NO_POSITIONS: Diagnostic = {
  severity: 'error',
  code: 'no-positions',
  message:
    'GeoJSON needs the positions of the nodes, and this file gives none. Name a table of them with --positions FILE.',
};

/** Runs the command, and returns its exit code. It never throws. */
export function kcuts(args: readonly string[]): number {
  const screen = new Screen();
  try {
    const exitCode = run(args, screen);
    screen.flush();
    return exitCode;
  } catch (error) {
    const refusal =
      error instanceof Refusal ? error : new Refusal(ExitCode.badInput, [`kcuts: Failed: ${reasonOf(error)}`]);
    screen.tell(refusal.lines);
    return refusal.exitCode;
  }
}

function run(args: readonly string[], screen: Screen): number {
  const commandLine = splitCommandLine(args);
  if (commandLine.flags.help || commandLine.flags.version) {
    screen.print(commandLine.flags.help ? HELP : `${version}\n`);
    return ExitCode.answered;
  }
  const request = requestOf(commandLine);
  const tell = (diagnostics: readonly Diagnostic[]): void =>
    screen.tell(diagnostics.map((diagnostic) => located(request.file, diagnostic)));

  const reading = readInput(request);
  tell(reading.diagnostics);
  if (reading.diagnostics.some(isError)) return ExitCode.badInput;
  const { graph, sources, sinks } = reading;
  if (graph.names.length + sources.length + sinks.length === 0) throw inputError(request.file, NO_NODES);

  const { question, k, errors, warnings } = resolveQuestion(reading, request.overrides, howToGive);
  tell(warnings);
  if (request.convert) {
    const conversion = convert(reading, request.overrides);
    if ('errors' in conversion) tell(conversion.errors);
    else for (const piece of conversion.pieces) screen.print(piece);
    return 'errors' in conversion ? ExitCode.badInput : ExitCode.answered;
  }
  tell(errors);
  if (!question) return ExitCode.badInput;
  if (request.format === 'geojson' && graph.positions.size === 0) throw inputError(request.file, NO_POSITIONS);
  return listCuts({ graph, question, k, diagnostics: [...reading.diagnostics, ...warnings] }, request, screen);
}

function howToGive(role: Role): string {
  return `Name one with ${role === 'source' ? '-s' : '-t'} NAME (or --${role} NAME), or let any node do with --anywhere.`;
}
