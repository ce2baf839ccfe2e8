import { writeGraph } from '@anticlique/formats';
import { bruteForce, cliPath, lacksMpi, randomGraph, runCli, scratchFolder } from '@anticlique/testkit';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const graph = randomGraph(36, 0.2, 50, 2);
const optimum = bruteForce(graph);
const fileOf = (options) => Buffer.concat([...writeGraph(graph, options)]);
const names = { kind: 'listed', list: Array.from({ length: graph.n }, (_, v) => `town ${v}`) };

function workspace() {
  const cwd = scratchFolder({
    'g.graph': fileOf({ format: 'metis' }),
    'g.csr': fileOf({ format: 'binary', ids: names }),
    'bad.graph': '4 3 10\n1 2\n1 1 3\n1 2 4\n1 3 oops\n',
  });
  const run = (line) => runCli(line.split(' '), { cwd });
  const json = (line) => {
    const { status, stdout, stderr } = run(`${line} --json`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout);
  };
  return { cwd, run, json, text: (name) => readFileSync(join(cwd, name), 'utf8') };
}

describe('on threads', () => {
  it('proves the optimum with auto, and writes the names of a binary file', () => {
    const { json, text } = workspace();
    const result = json('solve g.csr --ranks 3 -t 0 --threads 1 -o out.csv');
    expect(result).toMatchObject({ n: graph.n, m: graph.m, weight: optimum, bound: optimum, optimal: true, ranks: 3 });
    expect(Object.keys(result.seconds)).toEqual(['read', 'solve']);
    expect(text('out.csv')).toMatch(/^id,weight\n(town \d+,\d+\n)+$/);
    expect(json('verify g.csr out.csv')).toMatchObject({ valid: true, weight: optimum });
  });

  it('writes a cover to standard output, under the weights that one process would draw', () => {
    const { cwd, run } = workspace();
    const flags = '--problem vertex-cover --weights uniform --json';
    const { stdout, stderr } = run(`solve g.graph --algorithm rga --ranks 2 -t 0 --output-format pace ${flags}`);
    const { weight, size, bound } = JSON.parse(stderr);
    expect(stdout).toMatch(new RegExp(`^s vc 36 ${size}\n(\\d+\n){${size}}$`));
    expect(bound).toBeLessThanOrEqual(weight);
    const verified = runCli(`verify g.graph - ${flags}`.split(' '), { cwd, input: stdout });
    expect(JSON.parse(verified.stdout)).toMatchObject({ valid: true, weight });
  });

  it('reduces to files that lift accepts', () => {
    const { json } = workspace();
    const { offset, kernel } = json('reduce g.graph --ranks 2 --messaging async --kernel k.graph --state state');
    const solved = json('solve k.graph -t 0 --threads 1 -o k.txt');
    expect([solved.n, offset + solved.weight]).toEqual([kernel.n, optimum]);
    expect(json('lift state k.txt -o out.txt').weight).toBe(optimum);
  });

  it('generates its input, and answers within a work limit', () => {
    const result = workspace().json('solve generate:gnm,n=2e3,m=8e3,max-weight=9 --ranks 2 -t 0 --work-limit 500');
    expect(result).toMatchObject({ n: 2000, m: 8000, ended: 'work-limit', optimal: false });
  });

  it.each([
    ['solve g.graph --ranks 2 --algorithm ils', 'not --algorithm ils'],
    ['solve g.graph --algorithm gs --trace t.csv', '--trace does not work on ranks'],
    ['solve g.graph --ranks 2 --problem clique', 'not cliques'],
    ['solve g.graph --partition', '--partition needs --ranks'],
    ['solve generate:geometric,size=9', 'not "size=9"'],
    ['reduce g.graph --ranks 2 --rules desk', 'desk cannot run on ranks'],
  ])('refuses %s', (line, message) => {
    const { status, stderr } = workspace().run(line);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

for (const runtime of ['threads', 'mpi']) {
  describe.skipIf(!existsSync('/dev/full') || (runtime === 'mpi' && lacksMpi()))(`a failed write on ${runtime}`, () => {
    const FULL = 'error: cannot write /dev/full: no space left on device\n';
    it.each([
      ['solve g.graph --algorithm rnps -o /dev/full', FULL],
      ['reduce g.graph --rules degree-one --kernel /dev/full --state /dev/full', FULL + FULL],
    ])('leaves the result of %s', (line, stderr) => {
      const run = workspace().run(`${line} --ranks 2 --runtime ${runtime} --json`);
      expect(run).toMatchObject({ status: 1, stderr });
      expect(JSON.parse(run.stdout)).toMatchObject({ n: graph.n, ranks: 2 });
    });
  });
}

const withVariables = (variables, line) =>
  spawnSync(process.execPath, [cliPath, ...line.split(' ')], {
    env: { ...process.env, ...variables },
    encoding: 'utf8',
  });

it('leaves the result when the temporary folder takes no file', () => {
  const TMPDIR = join(scratchFolder(), 'absent');
  const run = withVariables({ TMPDIR }, 'solve generate:gnm,n=9,m=9 --algorithm gs --ranks 3 -o /dev/null --json');
  expect(run.stderr).toMatch(/^error: cannot write \/dev\/null by way of .*absent \(TMPDIR\).*\n$/);
  expect([run.status, JSON.parse(run.stdout).n]).toEqual([1, 9]);
});

it("refuses, once, to run under MPICH's mpiexec", () => {
  const [first, second] = ['0', '1'].map((PMI_RANK) =>
    withVariables({ PMI_RANK, PMI_SIZE: '2', MPI_LOCALNRANKS: '2' }, 'solve generate:gnm,n=9,m=9'),
  );
  expect(first).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: MPICH's mpiexec .*\n$/),
  });
  expect(second).toMatchObject({ stdout: '', stderr: '' });
});

describe.skipIf(lacksMpi())('on MPI', () => {
  const underMpiexec = (cwd, line) => {
    const args = ['--allow-run-as-root', '--oversubscribe', '-n', '2', process.execPath, cliPath, ...line.split(' ')];
    return spawnSync('mpiexec', args, { cwd, encoding: 'utf8' });
  };

  it('gives the same set as threads, whether it starts mpiexec or is started by it', () => {
    const { cwd, json, text } = workspace();
    const line = 'solve g.graph --algorithm rnps -t 0';
    const { weight } = json(`${line} --ranks 2 -o threads.txt`);
    expect(json(`${line} --ranks 2 --runtime mpi -o launched.txt`)).toMatchObject({ weight, runtime: 'mpi' });
    const joined = underMpiexec(cwd, `${line} -o joined.txt --json`);
    expect(joined.status).toBe(0);
    expect(JSON.parse(joined.stdout)).toMatchObject({ weight, runtime: 'mpi', ranks: 2 });
    expect([text('launched.txt'), text('joined.txt')]).toEqual([text('threads.txt'), text('threads.txt')]);
  });

  it('reports bad input once, with its line, and writes nothing', () => {
    const { cwd, run } = workspace();
    const before = readdirSync(cwd);
    const line = 'solve bad.graph --format metis --algorithm rnpa -o out.txt';
    for (const { status, stderr } of [run(`${line} --ranks 2 --runtime mpi`), underMpiexec(cwd, line)]) {
      expect(stderr.match(/^error: .*/gm)).toEqual([expect.stringMatching(/^error: bad.graph:5: .*"oops"/)]);
      expect(status).toBe(1);
    }
    expect(readdirSync(cwd)).toEqual(before);
  });

  it('says what to install when the library is missing', () => {
    const env = { ...process.env, ANTICLIQUE_LIBMPI: 'libabsent.so' };
    const args = [cliPath, ...'solve generate:gnm,n=9,m=9 --ranks 1 --runtime mpi'.split(' ')];
    expect(spawnSync(process.execPath, args, { env, encoding: 'utf8' }).stderr).toMatch(/^error: .*openmpi-bin/);
  });
});
