import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { runCli, scratchFolder } from '@anticlique/testkit';
import { expect, test } from 'vitest';

const PATH = '3 2 10\n5 2\n4 1 3\n6 2\n';
const FRIENDS = 'from,to,weight\nAnn,Bob,2\nBob,=Cy,3\nBob,Bob,1\n';
const json = (run: { stdout: string }) => JSON.parse(run.stdout);

test('info reads gzip from standard input, and keeps warnings off standard output', () => {
  const run = runCli(['info', '-', '--json', '--weights', 'mod200'], { input: gzipSync(FRIENDS) });
  expect(json(run)).toMatchObject({ format: 'csv', n: 3, m: 2, selfLoops: 1, components: 1, weight: { total: 9 } });
  expect(run.stderr).toBe('warning: <stdin>: ignored 1 self-loop\n');
});

test('bad input names the file, line and cause, and writes nothing', () => {
  const cwd = scratchFolder({ 'bad.graph': '3 2\n2\n1 9\n2\n' });
  expect(runCli(['convert', 'bad.graph', 'out.gml'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'error: bad.graph:3: neighbour 9 is not between 1 and 3\n',
  });
  expect(readdirSync(cwd)).toEqual(['bad.graph']);
});

test('convert keeps weights, and loses nothing unless told to', () => {
  const cwd = scratchFolder({ 'in.csv': FRIENDS, 'w.txt': 'Ann 7\nBob 8\n=Cy 9\n' });
  const args = ['convert', 'in.csv', 'out.graph', '--weights', 'w.txt', '--ids', 'ids.txt'];
  expect(runCli(args, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching('no self-loops.*--drop "loops"'),
  });
  const { stderr } = runCli([...args, '--drop', 'loops'], { cwd });
  expect(readFileSync(join(cwd, 'out.graph'), 'utf8')).toBe('3 2 11\n7 2 2\n8 1 2 3 3\n9 2 3\n');
  expect(readFileSync(join(cwd, 'ids.txt'), 'utf8')).toBe('Ann\nBob\n=Cy\n');
  expect(stderr).toMatch('in place of their ids');
  expect(runCli(['convert', 'in.csv', 'out.what'], { cwd }).status).toBe(2);
});

test('a table of pairs is pruned at a threshold, and the summary says how it was read', () => {
  const input = 'F1 I1 F2 I2 Kinship\nA 1 A 2 0.25\nA 1 B 1 0.01\n';
  const { stdout } = runCli(['solve', '-', '--columns', 'F1+I1,F2+I2', '--where', 'Kinship>0.0884'], { input });
  expect(stdout).toMatch('3 vertices, 1 edge\nreading   edgelist; ends: F1+I1 and F2+I2; where: Kinship>0.0884\n');
});

test('verify judges by the problem, which a PACE file names', () => {
  const cwd = scratchFolder({ g: PATH, kamis: '1\n0\n1\n', pace: 's vc 3 1\n2\n', wrong: '1\n2\n' });
  expect(json(runCli(['verify', 'g', 'kamis', '--json'], { cwd }))).toMatchObject({ valid: true, weight: 11 });
  expect(json(runCli(['verify', 'g', 'pace', '--json'], { cwd }))).toMatchObject({
    problem: 'vertex-cover',
    weight: 4,
  });
  expect(json(runCli(['verify', 'g', 'pace', '--json', '--problem', 'independent-set'], { cwd })).weight).toBe(11);
  const wrong = runCli(['verify', 'g', 'wrong', '--json'], { cwd });
  expect([wrong.status, json(wrong).valid, json(wrong).violation]).toEqual([1, false, [1, 2]]);
});

test("a solution comes back in the user's ids, and verifies", () => {
  const cwd = scratchFolder({ 'in.csv': FRIENDS, looped: 'Bob\n' });
  runCli(['solve', 'in.csv', '--output', 'out.csv'], { cwd });
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe("id,weight\nAnn,1\n'=Cy,1\n");
  expect(runCli(['verify', 'in.csv', 'out.csv'], { cwd }).stdout).toBe('valid independent set: size 2, weight 2\n');
  expect(runCli(['verify', 'in.csv', 'looped', '--self-loops', 'forbid'], { cwd }).stderr).toMatch(
    '"Bob" has a self-loop',
  );
});

test.each(['pace', 'binary', 'edgelist'])('a cover covers the loops of a %s file, unless told not to', (format) => {
  const cwd = scratchFolder({ source: 'p td 3 3\n1 1\n1 2\n2 3\n', bare: 's vc 3 1\n2\n', w: '1\n1\n1\n' });
  expect(runCli(['convert', 'source', 'g', '--to', format], { cwd }).status).toBe(0);
  const solve = ['solve', 'g', '--problem', 'vertex-cover', '--weights', 'w', '--json'];
  expect(json(runCli(solve, { cwd })).weight).toBe(2);
  expect(json(runCli([...solve, '--self-loops', 'ignore'], { cwd })).weight).toBe(1);
  expect(runCli(['verify', 'g', 'bare'], { cwd }).stderr).toMatch('has a self-loop');
});

test('a solution never replaces its graph', () => {
  const cwd = scratchFolder({ g: PATH });
  expect(runCli(['solve', 'g', '--output', './g'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'g'), 'utf8')).toBe(PATH);
});

test('an unwritable output stops a command before it reads', () => {
  const cwd = scratchFolder();
  expect(runCli(['solve', 'absent.graph', '--output', 'none/out'], { cwd }).stderr).toMatch('cannot write none/out');
  expect(existsSync(join(cwd, 'none'))).toBe(false);
});
