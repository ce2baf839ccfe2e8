import { graphFromEdges, Random } from '@anticlique/graph';
import { bruteForce, edgesOf, graphs } from '@anticlique/testkit';
import { Budget, scaleWeights } from '@anticlique/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CliqueCoverBound } from '../src/index.js';

test('the bound only falls, and never below the optimum, even for weights near 2^53', () => {
  const anyWeights = fc.oneof(graphs({ maxVertices: 22 }), graphs({ maxVertices: 15, maxWeight: 2 ** 49 }));
  fc.assert(
    fc.property(anyWeights, (graph) => {
      const dual = new CliqueCoverBound(graph);
      while (!dual.converged) {
        const before = dual.bound;
        dual.run(new Budget({ work: 5000 }));
        expect(dual.bound).toBeLessThanOrEqual(before);
      }
      expect(Number.isInteger(dual.bound)).toBe(true);
      expect(dual.bound).toBeGreaterThanOrEqual(bruteForce(graph));
    }),
  );
});

test('on interval graphs, which are perfect, it meets the optimum with a feasible fractional set', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const random = new Random(seed);
    const starts = Array.from({ length: 30 }, () => random.int(100));
    const edges = starts.flatMap((a, u) =>
      starts.flatMap((b, v): [number, number][] => (u < v && Math.abs(a - b) < 15 ? [[u, v]] : [])),
    );
    const graph = graphFromEdges(
      30,
      edges,
      starts.map(() => 1 + random.int(50)),
    );
    const dual = new CliqueCoverBound(graph);
    dual.run(new Budget());
    expect(dual.bound).toBe(bruteForce(graph));
    const shares = dual.fractional();
    for (const [u, v] of edgesOf(graph)) expect(shares[u] + shares[v]).toBeLessThan(1.1);
  }
});

test('it holds for fractional weights, once they are scaled', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 18, maxWeight: 1e6 }), (plain) => {
      const graph = plain.withWeights(scaleWeights(plain.weights.map(Math.sqrt)).integers);
      const dual = new CliqueCoverBound(graph);
      dual.run(new Budget());
      expect(dual.bound).toBeGreaterThanOrEqual(bruteForce(graph));
    }),
  );
});

test.each([1, 3])('it closes an odd ring of cliques of %i, where the cliques alone leave a gap', (size) => {
  const n = 9 * size;
  const place = (v: number) => Math.floor(v / size);
  const all = [...Array(n).keys()];
  const edges = all.flatMap((u) => all.filter((v) => u < v && (place(v) - place(u) + 1) % 9 <= 2).map((v) => [u, v]));
  const dual = new CliqueCoverBound(
    graphFromEdges(
      n,
      edges,
      all.map((v) => 100 - 5 * (v % size)),
    ),
  );
  dual.run(new Budget());
  expect(dual.bound).toBe(400);
});
