import { graphFromEdges, Random } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Improver, WORD } from '../src/index.js';

it('is exact up to a word of vertices, close above, and then changes nothing that gains nothing', () => {
  const improver = new Improver(new Random(1));
  const { problem } = improver;
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 44 }), fc.nat(), (n, seed) => {
      const random = new Random(seed);
      const edges = Array.from({ length: 2 * n }, () => [random.int(n), random.int(n)]).filter(([u, v]) => u !== v);
      const graph = graphFromEdges(n, edges, Array.from({ length: n }, () => random.int(20))); // prettier-ignore
      problem.clear();
      graph.weights.forEach((weight, v) => problem.addVertex(v, weight, 0, 0));
      for (let v = 0; v < n; v++) {
        problem.openRow().set(graph.neighbors(v), problem.arcs);
        problem.closeRow(v, graph.offsets[v + 1]);
      }
      expect(improver.improve(100, new Budget())).toBe(n <= WORD);
      const set = problem.chosen.slice(0, n);
      const weight = set.reduce((sum, isIn, v) => sum + isIn * graph.weights[v], 0);
      const optimum = bruteForce(graph);
      expect(edges.filter(([u, v]) => set[u] && set[v])).toEqual([]);
      expect(weight).toBeGreaterThanOrEqual((n <= WORD ? 1 : 0.9) * optimum);
      improver.improve(100, new Budget());
      if (weight === optimum) expect(problem.chosen.slice(0, n)).toEqual(set);
    }),
    { numRuns: 60 },
  );
});
