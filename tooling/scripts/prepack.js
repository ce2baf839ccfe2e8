// Builds the package that is being packed, so that no tarball is empty or stale.
import { resolve } from 'node:path';
import { buildAfresh, buildCli, manifestIn, root } from './workspace.js';

const folder = process.cwd();
const needsOthers = Object.values(manifestIn(folder).dependencies ?? {}).includes('workspace:^');

if (folder === resolve(root)) {
  buildCli();
} else if (needsOthers && !process.env.npm_config_user_agent?.startsWith('pnpm')) {
  console.error('Only pnpm fills in the versions that this package needs. Use `npm run tarballs` at the root.');
  process.exitCode = 1;
} else if (!process.env.ANTICLIQUE_BUILT) {
  buildAfresh([folder]);
}
