import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { cliPath, runCli, scratchFolder } from '@anticlique/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../package.json';

const FILES = { g: 'source,target\na,b\nb,c\n', w: 'id,weight\na,1\nb,3\nc,1\n', old: 'a\n', both: 'a\nb\n' };
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

test.each([
  ['solve g --trace soft', '--trace would overwrite the input, g'],
  ['solve g --weights w -o folder/../w', '--output would overwrite the input, w'],
  ['solve g --forbid old -o old', 'would overwrite'],
  ['reduce g --state hard', 'would overwrite'],
  ['reduce g --kernel folder/new --state dangling', '--kernel and --state cannot both be'],
  ['solve g --output-format ids --trace -', 'cannot both be standard output'],
  ['solve - --weights -', '<file> and --weights cannot both be standard input'],
  ['convert g ./g --to csv', 'would overwrite'],
  ['lift old -o old', 'would overwrite'],
  ['solve - -o g < g', 'would overwrite'],
])('%s is refused', (line, message) => {
  const cwd = scratchFolder(FILES);
  mkdirSync(join(cwd, 'folder'));
  symlinkSync('g', join(cwd, 'soft'));
  symlinkSync('folder/new', join(cwd, 'dangling'));
  linkSync(join(cwd, 'g'), join(cwd, 'hard'));
  const run = spawnSync('sh', ['-c', `"$0" "$1" ${line}`, process.execPath, cliPath], { cwd, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  for (const [name, text] of Object.entries(FILES)) expect(read(cwd, name)).toBe(text);
});

test('a solution may be improved in place, and a device may take several outputs', () => {
  const cwd = scratchFolder(FILES);
  expect(runCli(['solve', 'g', '--initial', 'old', '-o', 'old'], { cwd }).status).toBe(0);
  expect(read(cwd, 'old')).toBe('a\nc\n');
  expect(runCli(['reduce', 'g', '--kernel', '/dev/null', '--state', '/dev/null'], { cwd }).status).toBe(0);
});

test.each([
  ['min-cost tight.min -o old', 0, false],
  ['solve g --require both -o old', 1, false],
  ['solve g --require both --initial old -o old', 1, true],
  ['solve missing -o old', 1, true],
  ['solve g --weights missing -o old', 1, true],
  ['solve g --branching packing -o old', 2, true],
])('after %s the status is %d, and the last output stays: %s', (line, status, stays) => {
  const cwd = scratchFolder({ ...FILES, 'tight.min': 'p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 1\n' });
  expect(runCli(line.split(' '), { cwd }).status).toBe(status);
  expect(readdirSync(cwd).includes('old')).toBe(stays);
});

test.each(['SIGINT', 'SIGHUP'])('%s during a write leaves the old file and no other', async (signal) => {
  const cwd = scratchFolder({ 'out.graphml.gz': 'old' });
  const args = ['generate', 'grid', '--width', '700', '--height', '700', '-o', 'out.graphml.gz'];
  const child = spawn(process.execPath, [cliPath, ...args], { cwd });
  const watcher = watch(cwd, (event) => event === 'change' && !child.killed && child.kill(signal));
  onTestFinished(() => watcher.close());
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect([readdirSync(cwd), read(cwd, 'out.graphml.gz')]).toEqual([['out.graphml.gz'], 'old']);
});

test.each([
  ['solve looped --seed 4', { seed: 4, warnings: ['looped: ignored 1 self-loop'] }],
  ['flow g --source a --sink c --directed', { warnings: [] }],
  ['generate gnm -n 3 -m 1 -o new', { seed: 1, warnings: [] }],
])('the JSON of %s has the warnings, the version and the seed', (line, fields) => {
  const cwd = scratchFolder({ ...FILES, looped: `${FILES.g}c,c\n` });
  expect(JSON.parse(runCli([...line.split(' '), '--json'], { cwd }).stdout)).toMatchObject({ ...fields, version });
});
