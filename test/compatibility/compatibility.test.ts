// What users' files and programs rely on. If one of these fails, mend the change, not the fixture.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { contributes } from '../../package.json';
import { FORMATS } from '../../src/formats/format';
import * as library from '../../src/index';
import { KEYWORDS } from '../../src/language/syntax/keywords';
import { REPORTS } from '../../src/report/reports';
import published from '../fixtures/public-names.json';
import { kcuts } from '../support/kcuts';

const fixture = (name: string): string => join(__dirname, '../fixtures', name);

function assertKept(names: readonly string[], present: readonly string[]): void {
  assert.deepEqual(
    names.filter((name) => !present.includes(name)),
    [],
  );
}

describe('compatibility', () => {
  it('answers a file that uses every statement as the first release did', () => {
    const { stdout } = kcuts([fixture('every-statement.graph'), '--format', 'json', '--sides']);
    assert.deepEqual(JSON.parse(stdout), JSON.parse(readFileSync(fixture('every-statement.json'), 'utf8')));
  });

  it('answers a file with an open end in the same fields', () => {
    const { stdout } = kcuts([fixture('open-end.graph'), '--format', 'json', '--sides', '--forbid', '3']);
    assert.deepEqual(JSON.parse(stdout), JSON.parse(readFileSync(fixture('open-end.json'), 'utf8')));
  });

  it('takes every flag, and has it in the help', () => {
    for (const flag of published.flags) assert.equal(kcuts([flag, 'value', '--help']).status, 0, flag);
    assertKept(published.flags, kcuts(['--help']).stdout.split(/[\s,]+/));
  });

  it('reads every format by its name', () => assertKept(published.formats, FORMATS));

  it('writes every report, and knows every keyword', () => {
    assertKept(published.reports, Object.keys(REPORTS));
    assertKept(published.keywords, [...KEYWORDS.keys()]);
  });

  it("knows each of the library's options, as its refusal of a wrong value shows", () => {
    const refuses = (option: string, call: (options: object) => unknown): void =>
      assert.throws(() => call({ [option]: null }), { message: new RegExp(`^options\\.${option} must be`) });
    for (const option of published.readOptions) refuses(option, (options) => library.readGraph('s -> t', options));
    for (const option of published.searchOptions)
      refuses(option, (options) => library.kBestCuts({ edges: [] }, options));
  });

  it('exports the library, and nothing else', () => assert.deepEqual(Object.keys(library).sort(), published.exports));

  it("keeps the extension's commands and settings", () => {
    assertKept(
      published.commands,
      contributes.commands.map(({ command }) => command),
    );
    assertKept(published.settings, Object.keys(contributes.configuration.properties));
  });
});
