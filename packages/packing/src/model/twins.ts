import { toIndicator } from '@anticlique/graph';
import type { Problem } from './problem.js';

/**
 * Of items that take the same rows and nothing else, and too much of one to both fit, keeps the heaviest: bids for one
 * bundle, say. It also keeps those that are `spared`. Timelines seldom have twins, so a problem with one is left alone.
 */
export function withoutTwins(problem: Problem, items: Int32Array, spared: ArrayLike<number>): Int32Array {
  const { n, weights, firstUse, from, amounts, capacities, firstRow, firstRival } = problem;
  if (capacities.length >= firstRow.length) return items;
  const areTwins = (u: number, v: number): boolean => {
    if (firstUse[u + 1] - firstUse[u] !== firstUse[v + 1] - firstUse[v]) return false;
    for (let a = firstUse[u], b = firstUse[v]; a < firstUse[u + 1]; a++, b++) {
      if (from[a] !== from[b] || problem.to[a] !== problem.to[b] || amounts[a] !== amounts[b]) return false;
    }
    return true;
  };
  const shift = Math.clz32(items.length) - 1;
  /** Hash of the rows → the heaviest item with them, plus 1. Linear probing. */
  const table = new Int32Array(2 ** (32 - shift));
  const isBeaten = new Uint8Array(n);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    let hash = 0;
    let excludes = false;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ (from[use] + 4099 * amounts[use]), 0x9e3779b1);
      excludes ||= 2 * amounts[use] > capacities[from[use]];
    }
    if (!excludes || firstRival[item] < firstRival[item + 1]) continue;
    let slot = hash >>> shift;
    while (table[slot] > 0 && !areTwins(table[slot] - 1, item)) slot = (slot + 1) & (table.length - 1);
    const twin = table[slot] - 1;
    if (twin >= 0) isBeaten[weights[item] > weights[twin] ? twin : item] = 1;
    if (!isBeaten[item]) table[slot] = item + 1;
  }
  const isSpared = toIndicator(n, Array.from(spared));
  return items.filter((item) => !isBeaten[item] || isSpared[item]);
}
