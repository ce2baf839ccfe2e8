// Problem: a large independent set that hides among vertices of high degree, which other searches shun.
// Method: DLS-MC (Pullan and Hoos). A round grows a set from a random vertex and swaps along plateaus, always taking the
// vertex with the least penalty. It ends when no move is left, or no member that the plateau began with, and its
// members are then penalised. Penalties never decay here, so all vertices get equal turns and there is no delay to tune.
// Invariants: the set is independent; an evicted vertex stays out for the round.
// Cost: O(n / 128) a step, plus its candidates.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { CountedSet } from './counts';
import { Bits, copy, everybody, found, has, keptStarts, keptWords, listCommon, listed } from './matrix';
import { reserveBits, size } from './matrix';
import { randomBelow } from './random';

/** The low bits of a penalty are random, to break ties. */
const TIE_BITS = 8;

let set!: CountedSet;
let penalties!: Span<u32>;
/** The set at the start of the plateau, and how many of those have not left. */
let plateauStart!: Bits;
let overlap = 0;
/** How many candidates the last call has looked at. */
export let candidatesSeen = 0;

export function reservePenalties(): void {
  set = CountedSet.reserve();
  penalties = reserve<u32>(size);
  plateauStart = reserveBits();
}

/** Returns the larger of `record` and the size of the best set on the way, which is then in `found`. */
export function searchPenalties(steps: i32, record: i32): i32 {
  candidatesSeen = 0;
  for (; steps > 0; steps--) {
    const grows = set.canGrow;
    const kept = grows || overlap > 0 ? set.keepWithCount(grows ? 0 : 1) : 0;
    if (kept == 0) endRound();
    const v = kept > 0 ? leastPenalised(kept) : randomBelow(size);
    if (set.push(v) > 0) overlap -= i32(has(plateauStart, listed[0]));
    else if (!set.canGrow) {
      copy(plateauStart, set.members);
      overlap = set.size;
    }
    if (set.size > record) {
      record = set.size;
      copy(found, set.members);
    }
  }
  return record;
}

function leastPenalised(kept: i32): i32 {
  let least = u64.MAX_VALUE;
  let seen = 0;
  for (let i = 0; i < kept; i++) {
    const start = keptStarts[i];
    for (let word = keptWords[i]; word; word &= word - 1, seen++) {
      const v = start + (ctz(word) as i32);
      least = min(least, ((penalties[v] as u64) << 32) | v);
    }
  }
  candidatesSeen += seen;
  return least as i32;
}

function endRound(): void {
  for (let i = listCommon(set.members, everybody) - 1; i >= 0; i--) {
    const v = listed[i];
    penalties[v] = (((penalties[v] >> TIE_BITS) + 1) << TIE_BITS) | randomBelow(1 << TIE_BITS);
  }
  set.clear();
  copy(set.allowed, everybody);
}
