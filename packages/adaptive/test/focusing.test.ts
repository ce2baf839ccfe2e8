import { greedy } from '@anticlique/local-search';
import { advance, Budget } from '@anticlique/runtime';
import { isIndependent, randomGraph } from '@anticlique/testkit';
import { expect, it, vi } from 'vitest';
import { Core } from '../src/core.js';
import { Focusing } from '../src/focusing.js';
import { SearchState } from '../src/search-state.js';

it('ends a turn although every budget is too short for another', () => {
  const graph = randomGraph(1500, 0.05, 100, 1);
  const state = new SearchState(graph, 1);
  state.receive(greedy(graph));
  const { weight } = state;
  // Setting up takes all of the first budget, and no later one has time left.
  vi.spyOn(state, 'secondsLeft', 'get').mockReturnValueOnce(1).mockReturnValue(0);
  expect(advance(new Focusing(state, new Core(state)).turn(), new Budget({ work: 1e8 }))).toBe(true);
  expect(state.weight).toBeGreaterThan(weight);
  expect(isIndependent(graph, state.best)).toBe(true);
  state.dispose();
});
