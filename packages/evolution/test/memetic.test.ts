import { graphFromEdges, inducedSubgraph, makeMaximal, Random, toVertices, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, graphs, highsOptimum, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestDonors, repairGreedily, repairOptimally, splice } from '../src/combine.js';
import { EvoMisSearch, ReduMisSearch } from '../src/index.js';
import { COMBINES, computeSplit } from '../src/partition-pool.js';
import { Population } from '../src/population.js';

function evolved(search, work, slice = Infinity) {
  for (const budget = new Budget({ work }); search.weight < search.bound && !budget.exhausted;) {
    search.run(budget.slice(slice));
  }
  return search;
}

function expectSound(graph, search) {
  expect(isIndependent(graph, search.best())).toBe(true);
  expect(weightOf(graph, search.best())).toBe(search.weight);
  expect(search.bound).toBeGreaterThanOrEqual(search.weight);
}

/** Checks a property of random maximal parents and a split for the combine. */
function forParents(combine, shape, check) {
  const property = fc.property(graphs(shape), fc.nat(), (graph, seed) => {
    const random = new Random(seed);
    const parents = [0, 1, 2].map(() => {
      const order = Int32Array.from(graph.weights.keys());
      random.shuffle(order);
      const set = new Uint8Array(graph.n);
      makeMaximal(graph, set, order);
      return set;
    });
    check(graph, computeSplit(graph, combine, random, new Budget()), parents);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
}

describe('combines', () => {
  test('a vertex separator gives an independent child, with free vertices only on the seam', () => {
    forParents('vertex-separator', { maxVertices: 80 }, (graph, split, parents) => {
      const child = splice(split, parents);
      expect(isIndependent(graph, child)).toBe(true);
      makeMaximal(graph, child, split.seam);
      expect(isMaximal(graph, child)).toBe(true);
    });
  });

  test('an edge separator is repaired at least cost', () => {
    forParents('edge-separator', { maxVertices: 30 }, (graph, split, parents) => {
      const child = splice(split, parents);
      const optimum = bruteForce(inducedSubgraph(graph, toVertices(child)));
      repairOptimally(graph, split, child, new Budget());
      expect(isIndependent(graph, child)).toBe(true);
      expect(weightOf(graph, child)).toBe(optimum);
    });
  });

  test('a multi-way child beats each parent outside the separator', () => {
    forParents('multiway-vertex', { minVertices: 100, maxVertices: 160 }, (graph, split, parents) => {
      const child = splice(split, bestDonors(graph, split, parents));
      expect(isIndependent(graph, child)).toBe(true);
      for (const parent of parents) {
        const inParts = parent.map((chosen, v) => (split.partOf[v] < 0 ? 0 : chosen));
        expect(weightOf(graph, child)).toBeGreaterThanOrEqual(weightOf(graph, inParts));
      }
    });
  });

  test('a multi-way edge child is repaired on the seam alone', () => {
    forParents('multiway-edge', { minVertices: 100, maxVertices: 160 }, (graph, split, parents) => {
      const child = splice(split, bestDonors(graph, split, parents));
      repairGreedily(graph, split, child);
      makeMaximal(graph, child, split.seam);
      expect(isIndependent(graph, child) && isMaximal(graph, child)).toBe(true);
    });
  });
});

test('a newcomer evicts the most similar member that is no heavier', () => {
  const individual = (bits, weight) => ({ set: Uint8Array.from(bits, Number), weight });
  const population = new Population(new Random(1));
  population.members.push(individual('1100', 9), individual('0011', 1), individual('1000', 5));
  expect(population.admit(individual('1100', 0))).toBe(false);
  expect(population.admit(individual('1100', 6))).toBe(true);
  expect(population.members.map(({ weight }) => weight)).toEqual([9, 1, 6]);
});

describe.each([
  ['evomis', (graph, options?) => new EvoMisSearch(graph, options)],
  ['redumis', (graph, options?) => new ReduMisSearch(graph, { preset: 'fast', patience: 1, ...options })],
])('%s', (_, create) => {
  test('finds the optimum of small graphs, however it is sliced', () => {
    const property = fc.property(graphs({ maxVertices: 22 }), fc.constantFrom(50, Infinity), (graph, slice) => {
      const search = evolved(create(graph, { population: 3 }), 300_000, slice);
      expectSound(graph, search);
      expect(search.weight).toBe(bruteForce(graph));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test.each([1, 200])('agrees with HiGHS under each combine, with weights up to %i', async (maxWeight) => {
    const graph = randomGraph(70, 0.08, maxWeight, 2);
    const optimum = await highsOptimum(graph);
    for (const combine of COMBINES) {
      const search = evolved(create(graph, { combines: [combine] }), 2e6, 30_000);
      expectSound(graph, search);
      expect(search.weight).toBe(optimum);
    }
  });

  test('repeats for a seed, and keeps an offer made at any moment', () => {
    const graph = randomGraph(400, 0.02, 200, 1);
    const good = evolved(create(graph, { seed: 5, population: 4 }), 6e6);
    expect(evolved(create(graph, { seed: 5, population: 4 }), 6e6).best()).toEqual(good.best());
    for (const work of [0, 20_000, 1e6]) {
      const search = evolved(create(graph, { population: 2 }), work);
      search.offer(good.best());
      expect(evolved(search, 1e6).weight).toBeGreaterThanOrEqual(good.weight);
      expectSound(graph, search);
    }
  });

  test.each([
    [{ population: 1 }, /population must be/],
    [{ combines: [] }, /combines must list/],
    [{ combines: ['uniform'] }, /not "uniform"/],
  ])('refuses %j', (options, message) => {
    expect(() => create(graphFromEdges(0, []), options)).toThrow(message);
  });
});

test('redumis claims no proof from its inexact reductions', () => {
  const graph = randomGraph(150, 0.1, 1, 3);
  const search = evolved(
    new ReduMisSearch(graph, { preset: 'fast', population: 2, patience: 1, fixedShare: 0.3 }),
    1e7,
  );
  expectSound(graph, search);
  expect(search.bound).toBe(graph.n);
  expect(() => new ReduMisSearch(graph, { fixedShare: 0 })).toThrow(/fixedShare must be/);
  expect(() => new ReduMisSearch(graph, { patience: 0 })).toThrow(/patience must be/);
});
