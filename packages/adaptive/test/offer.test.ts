import { graphFromEdges } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { expect, it } from 'vitest';
import { AdaptiveSearch } from '../src/index.js';

it('merges an offered set optimally after a time limit has run out', () => {
  // Two 4-cycles, on each of which a different set is the heavier. Only a cut decides cycles.
  const edges = [0, 4].flatMap((first) => [0, 1, 2, 3].map((i) => [first + i, first + ((i + 1) % 4)]));
  const search = new AdaptiveSearch(graphFromEdges(8, edges, [5, 1, 5, 1, 1, 5, 1, 5]));
  search.offer(Uint8Array.of(1, 0, 1, 0, 1, 0, 1, 0));
  search.run(new Budget({ seconds: 0 }));
  search.offer(Uint8Array.of(0, 1, 0, 1, 0, 1, 0, 1));
  expect(search.weight).toBe(20);
});
