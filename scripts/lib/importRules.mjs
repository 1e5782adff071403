// ESLint rules for the imports of src. Both count imports of types too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import typescript from 'typescript';
import { root } from './project.mjs';

const partsOf = (file) => relative(join(root, 'src'), file).split(sep);

/** The TypeScript file that `name` means in `file`, if it is one of ours. */
function resolveImport(file, name) {
  if (!name.startsWith('.')) return undefined;
  const path = join(dirname(file), name);
  return [`${path}.ts`, join(path, 'index.ts'), path.replace(/\.js$/, '.ts')].find(
    (each) => each.endsWith('.ts') && existsSync(each),
  );
}

function importsIn(text) {
  return typescript.preProcessFile(text, true, true).importedFiles;
}

/** Makes a rule from a function that says what is wrong with one import, if anything is. */
function ruleOnImports(faultOf) {
  return {
    meta: { schema: false },
    create: (context) => ({
      Program() {
        for (const { fileName, pos } of importsIn(context.sourceCode.text)) {
          const message = faultOf(context.filename, fileName, ...context.options);
          if (message) context.report({ loc: context.sourceCode.getLocFromIndex(pos), message });
        }
      },
    }),
  };
}

function faultOfLayer(file, name, mayImport) {
  const [folder] = partsOf(file);
  if (!Object.hasOwn(mayImport, folder)) return `Give src/${folder} its place in eslint.config.mjs.`;
  if (name === 'vscode' && folder !== 'extension') return 'Only src/extension may import vscode.';
  const target = resolveImport(file, name);
  // Packages, style sheets and the manifest belong to no folder.
  if (!target) return undefined;
  const [other] = partsOf(target);
  if (other !== folder && !mayImport[folder].includes(other)) return `src/${folder} must not know src/${other}.`;
  return undefined;
}

/** By file, with its text, since an editor keeps ESLint running while files change. */
const knownImports = new Map();

function importedFiles(file) {
  const text = readFileSync(file, 'utf8');
  if (knownImports.get(file)?.text !== text) {
    const files = importsIn(text).flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
    knownImports.set(file, { text, files });
  }
  return knownImports.get(file).files;
}

/** A breadth-first search from the imported file, for a way back. */
function faultOfCircle(file, name) {
  const start = resolveImport(file, name);
  if (!start) return undefined;
  const wayTo = new Map([[start, [file, start]]]);
  for (const [reached, way] of wayTo) {
    if (reached === file) return `A circle of imports: ${way.map((each) => partsOf(each).join('/')).join(' → ')}.`;
    for (const next of importedFiles(reached)) if (!wayTo.has(next)) wayTo.set(next, [...way, next]);
  }
  return undefined;
}

export const importRules = {
  rules: { layers: ruleOnImports(faultOfLayer), 'no-circle': ruleOnImports(faultOfCircle) },
};
