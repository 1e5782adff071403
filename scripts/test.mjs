// Installs what the tests need and runs them: node scripts/test.mjs [PART [FILE...] [MOCHA FLAG...]]
import { build, installDependencies } from './lib/project.mjs';
import { Tally } from './lib/tally.mjs';

const [part, ...args] = process.argv.slice(2);

const MOCHA = 'node_modules/mocha/bin/mocha.js';
const TSC = 'node_modules/typescript/bin/tsc';

/** Mocha adds the files on its command line to those in package.json, so it is kept from reading that. */
const MOCHA_ALONE = [MOCHA, '--no-package', '--require', 'tsx/cjs', '--fail-zero', '--timeout', '300s'];

/** Mocha on the files given, if any are, and otherwise as `whole` says. */
function mocha(whole) {
  return [...(args.some((arg) => arg.endsWith('.ts')) ? MOCHA_ALONE : whole), ...args];
}

const usualParts = {
  lint: {
    ESLint: ['node_modules/eslint/bin/eslint.js', '.'],
    Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'],
  },
  types: { Types: [TSC, '-p', '.'], 'Types of the webview': [TSC, '-p', 'src/webview'] },
  unit: { 'Unit and property tests': mocha([MOCHA, '--fail-zero', '--reporter', 'dot']) },
  host: { 'Extension host': ['scripts/hostTests.mjs', ...args] },
  browser: { 'VS Code in a browser': mocha([...MOCHA_ALONE, 'test/browser/*.test.ts']) },
  package: { Packages: mocha([...MOCHA_ALONE, 'test/package/*.test.ts']) },
};
const parts = { ...usualParts, desktop: { 'Desktop VS Code': ['scripts/hostTests.mjs', '--desktop', ...args] } };

if (part !== undefined && !Object.hasOwn(parts, part)) {
  console.error(`There is no part "${part}". Choose one of: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

installDependencies();
build();
const tally = new Tally();
for (const checks of part ? [parts[part]] : Object.values(usualParts)) {
  for (const [title, command] of Object.entries(checks)) await tally.check(title, command);
}
tally.finish();
