// Problem: a large independent set in a graph that splits into hardly more cliques than the set has vertices.
// Method: ULSA (Rosin), a search for constraint problems. Every clique has one chosen vertex, whatever its conflicts.
// A step takes a random conflict, and gives the clique at its older end its best other vertex. If that would add
// conflicts, the other end competes, unless it moved last. Dropping an end of each conflict leaves an independent set.
// Invariants: `ends` lists every edge between chosen vertices once. Vertices go by their places in the partition.
// Cost: O(n / 128) a step, plus the conflicts.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { CountedSet, PLANES } from './counts';
import { copy, flip, found, listCommon, listed, nobody, size } from './matrix';
import { cliqueAt, cliques, cliqueStarts, conflictsAt, vertexAt } from './partition';
import { randomBelow } from './random';

/** The bits that one load yields wherever in a byte they start. */
const WINDOW = 56;
/** With more cliques than this the search does not start, since each pair of them may be in conflict. */
const MAX_CLIQUES = 256;

let set!: CountedSet;
/** Clique → its chosen place, and the step at which that last changed. */
let chosen!: Span<i32>;
let changedAt!: Span<i64>;
let now: i64 = 0;
/** Conflict → its two cliques, in the low and the high byte. */
let ends!: Span<u16>;
let conflicts = 0;
/** Clique → its conflicts, or -1 if it is dropped. Zero outside `dropConflicts`. */
let degrees!: Span<i32>;
/** The best moves of this step, and the change in conflicts that they make. */
let moves!: Span<i32>;
let moveCount = 0;
let leastChange = 0;

export function reserveConflicts(): void {
  set = CountedSet.reserve();
  chosen = reserve<i32>(MAX_CLIQUES);
  changedAt = reserve<i64>(MAX_CLIQUES);
  ends = reserve<u16>((MAX_CLIQUES * MAX_CLIQUES) / 2);
  degrees = reserve<i32>(MAX_CLIQUES);
  moves = reserve<i32>(size);
}

/** Says whether the search can run on the partition. */
export function startConflicts(): bool {
  if (cliques > MAX_CLIQUES) return false;
  for (let clique = 0; clique < cliques; clique++) {
    const place = cliqueStarts[clique] + randomBelow(cliqueStarts[clique + 1] - cliqueStarts[clique]);
    set.recount(conflictsAt(place), nobody);
    choose(clique, place);
  }
  return true;
}

/** Returns the larger of `record` and the size of the best set on the way, which is then in `found`. */
export function searchConflicts(steps: i32, record: i32): i32 {
  for (; steps > 0; steps--) {
    // Few vertices end two conflicts, so with more than these a record is too unlikely to look for.
    if (conflicts <= cliques - record + 1) record = dropConflicts(record);
    if (conflicts == 0) break;
    const pair = ends[randomBelow(conflicts)] as i32;
    const older = select(pair & 255, pair >> 8, changedAt[pair & 255] < changedAt[pair >> 8]);
    const newer = (pair & 255) + (pair >> 8) - older;
    moveCount = 0;
    leastChange = i32.MAX_VALUE;
    offerMoves(older);
    if (moveCount == 0 || (leastChange > 0 && changedAt[newer] != now)) offerMoves(newer);
    if (moveCount > 0) move(moves[randomBelow(moveCount)]);
  }
  return record;
}

function window(plane: i32, place: i32): u64 {
  return load<u64>(changetype<usize>(set.plane(plane)) + (place >> 3)) >> (place & 7);
}

function offerMoves(clique: i32): void {
  const current = chosen[clique];
  const end = cliqueStarts[clique + 1];
  for (let start = cliqueStarts[clique]; start < end; start += WINDOW) {
    let best = (((1 as u64) << min(end - start, WINDOW)) - 1) & ~window(-1, start);
    if (best == 0) continue;
    // From the highest bit down, keep the places whose count has a zero there, if any has.
    let change = 0;
    // Few places have 32 conflicts, so the last plane is not worth reading.
    for (let plane = PLANES - 2; plane >= 0; plane--) {
      const lower = best & ~window(plane, start);
      change = 2 * change + i32(lower == 0) - ((window(plane, current) as i32) & 1);
      best = select(lower, best, lower != 0);
    }
    if (change > leastChange) continue;
    if (change < leastChange) moveCount = 0;
    leastChange = change;
    for (; best; best &= best - 1) moves[moveCount++] = start + (ctz(best) as i32);
  }
}

function move(place: i32): void {
  const clique = cliqueAt[place];
  let kept = 0;
  for (let i = 0; i < conflicts; i++) {
    const pair = ends[i] as i32;
    ends[kept] = pair as u16;
    kept += i32((pair & 255) != clique) & i32(pair >> 8 != clique);
  }
  conflicts = kept;
  flip(set.members, chosen[clique]);
  set.recount(conflictsAt(place), conflictsAt(chosen[clique]));
  choose(clique, place);
}

function choose(clique: i32, place: i32): void {
  const count = listCommon(conflictsAt(place), set.members);
  for (let i = 0; i < count; i++) ends[conflicts++] = ((cliqueAt[listed[i]] << 8) | clique) as u16;
  flip(set.members, place);
  chosen[clique] = place;
  changedAt[clique] = ++now;
}

/** Drops the end with more conflicts of each conflict that is left, and reports the rest if it beats the record. */
function dropConflicts(record: i32): i32 {
  for (let i = 0; i < 2 * conflicts; i++) degrees[endAt(i)] = degrees[endAt(i)] + 1;
  let left = cliques;
  for (let i = 0; i < 2 * conflicts; i += 2) {
    const first = endAt(i);
    const second = endAt(i + 1);
    if (degrees[first] < 0 || degrees[second] < 0) continue;
    degrees[degrees[first] > degrees[second] ? first : second] = -1;
    left--;
  }
  if (left > record) {
    copy(found, nobody);
    for (let clique = 0; clique < cliques; clique++) if (degrees[clique] >= 0) flip(found, vertexAt[chosen[clique]]);
  }
  for (let i = 0; i < 2 * conflicts; i++) degrees[endAt(i)] = 0;
  return max(left, record);
}

function endAt(index: i32): i32 {
  return changetype<Span<u8>>(ends)[index];
}
