import { graphFromEdges, Random, toVertices, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { flowAlgorithms } from '@anticlique/maxflow';
import { bruteForce, graphs, highsOptimum, independentSets } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lpBound, reduce, resolveRules } from '../src/index.js';
import { checkRules } from './checks.js';

const [cwis] = resolveRules(['cwis']);

it.each(flowAlgorithms)('leaves no set that weighs as much as its neighbours, with %s', (algorithm) => {
  fc.assert(
    fc.property(graphs({ maxVertices: 11 }), (graph) => {
      const { kernel, stats } = checkRules(graph, [cwis], { flowAlgorithm: algorithm });
      expect(stats.cwis.applied).toBeLessThanOrEqual(1);
      for (const set of independentSets(kernel.graph)) {
        const around = new Uint8Array(set.length);
        for (const v of toVertices(set)) for (const u of kernel.graph.neighbors(v)) around[u] = 1;
        if (set.includes(1) && weightOf(kernel.graph, set) >= weightOf(kernel.graph, around)) throw new Error('missed');
      }
    }),
    { numRuns: 300 },
  );
});

it('bounds by the edge LP, and still truly when cut short', async () => {
  await fc.assert(
    fc.asyncProperty(graphs({ maxVertices: 24 }), async (graph) => {
      expect(lpBound(graph)).toBe(Math.floor(await highsOptimum(graph, { relaxed: true })));
      expect(lpBound(graph, { budget: new Budget({ work: 1 }) })).toBeGreaterThanOrEqual(bruteForce(graph));
    }),
    { numRuns: 60 },
  );
});

function randomEdges(n, count, pick) {
  const random = new Random(5);
  const weights = Array.from({ length: n }, () => 100 + random.int(20));
  return graphFromEdges(
    n,
    Array.from({ length: count }, () => pick(random)),
    weights,
  );
}

it('empties a bipartite graph that local rules cannot touch', () => {
  const { kernel, stats } = reduce(randomEdges(2000, 12_000, (random) => [random.int(1000), 1000 + random.int(1000)]));
  expect(kernel.graph.n).toBe(0);
  expect(stats['cwis-if-bipartite'].removed).toBeGreaterThan(1900);
});
