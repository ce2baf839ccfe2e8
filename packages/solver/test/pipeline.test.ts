import { checkSolution, complement, graphFromEdges, toIndicator, toVertices } from '@anticlique/graph';
import { graphs, independentSets, plantedInCliques, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { solve, solveSync } from '../src/index.js';
import { Run } from '../src/run.js';

const problems = fc.constantFrom('independent-set', 'vertex-cover', 'clique');

/** Every solution with the independent set or clique that it stands for. */
function solutionsOf(graph, problem) {
  return [...independentSets(problem === 'clique' ? complement(graph) : graph)].map((set) => ({
    set,
    vertices: toVertices(problem === 'vertex-cover' ? set.map((member) => 1 - member) : set),
  }));
}

/** Exact for multiples of 2^-100, and larger the better. */
function merit(graph, vertices, problem) {
  const sum = vertices.reduce((total, v) => total + BigInt(graph.weights[v] * 2 ** 100), 0n);
  return problem === 'vertex-cover' ? -sum : sum;
}

const bestMerit = (graph, solutions, problem) =>
  solutions.map(({ vertices }) => merit(graph, vertices, problem)).reduce((a, b) => (a > b ? a : b));

describe('weights of very different size', () => {
  const withWeights = (weight) =>
    fc
      .tuple(graphs({ maxVertices: 10 }), fc.array(weight, { minLength: 10, maxLength: 10 }))
      .map(([shape, weights]) => shape.withWeights(weights.slice(0, shape.n)));

  it('lets the small ones decide', () => {
    const edges = [0, 2, 3, 4].map((v) => [v, v + 1]);
    const graph = graphFromEdges(6, edges, [1e20, 2e20, 3, 7, 3, 1]);
    expect(solveSync(graph)).toMatchObject({ vertices: [1, 3, 5], optimal: true });
  });

  it('finds the exact optimum over tiers', () => {
    const scales = fc.constantFrom(0.125, 1, 1e18, 2 ** 110, -1e18);
    const weight = fc.tuple(fc.integer({ min: 0, max: 9 }), scales).map(([count, scale]) => count * scale);
    fc.assert(
      fc.property(withWeights(weight), problems, (graph, problem) => {
        const { vertices, optimal } = solveSync(graph, { problem });
        expect(merit(graph, vertices, problem)).toBe(bestMerit(graph, solutionsOf(graph, problem), problem));
        expect(optimal).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it('keeps the bound true and the proof honest where they must be rounded', () => {
    const size = fc.tuple(fc.integer({ min: 2, max: 999 }), fc.integer({ min: -9, max: 30 }));
    const weight = size.map(([k, exponent]) => Math.sqrt(k) * 10 ** exponent);
    fc.assert(
      fc.property(withWeights(weight), problems, (graph, problem) => {
        const sign = problem === 'vertex-cover' ? -1 : 1;
        const optimum = Number(bestMerit(graph, solutionsOf(graph, problem), problem)) / 2 ** 100;
        const { weight, bound, optimal } = solveSync(graph, { problem });
        expect(sign * bound).toBeGreaterThanOrEqual(optimum - 1e-14 * Math.abs(optimum));
        expect(optimal).toBe(Math.abs(bound - weight) <= 1e-9 * weight);
        if (optimal) expect(sign * weight).toBeGreaterThanOrEqual(optimum - 1.01e-9 * Math.abs(optimum));
      }),
      { numRuns: 300 },
    );
  });
});

describe('required and forbidden vertices', () => {
  it('give the best solution that respects them, or an error if there is none', () => {
    const some = fc.array(fc.nat(9), { maxLength: 3 });
    const weights = fc.array(fc.integer({ min: -3, max: 9 }), { minLength: 10, maxLength: 10 });
    fc.assert(
      fc.property(graphs({ minVertices: 10, maxVertices: 10 }), weights, problems, some, some, (...given) => {
        const [shape, list, problem, required, forbidden] = given;
        const graph = shape.withWeights(list);
        const respects = ({ set }) => required.every((v) => set[v]) && !forbidden.some((v) => set[v]);
        const allowed = solutionsOf(graph, problem).filter(respects);
        const call = () => solveSync(graph, { problem, required, forbidden });
        if (allowed.length === 0) return void expect(call).toThrow(/conflict|both required and forbidden/);
        const { vertices, weight, bound, optimal } = call();
        expect(allowed.map((solution) => solution.vertices)).toContainEqual(vertices);
        expect(merit(graph, vertices, problem)).toBe(bestMerit(graph, allowed, problem));
        expect([bound, optimal]).toEqual([weight, true]);
      }),
      { numRuns: 300 },
    );
  });

  const path = graphFromEdges(
    3,
    [0, 1].map((v) => [v, v + 1]),
  );

  it.each([
    [{ required: [2, 1] }, /required vertices 1 and 2 conflict/],
    [{ required: [0, 2], problem: 'clique' }, /0 and 2 conflict: no edge/],
    [{ required: [0], initial: [1] }, /required vertex 0 is not chosen/],
    [{ groups: [[0, 1, 2]] }, /no edge joins 0 and 2/],
    [{ groups: [[0, 3]] }, /3, which is no vertex/],
  ])('refuses %j', (options, message) => {
    expect(() => solveSync(path, options)).toThrow(message);
  });
});

const open = randomGraph(2500, 0.003, 100, 3);

it('gives the same result with and without awaiting', async () => {
  const options = { workLimit: 5e6, timeLimit: 0, seed: 4 };
  expect(solveSync(open, options).vertices).toEqual((await solve(open, { ...options, threads: 1 })).vertices);
});

it.each([0, 1e5, 3e6, 6e7])('hands out checked sets that only improve, with a work limit of %i', (workLimit) => {
  const reports = [];
  const result = solveSync(open, { workLimit, timeLimit: 0, onProgress: (progress) => reports.push(progress) });
  reports.forEach(({ weight, bound, vertices }, i) => {
    const check = checkSolution(open, toIndicator(open.n, vertices()));
    expect(check.valid).toBe(true);
    expect(check.weight).toBeGreaterThanOrEqual(weight);
    expect(weight).toBeGreaterThanOrEqual(reports[i - 1]?.weight ?? 1);
    expect(bound).toBeLessThanOrEqual(reports[i - 1]?.bound ?? Infinity);
  });
  expect(Object.keys(structuredClone(reports[0]))).toEqual(['seconds', 'weight', 'bound']);
  expect(reports.at(-1).vertices()).toEqual(result.vertices);
});

it('is no lighter and no looser than htwis, given the work', () => {
  const peeled = solveSync(open, { algorithm: 'htwis' });
  const { weight, bound } = solveSync(open, { workLimit: 6e7, timeLimit: 0 });
  expect(weight).toBeGreaterThanOrEqual(peeled.weight);
  expect(bound).toBeLessThanOrEqual(peeled.bound);
});

it('names the method behind a proof, and none without one', () => {
  const tree = graphFromEdges(
    1000,
    Array.from({ length: 999 }, (_, v) => [v + 1, v >> 1]),
  );
  expect(solveSync(tree).stats.provedBy).toBe('reductions');
  expect(solveSync(randomGraph(40, 0.3, 9, 1)).stats.provedBy).toBe('clique-search');
  expect(solveSync(open, { workLimit: 1e5 }).stats.provedBy).toBeUndefined();
});

// The search is random, and about one graph in eight takes more work than this.
it('finds and proves a set that is planted in large cliques, on four graphs of five', () => {
  const graphs = [1, 2, 3, 4, 5].map((seed) => plantedInCliques(42, 20, 440, seed));
  const results = graphs.map((graph) => solveSync(graph, { workLimit: 4e8, timeLimit: 0 }));
  for (const { weight, bound, optimal } of results) expect([bound, optimal]).toEqual([42, weight === 42]);
  expect(results.filter(({ optimal }) => optimal).length).toBeGreaterThanOrEqual(4);
});

it.each([
  { timeLimit: 1, turn: 10, kept: 0 },
  { timeLimit: 1, turn: 45, kept: 30 },
  { timeLimit: 1, turn: 500, kept: 40 },
  { timeLimit: 10, turn: 100, kept: 0 },
])('keeps back $kept ms of $timeLimit s after a turn of $turn ms', ({ timeLimit, turn, kept }) => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  try {
    const run = new Run({ timeLimit });
    now.mockReturnValue(turn);
    run.timeTurn();
    expect(1000 * run.budget.remaining.seconds).toBeCloseTo(1000 * timeLimit - turn - kept);
  } finally {
    now.mockRestore();
  }
});
