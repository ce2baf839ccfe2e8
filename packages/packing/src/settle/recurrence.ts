// Problem: the heaviest items that each take at most one range of an exclusive timeline.
// Method: the recurrence of weighted interval scheduling. Timelines lie end to end, so one pass serves them all.
// Cost: linear.
import { groupByKey, type Problem } from '../model/problem.js';

/** Item → 1 if it is chosen. */
export function bestSchedule({ n, weights, firstUse, from, to, capacities }: Problem): Uint8Array {
  const rows = capacities.length;
  const ends = new Int32Array(n);
  for (let item = 0; item < n; item++) if (firstUse[item] < firstUse[item + 1]) ends[item] = to[firstUse[item]];
  const { first, order } = groupByKey(ends, rows + 1);
  /** Row → the most that the rows before it can hold, and the item that then ends there, or -1. */
  const best = new Float64Array(rows + 1);
  const last = new Int32Array(rows + 1).fill(-1);
  for (let row = 1; row <= rows; row++) {
    best[row] = best[row - 1];
    for (let at = first[row]; at < first[row + 1]; at++) {
      const total = best[from[firstUse[order[at]]]] + weights[order[at]];
      if (total <= best[row]) continue;
      best[row] = total;
      last[row] = order[at];
    }
  }
  const chosen = new Uint8Array(n);
  for (let at = 0; at < first[1]; at++) chosen[order[at]] = 1;
  for (let row = rows; row > 0; row = last[row] < 0 ? row - 1 : from[firstUse[last[row]]]) {
    if (last[row] >= 0) chosen[last[row]] = 1;
  }
  return chosen;
}
