import { detectFormat } from '../formats/detect';
import { readText } from '../formats/read';
import type { Diagnostic } from '../graph/diagnostic';
import { Analysis } from '../language/analysis';
import { check, fixableAt } from '../language/features/check';
import { complete, type Completion } from '../language/features/completion';
import { format } from '../language/features/format';
import { hover, type Hover } from '../language/features/hover';
import { definitions, references } from '../language/features/navigation';
import { rename, type Renaming } from '../language/features/rename';
import { type FixableDiagnostic, type Span, type TextEdit, withoutFixes } from '../language/text';

/** What the editor can ask about one text. */
export interface Features {
  diagnostics(): Diagnostic[];
  fixable(span: Span): FixableDiagnostic[];
  completion(offset: number): Completion | undefined;
  hover(offset: number): Hover | undefined;
  definitions(offset: number): Span[];
  references(offset: number, includeDeclarations: boolean): Span[];
  nodeAt(offset: number): Span | undefined;
  rename(offset: number, name: string): Renaming | undefined;
  format(): TextEdit[];
}

export interface Request<Name extends keyof Features = keyof Features> {
  /** Left out when it is the text of the last request. */
  readonly text?: string;
  readonly feature: Name;
  readonly parameters: Parameters<Features[Name]>;
}

export interface LanguageApi {
  ask(request: Request): unknown;
}

export function featuresOf(text: string): Features {
  const format = detectFormat(text, '.graph');
  return format === 'graph' ? languageFeatures(text) : foreignFeatures(readText(text, { format }).diagnostics);
}

function languageFeatures(text: string): Features {
  const analysis = new Analysis(text);
  let known: FixableDiagnostic[] | undefined;
  const checked = (): FixableDiagnostic[] => (known ??= check(analysis));
  return {
    diagnostics: () => checked().map(withoutFixes),
    fixable: (span) => fixableAt(analysis, checked(), span),
    completion: (offset) => complete(analysis, offset),
    hover: (offset) => hover(analysis, offset),
    definitions: (offset) => definitions(analysis, offset),
    references: (offset, includeDeclarations) => references(analysis, offset, includeDeclarations),
    nodeAt: (offset) => analysis.nodeAt(offset),
    rename: (offset, name) => rename(analysis, offset, name),
    format: () => format(analysis),
  };
}

/** A `.graph` file in another format, most often METIS, gets its own reader's errors and is otherwise left alone. */
function foreignFeatures(diagnostics: readonly Diagnostic[]): Features {
  return {
    diagnostics: () => diagnostics.filter(({ severity }) => severity !== 'note'),
    fixable: () => [],
    completion: () => undefined,
    hover: () => undefined,
    definitions: () => [],
    references: () => [],
    nodeAt: () => undefined,
    rename: () => undefined,
    format: () => [],
  };
}
