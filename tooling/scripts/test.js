import { buildAll, pnpm } from './workspace.js';

const args = process.argv.slice(2);
// Named files run whether they are quick or slow.
const choosesTests = args.some((arg) => !arg.startsWith('-') || arg.startsWith('--project'));

process.env.ANTICLIQUE_NO_TYPES = '1';
buildAll();
pnpm(['exec', 'vitest', 'run', ...(choosesTests ? [] : ['--project', 'quick']), ...args], 1);
