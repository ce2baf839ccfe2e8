import { toIndicator } from '@anticlique/graph';
import type { Problem } from './problem.js';

/**
 * Of items that take the same rows and nothing else, and too much of one to both fit, keeps the heaviest: bids for one
 * bundle, say. It also keeps those that are `spared`. Timelines seldom have twins, so a problem with one is left alone.
 */
export function withoutTwins(problem: Problem, items: Int32Array, spared: ArrayLike<number>): Int32Array {
  const { n, weights, firstUse, from, to, amounts, capacities, firstRow, firstRival } = problem;
  if (capacities.length >= firstRow.length) return items;
  /** Row → by how much more one item's load rises there than another's. */
  const changes = new Float64Array(capacities.length + 1);
  const eachUse = (item: number, visit: (use: number) => void): void => {
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) visit(use);
  };
  const areTwins = (u: number, v: number): boolean => {
    for (const [item, sign] of [
      [u, 1],
      [v, -1],
    ]) {
      eachUse(item, (use) => {
        changes[from[use]] += sign * amounts[use];
        changes[to[use]] -= sign * amounts[use];
      });
    }
    let differs = false;
    const reset = (use: number): void => {
      differs ||= changes[from[use]] !== 0 || changes[to[use]] !== 0;
      changes[from[use]] = changes[to[use]] = 0;
    };
    eachUse(u, reset);
    eachUse(v, reset);
    return !differs;
  };
  const shift = Math.clz32(items.length) - 1;
  /** Hash of the rows → the heaviest item with them, plus 1. Linear probing. */
  const table = new Int32Array(2 ** (32 - shift));
  const hashes = new Int32Array(n);
  const isBeaten = new Uint8Array(n);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    let hash = 0;
    let excludes = false;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      // A sum, since uses come in any order.
      const mixed = Math.imul(from[use] + 4099 * amounts[use], 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
      excludes ||= 2 * amounts[use] > capacities[from[use]];
    }
    if (!excludes || firstRival[item] < firstRival[item + 1]) continue;
    hashes[item] = hash;
    let slot = hash >>> shift;
    while (table[slot] > 0 && !(hashes[table[slot] - 1] === hash && areTwins(table[slot] - 1, item)))
      slot = (slot + 1) & (table.length - 1);
    const twin = table[slot] - 1;
    if (twin >= 0) isBeaten[weights[item] > weights[twin] ? twin : item] = 1;
    if (!isBeaten[item]) table[slot] = item + 1;
  }
  const isSpared = toIndicator(n, Array.from(spared));
  return items.filter((item) => !isBeaten[item] || isSpared[item]);
}
