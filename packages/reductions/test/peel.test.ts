import { Budget, weightOf } from '@anticlique/graph';
import { bruteForce, graphs, isIndependent, isMaximal } from '@anticlique/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { peel, Peeler, startPeeling } from '../src/index.js';

afterEach(() => vi.restoreAllMocks());

function forbidWebAssembly() {
  return vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
    throw new WebAssembly.CompileError('forbidden by the page');
  });
}

describe.each(['degree', 'weight', 'hybrid'])('peeling by %s', (policy) => {
  it.each(['with', 'without'])('gives a maximal set and a true bound %s WebAssembly', (mode) => {
    const refusals = mode === 'without' ? forbidWebAssembly() : undefined;
    let guessed = 0;
    fc.assert(
      fc.property(graphs({ maxVertices: 26 }), fc.nat(2000), (graph, work) => {
        const early = peel(graph, { policy, budget: new Budget({ work }) });
        const peeling = startPeeling(graph, { policy });
        while (!peeling.run(new Budget({ work: 1 + work })));
        const set = peeling.best();
        for (const each of [early, set]) expect(isIndependent(graph, each) && isMaximal(graph, each)).toBe(true);
        expect(weightOf(graph, set)).toBeGreaterThanOrEqual(peeling.offset);
        expect(peeling.offset + peeling.droppedWeight).toBeGreaterThanOrEqual(bruteForce(graph));
        if (peeling.droppedWeight > 0) guessed++;
      }),
      { numRuns: 300 },
    );
    expect(guessed).toBeGreaterThan(10);
    if (refusals) expect(refusals).toHaveBeenCalled();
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
