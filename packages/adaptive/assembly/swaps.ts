// Problem: a large independent set.
// Method: swap-based tabu search, after SBTS (Jin and Hao). Add a free vertex, else swap one in for its only neighbour
// in the set, else, and now and then anyway, trade two members for one. Evicted vertices stay out for a few steps.
// Invariants: the set is independent; every vertex is a member, waiting or allowed.
// Cost: O(n / 128) a step.
import { CountedSet } from './counts';
import { copy, everybody, flip, found, has, listed, randomKept, size, words } from './matrix';
import { randomBelow } from './random';
import { TabuList } from './tabu-list';

let set!: CountedSet;
let tabu!: TabuList;

export function reserveSwaps(): void {
  set = CountedSet.reserve();
  tabu = TabuList.reserve();
}

/** Returns the larger of `record` and the size of the best set on the way, which is then in `found`. 0 starts it. */
export function searchSwaps(steps: i32, record: i32, minTenure: i32, maxTenure: i32, kickSpacing: i32): i32 {
  if (record == 0) copy(set.allowed, everybody);
  for (; steps > 0; steps--) {
    for (let u = tabu.advance(); u >= 0; u = tabu.after(u)) flip(set.allowed, u);
    let kept = set.keepWithCount(set.canGrow ? 0 : randomBelow(kickSpacing) > 0 ? 1 : 2);
    if (kept == 0) kept = set.keepWithCount(2);
    const v = kept > 0 ? randomKept(kept) : randomBelow(size);
    if (!has(set.allowed, v)) continue;
    const evicted = set.push(v);
    for (let i = 0; i < evicted; i++) tabu.add(listed[i], minTenure + randomBelow(maxTenure - minTenure + 1));
    if (set.size > record) {
      record = set.size;
      copy(found, set.members);
    }
  }
  return record;
}

export function restartSwaps(): void {
  for (let i = 0; i < words; i++) set.allowed[i] |= set.members[i];
  set.clear();
}
