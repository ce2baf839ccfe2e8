import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flowAlgorithms } from '../src/index.js';
import { build, cutCapacity, expectFeasible } from './oracle.js';

/** Lehmer's generator, as whole numbers below a limit. */
function randomInts(seed) {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** Large enough for `auto` to run out of its allowances, which it checks only every 32,000 arcs. */
function bipartite(seed, undirected) {
  const int = randomInts(seed);
  const side = 1500;
  const arcs = [];
  const add = (from, to, capacity) => arcs.push([from, to, capacity, undirected ? capacity : 0]);
  for (let v = 0; v < side; v++) {
    const weight = 1 + int(200);
    add(0, 2 + v, weight);
    add(2 + side + v, 1, weight);
    for (let i = 0; i < 4; i++) {
      const u = int(side);
      add(2 + v, 2 + side + u, 500);
      add(2 + u, 2 + side + v, 500);
    }
  }
  return { n: 2 + 2 * side, arcs };
}

function expectMaximum(network, result) {
  const side = result.smallestSourceSide();
  expect([side[1], cutCapacity(network, side)]).toEqual([0, result.value]);
}

const seeds = fc.integer({ min: 1, max: 1e6 });

it('stays right over many solves in which auto changes algorithm', () => {
  const finishers = new Set();
  const algorithms = fc.constantFrom(...flowAlgorithms);
  fc.assert(
    fc.property(seeds, algorithms, algorithms, (seed, before, after) => {
      const network = bipartite(seed, false);
      const built = build(network);
      for (const algorithm of [before, 'auto', 'auto', 'bidirectional', 'auto', after]) {
        const result = built.solve(0, 1, { algorithm });
        expectMaximum(network, result);
        if (algorithm === 'auto') finishers.add(result.stats.algorithm);
      }
      expectFeasible(network, [0], [1], built.solve(0, 1));
    }),
    { numRuns: 6 },
  );
  expect(finishers).toContain('bidirectional');
});

it.each(['boykov-kolmogorov', 'bidirectional'])('the bidirectional search goes on from a stopped %s', (first) => {
  fc.assert(
    fc.property(seeds, fc.boolean(), (seed, undirected) => {
      const network = bipartite(seed, undirected);
      const built = build(network);
      const { value } = built.solve(0, 1, { algorithm: 'bidirectional' });
      const run = built.engine.start([0], [1]);
      expect(run.outruns(1, () => built.engine.complete(run, first))).toBe(true);
      built.engine.complete(run, 'bidirectional');
      expect(run.value).toBe(value);
      expectMaximum(network, built.solve(0, 1, { algorithm: 'bidirectional' }));
    }),
    { numRuns: 10 },
  );
});
