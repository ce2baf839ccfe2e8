import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { startRegistry } from './registry.js';
import { manifestIn, packageNames, root, run } from './tools.js';

const folder = inject('folder');
let registry: string;
let published: string;

/** Runs the release with none of the user's npm settings, so that it knows no registry or login but the test's. */
function release() {
  const settings = join(folder, 'release.npmrc');
  writeFileSync(settings, `registry=${registry}\n${registry.replace('http:', '')}:_authToken=anyone\n`);
  const inherited = Object.keys(process.env).filter((key) => /^npm_|proxy$/i.test(key));
  return run('node', ['tooling/scripts/release.js', registry, folder], root, {
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    npm_config_userconfig: settings,
    npm_config_globalconfig: join(folder, 'absent.npmrc'),
    npm_config_cache: join(folder, 'npm-cache'),
    npm_config_update_notifier: 'false',
  }).stdout;
}

beforeAll(async () => {
  const { url, stop } = await startRegistry(join(folder, 'registry'));
  registry = url;
  published = release();
  return stop;
});

const versions = [root, ...packageNames.map((name) => join(root, 'packages', name))]
  .map(manifestIn)
  .map(({ name, version }) => `${name}@${version}`);

test('a release publishes every package, and a second one none', () => {
  expect(published.trim().split('\n').sort()).toEqual(versions.map((one) => `+ ${one}`).sort());
  expect(release().trim().split('\n').sort()).toEqual(versions.map((one) => `${one} is there already`).sort());
});

test.each([
  { name: 'choose', readme: 'README.md', absent: 'formats', prints: "[ 'standup', 'review' ] true\n" },
  { name: 'labels', readme: 'packages/labels/README.md', absent: 'solver', prints: 'Bonn 103 43\nCologne 37 33\n13\n' },
  { name: 'maxflow', readme: 'packages/maxflow/README.md', absent: 'runtime', prints: '5\n3,3,2,2\n1,2\n' },
])('$name installs alone by name, and runs the first example of $readme', ({ name, readme, absent, prints }) => {
  const project = join(folder, `only-${name}`);
  mkdirSync(project);
  // A port may come again, with other tarballs behind it, so npm must not trust its cache.
  const flags = [`--@anticlique:registry=${registry}`, '--prefer-online', '--no-audit', '--no-fund'];
  run('npm', ['install', '--prefix', project, ...flags, `@anticlique/${name}`], project);
  expect(existsSync(join(project, 'node_modules/@anticlique', absent))).toBe(false);

  const example = /^```js\n(.*?)^```$/ms.exec(readFileSync(join(root, readme), 'utf8'))?.[1] ?? '';
  writeFileSync(join(project, 'example.mjs'), example);
  expect(run('node', ['example.mjs'], project).stdout).toBe(prints);
  console.log(`@anticlique/${name} installs ${(bytesBelow(join(project, 'node_modules')) / 1e6).toFixed(2)} MB`);
});

function bytesBelow(path: string): number {
  const stats = statSync(path);
  return stats.isDirectory()
    ? readdirSync(path).reduce((sum, name) => sum + bytesBelow(join(path, name)), 0)
    : stats.size;
}
