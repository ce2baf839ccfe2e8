import { graphFromEdges, inducedSubgraph, makeMaximal, Random, toVertices, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { IteratedLocalSearch } from '@anticlique/local-search';
import { bruteForce, graphs, highsOptimum, isIndependent, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AdaptiveSearch } from '../src/index.js';

test('it finds the optimum of small graphs in any lane, and its bound holds', () => {
  const anyWeights = fc.oneof(graphs({ maxVertices: 24 }), graphs({ maxVertices: 15, maxWeight: 2 ** 49 }));
  fc.assert(
    fc.property(anyWeights, fc.nat(1), (graph, lane) => {
      const search = new AdaptiveSearch(graph, { lane, lanes: 2 });
      const optimum = bruteForce(graph);
      const budget = new Budget({ work: 600_000 });
      while (!budget.exhausted && search.weight < search.bound) {
        const before = search.weight;
        search.run(budget.slice(50_000));
        expect(search.weight).toBeGreaterThanOrEqual(before);
        expect(search.bound).toBeGreaterThanOrEqual(optimum);
      }
      expect(isIndependent(graph, search.best())).toBe(true);
      expect([search.weight, weightOf(graph, search.best())]).toEqual([optimum, optimum]);
    }),
    { numRuns: 60 },
  );
});

test('offering two sets gives the heaviest set within their union', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 30 }), fc.nat(), (graph, seed) => {
      const random = new Random(seed);
      const search = new AdaptiveSearch(graph);
      const [first, second] = [0, 1].map(() => {
        const order = Int32Array.from(graph.weights.keys());
        random.shuffle(order);
        const set = new Uint8Array(graph.n);
        makeMaximal(graph, set, order.subarray(random.int(4)));
        search.offer(set);
        return set;
      });
      const union = inducedSubgraph(graph, toVertices(first.map((chosen, v) => chosen | second[v])));
      expect(isIndependent(graph, search.best())).toBe(true);
      expect(search.weight).toBe(bruteForce(union));
    }),
  );
});

test.each([
  [200, 0.02, 200],
  [150, 0.03, 1],
  [60, 0.3, 200],
])('it matches an integer program on %i vertices, however it is sliced', async (n, density, maxWeight) => {
  const graph = randomGraph(n, density, maxWeight, 5);
  const [whole, sliced] = [Infinity, 1000].map((slice) => {
    const search = new AdaptiveSearch(graph, { seed: 2 });
    const budget = new Budget({ work: 4e6 });
    while (!budget.exhausted && search.weight < search.bound) search.run(budget.slice(slice));
    return search;
  });
  expect(sliced.best()).toEqual(whole.best());
  expect(isIndependent(graph, whole.best())).toBe(true);
  expect(whole.weight).toBe(await highsOptimum(graph));
});

test('on a dense conflict graph it is no worse than plain local search, and bounds the optimum closely', () => {
  const random = new Random(1);
  const points = Array.from({ length: 2500 }, () => [random.float(), random.float()]);
  const edges: [number, number][] = [];
  points.forEach(([x, y], v) => {
    for (let u = 0; u < v; u++) {
      if (Math.abs(x - points[u][0]) < 0.08 && Math.abs(y - points[u][1]) < 0.03) edges.push([u, v]);
    }
  });
  const weights = points.map(() => Math.round(30 / Math.sqrt(random.float() + 0.01)));
  const graph = graphFromEdges(points.length, edges, weights);
  const [adaptive, plain] = [new AdaptiveSearch(graph), new IteratedLocalSearch(graph)];
  for (const search of [adaptive, plain]) search.run(new Budget({ work: 2e7 }));
  expect(isIndependent(graph, adaptive.best())).toBe(true);
  expect(weightOf(graph, adaptive.best())).toBe(adaptive.weight);
  expect(adaptive.weight).toBeGreaterThanOrEqual(plain.weight);
  expect(adaptive.bound).toBeGreaterThanOrEqual(adaptive.weight);
  expect(adaptive.bound).toBeLessThan(1.03 * adaptive.weight);
});

test('on a sparse random graph belief propagation puts it ahead of plain local search', () => {
  const random = new Random(1);
  const n = 10_000;
  const edges = Array.from({ length: 4 * n }, (): [number, number] => [random.int(n), random.int(n)]);
  const weights = Array.from({ length: n }, () => 1 + random.int(200));
  const graph = graphFromEdges(n, edges, weights);
  const [adaptive, plain] = [new AdaptiveSearch(graph), new IteratedLocalSearch(graph)];
  for (const search of [adaptive, plain]) search.run(new Budget({ work: 3e6 }));
  expect(isIndependent(graph, adaptive.best())).toBe(true);
  expect(adaptive.weight).toBeGreaterThan(1.002 * plain.weight);
});

test('it rejects a lane out of range and a set of the wrong length', () => {
  const graph = randomGraph(5, 0.5, 3, 1);
  expect(() => new AdaptiveSearch(graph, { lane: 2, lanes: 2 })).toThrow(/lane 2 of 2/);
  expect(() => new AdaptiveSearch(graph).offer(new Uint8Array(4))).toThrow(/5 vertices/);
});
