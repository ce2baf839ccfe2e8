import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { packageNames, projectWith, root, run, tarballOf } from './tools.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Holds the tarballs. It is outside the checkout, so that nothing resolves into that. */
    folder: string;
    /** A project that has installed all of them. */
    project: string;
  }
}

export default function pack(vitest: TestProject) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'anticlique-packaging-')));
  run('npm', ['run', '-s', 'tarballs', '--', '--to', folder], root);
  const names = ['anticlique', ...packageNames.map((name) => `@anticlique/${name}`)];
  const tarballs = names.map((name) => tarballOf(folder, name));
  vitest.provide('folder', folder);
  vitest.provide('project', projectWith(join(folder, 'all'), tarballs));
  return () => rmSync(folder, { recursive: true, force: true });
}
