import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

/** What an extension host calls, on the desktop and in the browser alike. The compiled tests lie beside this file. */
export function run(): Promise<void> {
  const mocha = new Mocha({ timeout: 120_000, color: false, failZero: true, forbidOnly: true });
  for (const name of readdirSync(__dirname).sort()) {
    if (name.endsWith('.test.js')) mocha.addFile(join(__dirname, name));
  }
  return new Promise((resolve, reject) => {
    mocha.run((failures) => (failures === 0 ? resolve() : reject(new Error('The suite has failures.'))));
  });
}
