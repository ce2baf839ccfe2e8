import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { describeCommand } from '../api/command.js';
import { describeLibraries } from '../api/libraries.js';
import { removals } from '../api/removals.js';
import { root } from '../checks/tools.js';

const folder = join(root, 'api');
const current = describeLibraries().set('cli', await describeCommand());
const names = new Set([...current.keys(), ...readdirSync(folder).map((file) => basename(file, '.txt'))]);

test.each([...names])('api/%s.txt is what is offered', (name) => {
  const path = join(folder, `${name}.txt`);
  const committed = () => (existsSync(path) ? readFileSync(path, 'utf8').trimEnd().split('\n') : []);
  // An owner sorts before its members.
  const key = (line: string) => line.replace(': ', '\0');
  const lines = [...new Set(current.get(name))].sort((a, b) => (key(a) < key(b) ? -1 : 1));

  if (process.env.UPDATE_API !== 'all') {
    expect(removals(committed(), lines), 'Programs that use these would break').toEqual([]);
  }
  if (process.env.UPDATE_API) writeFileSync(path, `${lines.join('\n')}\n`);
  expect(lines, 'Run `npm run api`, and commit the report').toEqual(committed());
});

test('a lost member or choice is a removal, and an addition or a renamed hidden type is none', () => {
  const before = ['A: class', 'A.b: number', "C: type = 'x' | 'y'", '~D: interface', '~D.e: number'];
  const grown = ['A: class', 'A.b: number', 'A.f: string', "C: type = 'x' | 'y' | 'z'", '~G: interface'];
  expect(removals(before, grown)).toEqual([]);
  expect(removals(before, ['A: class', "C: type = 'x'", '~D: interface'])).toEqual(['A.b', "C 'y'", '~D.e']);
});
