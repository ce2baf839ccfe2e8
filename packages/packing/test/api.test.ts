import { Budget, driveSync } from '@anticlique/runtime';
import { describe, expect, it } from 'vitest';
import { pack, packing, packSync, wholeAmounts } from '../src/index.js';
import { fits, rowsOf, SHAPES, weightOf } from './models.js';

/** Items that share one resource for good. */
const knapsack = (amount, capacity, weights = amount.map(() => 1)) => ({
  weights,
  capacities: [capacity],
  uses: { item: [...amount.keys()], resource: amount.map(() => 0), amount },
});
const hard = SHAPES.bids(600, 1);

describe('amounts', () => {
  it.each([
    [[0.1, 0.2], 0.3, 2],
    [[0.1, 0.2, 1e-12], 0.3, 2],
    [[1e9, 1e-9], 1e9, 1],
    [[1e18, 1e-18, 2e-18], 1e18, 2],
    [[1 / 3, 1 / 3, 1 / 3, 1 / 3], 1, 3],
    [[Infinity, 2, 1], 1.5, 1],
    [[Infinity, 1e308, 1e308], Infinity, 3],
    [[1e308, 1e308, 1e308], 1.7e308, 1],
    [[0, 5e-324], 0, 1],
    [[2 ** 53, 1], 2 ** 53, 1],
  ])('of %j, %d holds %d', (amounts, capacity, count) => {
    expect(packSync(knapsack(amounts, capacity))).toMatchObject({ weight: count, optimal: true });
  });

  it('become integers', () => {
    expect(wholeAmounts([0.25, 0.5, 9], 0.7)).toEqual({ amounts: Float64Array.of(25, 50, 71), capacity: 70 });
  });
});

describe('a bad model', () => {
  const base = knapsack([1, 2], 2);
  const withUses = (uses) => ({ ...base, uses: { ...base.uses, ...uses } });
  it.each([
    [{}, 'needs a list of weights'],
    [{ weights: [1, NaN] }, 'weights[1] must be finite'],
    [{ weights: ['1'] }, 'weights[0] must be finite'],
    [{ ...base, pairs: [0] }, 'an even number'],
    [{ ...base, pairs: [1, 1] }, 'pairs[1] must be another item'],
    [{ ...base, pairs: [0, 2] }, 'pairs[1] must be a whole number below 2'],
    [{ ...base, capacities: [-1] }, 'capacities[0]'],
    [{ ...base, capacities: [] }, 'uses.resource[0]'],
    [{ ...base, required: [0.5] }, 'required[0]'],
    [{ ...base, forbidden: new Set([0]) }, 'forbidden must be an array'],
    [{ ...base, uses: {} }, 'uses.item must be an array'],
    [withUses({ amount: [1] }), 'differ in length'],
    [withUses({ amount: [1, null] }), 'uses.amount[1]'],
    [withUses({ start: [0, NaN] }), 'uses.start[1]'],
    [withUses({ start: [0, 5], end: [1, 4] }), 'uses.end[1]'],
  ])('%j is refused', (model, message) => expect(() => packSync(model)).toThrow(message));

  it('names the required items that overfill a resource', () => {
    const uses = { item: [0, 1, 2, 3], resource: [1, 1, 1, 1], start: [0, 5, 6, 7], end: [5, 9, 8, 9] };
    const model = { weights: [1, 1, 1, 1], capacities: [1, 2], uses, required: [3, 0, 1, 2] };
    expect(() => packSync(model)).toThrow(expect.objectContaining({ resource: 1, items: [1, 2, 3] }));
    expect(() => packSync({ ...model, pairs: [0, 3] })).toThrow(
      expect.objectContaining({ resource: -1, items: [0, 3] }),
    );
    expect(() => packSync({ ...model, forbidden: [3] })).toThrow('Item 3 is both required and forbidden');
  });

  it('or option is refused, and so is an unknown name', () => {
    for (const options of [{ timeLimit: -1 }, { seed: 0.5 }, { threads: 0 }, { initial: [2] }]) {
      expect(() => packSync(base, options)).toThrow(Object.keys(options)[0]);
    }
    expect(() => packSync(base, { timelimit: 1 })).toThrow('"timeLimit"');
    expect(() => packSync({ ...base, pair: [0, 1] })).toThrow('"pairs"');
  });
});

describe('a call', () => {
  it('reads its model at once, even if it has to wait for the thread', async () => {
    const model = { weights: [2, 3], pairs: [0, 1], required: [0] };
    const results = Promise.all([pack(hard, { threads: 1, timeLimit: 0.05 }), pack(model)]);
    model.required[0] = 1;
    expect((await results)[1].chosen).toEqual([0]);
  });

  it('repeats under a work limit, and follows the seed', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => packSync(hard, { workLimit: 2e6, seed }));
    expect(again.chosen).toEqual(first.chosen);
    expect(other.chosen).not.toEqual(first.chosen);
    expect(first.stats.ended).toBe('work-limit');
  });

  it('is never lighter than its start', () => {
    const { chosen, weight } = packSync(hard, { workLimit: 2e6 });
    expect(packSync(hard, { workLimit: 0 }).weight).toBeLessThan(weight);
    expect(packSync(hard, { workLimit: 0, initial: chosen }).weight).toBe(weight);
  });

  it('reports choices that fit and bounds that fall, until it is aborted', async () => {
    const controller = new AbortController();
    const rows = rowsOf(hard);
    const bounds = [];
    const onProgress = ({ weight, bound, chosen }) => {
      expect(fits(rows, chosen())).toBe(true);
      expect(weightOf(hard, chosen())).toBeGreaterThanOrEqual(weight);
      if (bounds.push(bound) === 4) controller.abort();
    };
    const { bound, stats } = await pack(hard, { timeLimit: 0, threads: 1, signal: controller.signal, onProgress });
    expect(stats.ended).toBe('aborted');
    expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
    expect(bounds.at(-1)).toBe(bound);
  });

  it("ends with its driver's budget", () => {
    const budget = new Budget({ work: 1e6 });
    expect(driveSync(packing(hard, {}, budget), budget).stats.ended).toBe('work-limit');
    expect(budget.spent).toBeLessThan(1.2e6);
  });

  it('takes an empty model', () => {
    expect(packSync({ weights: [] })).toMatchObject({ chosen: [], weight: 0, bound: 0, optimal: true });
  });
});

describe('a large model', () => {
  const all = (n, make) => Array.from({ length: n }, (_, i) => make(i));
  /** Each overlaps up to n others. */
  const staggered = (n, capacity, amountOf) => ({
    weights: all(n, (i) => 1 + ((i * 7919) % 100)),
    capacities: [capacity],
    uses: {
      item: all(n, (i) => i),
      resource: all(n, () => 0),
      amount: all(n, amountOf),
      start: all(n, (i) => i),
      end: all(n, (i) => i + n / 4 + ((i * 31) % (n / 4))),
    },
  });

  it('of one calendar is proved in work that follows its size', () => {
    const { optimal, stats } = packSync(staggered(40_000, 1, () => 1));
    expect(optimal).toBe(true);
    expect(stats.work).toBeLessThan(100 * 40_000);
  });

  it('of long uses is filled as far as it holds', () => {
    const model = staggered(600, 150, (i) => 1 + (i % 5));
    const { chosen } = packSync({ ...model, required: [7, 300] }, { workLimit: 3e5 });
    const rows = rowsOf(model);
    expect(fits(rows, chosen)).toBe(true);
    expect(all(60, (i) => 10 * i).some((item) => !chosen.includes(item) && fits(rows, [...chosen, item]))).toBe(false);
  });

  it('of twins keeps the heaviest of each', () => {
    const item = all(60_000, (use) => use >> 1);
    const uses = { item, resource: item.map((i, use) => (i + ((use ^ (i >> 2)) & 1)) % 3) };
    expect(packSync({ weights: all(30_000, (i) => i), capacities: [1, 1, 1], uses })).toMatchObject({
      chosen: [29_999],
      optimal: true,
    });
  });
});
