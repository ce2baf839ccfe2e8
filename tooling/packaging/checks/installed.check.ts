import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { lacks } from '@anticlique/testkit';
import { build } from 'esbuild';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { expectWorkingCli } from './cli.js';
import { entries, EXERCISED, projectWith, root, run, tarballOf } from './tools.js';

const folder = inject('folder');
const tarball = (name: string) => tarballOf(folder, `@anticlique/${name}`);
const printed = (project: string, ...args: string[]) => JSON.parse(run('node', args, project).stdout);

describe('the CLI', () => {
  const project = join(folder, 'cli');
  const otherNodes = process.env.ANTICLIQUE_NODES?.split(delimiter) ?? [];
  beforeAll(() => void projectWith(project, [tarballOf(folder, 'anticlique')]));

  test('works from its tarball', () => expectWorkingCli(project));

  test.skipIf(lacks('Other releases of Node', otherNodes.length > 0))('works on other releases of Node', () => {
    for (const bin of otherNodes) {
      const env = { PATH: bin + delimiter + process.env.PATH };
      expect(run('node', ['--version'], project, env).stdout.trim()).not.toBe(process.version);
      expectWorkingCli(project, env);
      // The checkout has a code cache, which this release did not write.
      const solving = ['apps/cli/dist/anticlique.js', 'solve', 'examples/map-labels.graph', '--json'];
      expect(JSON.parse(run('node', solving, root, env).stdout)).toMatchObject({ optimal: true });
    }
  });
});

test('maxflow works alone, from ESM and CJS', () => {
  const project = projectWith(join(folder, 'maxflow'), [tarball('maxflow')]);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['@anticlique']);
  expect(printed(project, 'flow.mjs')).toEqual({ esm: 5, cjs: 5 });
});

describe('the libraries', () => {
  const project = inject('project');

  test('export the same names to ESM and CJS', () => {
    for (const { entry, esm, cjs } of printed(project, 'list-exports.mjs', ...entries)) {
      expect(esm.length, entry).toBeGreaterThan(0);
      expect(cjs, entry).toEqual(esm);
    }
  });

  test.each(['esm', 'cjs'])('solve in Node from %s', (kind) => {
    expect(printed(project, 'in-node.mjs', kind)).toEqual(EXERCISED);
  });

  test('solve from a CommonJS bundle, on one thread until the worker is beside it', async () => {
    const outdir = join(folder, 'bundled');
    const bundle = (entry: string) =>
      build({ entryPoints: [join(project, entry)], outdir, bundle: true, platform: 'node' });
    await bundle('in-bundle.mjs');
    const warnings = expect.arrayContaining([expect.stringMatching(/did not start.*solver-worker/)]);
    expect(printed(outdir, 'in-bundle.js')).toEqual({ ...EXERCISED, threads: 1, warnings });
    await bundle('node_modules/@anticlique/solver/dist/solver-worker.js');
    expect(printed(outdir, 'in-bundle.js')).toMatchObject({ threads: 2, valid: true });
  });
});
