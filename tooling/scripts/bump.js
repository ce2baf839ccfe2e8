// Turns the waiting changesets into versions and changelogs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, manifestIn, pnpm, root } from './workspace.js';

install();
pnpm(['exec', 'changeset', 'version']);

// The root package ships apps/cli, but changesets sees only the workspace's members.
const { version } = manifestIn(join(root, 'apps/cli'));
writeFileSync(join(root, 'package.json'), `${JSON.stringify({ ...manifestIn(root), version }, null, 2)}\n`);
