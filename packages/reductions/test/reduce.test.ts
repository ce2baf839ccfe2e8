import { graphFromEdges, Random, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, graphs, highsOptimum, isIndependent, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { presetRules, reduce, Reducer, resolveRules } from '../src/index.js';
import { checkKernel } from './checks.js';

const presets = fc.constantFrom('fast', 'full', 'strong');

it('leaves a valid kernel wherever the budget ends, with zero and negative weights too', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 30 }), presets, fc.nat(5000), fc.nat(2), (shape, preset, work, lowered) => {
      const graph = shape.withWeights(shape.weights.map((weight) => weight - lowered));
      checkKernel(graph, reduce(graph, { preset, budget: new Budget({ work }) }).kernel);
    }),
    { numRuns: 600 },
  );
});

it.each([1, 100])('agrees with HiGHS where blow-up is needed, with weights up to %d', async (maxWeight) => {
  let blownUp = 0;
  for (let seed = 0; seed < 6; seed++) {
    const graph = randomGraph(70, 0.09, maxWeight, seed);
    const { kernel, stats } = reduce(graph);
    blownUp += stats[maxWeight === 1 ? 'unweighted-blow-up-fast' : 'blow-up-fast'].applied;
    expect(kernel.offset + (await highsOptimum(kernel.graph))).toBe(await highsOptimum(graph));
    const lifted = kernel.lift(new Uint8Array(kernel.graph.n));
    expect(isIndependent(graph, lifted) && weightOf(graph, lifted) >= kernel.offset).toBe(true);
  }
  expect(blownUp).toBeGreaterThan(0);
});

it('gets further with structions when extended domination thins their cliques', () => {
  const left = { with: 0, without: 0 };
  for (let seed = 0; seed < 4; seed++) {
    const graph = randomGraph(2000, 4.3 / 2000, 200, seed);
    left.with += reduce(graph, { without: ['blow-up-fast'] }).kernel.graph.n;
    left.without += reduce(graph, { without: ['blow-up-fast', 'extended-domination'] }).kernel.graph.n;
  }
  expect(left.with).toBeLessThan(0.9 * left.without);
});

it('handles neighbourhoods of more than one word', () => {
  const names = ['neighbor-removal', 'heavy-vertex', 'extended-struction', 'extended-reduced-struction', 'funnel'];
  const fired = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const graph = randomGraph(40 + (seed % 20), 0.9 + 0.01 * (seed % 10), 100, seed);
    for (const name of names) {
      const { kernel, stats } = reduce(graph, { rules: [name] });
      checkKernel(graph, kernel);
      if (stats[name].applied > 0) fired.add(name);
    }
  }
  expect(fired.size).toBeGreaterThanOrEqual(3);
});

it.each(['original', 'modified', 'extended', 'extended-reduced'])(
  'applies the %s struction to a full word of members',
  (kind) => {
    const name = `${kind}-struction`;
    let applied = 0;
    for (let seed = 0; seed < 20; seed++) {
      // Vertex 0 has 31 neighbours, which are nearly a clique and reach more than two words. All other degrees are higher.
      const random = new Random(seed);
      const edges = Array.from({ length: 31 }, (_, v) => [0, v + 1]);
      for (let v = 1; v < 100; v++) {
        for (let u = 1; u < v; u++) if (random.float() < (v <= 31 ? 0.99 : u <= 31 ? 0.4 : 0.8)) edges.push([u, v]);
      }
      const weights = Array.from({ length: 100 }, (_, v) =>
        v === 0 ? 10 : 10 + random.int(2) * random.int(2) * random.int(9),
      );
      const graph = graphFromEdges(100, edges, weights);
      const { kernel, stats } = reduce(graph, { rules: [name] });
      checkKernel(graph, kernel);
      applied += stats[name].applied;
    }
    expect(applied).toBeGreaterThan(10);
  },
);

it('branches with include, exclude and rollback', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 26 }), (graph) => {
      const reducer = new Reducer(graph, resolveRules(presetRules('fast', graph)));
      const best = () => {
        while (!reducer.run(new Budget({ work: 200 })));
        if (reducer.graph.n === 0) return weightOf(graph, reducer.lift());
        const v = reducer.graph.alive.indexOf(1);
        const checkpoint = reducer.checkpoint();
        reducer.include(v);
        const withV = best();
        reducer.rollback(checkpoint);
        reducer.exclude(v);
        return Math.max(withV, best());
      };
      expect(best()).toBe(bruteForce(graph));
    }),
  );
});

it('does linear work on stars, paths and hubs', () => {
  const shapes = [
    (v) => [[0, v]],
    (v) => [[v - 1, v]],
    (v) => [
      [v % 3, v],
      [(v + 1) % 3, v],
      [v - 1, v],
    ],
  ];
  for (const shape of shapes) {
    const [small, large] = [4000, 32_000].map((n) => {
      const edges = Array.from({ length: n - 4 }, (_, i) => shape(i + 4)).flat();
      const budget = new Budget();
      const weights = Array.from({ length: n }, (_, v) => (v < 3 ? 20 * n : 1 + ((v * 7919) % 100)));
      expect(reduce(graphFromEdges(n, edges, weights), { budget }).kernel.graph.n).toBe(0);
      return budget.spent + n;
    });
    expect(large).toBeLessThan(Math.min(12 * small, 2000 * 32_000));
  }
});

it('scales decimals, and refuses weights that it would have to round', () => {
  const { kernel } = reduce(graphFromEdges(2, [[0, 1]], [0.25, 1.5]));
  expect([kernel.offset, kernel.scale]).toEqual([150, 100]);
  expect(() => reduce(graphFromEdges(2, [[0, 1]], [Math.PI * 1e6, Math.SQRT1_2]))).toThrow(/round/);
});

it('switches rules off by name, and names an unknown one', () => {
  const graph = graphFromEdges(3, [[0, 1]], [1, 2, 3]);
  expect(reduce(graph, { without: ['triangle'] }).stats).not.toHaveProperty('triangle');
  expect(() => reduce(graph, { rules: ['square'] })).toThrow(/Unknown rule "square"/);
});
