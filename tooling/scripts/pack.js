import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildAfresh, manifestIn, npm, packageFolders, pnpm, root } from './workspace.js';

export const defaultFolder = join(root, 'tarballs');

/** @typedef {{ name: string, version: string, source: string, needs: string[], file: string }} Package */

/**
 * The named packages and those that they need, each after what it needs. With no names: all that are published.
 * @param {string[]} [names] with or without the scope
 * @returns {Package[]}
 */
export function packagesFor(names = []) {
  const all = [...packageFolders(), root].map((source) => {
    const { name, version, dependencies = {} } = manifestIn(source);
    const file = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
    return { name, version, source, file, needs: Object.keys(dependencies) };
  });
  const named = names.map((wanted) => {
    const found = all.find(({ name }) => name === wanted || name === `@anticlique/${wanted}`);
    if (found) return found;
    console.error(`There is no package ${wanted}. There are: ${all.map(({ name }) => name).join(', ')}`);
    return process.exit(2);
  });

  const ordered = new Set();
  const visit = (/** @type {Package} */ one) => {
    all.filter(({ name }) => one.needs.includes(name)).forEach(visit);
    ordered.add(one);
  };
  (named.length > 0 ? named : all).forEach(visit);
  return [...ordered];
}

/**
 * Packs the libraries with pnpm, which fills in their versions and licence, and the CLI with npm, as a git install does.
 * @param {Package[]} packages
 * @param {string} folder
 */
export function pack(packages, folder) {
  mkdirSync(folder, { recursive: true });
  const libraries = packages.filter(({ source }) => source !== root);
  if (libraries.length > 0) {
    buildAfresh(libraries.map(({ source }) => source));
    process.env.ANTICLIQUE_BUILT = '1';
    pnpm([...libraries.map(({ name }) => `--filter=${name}`), 'pack', '--pack-destination', folder], 'ignore');
  }
  if (libraries.length === packages.length) return;
  if (npm(['pack', '--loglevel=warn', '--pack-destination', folder], 'ignore') !== 0) process.exit(1);
}
