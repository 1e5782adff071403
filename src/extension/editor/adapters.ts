// From the plain data of src/language to VS Code's classes.

import * as vscode from 'vscode';
import type { Diagnostic, Place } from '../../graph/diagnostic';
import type { Span, TextEdit } from '../../language/languageService';

const SEVERITIES: Record<Diagnostic['severity'], vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export function toRange(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function rangeOfPlace({ line, column, length }: Place): vscode.Range {
  const start = new vscode.Position(Math.max(0, line - 1), Math.max(0, column - 1));
  return new vscode.Range(start, start.translate(0, length));
}

export function toLocations(document: vscode.TextDocument, spans: readonly Span[] = []): vscode.Location[] {
  return spans.map((span) => new vscode.Location(document.uri, toRange(document, span)));
}

export function toTextEdits(document: vscode.TextDocument, edits: readonly TextEdit[] = []): vscode.TextEdit[] {
  return edits.map((edit) => new vscode.TextEdit(toRange(document, edit), edit.text));
}

export function toWorkspaceEdit(document: vscode.TextDocument, edits: readonly TextEdit[]): vscode.WorkspaceEdit {
  const workspaceEdit = new vscode.WorkspaceEdit();
  workspaceEdit.set(document.uri, toTextEdits(document, edits));
  return workspaceEdit;
}

/** What concerns the whole file is shown at its start. */
export function toDiagnostic({ severity, code, message, place }: Diagnostic): vscode.Diagnostic {
  const range = rangeOfPlace(place ?? { line: 1, column: 1, length: 0 });
  return Object.assign(new vscode.Diagnostic(range, message, SEVERITIES[severity]), { code, source: 'graph' });
}
