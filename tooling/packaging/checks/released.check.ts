// released/ holds the programs in the docs of commit bab9011, with what they printed; stored/, files that e5f2c7d wrote.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { root, run } from './tools.js';

const fixtures = join(root, 'tooling/packaging/fixtures');
const folder = join(inject('project'), 'released');
const text = (file: string) => readFileSync(join(folder, file), 'utf8');
const anticlique = (...args: string[]) =>
  JSON.parse(run(join(folder, '../node_modules/.bin/anticlique'), [...args, '--json'], folder).stdout);

beforeAll(() => {
  for (const source of ['released', 'stored']) cpSync(join(fixtures, source), folder, { recursive: true });
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
});

const programs = readdirSync(join(fixtures, 'released')).filter((file) => file.endsWith('.mjs'));

test.each(programs)('%s prints what it printed', (program) => {
  expect(run('node', [program], folder).stdout).toBe(text(program.replace('.mjs', '.out')));
});

test('a stored binary graph holds the same graph', () => {
  run(join(folder, '../node_modules/.bin/anticlique'), ['convert', 'input.csr', 'again.graph'], folder);
  expect(text('again.graph')).toBe(text('input.graph'));
});

test('a stored state lifts a stored solution to the same set', () => {
  const { weight } = anticlique('lift', 'input.state', 'kernel.solution', '--output', 'again.solution');
  expect(text('again.solution')).toBe(text('input.solution'));
  expect(anticlique('verify', 'input.graph', 'input.solution')).toMatchObject({ valid: true, weight });
});
