import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OverfullError, packSync } from '../src/index.js';
import { bruteForce, fits, rowsOf, SHAPES, weightOf } from './models.js';

const items = (n, most) => fc.uniqueArray(fc.nat(n - 1), { maxLength: most });
const cases = (shape) =>
  fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat()).chain(([n, seed]) =>
    fc.record({
      model: fc.constant(SHAPES[shape](n, seed)),
      required: items(n, 2),
      forbidden: items(n, 1),
      initial: items(n, n),
    }),
  );

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  it('is solved as by brute force', () => {
    fc.assert(
      fc.property(cases(shape), ({ model: plain, required, forbidden, initial }) => {
        const model = { ...plain, required, forbidden };
        const optimum = bruteForce(model);
        if (optimum === -Infinity) return void expect(() => packSync(model)).toThrow(OverfullError);
        const { chosen, weight, bound, optimal } = packSync(model, { initial });
        expect({ weight, bound, optimal }).toEqual({ weight: optimum, bound: optimum, optimal: true });
        expect(weightOf(model, chosen)).toBe(weight);
        expect(fits(rowsOf(model), chosen)).toBe(true);
        expect(required.every((item) => chosen.includes(item))).toBe(true);
        expect(forbidden.some((item) => chosen.includes(item))).toBe(false);
      }),
      { numRuns: 120 },
    );
  });

  it('has a maximal choice and a true bound at any limit', () => {
    fc.assert(
      fc.property(cases(shape), fc.nat(5000), ({ model }, workLimit) => {
        const { chosen, bound } = packSync(model, { workLimit });
        const rows = rowsOf(model);
        expect(bound).toBeGreaterThanOrEqual(bruteForce(model));
        expect(fits(rows, chosen)).toBe(true);
        expect(model.weights.some((_, item) => !chosen.includes(item) && fits(rows, [...chosen, item]))).toBe(false);
      }),
      { numRuns: 40 },
    );
  });
});
