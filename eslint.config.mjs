import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/lib/importRules.mjs';

/** The folders of `src` that each may import: only ones above it in this list. docs/architecture.md gives the reasons. */
export const mayImport = {
  graph: [],
  flow: ['graph'],
  cuts: ['graph', 'flow'],
  language: ['graph'],
  formats: ['graph', 'language'],
  report: ['graph'],
  library: ['graph', 'cuts', 'formats', 'report'],
  command: ['graph', 'cuts', 'formats', 'language', 'report'],
  protocol: ['graph', 'formats'],
  scene: ['graph', 'protocol'],
  layout: ['graph'],
  session: ['graph', 'cuts', 'formats', 'language', 'report', 'protocol'],
  threads: ['graph', 'formats', 'language', 'protocol', 'session'],
  extension: ['graph', 'formats', 'language', 'report', 'protocol', 'session', 'threads'],
  webview: ['graph', 'scene', 'layout', 'protocol'],
  'index.ts': ['library'],
  'cli.ts': ['command'],
};

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  { files: ['scripts/**', 'test/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    plugins: { imports: importRules },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'imports/layers': ['error', mayImport],
      'imports/no-circle': 'error',
    },
  },
);
