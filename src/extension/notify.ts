import * as vscode from 'vscode';

const CONFIRMATION_MILLISECONDS = 4000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A notification would turn a name such as `[a](command:x)` into a link, and knows no escapes. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function confirm(text: string): void {
  vscode.window.setStatusBarMessage(text, CONFIRMATION_MILLISECONDS);
}

/** Runs what the user asked for, and tells them if it fails. */
export async function reportingErrors(action: () => Promise<void> | void): Promise<void> {
  try {
    await action();
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
  }
}
