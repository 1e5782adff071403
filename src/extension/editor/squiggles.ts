import * as vscode from 'vscode';
import type { Diagnostic } from '../../graph/diagnostic';
import { LANGUAGE_ID } from '../manifest';
import { toDiagnostic } from './adapters';
import type { LanguageClient } from './languageClient';

/** How long typing must pause before a document is checked. */
const PAUSE_MS = 200;

/** Keeps the diagnostics of every open `.graph` document up to date. */
export class Squiggles implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection(LANGUAGE_ID);
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document, 0)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.schedule(document, PAUSE_MS)),
    vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
  );

  constructor(private readonly client: LanguageClient) {
    for (const document of vscode.workspace.textDocuments) this.schedule(document, 0);
  }

  dispose(): void {
    for (const document of this.timers.keys()) this.forget(document);
    this.listeners.dispose();
    this.collection.dispose();
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    // The old side of a comparison is not for mending.
    if (document.languageId !== LANGUAGE_ID || document.uri.scheme === 'git') return;
    clearTimeout(this.timers.get(document));
    this.timers.set(
      document,
      setTimeout(() => void this.refresh(document), delay),
    );
  }

  /** A document also closes when its language is changed. */
  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.timers.get(document));
    if (this.timers.delete(document)) this.collection.delete(document.uri);
  }

  private async refresh(document: vscode.TextDocument): Promise<void> {
    const diagnostics = await this.client.ask(document, 'diagnostics').catch((error: Error) => [unchecked(error)]);
    if (diagnostics && this.timers.has(document)) this.collection.set(document.uri, diagnostics.map(toDiagnostic));
  }
}

function unchecked({ message }: Error): Diagnostic {
  return { severity: 'warning', code: 'unchecked', message: `This file could not be checked for errors. ${message}` };
}
