import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maximumClosure } from '../src/index.js';
import { largestClosure } from '../src/internal.js';

const problems = (maxItems, maxWeight) =>
  fc.integer({ min: 1, max: maxItems }).chain((n) =>
    fc.record({
      weights: fc.array(fc.integer({ min: -maxWeight, max: maxWeight }), { minLength: n, maxLength: n }),
      pairs: fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength: 3 * n, size: 'max' }),
    }),
  );

const closureOf = ({ weights, pairs }, shouldStop = () => false) =>
  largestClosure(Float64Array.from(weights), Int32Array.from(pairs.flat()), shouldStop);

test('it is the union of all heaviest closures, by brute force', () => {
  fc.assert(
    fc.property(fc.oneof(problems(10, 2), problems(10, 2 ** 49)), (problem) => {
      const { weights, pairs } = problem;
      let [best, union] = [0, 0];
      for (let mask = 0; mask < 1 << weights.length; mask++) {
        if (pairs.some(([a, b]) => (mask >> a) & ~(mask >> b) & 1)) continue;
        const weight = weights.reduce((sum, own, item) => sum + ((mask >> item) & 1) * own, 0);
        if (weight >= best) [best, union] = [weight, weight > best ? mask : union | mask];
      }
      expect([...closureOf(problem)]).toEqual(weights.map((_, item) => (union >> item) & 1));
    }),
    { numRuns: 400 },
  );
});

test('on larger problems it agrees with maximumClosure', () => {
  fc.assert(
    fc.property(fc.oneof(problems(400, 1), problems(400, 1000)), (problem) => {
      expect(closureOf(problem)).toEqual(maximumClosure({ weights: problem.weights, requires: problem.pairs }).largest);
    }),
  );
});

test('one that is stopped gives nothing, and leaves no trace on the next', () => {
  const problem = { weights: [3, -2, 1, -4], pairs: [[0, 1], [2, 3]] }; // prettier-ignore
  expect(closureOf(problem, () => true)).toBeUndefined();
  expect([...closureOf(problem)]).toEqual([1, 1, 0, 0]);
});
