import { checkSolution, toIndicator } from '@anticlique/graph';
import { randomGraph } from '@anticlique/testkit';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
// Workers need the built files.
import { solve, solveSync, warmUp } from '../dist/index.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));

it.each(['auto', 'ils'])('%s searches on several threads', async (algorithm) => {
  const graph = randomGraph(1500, 0.01, 50, 1);
  const { vertices, weight, bound, stats } = await solve(graph, { algorithm, threads: 3, timeLimit: 3 });
  expect(stats).toMatchObject({ threads: 3, warnings: [], ended: 'time-limit' });
  expect(checkSolution(graph, toIndicator(graph.n, vertices))).toMatchObject({ valid: true, weight });
  expect(bound).toBeGreaterThan(weight);
});

it.each(['auto', 'portfolio'])('%s proves on worker threads what it proves alone', async (algorithm) => {
  const graph = randomGraph(220, 0.2, 100, 1);
  await warmUp({ threads: 2 });
  // A work limit that is never reached starts the workers by work too, so they take part on any machine.
  const { weight, optimal, stats } = await solve(graph, { algorithm, threads: 2, timeLimit: 0, workLimit: 1e12 });
  expect([optimal, stats.threads, stats.warnings]).toEqual([true, 2, []]);
  expect(solveSync(graph, { algorithm: 'clique', timeLimit: 0 })).toMatchObject({ weight, optimal: true });
});

it('goes on without WebAssembly, and says so', () => {
  const script = `
    const { graphFromEdges, Random } = require('@anticlique/graph');
    const { solveSync } = require('./dist/index.cjs');
    const random = new Random(1);
    const results = [30, 2000].flatMap((n) => {
      const graph = graphFromEdges(n, Array.from({ length: 5 * n }, () => [random.int(n), random.int(n)]));
      return ['independent-set', 'clique'].map((problem) => solveSync(graph, { problem, workLimit: 6e7, timeLimit: 0 }));
    });
    console.log(JSON.stringify(results.map(({ weight, optimal, stats }) => [weight, optimal, stats.warnings])));`;
  const [normal, without] = [[], ['--no-expose-wasm']].map((flags) => {
    return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { cwd, encoding: 'utf8' }));
  });
  without.forEach(([weight, optimal, warnings], i) => {
    expect(warnings).toContainEqual(expect.stringMatching(/WebAssembly/));
    expect(optimal).toBe(normal[i][1]);
    expect(weight).toBeGreaterThanOrEqual((optimal ? 1 : 0.98) * normal[i][0]);
  });
});

it('finds its worker from CommonJS, and lets the process end', () => {
  const script = `
    const { graphFromEdges, Random } = require('@anticlique/graph');
    const random = new Random(1);
    const graph = graphFromEdges(1000, Array.from({ length: 8000 }, () => [random.int(1000), random.int(1000)]));
    require('./dist/index.cjs').solve(graph, { algorithm: 'ils', threads: 2, timeLimit: 3 })
      .then(({ stats }) => console.log(stats.threads, stats.warnings.length));`;
  expect(execFileSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' })).toMatch(/2.* .*0/);
});

const permission = process.versions.node.startsWith('20.') ? '--experimental-permission' : '--permission';
// The limit leaves room for Node and the search, but not for a worker.
const limited = `ulimit -v $(($("$0" -p "fs.readFileSync('/proc/self/status', 'utf8').match(/VmSize:\\D*(\\d+)/)[1]") + 600000));`;

it.each([
  ['the permission model', `"$0" ${permission} '--allow-fs-read=*'`],
  ...(process.platform === 'linux' ? [['ulimit -v', `${limited} "$0"`]] : []),
])('goes on with one thread under %s', (_, node) => {
  const script = `
    const { graphFromEdges } = require('@anticlique/graph');
    const edges = Array.from({ length: 8000 }, (_, i) => [i % 1000, (i * i + 7 * i + 131 * Math.floor(i / 1000)) % 1000]);
    require('./dist/index.cjs').solve(graphFromEdges(1000, edges), { algorithm: 'ils', threads: 2, timeLimit: 0.5 })
      .then(({ stats }) => console.log(JSON.stringify(stats)));`;
  const options = { cwd, input: script, encoding: 'utf8', timeout: 60_000, stdio: 'pipe' } as const;
  const { threads, warnings } = JSON.parse(execFileSync('bash', ['-c', node, process.execPath], options));
  expect([threads, warnings]).toEqual([1, expect.arrayContaining([expect.stringMatching(/did not start/)])]);
});

it('proves the same in calls that get a worker late or never', async () => {
  const graph = randomGraph(160, 0.2, 100, 1);
  const { weight } = solveSync(graph, { algorithm: 'clique', timeLimit: 0 });
  const algorithms = ['auto', 'portfolio', 'clique', 'auto', 'portfolio', 'clique'];
  const results = await Promise.all(
    algorithms.map((algorithm) => solve(graph, { algorithm, threads: 2, timeLimit: 0 })),
  );
  for (const result of results) expect(result).toMatchObject({ weight, optimal: true, stats: { warnings: [] } });
});
