import { Budget } from '@anticlique/runtime';
import { isIndependent } from '@anticlique/testkit';
import { complement, weightOf } from '@anticlique/graph';
import { expect } from 'vitest';
import { BRANCHINGS, CONFIGURATIONS } from '../src/index.js';

/** Runs searches in turn, as lanes, to a proof. After every slice each must hold a valid set and a true bound. */
export function prove(graph, searches, optimum, { slice = 20_000, isValid = isIndependent } = {}) {
  for (let turn = 0; turn < 100_000; turn++) {
    const search = searches[turn % searches.length];
    const { weight, bound } = search;
    search.run(new Budget().slice(slice));
    if (search.weight < weight || search.bound > bound) expect.fail('The search lost ground');
    if (search.bound < optimum) expect.fail(`The bound ${search.bound} is below the optimum ${optimum}`);
    if (search.weight > weight) {
      const set = search.best();
      expect(isValid(graph, set)).toBe(true);
      expect(weightOf(graph, set)).toBe(search.weight);
      for (const other of searches) other.offer(set);
    }
    if (search.weight >= search.bound) return expect(search.weight).toBe(optimum);
  }
  expect.fail('No proof');
}

export const variants = CONFIGURATIONS.flatMap((configuration) =>
  BRANCHINGS.map((branching) => ({ configuration, branching })),
);
export const isClique = (graph, set) => isIndependent(complement(graph), set);
