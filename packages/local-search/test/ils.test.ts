import { Random, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, graphs, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greedy, IteratedLocalSearch } from '../src/index.js';
import { emptySolution } from '../src/stepped-search.js';

test('a solution keeps its counters and its best set through changes and rollbacks', () => {
  fc.assert(
    fc.property(graphs({ minVertices: 1 }), fc.nat(), (graph, seed) => {
      const random = new Random(seed);
      const solution = emptySolution(graph);
      let committed = solution.chosen.slice();
      let heaviest = 0;
      for (let step = 0; step < 30; step++) {
        const v = random.int(graph.n);
        if (solution.chosen[v]) solution.flip(v);
        else solution.force(v);
        if (random.int(4) === 0) {
          solution.rollback();
          expect(solution.chosen).toEqual(committed);
        } else if (random.int(3) === 0) {
          solution.commit();
          committed = solution.chosen.slice();
          heaviest = Math.max(heaviest, weightOf(graph, committed));
        }
      }
      expect(isIndependent(graph, solution.chosen)).toBe(true);
      expect(solution.weight).toBe(weightOf(graph, solution.chosen));
      expect(weightOf(graph, solution.bestSet)).toBe(heaviest);
      for (let v = 0; v < graph.n; v++) {
        const mates = [...graph.neighbors(v)].filter((u) => solution.chosen[u]);
        expect(solution.tallies.count(v)).toBe(mates.length);
        expect(solution.tallies.mates(v)).toBe(mates.reduce((all, u) => all + u, 0));
        expect(solution.tallies.slack(v)).toBe(mates.reduce((left, u) => left - graph.weights[u], graph.weights[v]));
      }
    }),
  );
});

test('greedy gives a maximal independent set', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 40 }), (graph) => {
      const set = greedy(graph);
      return isIndependent(graph, set) && isMaximal(graph, set);
    }),
  );
});

test('ils finds the optimum of small graphs, however it is sliced', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 18 }), fc.constantFrom(7, 1000, Infinity), (graph, slice) => {
      const search = new IteratedLocalSearch(graph);
      const budget = new Budget({ work: 100_000 });
      while (!budget.exhausted && search.weight < search.bound) search.run(budget.slice(slice));
      expect(isIndependent(graph, search.best())).toBe(true);
      expect(weightOf(graph, search.best())).toBe(search.weight);
      expect(search.weight).toBe(bruteForce(graph));
    }),
  );
});

test('ils repeats for a seed, and takes a better set in mid-iteration', () => {
  const graph = randomGraph(400, 0.02, 200, 1);
  const after = (work: number) => {
    const search = new IteratedLocalSearch(graph, { seed: 3 });
    search.run(new Budget({ work }));
    return search;
  };
  const [short, long] = [after(20_000), after(1e6)];
  expect(after(1e6).best()).toEqual(long.best());
  expect(short.weight).toBeLessThan(long.weight);
  short.offer(long.best());
  short.run(new Budget({ work: 1000 }));
  expect(short.weight).toBeGreaterThanOrEqual(long.weight);
  expect(isIndependent(graph, short.best())).toBe(true);
});

test('with heat, ils stands on lighter sets but keeps its best, and a restart forgets that', () => {
  const graph = randomGraph(400, 0.02, 200, 1);
  const search = new IteratedLocalSearch(graph);
  search.run(new Budget({ work: 300_000 }));
  const cold = search.weight;
  search.heat = 3;
  search.run(new Budget({ work: 100_000 }));
  const hot = search.current();
  expect(isIndependent(graph, hot)).toBe(true);
  expect(weightOf(graph, hot)).toBeLessThan(cold);
  expect(weightOf(graph, search.best())).toBeGreaterThanOrEqual(cold);
  search.restart(hot);
  expect([search.best(), search.weight]).toEqual([hot, weightOf(graph, hot)]);
});
