// The Chromium that the tests drive.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath, root, run } from './project.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Chromium's package, by the ID in /etc/os-release. */
const SYSTEM_PACKAGES = { debian: 'chromium', ubuntu: 'chromium-browser' };

/** A bare system has none. */
const FONTS = ['fonts-dejavu-core', 'fonts-liberation'];

/** The browser can reach this machine and nothing else. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** All that `provideChromium` asks of the system, so that a test can stand in for another one. */
const THIS_SYSTEM = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  osRelease: existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '',
  playwrightsPath: chromium.executablePath(),
  exists: existsSync,
  findOnPath,
  run,
  say: console.log,
};

export function launchBrowser() {
  return chromium.launch({ executablePath: provideChromium(), args: OFFLINE_FLAGS });
}

/** The path of a Chromium, which is installed first if there is none. */
export function provideChromium(system = THIS_SYSTEM) {
  return (
    system.env.CHROMIUM_PATH ||
    onPath(system) ||
    (system.exists(system.playwrightsPath) && system.playwrightsPath) ||
    installSystemPackage(system) ||
    download(system)
  );
}

/** Ubuntu's package only starts a snap, which a container cannot do, so each one is asked for its version. */
function onPath(system) {
  const works = (path) => {
    try {
      system.run(path, ['--version']);
      return true;
    } catch {
      return false;
    }
  };
  return NAMES.map((name) => system.findOnPath(name)).find((path) => path && works(path));
}

function systemPackage({ isRoot, osRelease }) {
  return isRoot ? SYSTEM_PACKAGES[/^ID="?(\w+)/m.exec(osRelease)?.[1]] : undefined;
}

function installSystemPackage(system) {
  const name = systemPackage(system);
  if (!name) return undefined;
  system.say(`Installing the system's package ${name}, for the tests…`);
  const options = { env: { ...system.env, DEBIAN_FRONTEND: 'noninteractive' } };
  const patient = ['-o', 'Acquire::Retries=3', '-o', 'DPkg::Lock::Timeout=300'];
  system.run('apt-get', [...patient, 'update'], options);
  system.run('apt-get', [...patient, 'install', '--yes', '--no-install-recommends', name, ...FONTS], options);
  return onPath(system);
}

function download(system) {
  system.say("Downloading Playwright's Chromium, for the tests. To use another, set CHROMIUM_PATH.");
  const libraries = systemPackage(system) ? ['--with-deps'] : [];
  const playwright = join(root, 'node_modules/playwright-core/cli.js');
  system.run(process.execPath, [playwright, 'install', ...libraries, '--no-shell', 'chromium'], { stdio: 'inherit' });
  return system.playwrightsPath;
}
