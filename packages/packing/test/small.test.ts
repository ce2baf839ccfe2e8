import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { improve, OverfullError, packSync } from '../src/index.js';
import { bruteForce, fits, rescaled, rowsOf, SHAPES, weightOf } from './models.js';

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
      fc.property(
        cases(shape),
        fc.constantFrom(packSync, improve),
        ({ model: plain, required, forbidden, initial }, solve) => {
          const model = { ...plain, required, forbidden };
          const optimum = bruteForce(model);
          if (optimum === -Infinity) return void expect(() => solve(model)).toThrow(OverfullError);
          const { chosen, weight, bound, optimal } = solve(model, { initial });
          expect({ weight, bound, optimal }).toEqual({ weight: optimum, bound: optimum, optimal: true });
          expect(weightOf(model, chosen)).toBe(weight);
          expect(fits(rowsOf(model), chosen)).toBe(true);
          expect(required.every((item) => chosen.includes(item))).toBe(true);
          expect(forbidden.some((item) => chosen.includes(item))).toBe(false);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('fits the same sets when amounts are fractions, or of any scale', () => {
    const decimal = (exponent) => (value) => Number(`${value}e${exponent}`);
    const scales = [...[-1, -7, -200, 15, 200].map(decimal), (value) => value * 2 ** -40];
    const endless = [1 / 3, Math.PI * 1e-30, Math.E * 1e30].map((factor) => (value) => value * factor);
    fc.assert(
      fc.property(cases(shape), fc.nat(5), ({ model }, offset) => {
        const exact = rescaled(model, (resource) => scales[(resource + offset) % scales.length]);
        const rounded = rescaled(model, (resource) => endless[(resource + offset) % endless.length], 0.5);
        for (const { chosen, weight, optimal } of [packSync(exact), packSync(rounded)]) {
          expect({ weight, optimal }).toEqual({ weight: bruteForce(model), optimal: true });
          expect(fits(rowsOf(model), chosen)).toBe(true);
        }
      }),
      { numRuns: 25 },
    );
  });

  it('takes weights of any sign and size', () => {
    const kinds = [(w) => w - 3, (w) => w / 10, (w) => Math.sqrt(w + 1), (w) => 2 ** 49 + w, (w) => 10 ** (w % 14)];
    fc.assert(
      fc.property(cases(shape), fc.constantFrom(...kinds), ({ model: plain }, weigh) => {
        const model = { ...plain, weights: plain.weights.map(weigh) };
        const optimum = bruteForce(model);
        const { chosen, bound, optimal } = packSync(model);
        const tolerance = model.weights.every(Number.isInteger) ? 0 : 1e-9 * optimum;
        expect(optimal).toBe(true);
        expect(weightOf(model, chosen)).toBeGreaterThanOrEqual(optimum - tolerance);
        expect(bound).toBeGreaterThanOrEqual(optimum - tolerance / 1e5);
      }),
      { numRuns: 30 },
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

it('adds up the uses of one resource that an item lists apart', () => {
  const uses = { item: [0, 0, 0], resource: [0, 1, 0], amount: [2, 1, 2] };
  expect(packSync({ weights: [5], capacities: [3, 1], uses })).toMatchObject({ chosen: [], bound: 0, optimal: true });
});
