// Rewrites the reports in api/. They read the source, so nothing is built.
import { install, pnpm } from './workspace.js';

install();
process.env.UPDATE_API = process.argv.includes('--allow-removals') ? 'all' : 'additions';
pnpm(['exec', 'vitest', 'run', 'tooling/packaging/test/api.slow.test.ts'], 1);
