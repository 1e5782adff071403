// What vsce runs before it packs: builds the extension, and writes the page that VS Code and the Marketplace show.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, installDependencies, readJson, root } from './lib/project.mjs';

const { repository, vsce } = readJson(join(root, 'package.json'));

/**
 * VS Code shows a picture that is on the web or inside the page, but not one that is a file of the extension.
 * The Marketplace takes only the first kind, which vsce links to once the manifest names a public repository.
 */
function picture(_, description, name) {
  if (!process.env.KCUTS_EMBED_PICTURES) return repository ? `![${description}](docs/${name})` : '';
  return `![${description}](data:image/png;base64,${readFileSync(join(root, 'docs', name), 'base64')})`;
}

installDependencies();
build();
const page = readFileSync(join(root, 'docs/marketplace.md'), 'utf8');
writeFileSync(join(root, vsce.readmePath), page.replace(/!\[(.*?)\]\((.*?\.png)\)/g, picture));
