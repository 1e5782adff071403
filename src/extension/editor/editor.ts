import * as vscode from 'vscode';
import { TEMPLATE } from '../../language/languageService';
import { LANGUAGE_ID } from '../manifest';
import type { Platform } from '../platform/platform';
import { LanguageClient } from './languageClient';
import * as providers from './providers';
import { Squiggles } from './squiggles';

/** Gives `.graph` documents their squiggles and editing features, and adds the "New graph" command. */
export function registerEditor(platform: Platform, cutsHolding: providers.CutsHolding): vscode.Disposable {
  const { languages } = vscode;
  const client = new LanguageClient(platform.thread('languageWorker.js'));
  return vscode.Disposable.from(
    client,
    new Squiggles(client),
    languages.registerCompletionItemProvider(LANGUAGE_ID, providers.completionProvider(client), '"'),
    languages.registerHoverProvider(LANGUAGE_ID, providers.hoverProvider(client, cutsHolding)),
    languages.registerDefinitionProvider(LANGUAGE_ID, providers.definitionProvider(client)),
    languages.registerReferenceProvider(LANGUAGE_ID, providers.referenceProvider(client)),
    languages.registerRenameProvider(LANGUAGE_ID, providers.renameProvider(client)),
    languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, providers.formattingProvider(client)),
    languages.registerCodeActionsProvider(LANGUAGE_ID, providers.quickFixProvider(client), {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    languages.registerCodeLensProvider(LANGUAGE_ID, providers.computeLensProvider),
    vscode.commands.registerCommand('kBestCuts.newGraph', openTemplate),
  );
}

async function openTemplate(): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content: TEMPLATE });
  await vscode.window.showTextDocument(document);
}
