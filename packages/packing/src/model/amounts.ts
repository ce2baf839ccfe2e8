import { scaleWeights } from '@anticlique/runtime';

/** Amounts and a capacity total no more, so that loads and differences of loads are exact. */
export const MOST_UNITS = 2 ** 52;

/**
 * One resource's amounts and finite capacity as integers, so that the same sets fit. A short decimal counts as it reads.
 * Where 52 bits cannot hold them, all are rounded down to 2^-50 of their total or finer: three thirds then fit 1.
 */
export function wholeAmounts(given: ArrayLike<number>, capacity: number): { amounts: Float64Array; capacity: number } {
  const count = given.length;
  const all = new Float64Array(count + 1);
  // An amount that never fits must not coarsen the others.
  for (let i = 0; i < count; i++) if (given[i] <= capacity) all[i] = given[i];
  all[count] = capacity;
  const { scaling, integers } = scaleWeights(all, { limit: MOST_UNITS });
  const whole = scaling.exact ? integers : roundedDown(all, capacity);
  for (let i = 0; i < count; i++) if (given[i] > capacity) whole[i] = whole[count] + 1;
  return { amounts: whole.subarray(0, count), capacity: whole[count] };
}

/** The last of the values is the capacity, and the largest. */
function roundedDown(values: Float64Array, largest: number): Float64Array {
  const shares = values.reduce((sum, value) => sum + value / largest, 0);
  const unit = Math.max(2 ** (Math.ceil(Math.log2(largest) + Math.log2(shares)) - 51), Number.MIN_VALUE);
  const whole = values.map((value) => Math.floor(value / unit));
  // Decimals that fill a capacity exactly can exceed it as doubles, by a last digit.
  whole[whole.length - 1] = Math.floor((largest / unit) * (1 + 2 * Number.EPSILON));
  return whole;
}
