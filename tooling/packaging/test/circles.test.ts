import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../checks/tools.js';

/** ESLint keeps the arrows between packages one way, so only relative imports can close a circle. Types count too. */
function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/(\.js)?$/, '.ts')))
    .filter(existsSync);
}

function circlesIn(files: string[], imports: typeof importsOf): string[][] {
  const seen = new Set<string>();
  const visit = (file: string, path: string[]): string[][] => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file]];
    if (seen.has(file)) return [];
    seen.add(file);
    return imports(file).flatMap((next) => visit(next, [...path, file]));
  };
  return files.flatMap((file) => visit(file, []));
}

const folders = ['packages', 'apps', 'tooling']
  .flatMap((top) => readdirSync(join(root, top)).map((name) => `${top}/${name}/src`))
  .filter((folder) => existsSync(join(root, folder)));

test.each(folders)('%s has no import circle', (folder) => {
  const source = join(root, folder);
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  const ownImports = (file: string) => importsOf(file).filter((other) => other.startsWith(source));
  const circles = circlesIn(
    files.map((file) => join(source, file)),
    ownImports,
  );
  expect(circles.map((circle) => circle.map((file) => relative(source, file)).join(' → '))).toEqual([]);
});

test('a circle is found, and two ways to one file are none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(circlesIn(['a'], (file) => imports[file])).toEqual([['c', 'e', 'c']]);
});
