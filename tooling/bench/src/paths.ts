import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The same from src/ and from the bundle in dist/. */
const root = fileURLToPath(new URL('../../..', import.meta.url));

export const cliPath = join(
  root,
  process.env.ANTICLIQUE_TUNING ? 'tooling/bench/dist/tuned' : 'apps/cli/dist',
  'anticlique.js',
);
export const webRoot = join(root, 'apps/web');
export const instancesRoot = process.env.ANTICLIQUE_INSTANCES ?? join(root, '../shared/instances');
export const resultsRoot = join(root, 'tooling/bench/results');

/** The bundle of a `NAME.program.ts` anywhere under src/. */
export function programPath(name: string): string {
  return join(root, `tooling/bench/dist/${name}.program.js`);
}

let scratch: string | undefined;

/** A path in a temporary folder that is removed when the process ends. */
export function scratchPath(name: string): string {
  if (scratch === undefined) {
    const folder = (scratch = mkdtempSync(join(tmpdir(), 'anticlique-bench-')));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratch, name);
}
