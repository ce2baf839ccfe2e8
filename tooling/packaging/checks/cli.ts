import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { EXERCISED, manifestIn, root, run } from './tools.js';

/** Tries the command that `project` has installed. */
export function expectWorkingCli(project: string, env = {}) {
  const anticlique = (...args: string[]) => {
    const { stdout, stderr } = run(join(project, 'node_modules/.bin/anticlique'), [...args, '--json'], project, {
      ...env,
      NODE_OPTIONS: '--require ./report-webassembly.cjs',
    });
    return { ...JSON.parse(stdout), usedWebAssembly: stderr.includes('WebAssembly started') };
  };
  const { version } = manifestIn(join(project, 'node_modules/anticlique'));
  expect(run(join(project, 'node_modules/.bin/anticlique'), ['--version'], project).stdout).toBe(`${version}\n`);
  const example = anticlique('solve', join(root, 'examples/map-labels.graph'), '--time-limit', '0');
  expect(example).toMatchObject({ weight: 96030, optimal: true });
  run('node', ['write-graphs.mjs'], project);
  const sparse = anticlique(
    'solve',
    'sparse.txt',
    '--threads',
    '2',
    '--time-limit',
    '0',
    '--work-limit',
    '3e8',
    '--output',
    'set',
  );
  expect(sparse.threads).toBe(2);
  expect(anticlique('verify', 'sparse.txt', 'set')).toMatchObject({ valid: true, weight: sparse.weight });
  const clique = anticlique('solve', 'dense.txt', '--problem', 'clique', '--threads', '2', '--time-limit', '30');
  expect(clique).toMatchObject({ ...EXERCISED.clique, usedWebAssembly: true });
  writeFileSync(join(project, 'one.graphml'), '<graphml><graph><edge source="a" target="b"/></graph></graphml>');
  expect(anticlique('maxcut', 'one.graphml')).toMatchObject({ weight: 1, optimal: true });
}
