import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src` that each folder may import. docs/architecture.md gives the reasons. */
const mayImport = {
  graph: [],
  flow: ['graph'],
  cuts: ['graph', 'flow'],
  language: ['graph'],
  formats: ['graph', 'language'],
  report: ['graph'],
  scene: ['graph'],
  library: ['graph', 'cuts', 'formats', 'report'],
  command: ['graph', 'cuts', 'formats', 'language', 'report'],
  layout: ['graph', 'scene'],
  protocol: ['graph', 'formats', 'scene'],
  session: ['graph', 'cuts', 'formats', 'language', 'report', 'scene', 'protocol'],
  threads: ['graph', 'formats', 'language', 'layout', 'protocol', 'session'],
  extension: ['graph', 'formats', 'language', 'report', 'protocol', 'session', 'threads'],
  webview: ['graph', 'scene', 'layout', 'protocol'],
};

function boundaryOf(folder) {
  const barred = Object.keys(mayImport).filter((other) => other !== folder && !mayImport[folder].includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: `src/${folder} must not know that folder.` },
  ];
  const paths = folder === 'extension' ? [] : [{ name: 'vscode', message: 'Only src/extension may import vscode.' }];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
}

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['scripts/**', 'test/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.keys(mayImport).map(boundaryOf),
);
