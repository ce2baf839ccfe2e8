import { parseArgs } from 'node:util';
import { buildCli, install, pnpm } from './workspace.js';

const { tune } = parseArgs({ options: { tune: { type: 'string', multiple: true } }, strict: false }).values;
install();
if (tune) {
  process.env.ANTICLIQUE_TUNING = tune.join(' ');
  pnpm(['--filter', '@anticlique/cli', 'exec', 'tsup', '--silent']);
} else buildCli();
await import('../bench/build.js');
// npm moves to the package root; the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');
await import(new URL('../bench/dist/main.js', import.meta.url).href);
