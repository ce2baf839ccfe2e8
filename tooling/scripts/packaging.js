import { install, pnpm } from './workspace.js';

install();
pnpm(['exec', 'vitest', 'run', '--config', 'tooling/packaging/vitest.config.ts', ...process.argv.slice(2)], 1);
