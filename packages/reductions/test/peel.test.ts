import { graphFromEdges, weightOf } from '@anticlique/graph';
import { Budget, driveSync } from '@anticlique/runtime';
import { bruteForce, graphs, isIndependent, isMaximal, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { peel, Peeler, reduce, startPeeling } from '../src/index.js';
import { ScoreBuckets } from '../src/peel/score-buckets.js';
import { Sweep } from '../src/sweep/sweep.js';

afterEach(() => vi.restoreAllMocks());

describe.each(['degree', 'weight', 'hybrid'])('peeling by %s', (policy) => {
  it.each([
    ['the engine', startPeeling],
    ['the sweep', (graph, options) => driveSync(Sweep.start(graph, options))],
  ])('gives a maximal set and a true bound at any time on %s', (_, start) => {
    let guessed = 0;
    fc.assert(
      fc.property(graphs({ maxVertices: 26 }), fc.nat(2000), (graph, work) => {
        const optimum = bruteForce(graph);
        const peeling = start(graph, { policy });
        for (let finished = false; !finished;) {
          finished = peeling.run(new Budget({ work: 1 + work }));
          const set = peeling.best();
          expect(isIndependent(graph, set) && isMaximal(graph, set)).toBe(true);
          expect(weightOf(graph, set)).toBeGreaterThanOrEqual(peeling.offset);
          expect(peeling.bound).toBeGreaterThanOrEqual(optimum);
        }
        if (peeling.bound > peeling.offset) guessed++;
      }),
      { numRuns: 300 },
    );
    expect(guessed).toBeGreaterThan(10);
  });

  it('is optimal on a Peeler that never guessed', () => {
    let exact = 0;
    fc.assert(
      fc.property(graphs({ maxVertices: 26 }), (graph) => {
        const peeler = new Peeler(graph, { policy });
        expect(peeler.run()).toBe(true);
        if (peeler.guesses > 0) return;
        expect(weightOf(graph, peeler.best())).toBe(bruteForce(graph));
        exact++;
      }),
    );
    expect(exact).toBeGreaterThan(10);
  });
});

it('gets as much from the sweep as from the engine', () => {
  const totals = [0, 0];
  for (let seed = 0; seed < 8; seed++) {
    const graph = randomGraph(150, seed < 4 ? 0.012 : 0.05, 100, seed);
    const peelings = [startPeeling(graph), driveSync(Sweep.start(graph))];
    const weights = peelings.map((peeling) => peeling.run() && weightOf(graph, peeling.best()));
    // The sparse graphs need no guess.
    if (seed < 4) expect([...weights, peelings[0].bound, peelings[1].bound]).toEqual(Array(4).fill(weights[0]));
    weights.forEach((weight, i) => (totals[i] += weight));
  }
  expect(Math.abs(totals[0] / totals[1] - 1)).toBeLessThan(0.01);
});

it('leaves out negative weights, and refuses fractions and unknown policies', () => {
  fc.assert(
    fc.property(graphs({ maxVertices: 20 }), (shape) => {
      const graph = shape.withWeights(shape.weights.map((weight, v) => (v % 3 ? weight : -1e300)));
      const set = peel(graph);
      expect(isIndependent(graph, set) && weightOf(graph, set) >= 0).toBe(true);
      if (graph.n > 0) expect(() => peel(graph.withWeights(graph.weights.map(() => 0.5)))).toThrow(/integers/);
      expect(() => peel(graph, { policy: 'luck' })).toThrow(/Unknown peeling policy/);
    }),
  );
});

it('peels and reduces a large graph where WebAssembly is forbidden', () => {
  const graph = graphFromEdges(
    900,
    Array.from({ length: 899 }, (_, v) => [v, v + 1]),
  );
  const refusals = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
    throw new WebAssembly.CompileError('forbidden by the page');
  });
  expect([weightOf(graph, peel(graph)), reduce(graph).kernel.offset]).toEqual([450, 450]);
  expect(refusals).toHaveBeenCalled();
});

it('ranks scores of any size to within 0.4%, also after they have moved', () => {
  const score = fc.oneof(fc.integer({ min: -600, max: 600 }), fc.integer(), fc.maxSafeInteger());
  const property = fc.property(
    fc.array(fc.array(score, { minLength: 1, maxLength: 2 }), { size: 'medium' }),
    (moves) => {
      const buckets = new ScoreBuckets(moves.length);
      moves.forEach((scores, v) => scores.forEach((one) => buckets.raise(v, one)));
      const left = new Map(moves.map((scores, v) => [v, scores.at(-1)]));
      while (left.size > 0) {
        const v = buckets.top();
        if (buckets.lower(v, left.get(v))) continue;
        const highest = Math.max(...left.values());
        expect(highest - left.get(v)).toBeLessThanOrEqual(Math.abs(highest) < 512 ? 0 : 0.004 * Math.abs(highest));
        buckets.drop(v);
        left.delete(v);
      }
    },
  );
  fc.assert(property);
});

it('guesses among the vertices that rules add to a Peeler', () => {
  const graph = randomGraph(60, 0.3, 100, 1);
  const peeler = new Peeler(graph);
  const { reducer } = peeler;
  reducer.run();
  peeler.guess();
  // More than its arrays hold.
  for (let added = 0; added < 200; added++) {
    const neighbors = reducer.list();
    for (let v = 0; v < reducer.graph.size; v++) if (reducer.graph.alive[v] && (v + added) % 2) neighbors.push(v);
    reducer.graph.addVertex(50, neighbors);
  }
  expect(peeler.run()).toBe(true);
  expect(peeler.guesses).toBeGreaterThan(100);
});
