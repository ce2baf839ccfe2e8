// What a stranger gets from git. These see the committed HEAD, not the working files.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { expectWorkingCli } from './cli.js';
import { manifestIn, projectWith, root, run } from './tools.js';

const folder = inject('folder');

test('the CLI installs from a git URL', () => {
  expectWorkingCli(projectWith(join(folder, 'git'), [`git+${pathToFileURL(root).href}`]));
});

describe('a fresh clone', () => {
  const clone = join(folder, 'clone');
  const start = (...args: string[]) => run('npm', ['start', '-s', '--', ...args], clone).stdout;
  beforeAll(() => void run('git', ['clone', '--quiet', root, clone], folder));

  test('starts', () => {
    const { weight } = JSON.parse(start('solve', 'examples/map-labels.graph', '--time-limit', '1', '--json'));
    expect(weight).toBeGreaterThan(0);
  });

  test('builds a package that is packed', () => {
    const runtime = join(clone, 'packages/runtime');
    expect(existsSync(join(runtime, 'dist'))).toBe(false);
    const [{ files }] = JSON.parse(run('npm', ['pack', '--dry-run', '--json'], runtime).stdout);
    const paths = files.map(({ path }: { path: string }) => path);
    expect(paths).toEqual(expect.arrayContaining(['dist/index.js', 'dist/index.cjs', 'dist/index.d.ts']));
  });

  test('packs one package with what it needs, which npm then installs', () => {
    const { stdout } = run('npm', ['run', '-s', '--prefix', clone, 'tarballs', 'graph'], folder);
    const project = projectWith(join(folder, 'graph'), stdout.trim().split('\n'));
    expect(readdirSync(join(project, 'node_modules/@anticlique'))).toEqual(['graph', 'runtime']);
    const script = "require('@anticlique/graph').graphFromEdges(3, [[0, 1]]).n";
    expect(run('node', ['--print', script], project, { FORCE_COLOR: '0' }).stdout).toBe('3\n');
  });

  test('refuses to pack with npm what would not install', () => {
    expect(() => run('npm', ['pack', '--dry-run'], join(clone, 'packages/graph'))).toThrow('npm run tarballs');
  });

  test('turns its changesets into versions, and the command prints its own', () => {
    const patch = "---\n'@anticlique/cli': patch\n---\n\nA change.\n";
    const before = manifestIn(clone).version;
    writeFileSync(join(clone, '.changeset/a-change.md'), patch);
    // Changesets would try to deepen a shallow clone, which never ends if the checkout is shallow too.
    rmSync(join(clone, '.git'), { recursive: true });
    run('npm', ['run', '-s', 'bump'], clone);
    const { version } = manifestIn(clone);
    expect(version).not.toBe(before);
    expect(start('--version')).toBe(`${version}\n`);
  });
});
