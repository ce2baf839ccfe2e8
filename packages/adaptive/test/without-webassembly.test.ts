import { graphFromEdges, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { isIndependent, randomGraph } from '@anticlique/testkit';
import { expect, test, vi } from 'vitest';
import { AdaptiveSearch, Merger } from '../src/index.js';
import { beliefsModule } from '../src/compiled/beliefs.js';

vi.stubGlobal('WebAssembly', undefined);
const instantiate = vi.spyOn(beliefsModule, 'instantiate');

test('the search goes on where belief propagation cannot load', () => {
  const graph = randomGraph(3000, 0.002, 200, 1);
  const search = new AdaptiveSearch(graph);
  const budget = new Budget({ work: 3e6 });
  search.run(budget.slice(20_000));
  const early = search.weight;
  search.run(budget);
  expect(instantiate).toHaveBeenCalled();
  expect(search.weight).toBeGreaterThan(early);
  expect(isIndependent(graph, search.best())).toBe(true);
  expect(weightOf(graph, search.best())).toBe(search.weight);
});

test('a merge still cuts its cycles', () => {
  const edges = [0, 4].flatMap((first) => [0, 1, 2, 3].map((i) => [first + i, first + ((i + 1) % 4)]));
  const kept = Uint8Array.of(1, 0, 1, 0, 1, 0, 1, 0);
  new Merger(graphFromEdges(8, edges, [5, 1, 5, 1, 1, 5, 1, 5])).merge(kept, Uint8Array.of(0, 1, 0, 1, 0, 1, 0, 1));
  expect([...kept]).toEqual([1, 0, 1, 0, 0, 1, 0, 1]);
});
