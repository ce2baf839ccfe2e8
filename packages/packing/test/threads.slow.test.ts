// Workers run the built package.
import { expect, it } from 'vitest';
import { pack } from '../dist/index.js';
import { fits, highsOptimum, rowsOf, SHAPES } from './models.js';

/** Two models side by side. */
function joined(one, other) {
  const offsets = { item: one.weights.length, resource: one.capacities.length };
  const column = (name) => [
    name,
    [...one.uses[name], ...other.uses[name].map((value) => value + (offsets[name] ?? 0))],
  ];
  const uses = Object.fromEntries(Object.keys(one.uses).map(column));
  return { weights: [...one.weights, ...other.weights], capacities: [...one.capacities, ...other.capacities], uses };
}

it('shares the parts between two threads, whose choices and bounds hold', async () => {
  const easy = SHAPES.sizedPool(300, 2);
  const model = joined(SHAPES.bids(900, 1), easy);
  const alone = await pack(model, { threads: 1, workLimit: 1e7 });
  const controller = new AbortController();
  const onProgress = ({ seconds }) => seconds > 3 && controller.abort();
  const { chosen, weight, bound, stats } = await pack(model, {
    threads: 2,
    timeLimit: 0,
    signal: controller.signal,
    onProgress,
  });
  expect(stats).toMatchObject({ threads: 2, warnings: [], ended: 'aborted' });
  expect(fits(rowsOf(model), chosen)).toBe(true);
  expect(bound).toBeGreaterThanOrEqual(alone.weight);
  expect(weight).toBeLessThanOrEqual(alone.bound);
  const own = chosen.filter((item) => item >= 900).reduce((sum, item) => sum + model.weights[item], 0);
  expect(own).toBeGreaterThan(0.99 * (await highsOptimum(easy)));
});
