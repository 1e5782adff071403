import * as vscode from 'vscode';
import { COMPUTE_COMMAND } from '../manifest';

/** Gives a webview its page. Nothing of the user's is in it: that comes by message, and is set as text. */
export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri): void {
  const inExtension = (path: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, path);
  const url = (path: string): string => webview.asWebviewUri(inExtension(path)).toString();
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
    `connect-src ${webview.cspSource}`,
    'worker-src blob:',
    'img-src data: blob:',
  ];
  webview.options = {
    enableScripts: true,
    enableForms: false,
    // VS Code follows such a link itself, so it is the way on for a page whose extension host is gone.
    enableCommandUris: [COMPUTE_COMMAND],
    localResourceRoots: [inExtension('dist')],
  };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>K Best Cuts</title>
    <link rel="stylesheet" href="${url('dist/webview.css')}">
  </head>
  <body data-layout-worker="${url('dist/layoutWorker.js')}">
    <script nonce="${nonce}" src="${url('dist/webview.js')}"></script>
  </body>
</html>`;
}
