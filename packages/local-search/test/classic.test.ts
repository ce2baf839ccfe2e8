import { graphFromEdges, makeMaximal, Random, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, graphs, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutHubs } from '../src/cutting.js';
import {
  ArwSearch,
  DynWvcSearch,
  greedy,
  HilsSearch,
  KerMisSearch,
  KernelSearch,
  OnlineMisSearch,
  Polisher,
} from '../src/index.js';

const searches = {
  arw: (graph, seed = 1) => new ArwSearch(graph, { seed }),
  hils: (graph, seed = 1) => new HilsSearch(graph, { seed }),
  'dynwvc 1': (graph, seed = 1) => new DynWvcSearch(graph, { seed, variant: 1 }),
  'dynwvc 2': (graph, seed = 1) => new DynWvcSearch(graph, { seed, variant: 2 }),
  kermis: (graph, seed = 1) => new KerMisSearch(graph, { seed }),
  'online-mis': (graph, seed = 1) => new OnlineMisSearch(graph, { seed }),
};

function runFor(search, work, slice = Infinity) {
  const budget = new Budget({ work });
  while (!budget.exhausted && search.weight < search.bound) search.run(budget.slice(slice));
  return search;
}

function randomSet(graph, seed) {
  const order = Array.from({ length: graph.n }, (_, v) => v);
  new Random(seed).shuffle(order);
  const set = new Uint8Array(graph.n);
  makeMaximal(graph, set, order.slice(0, graph.n / 2));
  return set;
}

describe.each(Object.entries(searches))('%s', (_, create) => {
  test('finds the optimum of small graphs, however it is sliced, and never bounds below it', () => {
    const property = fc.property(graphs({ maxVertices: 16 }), fc.constantFrom(7, Infinity), (graph, slice) => {
      const search = runFor(create(graph), 200_000, slice);
      expect(isIndependent(graph, search.best())).toBe(true);
      expect(weightOf(graph, search.best())).toBe(search.weight);
      expect(search.weight).toBe(bruteForce(graph));
      expect(search.bound).toBeGreaterThanOrEqual(search.weight);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test('takes offers at any moment', () => {
    const shape = graphs({ minVertices: 100, maxVertices: 200 });
    const property = fc.property(shape, fc.nat(20_000), (graph, work) => {
      const search = runFor(create(graph), work, 1);
      const offered = runFor(new HilsSearch(graph), 100_000).best();
      search.offer(offered);
      expect(search.weight).toBeGreaterThanOrEqual(weightOf(graph, offered));
      runFor(search, 50_000);
      expect(isIndependent(graph, search.best())).toBe(true);
      expect(weightOf(graph, search.best())).toBe(search.weight);
      expect(search.bound).toBeGreaterThanOrEqual(search.weight);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([1, 200])('repeats for a seed and beats greedy, with weights up to %i', (maxWeight) => {
    const graph = randomGraph(500, 0.02, maxWeight, 1);
    const search = runFor(create(graph, 3), 2e6);
    expect(runFor(create(graph, 3), 2e6).best()).toEqual(search.best());
    expect(search.weight).toBeGreaterThan(1.03 * weightOf(graph, greedy(graph)));
    expect(isMaximal(graph, search.best())).toBe(true);
  });
});

test('dynwvc has two variants', () => {
  const graph = randomGraph(500, 0.02, 200, 1);
  expect(runFor(searches['dynwvc 1'](graph), 1e5).best()).not.toEqual(runFor(searches['dynwvc 2'](graph), 1e5).best());
  expect(() => new DynWvcSearch(graph, { variant: 3 as 1 })).toThrow(/variant must be 1 or 2/);
});

test('cutting takes the hubs, and spares a regular graph', () => {
  const cutOf = (edges) => {
    const standing = new Uint8Array(200);
    Array.from(cutHubs(graphFromEdges(200, edges), standing, new Random(1)));
    return [...standing.keys()].filter((v) => standing[v]);
  };
  const cycle = Array.from({ length: 200 }, (_, v) => [v, (v + 1) % 200]);
  const spokes = [5, 50].flatMap((hub) => [100, 110, 120, 130].map((v) => [hub, v + hub]));
  expect(cutOf(cycle)).toEqual([]);
  expect(cutOf([...cycle, ...spokes])).toEqual([5, 50]);
});

test('online-mis proves a tree, although it cuts vertices at first', () => {
  const random = new Random(1);
  const parents = Array.from({ length: 1000 }, (_, v) => random.int(v));
  // Taking each vertex that has no chosen child is optimal.
  const blocked = new Set();
  for (let v = 999; v > 0; v--) if (!blocked.has(v)) blocked.add(parents[v]);
  const tree = graphFromEdges(
    1000,
    parents.map((parent, v) => [parent, v]),
  );
  const search = runFor(new OnlineMisSearch(tree), 1e7);
  expect([search.weight, search.bound]).toEqual([1000 - blocked.size, 1000 - blocked.size]);
});

test('a polisher forgets its last set, and settles where no swap gains', () => {
  const property = fc.property(graphs({ maxVertices: 30 }), fc.nat(), (graph, seed) => {
    const polisher = new Polisher(graph, { seed });
    for (const mutations of [0, 3, 0]) {
      const set = randomSet(graph, seed + mutations);
      polisher.start(set, { mutations });
      if (mutations === 0) expect(polisher.best()).toEqual(set);
      while (!polisher.settled) polisher.run(new Budget({ work: 1 }));
      const best = polisher.best();
      expect(isIndependent(graph, best) && isMaximal(graph, best)).toBe(true);
      for (let v = 0; v < graph.n; v++) {
        const mates = [...graph.neighbors(v)].filter((u) => best[u]);
        if (!best[v])
          expect(mates.reduce((sum, u) => sum + graph.weights[u], 0)).toBeGreaterThanOrEqual(graph.weights[v]);
        const loose = [...graph.neighbors(v)].filter((u) => graph.neighbors(u).every((w) => w === v || !best[w]));
        const gains = (a, b) => a < b && !graph.hasEdge(a, b) && graph.weights[a] + graph.weights[b] > graph.weights[v];
        if (best[v]) expect(loose.some((a) => loose.some((b) => gains(a, b)))).toBe(false);
      }
      polisher.run(new Budget({ work: 9000 }));
      expect(isIndependent(graph, polisher.best())).toBe(true);
      expect(weightOf(graph, polisher.best())).toBe(polisher.weight);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a polisher changes a set only near the vertices that it is given', () => {
  const paths = graphFromEdges(300, [...Array(200).keys()].map((i) => [i % 100, 100 + i])); // prettier-ignore
  const middles = new Uint8Array(300).fill(1, 0, 100);
  const polisher = new Polisher(paths);
  for (const around of [[5, 7], [], Array(400).fill(9)]) {
    polisher.start(middles, { around });
    polisher.run(around.length > 0 ? new Budget({ work: 1e5 }) : new Budget());
    expect([polisher.settled, polisher.weight]).toEqual([true, 100 + new Set(around).size]);
  }
  expect(() => polisher.start(middles, { around: [300] })).toThrow('no vertex 300');
});

test('a kernel search lifts any search, and proves what the rules empty', () => {
  const kernels = [];
  const search = (kernel) => {
    kernels.push(kernel.n);
    return new HilsSearch(kernel);
  };
  const path = runFor(
    new KernelSearch(
      graphFromEdges(
        3,
        [
          [0, 1],
          [1, 2],
        ],
        [2, 3, 2],
      ),
      { search },
    ),
    Infinity,
  );
  expect([path.weight, path.bound, kernels]).toEqual([4, 4, []]);

  const graph = randomGraph(45, 0.25, 200, 1);
  const lifted = runFor(new KernelSearch(graph, { search, preset: 'fast' }), 1e6, 1000);
  expect(kernels[0]).toBeGreaterThan(0);
  expect(isIndependent(graph, lifted.best())).toBe(true);
  expect(lifted.weight).toBe(bruteForce(graph));
});
