// Branches of the scripts that this system may never take, each reached by standing in for the system that does.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { provideChromium } from '../../scripts/lib/browser.mjs';
import { findOnPath, root, run } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';
import { commitAll, fakeProgram } from '../support/programs';

describe("the tests' browser", () => {
  interface System {
    env?: Record<string, string>;
    isRoot?: boolean;
    id?: string;
    /** The programs on the PATH, before and after an installation. One named chromium-browser does not start. */
    before?: string[];
    after?: string[];
    isDownloaded?: boolean;
  }

  /** The path that is chosen, and the installations that were started for it. */
  function provided({ env = {}, isRoot = false, id = '', before = [], after = [], isDownloaded }: System): string[] {
    const installations: string[] = [];
    const path = provideChromium({
      env,
      isRoot,
      osRelease: `NAME="A system"\nVERSION_ID="12"\nID=${id}\n`,
      playwrightsPath: 'downloaded',
      exists: () => isDownloaded,
      findOnPath: (name: string) => (installations.length > 0 ? after : before).find((each) => each === name),
      say() {},
      run(command: string, args: string[]) {
        if (command === 'chromium-browser') throw new Error('It needs a snap.');
        if (!args.includes('install')) return;
        const wanted = args.filter((arg) => /^chromium|with-deps/.test(arg));
        installations.push([command === 'apt-get' ? command : 'playwright', ...wanted].join(' '));
      },
    });
    return [path, ...installations];
  }

  const cases: [string, System, string[]][] = [
    ['is the one in CHROMIUM_PATH', { env: { CHROMIUM_PATH: 'mine' }, before: ['chromium'] }, ['mine']],
    ['is else one on the PATH that starts', { before: ['chromium-browser', 'google-chrome'] }, ['google-chrome']],
    ["is Debian's, for root", { isRoot: true, id: 'debian', after: ['chromium'] }, ['chromium', 'apt-get chromium']],
    [
      "is Playwright's where Ubuntu's does not start",
      { isRoot: true, id: 'ubuntu', after: ['chromium-browser'] },
      ['downloaded', 'apt-get chromium-browser', 'playwright --with-deps chromium'],
    ],
    ["is Playwright's for other users", { id: 'debian' }, ['downloaded', 'playwright chromium']],
    ["is Playwright's on other systems", { isRoot: true, id: '"fedora"' }, ['downloaded', 'playwright chromium']],
    ['is downloaded only once', { isDownloaded: true }, ['downloaded']],
  ];
  for (const [title, system, expected] of cases) it(title, () => assert.deepEqual(provided(system), expected));
});

describe('the scripts, as on Windows', () => {
  it('find a program by its .cmd file', () => {
    const PATH = scratchFolder();
    fakeProgram(PATH, 'code', '');
    assert.equal(basename(findOnPath('code', { platform: 'win32', env: { PATH } })), 'code.cmd');
  });

  it('pass any path through the shell that a .cmd file needs', () => {
    const folder = scratchFolder();
    fakeProgram(folder, 'show', 'console.log(JSON.stringify(process.argv.slice(2)));');
    // On Unix the shell is sh, which reads these quotes as cmd does.
    if (process.platform !== 'win32') cpSync(join(folder, 'show'), join(folder, 'show.cmd'));
    const args = ['my nets & (more) #1', 'C:\\', 'C:\\Program Files\\net.graph', ''];
    assert.deepEqual(JSON.parse(run(join(folder, 'show.cmd'), args)), args);
  });
});

describe('a clone with core.autocrlf=true', () => {
  it('has the same bytes as any other', () => {
    const [origin, clone] = [scratchFolder(), scratchFolder()];
    const files = { 'a.ts': 'a\nb\n', 'examples/a.graph': 'a\nb\n', 'test/fixtures/windows.graph': 'a\r\nb\r\n' };
    cpSync(join(root, '.gitattributes'), join(origin, '.gitattributes'));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(join(origin, path, '..'), { recursive: true });
      writeFileSync(join(origin, path), text);
    }
    commitAll(origin);
    run('git', ['clone', '--config', 'core.autocrlf=true', origin, clone]);
    for (const [path, text] of Object.entries(files)) assert.equal(readFileSync(join(clone, path), 'utf8'), text);
  });
});
