import * as vscode from 'vscode';
import {
  type FixableDiagnostic,
  hoverMarkdown,
  type ListedCut,
  type NamedMember,
  NOT_A_NODE,
  type Suggestion,
} from '../../language/languageService';
import { COMPUTE_COMMAND } from '../manifest';
import { toDiagnostic, toLocations, toRange, toTextEdits, toWorkspaceEdit } from './adapters';
import type { LanguageClient } from './languageClient';

/** The cuts that hold `member`, of those now listed in the document's panel. */
export type CutsHolding = (document: vscode.TextDocument, member: NamedMember) => Promise<readonly ListedCut[]>;

export function completionProvider(client: LanguageClient): vscode.CompletionItemProvider {
  return {
    async provideCompletionItems(document, position, token) {
      // VS Code asks once at the start of a word and filters by the keys that follow, so a late answer is still needed.
      const offset = document.offsetAt(position);
      const lineLength = (): number => document.lineAt(position.line).text.length;
      const lengthBefore = lineLength();
      const completion = await client.askWhile(
        () => !token.isCancellationRequested,
        document.getText(),
        'completion',
        offset,
      );
      if (!completion || position.line >= document.lineCount) return undefined;
      // If the next word has begun meanwhile, this list matches nothing. Given none, VS Code asks again.
      const typed = new vscode.Range(position, position.translate(0, Math.max(0, lineLength() - lengthBefore)));
      if (/\s/.test(document.getText(typed))) return undefined;
      const { start, end } = completion.span;
      const range = new vscode.Range(position.translate(0, start - offset), position.translate(0, end - offset));
      const items = completion.suggestions.map((suggestion) => toCompletionItem(suggestion, range));
      // The names were chosen for what is typed so far, so each further key needs a new list.
      return new vscode.CompletionList(items, true);
    },
  };
}

function toCompletionItem({ kind, text, filter, detail }: Suggestion, range: vscode.Range): vscode.CompletionItem {
  const itemKind = kind === 'node' ? vscode.CompletionItemKind.Variable : vscode.CompletionItemKind.Keyword;
  return { label: text, kind: itemKind, filterText: filter, detail, range };
}

export function hoverProvider(client: LanguageClient, cutsHolding: CutsHolding): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      const hover = await client.ask(document, 'hover', document.offsetAt(position));
      if (!hover) return undefined;
      const range = toRange(document, hover.span);
      const cuts = hover.member ? await cutsHolding(document, hover.member) : [];
      return new vscode.Hover(new vscode.MarkdownString(hoverMarkdown(hover, cuts)), range);
    },
  };
}

export function definitionProvider(client: LanguageClient): vscode.DefinitionProvider {
  return {
    provideDefinition: async (document, position) =>
      toLocations(document, await client.ask(document, 'definitions', document.offsetAt(position))),
  };
}

export function referenceProvider(client: LanguageClient): vscode.ReferenceProvider {
  return {
    provideReferences: async (document, position, { includeDeclaration }) =>
      toLocations(document, await client.ask(document, 'references', document.offsetAt(position), includeDeclaration)),
  };
}

/** VS Code shows the message of a rejection beside the name. */
export function renameProvider(client: LanguageClient): vscode.RenameProvider {
  return {
    async prepareRename(document, position) {
      const span = await client.ask(document, 'nodeAt', document.offsetAt(position));
      if (!span) throw new Error(NOT_A_NODE);
      return toRange(document, span);
    },
    async provideRenameEdits(document, position, newName) {
      const renaming = await client.ask(document, 'rename', document.offsetAt(position), newName);
      if (renaming && 'refusal' in renaming) throw new Error(renaming.refusal);
      return renaming && toWorkspaceEdit(document, renaming.edits);
    },
  };
}

export function formattingProvider(client: LanguageClient): vscode.DocumentFormattingEditProvider {
  return {
    provideDocumentFormattingEdits: async (document) => toTextEdits(document, await client.ask(document, 'format')),
  };
}

export function quickFixProvider(client: LanguageClient): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range) {
      const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
      const diagnostics = await client.ask(document, 'fixable', span);
      return diagnostics?.flatMap((diagnostic) => toQuickFixes(document, diagnostic));
    },
  };
}

function toQuickFixes(document: vscode.TextDocument, diagnostic: FixableDiagnostic): vscode.CodeAction[] {
  return diagnostic.fixes.map(({ title, edits }) => ({
    title,
    kind: vscode.CodeActionKind.QuickFix,
    edit: toWorkspaceEdit(document, edits),
    diagnostics: [toDiagnostic(diagnostic)],
    isPreferred: diagnostic.severity === 'error' && diagnostic.fixes.length === 1,
  }));
}

export const computeLensProvider: vscode.CodeLensProvider = {
  provideCodeLenses: ({ uri }) => [
    new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), {
      title: '$(play) Compute k best cuts',
      command: COMPUTE_COMMAND,
      arguments: [uri],
    }),
  ],
};
