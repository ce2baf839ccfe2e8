import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { improve, pack, packSync } from '../src/index.js';
import { TUNING } from '../src/tuning.js';
import { fits, highsOptimum, rescaled, rowsOf, SHAPES, weightOf } from './models.js';

const usual = { ...TUNING };
afterEach(() => void Object.assign(TUNING, usual));

/** Rounds so short that the proofs have to find the optimum themselves. */
const idle = { firstRound: 1, polishSweeps: 0, pricingShare: 0, stalledShare: Infinity, lightShare: 0 };
const cutting = {
  ...idle,
  beamSlots: 0,
  branchingShare: 0.01,
  workBeforeLoading: 0,
  leastSolverWork: Infinity,
  proverShare: 1e6,
};
const unlimited = { timeLimit: 0, threads: 1 };
const WAYS = {
  'by all methods': [{}, pack],
  'by branching': [{ ...idle, beamSlots: 0, branchingShare: 1e3 }, improve],
  'by beams': [{ ...idle, firstBeam: 1, beamShare: 1e6, branchingShare: 0.01 }, improve],
  'by branch-and-cut': [cutting, (model) => pack(model, { threads: 1, timeLimit: 100 })],
  'by branch-and-cut on rounded rows': [
    cutting,
    (model) =>
      pack(
        rescaled(model, () => (value) => value * Math.PI, 0.5),
        { threads: 1, timeLimit: 100 },
      ),
  ],
};

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  it.each(Object.keys(WAYS))('is solved as by HiGHS, %s', async (way) => {
    const [tuning, solve] = WAYS[way];
    Object.assign(TUNING, tuning);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 20, max: 56 }), fc.nat(), async (n, seed) => {
        const model = SHAPES[shape](n, seed);
        const optimum = await highsOptimum(model);
        const { chosen, weight, bound, stats } = await solve(model, unlimited);
        expect([weight, bound, weightOf(model, chosen), stats.warnings]).toEqual([optimum, optimum, optimum, []]);
        expect(fits(rowsOf(model), chosen)).toBe(true);
      }),
      { numRuns: 3 },
    );
  });

  it('keeps the optimum between its weight and its bound, however soon it stops', async () => {
    const model = SHAPES[shape](150, 5);
    const optimum = await highsOptimum(model);
    const rows = rowsOf(model);
    for (let workLimit = 1e4; workLimit < 2e6; workLimit *= 3) {
      const { chosen, weight, bound } = packSync(model, { workLimit });
      expect(fits(rows, chosen)).toBe(true);
      expect(weight).toBeLessThanOrEqual(optimum);
      expect(bound).toBeGreaterThanOrEqual(optimum);
      if (workLimit > 5e5) expect(weight).toBeGreaterThan(0.98 * optimum);
    }
  });
});
