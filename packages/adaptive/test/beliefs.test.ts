import { graphFromEdges, Random } from '@anticlique/graph';
import { driveSync } from '@anticlique/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Beliefs } from '../src/beliefs.js';

/** Vertex → the best weight with it less the best without, by rerooting a dynamic program. Parents come first. */
function advantages(parents, weights) {
  const below = [...weights];
  for (let v = weights.length - 1; v > 0; v--) below[parents[v]] -= Math.max(below[v], 0);
  const whole = [...below];
  for (let v = 1; v < weights.length; v++) whole[v] -= Math.max(whole[parents[v]] + Math.max(below[v], 0), 0);
  return whole;
}

test('on a tree the beliefs are exact, whatever the tiles and the parts that it is loaded in', () => {
  const sizes = fc.oneof(fc.integer({ min: 2, max: 80 }), fc.constantFrom(1024, 1025, 1026, 20_000));
  fc.assert(
    fc.property(sizes, fc.nat(), (n, seed) => {
      const random = new Random(seed);
      const weights = Array.from({ length: n }, () => 1 + random.int(100));
      const parents = weights.map((_, v) => (v > 0 && random.int(10) > 0 ? random.int(v) : 0));
      const edges = parents.map((parent, v) => [parent, v]).slice(1);
      const beliefs = driveSync(Beliefs.start(graphFromEdges(n, edges, weights)));
      const expected = advantages(parents, weights).map((gain) => 0.5 + (0.5 * gain) / (50 + Math.abs(gain)));
      for (const run of [1, 2]) {
        beliefs.reset(50, 0, run);
        for (let sweep = 0; sweep < 60; sweep++) driveSync(beliefs.sweep(1e-6, 0));
        const errors = beliefs.scores().map((score, v) => Math.abs(score - expected[v]));
        expect(Math.max(...errors)).toBeLessThan(1e-3);
      }
    }),
    { numRuns: 30 },
  );
});
