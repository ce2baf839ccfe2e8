import { makeMaximal, Random, weightOf } from '@anticlique/graph';
import { Budget, driveSync } from '@anticlique/runtime';
import { bruteForce, graphs, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IteratedLocalSearch, SearchKernel, startGreedily } from '../src/index.js';

const anyWeights = fc.oneof(
  graphs({ minVertices: 1, maxVertices: 24 }),
  graphs({ minVertices: 1, maxWeight: 2 ** 49 }),
);

function randomSet(graph, random) {
  const order = Int32Array.from(graph.weights.keys());
  random.shuffle(order);
  const set = new Uint8Array(graph.n);
  makeMaximal(graph, set, order.subarray(random.int(3)));
  return set;
}

test('the kernel finds the optimum of small graphs, in memory that another search has used', () => {
  fc.assert(
    fc.property(anyWeights, fc.nat(), (graph, seed) => {
      const search = driveSync(SearchKernel.start(graph, { seed, cursor: seed % graph.n }));
      search.heat = 1;
      search.run(new Budget({ work: 300_000 }));
      expect(isIndependent(graph, search.best())).toBe(true);
      expect([search.weight, weightOf(graph, search.best())]).toEqual([bruteForce(graph), search.weight]);
      search.dispose();
    }),
  );
});

test('the kernel restarts from exactly the given set, at any moment', () => {
  const graph = randomGraph(3000, 0.003, 100, 1);
  const search = driveSync(SearchKernel.start(graph));
  const random = new Random(1);
  for (let round = 0; round < 20; round++) {
    const set = randomSet(graph, random);
    driveSync(search.restart(set));
    expect([search.best(), search.weight]).toEqual([set, weightOf(graph, set)]);
    search.heat = round % 2;
    search.run(new Budget({ work: random.int(400_000) }));
    expect(isIndependent(graph, search.best())).toBe(true);
    expect(weightOf(graph, search.best())).toBe(search.weight);
    if (round % 3 === 0) expect(isIndependent(graph, search.current())).toBe(true);
  }
});

test.each([1, 200])('the kernel is as good as the plain search for equal work, with weights up to %i', (maxWeight) => {
  const graph = randomGraph(3000, 0.003, maxWeight, 2);
  const [kernel, plain] = [driveSync(SearchKernel.start(graph)), new IteratedLocalSearch(graph)];
  driveSync(kernel.restart(driveSync(startGreedily(graph))));
  for (const search of [kernel, plain]) search.run(new Budget({ work: 1e7 }));
  expect(Math.abs(kernel.weight / plain.weight - 1)).toBeLessThan(0.015);
});

test('the greedy set is maximal', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 40 }), fc.boolean(), (graph, rough) => {
      const set = driveSync(startGreedily(graph, { rough }));
      expect([isIndependent(graph, set), isMaximal(graph, set)]).toEqual([true, true]);
    }),
  );
});
