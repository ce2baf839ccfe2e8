import { connectedComponents, graphFromEdges } from '@anticlique/graph';
import { edgesOf } from '@anticlique/testkit';
import { expect, it } from 'vitest';
import { generateGraph } from '../src/index.js';

it.each([
  [101, 900],
  [10, 25],
])('a bipartite graph of %i vertices has exactly %i edges, and no odd cycle', (n, m) => {
  const graph = generateGraph({ model: 'bipartite', n, m });
  const doubleCover = edgesOf(graph).flatMap(([u, v]) => [
    [u, n + v],
    [v, n + u],
  ]);
  expect(graph.m).toBe(m);
  expect(connectedComponents(graphFromEdges(2 * n, doubleCover)).count).toBe(2 * connectedComponents(graph).count);
  expect(() => generateGraph({ model: 'bipartite', n, m: n * n })).toThrow(/m/);
});

it('a band has its share of the near pairs, under other numbers', () => {
  const full = generateGraph({ model: 'band', n: 1000, reach: 4, density: 1 });
  expect(full.m).toBe(4 * 1000 - 10);
  expect(edgesOf(full).filter(([u, v]) => Math.abs(u - v) <= 4).length).toBeLessThan(100);
  expect(generateGraph({ model: 'band', n: 1000 }).m / 19_000).toBeCloseTo(0.3, 1);
});
