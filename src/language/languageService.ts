// The `.graph` language, as the editor and the panel use it. `syntax/` reads and writes the text.
// `features/` has one file for each thing that the editor can do, as pure functions of one parse.

import type { Diagnostic } from '../graph/diagnostic';
import { Analysis } from './features/analysis';
import { check, fixableAt } from './features/check';
import { complete, type Completion } from './features/completion';
import { format } from './features/formatting';
import { hover, type Hover } from './features/hover';
import { definitions, references } from './features/navigation';
import { rename, type Renaming } from './features/rename';
import { type FixableDiagnostic, type Span, type TextEdit, withoutFixes } from './syntax/spans';

export type { Suggestion } from './features/completion';
export { hoverMarkdown, type ListedCut, type NamedMember } from './features/hover';
export { NOT_A_NODE } from './features/rename';
export { saveQuestion } from './features/saveQuestion';
export { TEMPLATE } from './features/template';
export type { FixableDiagnostic, Span, TextEdit } from './syntax/spans';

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

export function languageFeatures(text: string): Features {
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
export function foreignFeatures(diagnostics: readonly Diagnostic[]): Features {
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
