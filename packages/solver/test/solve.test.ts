import { checkSolution, complement, graphFromEdges, toIndicator } from '@anticlique/graph';
import { bruteForce, graphs, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ALGORITHMS, solve } from '../src/index.js';

const problems = fc.constantFrom('independent-set', 'vertex-cover', 'clique');

function optimumOf(graph, problem) {
  if (problem === 'clique') return bruteForce(complement(graph));
  const best = bruteForce(graph);
  return problem === 'vertex-cover' ? graph.weights.reduce((sum, weight) => sum + weight, 0) - best : best;
}

/** The set is valid and weighs what is claimed, and the optimum lies between every weight and bound reported. */
async function solveAndCheck(graph, options, slack = 0) {
  const { problem = 'independent-set' } = options;
  const optimum = optimumOf(graph, problem);
  const sign = problem === 'vertex-cover' ? -1 : 1;
  const reports = [];
  const result = await solve(graph, { threads: 1, ...options, onProgress: (progress) => reports.push(progress) });
  const check = checkSolution(graph, toIndicator(graph.n, result.vertices), problem);
  expect(check.valid).toBe(true);
  expect(Math.abs(check.weight - result.weight)).toBeLessThanOrEqual(slack);
  for (const { weight, bound } of [...reports, result]) {
    expect(sign * (optimum - weight)).toBeGreaterThanOrEqual(-slack);
    expect(sign * (bound - optimum)).toBeGreaterThanOrEqual(-slack);
  }
  if (result.optimal) expect(Math.abs(result.weight - optimum)).toBeLessThanOrEqual(slack);
  return result;
}

it.each(ALGORITHMS)('%s gives a valid answer and a true bound, however early it stops', async (algorithm) => {
  const limits = fc.constantFrom(0, 50, 2000, 100_000);
  const presets = fc.constantFrom(undefined, 'none', 'fast');
  await fc.assert(
    fc.asyncProperty(
      graphs({ maxVertices: 24 }),
      problems,
      limits,
      presets,
      async (graph, problem, workLimit, reduce) => {
        await solveAndCheck(graph, { algorithm, problem, workLimit, reduce });
      },
    ),
    { numRuns: 60 },
  );
});

describe('weights', () => {
  it.each([
    ['zero and negative', fc.integer({ min: -5, max: 5 }), 0],
    ['decimal', fc.integer({ min: -300, max: 3000 }).map((cents) => cents / 100), 1e-11],
    ['irrational', fc.integer({ min: 1, max: 1000 }).map(Math.sqrt), 1e-10],
    ['tiny', fc.integer({ min: 1, max: 1000 }).map((k) => Math.sqrt(k) * 1e-200), 1e-210],
    ['large', fc.integer({ min: 0, max: 9 }).map((k) => 6e14 + k), 0],
    ['huge', fc.integer({ min: 1, max: 1000 }).map((k) => k * 2 ** 200), 0],
  ])('proves the optimum with %s weights', async (_, weight, slack) => {
    const weights = fc.array(weight, { minLength: 14, maxLength: 14 });
    await fc.assert(
      fc.asyncProperty(graphs(), weights, problems, async (shape, all, problem) => {
        const result = await solveAndCheck(shape.withWeights(all.slice(0, shape.n)), { problem }, slack);
        expect(result.optimal).toBe(true);
      }),
    );
  });

  it('keeps small weights apart beside a giant', async () => {
    const graph = graphFromEdges(
      4,
      [
        [0, 1],
        [2, 3],
      ],
      [1e30, 5, 1, 2],
    );
    expect(await solve(graph, { problem: 'vertex-cover' })).toMatchObject({
      vertices: [1, 2],
      weight: 6,
      optimal: true,
    });
  });

  it('claims no proof where rounding could hide a better integer', async () => {
    const graph = graphFromEdges(
      3,
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
      [8e15 + 1, 8e15 + 2, 8e15 + 3],
    );
    await solveAndCheck(graph, {});
  });

  it('adds decimals as they read', async () => {
    expect(await solve(graphFromEdges(2, [], [0.1, 0.2]))).toMatchObject({ weight: 0.3, bound: 0.3 });
  });
});

const hard = randomGraph(600, 0.03, 50, 1);

it('repeats exactly for a seed and a work limit', async () => {
  // Large enough that two seeds do not reach the same optimum.
  const graph = randomGraph(3000, 0.006, 50, 1);
  const run = (seed) => solve(graph, { threads: 1, seed, workLimit: 8e6, timeLimit: 0 });
  const first = await run(1);
  expect(first.stats.ended).toBe('work-limit');
  expect((await run(1)).vertices).toEqual(first.vertices);
  expect((await run(2)).vertices).not.toEqual(first.vertices);
});

it('resolves with the best set when aborted', async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 50);
  for (let call = 0; call < 2; call++) {
    const result = await solve(hard, { threads: 1, timeLimit: 0, signal: controller.signal });
    expect(result).toMatchObject({ optimal: false, stats: { ended: 'aborted' } });
    expect(result.vertices.length).toBeGreaterThan(50);
  }
});

it.each(['auto', 'greedy', 'htwis', 'ils'])('%s never returns less than its start', async (algorithm) => {
  const good = await solve(hard, { algorithm: 'ils', threads: 1, workLimit: 5e6 });
  const result = await solve(hard, { algorithm, threads: 1, workLimit: 1000, initial: good.vertices });
  expect(result.weight).toBeGreaterThanOrEqual(good.weight);
});

it('keeps forbidden vertices out of the set and in the cover', async () => {
  const graph = graphFromEdges(3, [[0, 1]], [9, 1, 4]);
  expect(await solve(graph, { forbidden: [0, 2] })).toMatchObject({ vertices: [1], bound: 1 });
  expect(await solve(graph, { forbidden: [0], problem: 'vertex-cover' })).toMatchObject({ vertices: [0], bound: 9 });
});

it('covers loops, which an independent set ignores unless told not to', async () => {
  const graph = graphFromEdges(
    3,
    [
      [0, 0],
      [1, 2],
    ],
    [5, 1, 2],
  );
  expect(await solve(graph, { problem: 'vertex-cover' })).toMatchObject({ vertices: [0, 1], bound: 6, optimal: true });
  expect(await solve(graph, { problem: 'vertex-cover', selfLoops: 'ignore' })).toMatchObject({ vertices: [1] });
  expect(await solve(graph)).toMatchObject({ weight: 7 });
  expect(await solve(graph, { selfLoops: 'forbid' })).toMatchObject({ vertices: [2], bound: 2 });
  await expect(solve(graph, { problem: 'vertex-cover', required: [0] })).rejects.toThrow(/0 has a self-loop/);
  await expect(solve(graph, { problem: 'vertex-cover', initial: [1] })).rejects.toThrow(/0 has a self-loop/);
});

it('reads its options and their lists at the call', async () => {
  const options = { required: [0], problem: 'independent-set' };
  const result = solve(
    graphFromEdges(
      3,
      [
        [0, 1],
        [1, 2],
      ],
      [2, 9, 2],
    ),
    options,
  );
  options.required[0] = 1;
  options.problem = 'clique';
  expect((await result).vertices).toEqual([0, 2]);
});

it.each([
  [[1e17, -1e17, 3, 4], { required: [1] }, 4],
  [[1e17, -1e17, 0.3, 0.4], { required: [0, 1] }, 0.4],
  [[1e30, -1e30, Math.SQRT2, Math.PI], { required: [1] }, Math.PI],
  [[100.1, -100, 0.01, 0.02], { required: [1] }, 0.12],
  [[1e17, -1e17, 3, 4], { problem: 'vertex-cover', forbidden: [0] }, 3],
])('loses nothing where the weights %j cancel', async (weights, options, optimum) => {
  const sign = options.problem ? -1 : 1;
  const onProgress = ({ bound }) => expect(sign * bound).toBeGreaterThanOrEqual(sign * optimum);
  const { weight } = await solve(graphFromEdges(4, [[2, 3]], weights), { ...options, onProgress });
  expect(weight).toBeCloseTo(optimum, 14);
});

it.each([
  [{ algorithm: 'magic' }, /algorithm must be one of/],
  [{ timeLimit: -1 }, /timeLimit/],
  [{ threads: 0 }, /threads/],
  [{ timelimit: 1 }, /"timelimit" is unknown; the nearest is "timeLimit"/],
  [{ initial: [0, 1] }, /0 and 1/],
  [{ initial: [7] }, /no vertex 7/],
])('refuses %o', async (options, message) => {
  await expect(solve(graphFromEdges(2, [[0, 1]]), options)).rejects.toThrow(message);
});

describe('the bound of peeling', () => {
  it('covers the kernel, which proves a clique that no low-degree rule removes', async () => {
    const edges = Array.from({ length: 100 * 100 }, (_, i) => [i % 100, Math.floor(i / 100)]);
    const result = await solve(graphFromEdges(1100, edges), { algorithm: 'htwis' });
    expect(result).toMatchObject({ weight: 1001, optimal: true });
  });

  it('is better than the total weight when the limit comes first', async () => {
    const graph = randomGraph(3000, 0.004, 100, 1);
    const { bound, stats } = await solve(graph, { algorithm: 'htwis', workLimit: 400_000 });
    expect(stats.ended).toBe('work-limit');
    expect(bound).toBeLessThan(0.7 * graph.weights.reduce((sum, weight) => sum + weight));
  });
});
