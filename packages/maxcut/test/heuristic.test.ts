import { Random } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Annealer } from '../src/heuristic/annealer.js';
import { FlipState } from '../src/heuristic/flip-state.js';
import { mergeCuts } from '../src/heuristic/merge.js';
import { relaxOnCircle } from '../src/heuristic/rank-two.js';
import { contractAgreement } from '../src/heuristic/recombine.js';
import { tabuSearch } from '../src/heuristic/tabu.js';
import {
  assignments,
  bruteForceCut,
  componentsOf,
  finish,
  randomEdges,
  smallGraphs,
  weigh,
  WEIGHTS,
} from './support.js';

const random = new Random(1);
const randomSides = (n: number) => Uint8Array.from({ length: n }, () => random.int(2));

const searches = {
  annealing: (state: FlipState) => new Annealer(state, random, new Budget()).run(200),
  'tabu search': (state: FlipState) => tabuSearch(state, 200, random),
  'the rank-two relaxation': (state: FlipState) => relaxOnCircle(state, { sweeps: 30, spread: Math.PI }, random),
};

test.each(Object.entries(searches))('%s keeps count, and usually finds the optimum of a small graph', (_, search) => {
  let hits = 0;
  for (let seed = 0; seed < 40; seed++) {
    const [{ graph, edges }] = componentsOf(randomEdges(12, 0.6, Object.values(WEIGHTS)[seed % 6], seed));
    const state = new FlipState(graph);
    finish(search(state));
    expect(state.weight).toBe(weigh(edges, state.toSides()));
    if (state.weight === bruteForceCut(edges)) hits++;
  }
  expect(hits).toBeGreaterThanOrEqual(25);
});

test('merging and recombining lose to no parent', () => {
  fc.assert(
    fc.property(smallGraphs(2, 12), (whole) => {
      for (const { graph, edges } of componentsOf(whole)) {
        const parents = [0, 1, 2].map(() => randomSides(graph.n));
        const weights = parents.map((sides) => weigh(edges, sides));
        const merged = parents[0].slice();
        const gain = finish(mergeCuts(graph, merged, parents[1]));
        expect(weigh(edges, merged)).toBe(weights[0] + gain);
        expect(weigh(edges, merged)).toBeGreaterThanOrEqual(Math.max(weights[0], weights[1]));

        const { kernel, lift } = finish(contractAgreement(graph, parents));
        let best = -Infinity;
        for (const sides of assignments(kernel.n)) best = Math.max(best, weigh(edges, lift(sides)));
        expect(best).toBeGreaterThanOrEqual(Math.max(...weights, weights[0] + gain));
      }
    }),
  );
});
