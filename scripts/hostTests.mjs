// Runs test/vscode inside a real extension host: node scripts/hostTests.mjs [--desktop] [FILE...]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { format, parseArgs } from 'node:util';
import { runTests } from '@vscode/test-electron';
import * as esbuild from 'esbuild';
import { launchBrowser } from './lib/browser.mjs';
import { build, root } from './lib/project.mjs';
import { scratchExamples } from './lib/scratch.mjs';
import { isWorkbenchNoise, startWorkbench } from './lib/workbench.mjs';

const DEADLINE_MINUTES = 15;

/** The folder is as deep as test/vscode, so a test's paths from `__dirname` still hold. */
async function compileSuite(files) {
  const outdir = join(root, '.vscode-test/suite');
  rmSync(outdir, { recursive: true, force: true });
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['test/support/vscodeSuite.ts', ...(files.length > 0 ? files : ['test/vscode/*.test.ts'])],
    entryNames: '[name]',
    outdir,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return join(outdir, 'vscodeSuite.js');
}

function runOnDesktop(paths) {
  return runTests({ ...paths, launchArgs: [scratchExamples(), '--disable-extensions', '--disable-workspace-trust'] });
}

function printLog(message) {
  if (!isWorkbenchNoise(message)) console.log(message);
}

async function runInBrowser(paths) {
  const [workbench, browser] = await Promise.all([startWorkbench(), launchBrowser()]);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(DEADLINE_MINUTES * 60_000);
    let finish;
    const exitCode = new Promise((resolve, reject) => {
      finish = resolve;
      const giveUp = () => reject(new Error(`The suite did not end within ${DEADLINE_MINUTES} minutes.`));
      setTimeout(giveUp, DEADLINE_MINUTES * 60_000).unref();
    });
    await page.exposeFunction('codeAutomationExit', finish);
    await page.exposeFunction('codeAutomationLog', (_level, args) => printLog(format(...args)));
    await page.goto(workbench.url(scratchExamples(), paths));
    return await exitCode;
  } finally {
    await browser.close();
    workbench.stop();
  }
}

const { values, positionals } = parseArgs({ options: { desktop: { type: 'boolean' } }, allowPositionals: true });
build();
const paths = { extensionDevelopmentPath: root, extensionTestsPath: await compileSuite(positionals) };
process.exitCode = await (values.desktop ? runOnDesktop(paths) : runInBrowser(paths));
