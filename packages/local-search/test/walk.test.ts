import { graphFromEdges, makeMaximal, Random, weightOf } from '@anticlique/graph';
import { Budget, driveSync } from '@anticlique/runtime';
import { bruteForce, graphs, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { walkModule } from '../src/compiled/walk.js';
import { IteratedLocalSearch, startGreedily } from '../src/index.js';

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

/** With isolated vertices of weight 1 after it, so that the search runs in WebAssembly. */
function padded(graph, n) {
  const edges = [...graph.weights.keys()].flatMap((v) => [...graph.neighbors(v)].map((u) => [u, v]));
  return graphFromEdges(n, edges, [...graph.weights, ...Array(n - graph.n).fill(1)]);
}

test('the module finds the optimum of small graphs, in memory that another search has used', () => {
  fc.assert(
    fc.property(anyWeights, fc.nat(), (small, seed) => {
      const graph = padded(small, 100 + (seed % 20));
      const search = Object.assign(new IteratedLocalSearch(graph, { seed }), { heat: 1, cursor: seed });
      search.restart(new Uint8Array(graph.n));
      search.run(new Budget({ work: 300_000 }));
      expect(isIndependent(graph, search.best())).toBe(true);
      const optimum = bruteForce(small) + graph.n - small.n;
      expect([search.weight, weightOf(graph, search.best())]).toEqual([optimum, optimum]);
      search.dispose();
    }),
  );
});

test('it restarts from exactly the given set, at any moment', () => {
  const graph = randomGraph(3000, 0.003, 100, 1);
  const search = new IteratedLocalSearch(graph);
  const random = new Random(1);
  for (let round = 0; round < 20; round++) {
    const set = randomSet(graph, random);
    // Also after a restart that is abandoned, the first while the graph is being copied.
    if (round % 4 === 0) search.restarting(randomSet(graph, random)).next();
    if (round % 5 === 0) search.restart(set);
    else driveSync(search.restarting(set));
    expect([search.best(), search.weight]).toEqual([set, weightOf(graph, set)]);
    search.heat = round % 2;
    search.run(new Budget({ work: random.int(400_000) }));
    expect(isIndependent(graph, search.best())).toBe(true);
    expect(weightOf(graph, search.best())).toBe(search.weight);
    if (round % 3 === 0) expect(isIndependent(graph, search.current())).toBe(true);
  }
});

test.each([1, 200])('it takes the same steps without WebAssembly, with weights up to %i', (maxWeight) => {
  const graph = randomGraph(3000, 0.003, maxWeight, 2);
  const history = () => {
    const search = new IteratedLocalSearch(graph);
    return [0, 1, 0].map((heat) => {
      const budget = new Budget({ work: 500_000 });
      search.heat = heat;
      search.run(budget);
      return [budget.spent, search.weight, search.cursor, search.best(), search.current()];
    });
  };
  const instantiate = vi.spyOn(walkModule, 'instantiate');
  const compiled = history();
  expect(instantiate.mock.results[0].value).toBeDefined();
  instantiate.mockReturnValue(undefined);
  expect(history()).toEqual(compiled);
  instantiate.mockRestore();
});

test('the greedy set is maximal', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 40 }), fc.boolean(), (graph, rough) => {
      const set = driveSync(startGreedily(graph, { rough }));
      expect([isIndependent(graph, set), isMaximal(graph, set)]).toEqual([true, true]);
    }),
  );
});
