import { complement, graphFromEdges } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { edgesOf, highsOptimum, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BitsetSearch } from '../src/bitset/bitset-search.js';
import { BranchAndReduce, CliqueSearch, laneMemory, MaximumClique, Portfolio } from '../src/index.js';
import { isClique, prove, variants } from './drive.js';

const RUNS = Number(process.env.RUNS ?? 1);

function lanesOf(Search, graph, options = {}) {
  const memory = laneMemory(3);
  return [0, 1, 2].map((lane) => new Search(graph, { ...options, lane, lanes: 3, memory }));
}

function union(...parts) {
  const edges = [];
  const weights = [];
  for (const part of parts) {
    for (const [u, v] of edgesOf(part)) edges.push([u + weights.length, v + weights.length]);
    weights.push(...part.weights);
  }
  return graphFromEdges(weights.length, edges, weights);
}

describe('against HiGHS', () => {
  it.each([
    [60, 8, 1, 0],
    [70, 8, 200, 0],
    [80, 6, 1, 1],
    [100, 6, 5, 1],
    [120, 4.6, 1, 2],
    [150, 5, 200, 2],
  ])(
    '%i vertices of degree %d and weights up to %i',
    async (n, degree, maxWeight, third) => {
      const graph = randomGraph(n, degree / n, maxWeight, n);
      const optimum = await highsOptimum(graph);
      // Each variant meets one weighted graph and one unweighted.
      for (const options of variants.filter((_, i) => i % 3 === third)) {
        prove(graph, [new BranchAndReduce(graph, options)], optimum);
      }
      prove(graph, [new CliqueSearch(graph)], optimum);
      prove(graph, lanesOf(CliqueSearch, graph), optimum);
      prove(graph, lanesOf(Portfolio, graph), optimum);
      prove(graph, lanesOf(Portfolio, graph, { reduce: false }), optimum);
      prove(complement(graph), [new MaximumClique(complement(graph))], optimum, { isValid: isClique });
    },
    120_000,
  );
});

describe('components', () => {
  const parts = [randomGraph(90, 0.07, 9, 1), randomGraph(85, 0.5, 9, 2), randomGraph(12, 0.3, 9, 3)];
  const optima = parts.map((part) => {
    const search = new BranchAndReduce(part, { configuration: 'dense' });
    search.run(new Budget());
    return search;
  });
  const graph = union(...parts);
  const optimum = optima.reduce((sum, search) => sum + search.weight, 0);

  it('are proved by lanes that interleave in one WebAssembly memory', () => {
    prove(graph, lanesOf(CliqueSearch, graph), optimum, { slice: 5000 });
    prove(graph, lanesOf(Portfolio, graph, { reduce: false }), optimum, { slice: 5000 });
  });

  it('go on after a larger search has replaced that memory', () => {
    const search = new BitsetSearch(parts[0]);
    search.run(new Budget({ work: 1000 }));
    expect(search.weight).toBeLessThan(search.bound);
    new BitsetSearch(randomGraph(4000, 0.002, 9, 5)).run(new Budget({ work: 1e7 }));
    prove(parts[0], [search], optima[0].weight);
  });

  it('each keep the best of the sets offered', () => {
    const search = new Portfolio(graph, { reduce: false });
    search.run(new Budget({ work: 30_000 }));
    for (const kept of optima) {
      search.offer(Uint8Array.from(optima.flatMap((other) => [...other.best()].map((x) => (other === kept ? x : 0)))));
    }
    expect(search.weight).toBe(optimum);
  });

  it('are finished beside a hopeless one, which is reported', () => {
    const hopeless = randomGraph(1500, 0.01, 9, 4);
    const search = new Portfolio(union(hopeless, ...parts), { reduce: false });
    search.run(new Budget({ work: 6e7 }));
    const found = search.best().subarray(hopeless.n);
    expect(found.reduce((sum, chosen, v) => sum + chosen * graph.weights[v], 0)).toBe(optimum);
    expect(search.bound).toBeGreaterThan(search.weight);
    expect(search.promising).toBe(false);
  });
});

describe('large graphs', () => {
  it('a planted clique is found among 100,000 vertices', () => {
    const n = 100_000;
    const edges = Array.from({ length: 3 * n }, (_, i) => [i % n, (i + 1 + 7 * Math.floor(i / n) ** 2) % n]);
    for (let i = 0; i < 12; i++) for (let j = 0; j < i; j++) edges.push([i * 8000, j * 8000]);
    const search = new MaximumClique(graphFromEdges(n, edges));
    search.run(new Budget());
    expect([search.weight, search.bound]).toEqual([12, 12]);
  });

  it('the clique search solves a component too large for its matrix', () => {
    const n = 5001;
    const cycle = graphFromEdges(
      n,
      Array.from({ length: n }, (_, v) => [v, (v + 1) % n]),
    );
    prove(cycle, [new CliqueSearch(cycle)], 2500, { slice: 1e6 });
  });
});

it('refuses bad input', () => {
  const graph = randomGraph(5, 0.5, 3, 1);
  expect(() => new BranchAndReduce(graph, { configuration: 'best' })).toThrow(/Unknown configuration "best"/);
  expect(() => new BranchAndReduce(graph, { branching: 'best' })).toThrow(/Unknown branching "best"/);
  expect(() => new Portfolio(graph, { lane: 2, lanes: 2 })).toThrow(/no lane 2/);
  expect(() => new Portfolio(graph, { lanes: 2, memory: laneMemory(3) })).toThrow(/not for 2 lanes/);
  expect(() => new CliqueSearch(graph.withWeights([1, 2, 0.5, 1, 1]))).toThrow(/positive integers/);
  expect(() => new MaximumClique(graph).offer(new Uint8Array(4))).toThrow(/5 vertices/);
});

it('the bitset search finds the same optimum with equal weights as with nearly equal ones', () => {
  const property = fc.property(
    fc.integer({ min: 129, max: 200 }),
    fc.constantFrom(0.3, 0.4),
    fc.nat(),
    (n, density, seed) => {
      const graph = randomGraph(n, density, 1, seed);
      const uneven = new BitsetSearch(graph.withWeights(graph.weights.map((_, v) => (v === 0 ? 1001 : 1000))));
      uneven.run(new Budget());
      prove(graph, [new BitsetSearch(graph)], Math.floor(uneven.weight / 1000));
    },
  );
  fc.assert(property, { numRuns: 8 * RUNS });
});

it('a search whose parts all fall to the bound at once stays promising', () => {
  const search = new BitsetSearch(randomGraph(400, 0.95, 200, 1));
  while (search.weight < search.bound) {
    search.run(new Budget({ work: 100_000 }));
    expect(search.promising).toBe(true);
  }
});
