// Problem: give each resource a row for each distinct start, and each use its range of those rows.
// Method: the starts are dealt out to their resources and sorted, and then each use finds its ends by binary search.
// The uses are read in their own order throughout, since gathering them by resource would miss the cache each time.
import type { Task } from '@anticlique/runtime';
import { eachInSteps, inSteps } from '@anticlique/runtime/internal';
import { MOST_UNITS, wholeAmounts } from './amounts.js';
import { groupByKey, type Problem } from './problem.js';

/** Parallel arrays: `item` takes `amount` of `resource` from `start` until just before `end`. */
export interface Uses {
  item: ArrayLike<number>;
  resource: ArrayLike<number>;
  /** Default: 1. */
  amount?: ArrayLike<number>;
  /** Default: -Infinity. */
  start?: ArrayLike<number>;
  /** Default: Infinity. */
  end?: ArrayLike<number>;
}

type Rows = Pick<Problem, 'firstUse' | 'from' | 'to' | 'amounts' | 'capacities' | 'resourceOf' | 'firstRow'>;

/** Uses that take nothing are left out. */
export function* numberRows(n: number, uses: Uses, given: ArrayLike<number>): Task<Rows> {
  const { item, resource, start, end } = uses;
  const count = item.length;
  const { amount, limits } = wholeUses(uses, given);
  const takes = new Uint8Array(count);
  // While the uses are written, item + 1 → where its next one goes.
  const firstUse = new Int32Array(n + 2);
  const firstStart = new Int32Array(given.length + 1);
  yield* inSteps(count, 4, (first, last) => {
    for (let use = first; use < last; use++) {
      const isEmpty = (start ? start[use] : -Infinity) === (end ? end[use] : Infinity) || amount?.[use] === 0;
      if (isEmpty || given[resource[use]] === Infinity) continue;
      takes[use] = 1;
      firstUse[item[use] + 2]++;
      firstStart[resource[use] + 1]++;
    }
  });
  for (let i = 2; i <= n; i++) firstUse[i + 1] += firstUse[i];
  for (let r = 0; r < given.length; r++) firstStart[r + 1] += firstStart[r];

  const kept = firstUse[n + 1];
  const moments = new Float64Array(kept);
  const firstRow = firstStart.slice();
  yield* inSteps(count, 3, (first, last) => {
    for (let use = first; use < last; use++) {
      const r = resource[use];
      const time = start ? start[use] : -Infinity;
      if (takes[use] && (firstRow[r] === firstStart[r] || time !== moments[firstRow[r] - 1]))
        moments[firstRow[r]++] = time;
    }
  });
  let rows = 0;
  yield* eachInSteps(given.length, (r) => {
    const [low, high] = [firstStart[r], firstRow[r]];
    if (high > low + 1) moments.subarray(low, high).sort();
    firstRow[r] = rows;
    rows = keepDistinct(moments, low, high, rows);
    return 1 + 10 * (high - low);
  });
  firstRow[given.length] = rows;

  const [from, to, amounts] = [new Int32Array(kept), new Int32Array(kept), new Float64Array(kept)];
  yield* inSteps(count, 6, (first, last) => {
    for (let use = first; use < last; use++) {
      if (!takes[use]) continue;
      const at = firstUse[item[use] + 1]++;
      const low = firstRow[resource[use]];
      const high = firstRow[resource[use] + 1];
      from[at] = start && high > low + 1 ? firstFrom(moments, low, high, start[use]) : low;
      to[at] = end && high > low + 1 ? firstFrom(moments, low, high, end[use]) : high;
      amounts[at] = amount ? amount[use] : 1;
    }
  });
  const [capacities, resourceOf] = [new Float64Array(rows), new Int32Array(rows)];
  for (let r = 0, row = 0; row < rows; r++)
    for (; row < firstRow[r + 1]; row++) capacities[row] = limits[(resourceOf[row] = r)];
  const problem = { firstUse: firstUse.subarray(0, -1), from, to, amounts, capacities, resourceOf, firstRow };
  const lastUser = new Int32Array(given.length).fill(-1);
  yield* inSteps(n, 4, (first, last) => gatherRepeats(problem, lastUser, first, last));
  return problem;
}

/** Makes the uses of one resource adjacent, in each of some items that has several. */
function gatherRepeats(rows: Rows, lastUser: Int32Array, first: number, last: number): void {
  const { firstUse, from, to, amounts, resourceOf } = rows;
  for (let item = first; item < last; item++) {
    const low = firstUse[item];
    const high = firstUse[item + 1];
    let repeats = false;
    for (let use = low; use < high; use++) {
      repeats ||= lastUser[resourceOf[from[use]]] === item;
      lastUser[resourceOf[from[use]]] = item;
    }
    if (repeats) sortByRow(low, high, from, [from, to, amounts]);
  }
}

function sortByRow(low: number, high: number, from: Int32Array, lists: (Int32Array | Float64Array)[]): void {
  const order = Array.from({ length: high - low }, (_, i) => low + i).sort((a, b) => from[a] - from[b]);
  for (const list of lists) list.set(order.map((use) => list[use]), low); // prettier-ignore
}

/** The amounts and the capacities as integers. */
function wholeUses(
  { resource, amount }: Uses,
  capacities: ArrayLike<number>,
): { amount?: ArrayLike<number>; limits: Float64Array } {
  const limits = Float64Array.from(capacities, (capacity) => Math.min(Math.floor(capacity), MOST_UNITS));
  if (!amount) return { limits };
  const totals = new Float64Array(capacities.length);
  for (let use = 0; use < resource.length; use++)
    totals[resource[use]] += Number.isInteger(amount[use]) ? amount[use] : Infinity;
  const needsScaling = (total: number, r: number): boolean => total > MOST_UNITS && capacities[r] < Infinity;
  if (!totals.some(needsScaling)) return { amount, limits };
  const scaled = Float64Array.from(amount);
  const { first, order } = groupByKey(resource, capacities.length);
  totals.forEach((total, r) => {
    if (!needsScaling(total, r)) return;
    const own = order.subarray(first[r], first[r + 1]);
    const whole = wholeAmounts(
      Float64Array.from(own, (use) => scaled[use]),
      capacities[r],
    );
    own.forEach((use, i) => (scaled[use] = whole.amounts[i]));
    limits[r] = whole.capacity;
  });
  return { amount: scaled, limits };
}

/** Moves the distinct values of an ascending range down to `next`, and returns where they end. */
function keepDistinct(values: Float64Array, low: number, high: number, next: number): number {
  for (let at = low; at < high; at++) if (at === low || values[at] !== values[next - 1]) values[next++] = values[at];
  return next;
}

/** The first place in a range of ascending values that is not below `value`. It has no branch to mispredict. */
function firstFrom(values: Float64Array, low: number, high: number, value: number): number {
  for (let count = high - low, half = count >> 1; half > 0; half = (count -= half) >> 1) {
    low += half & -Number(values[low + half - 1] < value);
  }
  return low + Number(values[low] < value);
}
