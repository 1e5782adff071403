// Builds the project and measures it: node scripts/bench.mjs [PART...] [--data FOLDER] [--seed N]
import { spawnSync } from 'node:child_process';
import { build, installDependencies, root } from './lib/project.mjs';

installDependencies();
build();
const args = ['--import', 'tsx', 'scripts/bench/main.ts', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
