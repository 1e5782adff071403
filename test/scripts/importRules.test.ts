import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { importRules } from '../../scripts/lib/importRules.mjs';
import { root } from '../../scripts/lib/project.mjs';

/** What the rules say if that file of src had this text, and only these folders might be imported. */
function complaints(file: string, text: string, mayImport: Record<string, string[]>): string[] {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { imports: importRules },
    rules: { 'imports/layers': ['error', mayImport], 'imports/no-circle': 'error' },
  } as Linter.Config;
  return new Linter({ cwd: root }).verify(text, config, join(root, 'src', file)).map(({ message }) => message);
}

describe('the rules for imports', () => {
  it('allow a folder only what it is given, types too', () => {
    const text = "import type { Graph } from '../../graph/graph';";
    assert.deepEqual(complaints('protocol/deep/new.ts', text, { protocol: ['graph'] }), []);
    assert.deepEqual(complaints('protocol/deep/new.ts', text, { protocol: [] }), [
      'src/protocol must not know src/graph.',
    ]);
  });

  it('refuse a folder that has no place', () => {
    assert.match(complaints('misc/new.ts', "import 'valibot';", {})[0], /Give src\/misc its place/);
  });

  it('keep vscode to the extension', () => {
    const folders = { cuts: [], extension: [] };
    assert.match(complaints('cuts/new.ts', "import 'vscode';", folders)[0], /Only src\/extension/);
    assert.deepEqual(complaints('extension/new.ts', "import 'vscode';", folders), []);
  });

  it('find a circle, of types too', () => {
    const [complaint] = complaints('graph/graph.ts', "import type {} from './builder';", { graph: [] });
    assert.equal(complaint, 'A circle of imports: graph/graph.ts → graph/builder.ts → graph/graph.ts.');
  });

  it('are given folders that import only those listed before them', async () => {
    const { mayImport } = await import('../../eslint.config.mjs');
    const folders = Object.keys(mayImport);
    for (const [index, folder] of folders.entries()) {
      const later = mayImport[folder].filter((other: string) => !folders.slice(0, index).includes(other));
      assert.deepEqual(later, [], folder);
    }
  });
});
