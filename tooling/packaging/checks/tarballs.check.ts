import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, inject, test } from 'vitest';
import { packageNames, root, run, tarballOf } from './tools.js';

/** What an unused import may leave in a bundle, minified: a few constants that a bundler cannot prove harmless. */
const MOST_LEFTOVER_BYTES = 500;

const bytesOf = (name: string) => new Uint8Array(readFileSync(tarballOf(inject('folder'), name)));

describe.each(['anticlique', ...packageNames.map((name) => `@anticlique/${name}`)])('%s', (name) => {
  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytesOf(name).buffer }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('holds its licence and README, and no tests or code cache', () => {
    const files = run('tar', ['-tzf', tarballOf(inject('folder'), name)], root).stdout.split('\n');
    expect(['LICENSE', 'README.md'].filter((file) => !files.includes(`package/${file}`))).toEqual([]);
    expect(files.filter((file) => /\/test\/|\.cache$/.test(file))).toEqual([]);
  });
});

test('the CLI credits the libraries that it bundles', () => {
  const path = 'package/apps/cli/dist/THIRD-PARTY-LICENSES.txt';
  expect(run('tar', ['-xzOf', tarballOf(inject('folder'), 'anticlique'), path], root).stdout).toMatch(
    /== commander [^]*== highs /,
  );
});

describe.each(packageNames)('@anticlique/%s', (name) => {
  test('has the right types under every module resolution', async () => {
    const result = await checkPackage(createPackageFromTarballData(bytesOf(`@anticlique/${name}`)));
    expect(result).toMatchObject({ types: { kind: 'included' }, problems: [] });
  });

  test('tree-shakes', async () => {
    const { outputFiles } = await build({
      stdin: { contents: `import './index.js';`, resolveDir: join(root, 'packages', name, 'dist') },
      bundle: true,
      minify: true,
      legalComments: 'none',
      write: false,
      format: 'esm',
      plugins: [
        {
          // The `sideEffects` field would drop the file unread, which helps only those who use none of it.
          name: 'look inside',
          setup: (plugin) =>
            plugin.onResolve({ filter: /./ }, ({ path, kind, resolveDir }) =>
              path.startsWith('.') && kind === 'import-statement'
                ? { path: join(resolveDir, path), sideEffects: true }
                : { external: true, sideEffects: false },
            ),
        },
      ],
    });
    const leftover = outputFiles[0].text.replace(/import[^;(]*"[^"]+";/g, '');
    expect(leftover.length, leftover.slice(0, 600)).toBeLessThanOrEqual(MOST_LEFTOVER_BYTES);
  });
});
