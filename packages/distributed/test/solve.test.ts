import { generateGraph } from '@anticlique/generators';
import { graphFromEdges, inducedSubgraph, Random, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, independentSets, isIndependent, isMaximal } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DISTRIBUTED_ALGORITHMS, reduceOnRanks, solveOnRanks } from '../src/index.js';
import { onRanks, runs, wholeSet } from './ranks.js';

const RUNS = Number(process.env.FC_RUNS ?? 120);

async function solved(run, optionsOf = () => ({})) {
  const results = await onRanks(run, (graph, { rank }) =>
    solveOnRanks(graph, { bufferSize: run.bufferSize, ...optionsOf(rank) }),
  );
  const set = wholeSet(results);
  expect(isIndependent(run.graph, set) && isMaximal(run.graph, set)).toBe(true);
  for (const { weight, size } of results) {
    expect([weight, size]).toEqual([weightOf(run.graph, set), set.filter(Boolean).length]);
  }
  return { ...results[0], set };
}

async function checkAgainstOptimum(run, optionsOf) {
  const result = await solved(run, optionsOf);
  expect(result.bound).toBeGreaterThanOrEqual(bruteForce(run.graph));
  expect(result.optimal).toBe(result.weight === result.bound);
  return result;
}

function shuffled(graph) {
  const order = Array.from({ length: graph.n }, (_, v) => v);
  new Random(1).shuffle(order);
  return inducedSubgraph(graph, order);
}

describe.each(DISTRIBUTED_ALGORITHMS)('%s', (algorithm) => {
  it('returns a maximal independent set and a true bound, within any budget', async () => {
    const property = fc.asyncProperty(runs({ maxVertices: 22 }), async (run) => {
      const work = (rank) => (run.seed % 4 === 0 ? (run.seed >> rank) % 3000 : Infinity);
      await checkAgainstOptimum(run, (rank) => ({ algorithm, budget: new Budget({ work: work(rank) }) }));
    });
    await fc.assert(property, { numRuns: RUNS });
  });
});

it('picks the greedy set whatever the ranks and the messaging', async () => {
  const graph = generateGraph({ model: 'gnm', n: 300, m: 900, maxWeight: 3 });
  const alone = await solved({ graph, ranks: 1, seed: 1 }, () => ({ algorithm: 'gs' }));
  for (const algorithm of ['gs', 'ga']) {
    expect((await solved({ graph, ranks: 7, seed: 2 }, () => ({ algorithm }))).set).toEqual(alone.set);
  }
  const outweighed = (v) => graph.neighbors(v).some((u) => alone.set[u] && graph.weights[u] >= graph.weights[v]);
  expect(alone.set.every((chosen, v) => chosen || outweighed(v))).toBe(true);
});

it('peels to nearly the weight of a single rank, and well above greedy', async () => {
  const graph = generateGraph({ model: 'geometric', n: 1500, averageDegree: 12, maxWeight: 200 });
  const weightBy = async (algorithm, ranks) => (await solved({ graph, ranks, seed: 3 }, () => ({ algorithm }))).weight;
  for (const algorithm of ['rnps', 'rnpa']) {
    expect(await weightBy(algorithm, 8)).toBeGreaterThan(0.99 * (await weightBy(algorithm, 1)));
  }
  expect(await weightBy('rnps', 8)).toBeGreaterThan(1.03 * (await weightBy('gs', 8)));
});

describe('finishing', () => {
  const exhaustive = async (kernel) => {
    const set = [...independentSets(kernel)].reduce((a, b) => (weightOf(kernel, b) > weightOf(kernel, a) ? b : a));
    return { set, bound: weightOf(kernel, set) };
  };
  const algorithms = fc.constantFrom(...DISTRIBUTED_ALGORITHMS);

  it('proves the optimum when the kernel is gathered', async () => {
    const property = fc.asyncProperty(runs({ maxVertices: 12 }), algorithms, async (run, algorithm) => {
      const result = await checkAgainstOptimum(run, () => ({ algorithm, finish: { solver: exhaustive } }));
      expect(result.optimal).toBe(true);
    });
    await fc.assert(property, { numRuns: RUNS / 2 });
  });

  it('keeps the set independent and the bound true under local search', async () => {
    const property = fc.asyncProperty(runs(), algorithms, async (run, algorithm) => {
      const finish = { solver: exhaustive, gatherLimit: 0 };
      const result = await checkAgainstOptimum(run, () => ({ algorithm, finish, budget: new Budget({ work: 3e4 }) }));
      expect(result.stats.finish).not.toBe('gathered');
    });
    await fc.assert(property, { numRuns: RUNS / 4 });
  });

  it('gains weight by local search, and stops by itself', async () => {
    const run = { graph: generateGraph({ model: 'gnm', n: 400, m: 1600, maxWeight: 200 }), ranks: 3, seed: 5 };
    const plain = await solved(run, () => ({ algorithm: 'gs' }));
    const searched = await solved(run, () => ({ algorithm: 'gs', finish: {} }));
    expect(searched.stats.finish).toBe('local-search');
    expect(searched.weight).toBeGreaterThan(plain.weight);
    expect(searched.bound).toBeLessThanOrEqual(plain.bound);
  });
});

describe('partitioning', () => {
  const graph = shuffled(generateGraph({ model: 'geometric', n: 1500, averageDegree: 8, maxWeight: 200 }));
  const run = { graph, ranks: 4, seed: 7 };

  it('cuts far fewer edges of a shuffled graph, and answers in the first order', async () => {
    const plain = await solved(run);
    const placed = await solved(run, () => ({ partition: true }));
    expect(placed.stats.cutEdges).toBeLessThan(plain.stats.cutEdges / 10);
    expect(placed.stats.kernel.n).toBeLessThan(plain.stats.kernel.n);
  });

  it('gives a gathered kernel that lifts to the first order', async () => {
    const [kernel] = await onRanks(run, async (input) => (await reduceOnRanks(input, { partition: true })).gather());
    const lifted = kernel.lift(new Uint8Array(kernel.graph.n));
    expect(isIndependent(graph, lifted)).toBe(true);
    expect(weightOf(graph, lifted)).toBeGreaterThanOrEqual(kernel.offset);
  });

  it('keeps the bound true on small graphs', async () => {
    const property = fc.asyncProperty(runs({ minVertices: 20, maxVertices: 32 }), async (small) => {
      await checkAgainstOptimum({ ...small, ranks: 2 + (small.ranks & 1) }, () => ({ partition: true }));
    });
    await fc.assert(property, { numRuns: RUNS / 4 });
  });
});

describe('weights', () => {
  const path = (weights) =>
    graphFromEdges(
      weights.length,
      weights.slice(1).map((_, v) => [v, v + 1]),
      weights,
    );
  const solve = async (weights, seed) => {
    const results = await onRanks({ graph: path(weights), ranks: 3, seed }, (graph) => solveOnRanks(graph));
    return { ...results[0], set: [...wholeSet(results)] };
  };

  it.each([1, 2, 3, 4])('scales decimals alike on all ranks, and leaves negative vertices out (%i)', async (seed) => {
    const result = await solve([0.1, 0.25, 0.2, 0, -3, -1, 0], seed);
    expect(result).toMatchObject({ set: [1, 0, 1, 0, 0, 0, 1], weight: 0.3, bound: 0.3, optimal: true });
  });

  it.each([1, 2, 3])('proves weights that had to be rounded to one part in 10^9 (%i)', async (seed) => {
    const { set, weight, bound, optimal } = await solve([Math.PI, 1e-30, Math.E, 1, 1e6], seed);
    expect([set, optimal]).toEqual([[1, 0, 1, 0, 1], true]);
    expect(bound).toBeGreaterThanOrEqual(weight);
    expect(bound).toBeCloseTo(Math.PI + Math.E + 1e6, 6);
  });
});
