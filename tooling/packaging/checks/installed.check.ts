import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { expectWorkingCli } from './cli.js';
import { entries, EXERCISED, projectWith, run, tarballOf } from './tools.js';

const folder = inject('folder');
const tarball = (name: string) => tarballOf(folder, `@anticlique/${name}`);
const printed = (project: string, ...args: string[]) => JSON.parse(run('node', args, project).stdout);

test('the CLI works from its tarball', () => {
  expectWorkingCli(projectWith(join(folder, 'cli'), [tarballOf(folder, 'anticlique')]));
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
});
