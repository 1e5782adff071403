// Installs what the tests need and runs them: node scripts/test.mjs [PART [FILE...] [MOCHA FLAG...]]
import { provideServer } from './lib/codeServer.mjs';
import { build, installDependencies } from './lib/project.mjs';
import { Tally } from './lib/tally.mjs';
import { freshVsix } from './lib/vsix.mjs';

const [chosen, ...args] = process.argv.slice(2);

const MOCHA = ['node_modules/mocha/bin/mocha.js', '--fail-zero', '--forbid-only', '--forbid-pending'];
const TSC = 'node_modules/typescript/bin/tsc';

const namesFiles = args.some((arg) => arg.endsWith('.ts'));

/** Mocha adds the files on its command line to those in package.json, so it is kept from reading that. */
function mochaOn(folder) {
  const files = namesFiles ? [] : [`test/${folder}/*.test.ts`];
  return [...MOCHA, '--no-package', '--require', 'tsx/cjs', '--timeout', '600s', ...files, ...args];
}

async function prepareVSCode() {
  const { provideChromium } = await import('./lib/browser.mjs');
  provideChromium();
  provideServer();
  freshVsix();
}

/** What each part needs first, and Node's arguments for each of its checks. */
const parts = {
  lint: {
    checks: {
      ESLint: ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0', '.'],
      Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'],
    },
  },
  types: {
    checks: {
      Types: [TSC, '-p', '.'],
      'Types, without Node': [TSC, '-p', 'src'],
      'Types of the webview': [TSC, '-p', 'src/webview'],
    },
  },
  unit: {
    prepare: build,
    checks: { 'Unit and property tests': namesFiles ? mochaOn() : [...MOCHA, '--reporter', 'dot', ...args] },
  },
  host: { prepare: prepareVSCode, checks: { 'Extension host': ['scripts/hostTests.mjs', ...args] } },
  package: { prepare: prepareVSCode, checks: { Packages: mochaOn('package') } },
  browser: { prepare: prepareVSCode, checks: { 'VS Code in a browser': mochaOn('browser') } },
  versions: { prepare: prepareVSCode, checks: { 'Oldest and newest versions': mochaOn('versions') } },
  desktop: { checks: { 'Desktop VS Code': ['scripts/hostTests.mjs', '--desktop', ...args] } },
};

if (chosen !== undefined && !Object.hasOwn(parts, chosen)) {
  console.error(`There is no part "${chosen}". Choose one of: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

const tally = new Tally();

async function runParts(names, after) {
  for (const name of names) {
    for (const [title, command] of Object.entries(parts[name].checks)) await tally.check(title, command, after);
  }
}

installDependencies();
if (chosen) {
  await parts[chosen].prepare?.();
  await runParts([chosen]);
} else {
  await prepareVSCode();
  const others = runParts(['lint', 'types', 'unit', 'host', 'package']);
  // The browser's tests take as long as all the others, and use only the VSIX. They run beside them, unless nobody waits.
  if (process.env.CI) await others;
  await runParts(['browser'], process.env.CI ? undefined : others);
}
tally.finish();
