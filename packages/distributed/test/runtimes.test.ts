import { lacksMpi, scratchFolder } from '@anticlique/testkit';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'tsup';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { launch } from '../src/node.js';
import { findLibrary } from '../src/node/find-library.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Below the package, where the script finds koffi.
const outDir = mkdtempSync(here('../node_modules/.rank-script-'));
const script = pathToFileURL(join(outDir, 'rank-script.mjs'));

beforeAll(() =>
  build({
    config: false,
    entry: [here('rank-script.ts')],
    outDir,
    outExtension: () => ({ js: '.mjs' }),
    format: 'esm',
    target: 'node20',
    silent: true,
    noExternal: [/^@anticlique\//],
    external: ['koffi'],
    esbuildOptions: (options) => void (options.conditions = ['anticlique-source']),
  }),
);
afterAll(() => rmSync(outDir, { recursive: true }));

function isRunning(pid) {
  try {
    // A process that has ended but is not yet collected is in state Z.
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

for (const runtime of ['threads', 'mpi'] as const) {
  describe.skipIf(runtime === 'mpi' && lacksMpi())(`on ${runtime}`, () => {
    it('delivers messages of any length in order', async () => {
      expect(await launch(script, { runtime, ranks: 2, data: { task: 'echo' } })).toEqual([
        [1, 0, 2 ** 24 + 5, 1],
        [1, 1, 2 ** 24, 2],
        [1, 2, 0, 0],
        [1, 3, 3, 4],
      ]);
    });

    it.each([
      ['throw', /^rank 2 failed: out of luck$/],
      ['die', /^rank 2 died.*(status 7|signal 9)|^a rank died/],
    ])('names the cause and leaves nothing behind when a rank is made to %s', async (task, message) => {
      const folder = scratchFolder();
      await expect(launch(script, { runtime, ranks: 3, data: { task, folder } })).rejects.toThrow(message);
      expect(readdirSync(folder)).toEqual(['pids']);
      const pids = readFileSync(join(folder, 'pids'), 'utf8').trim().split('\n').map(Number);
      expect(pids).toHaveLength(3);
      expect(pids.filter((pid) => pid !== process.pid && isRunning(pid))).toEqual([]);
    });

    it('passes on a stop that comes before the ranks are up', async () => {
      const options = { runtime, ranks: 1, data: { task: 'stop' }, signal: AbortSignal.abort() };
      expect(await launch(script, options)).toBe('stopped');
    });
  });
}

it('says what to install when there is no mpiexec', async () => {
  vi.stubEnv('PATH', scratchFolder());
  await expect(launch(script, { runtime: 'mpi', ranks: 2 })).rejects.toThrow('openmpi-bin');
  vi.unstubAllEnvs();
});

it("refuses MPICH's mpiexec", async () => {
  const folder = scratchFolder();
  const hydra = `#!/bin/sh
    echo "[mpiexec@host] match_arg (lib/utils/args.c:166): unrecognized argument $1" >&2
    echo "[mpiexec@host] HYDU_parse_array (lib/utils/args.c:181): argument matching returned error" >&2
    exit 255`;
  writeFileSync(join(folder, 'mpiexec'), hydra, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  await expect(launch(script, { runtime: 'mpi', ranks: 2 })).rejects.toThrow(/^the mpiexec on the PATH is MPICH's.*$/);
  vi.unstubAllEnvs();
});

it('finds the library that belongs to a linked mpiexec, as Homebrew lays them out', () => {
  const prefix = realpathSync(scratchFolder());
  const keg = join(prefix, 'Cellar/open-mpi/5');
  for (const folder of [join(prefix, 'bin'), join(keg, 'bin'), join(keg, 'lib')])
    mkdirSync(folder, { recursive: true });
  for (const file of ['bin/mpiexec', 'lib/libmpi.so.40', 'lib/libmpi.40.dylib']) writeFileSync(join(keg, file), '');
  symlinkSync(join(keg, 'bin/mpiexec'), join(prefix, 'bin/mpiexec'));
  vi.stubEnv('PATH', join(prefix, 'bin'));
  expect(findLibrary()).toContain(join(keg, 'lib/libmpi.'));
  vi.unstubAllEnvs();
});

it('ends an mpiexec that hangs after a rank has failed', async () => {
  const folder = scratchFolder();
  const hanging = `#!${process.execPath}
    process.on('SIGTERM', () => {});
    console.error('\\x1eanticlique {"failure":"rank 1 failed: out of luck"}');
    setTimeout(() => {}, 200_000);`;
  writeFileSync(join(folder, 'mpiexec'), hanging, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  await expect(launch(script, { runtime: 'mpi', ranks: 2 })).rejects.toThrow('rank 1 failed: out of luck');
  vi.unstubAllEnvs();
}, 60_000);
