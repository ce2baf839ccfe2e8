// Problem: split the vertices into few cliques, and number them anew so that each clique is a range.
// Method: greedy. A clique takes the candidate that keeps the most other candidates.
// Invariants: the candidates are the unplaced vertices that are adjacent to all of the open clique.
// Cost: O(n / 64) for each candidate of each step.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { Bits, copy, everybody, flip, listCommon, listed, reserveBits, row, size, words } from './matrix';

export let cliques = 0;
export let placed = 0;
/** Clique → its first place; it ends where the next one starts. */
export let cliqueStarts!: Span<i32>;
export let cliqueAt!: Span<i32>;
export let vertexAt!: Span<i32>;
let placeOf!: Span<i32>;
let unplaced!: Bits;
let candidates!: Bits;
let rows!: Bits;

export function reservePartition(): void {
  cliqueStarts = reserve<i32>(size + 1);
  cliqueAt = reserve<i32>(size);
  vertexAt = reserve<i32>(size);
  placeOf = reserve<i32>(size);
  unplaced = reserveBits();
  candidates = reserveBits();
  rows = reserve<u64>(size * words);
}

/** Puts one more vertex into a clique. Returns how many rows it read. */
export function placeVertex(): i32 {
  if (placed == 0) copy(unplaced, everybody);
  const count = listCommon(candidates, unplaced);
  if (count == 0) {
    cliques++;
    copy(candidates, unplaced);
    listCommon(candidates, unplaced);
  }
  let v = listed[0];
  for (let i = 0, most = -1; i < count; i++) {
    const neighbours = row(listed[i]);
    let common = 0;
    for (let k = 0; k < words; k++) common += popcnt(neighbours[k] & candidates[k]) as i32;
    if (common <= most) continue;
    most = common;
    v = listed[i];
  }
  for (let k = 0; k < words; k++) candidates[k] = candidates[k] & row(v)[k];
  flip(unplaced, v);
  placeOf[v] = placed;
  vertexAt[placed] = v;
  cliqueAt[placed] = cliques - 1;
  cliqueStarts[cliques] = ++placed;
  return count + 2;
}

/** The places of the neighbours that the vertex at this place has in other cliques. */
export function conflictsAt(place: i32): Bits {
  return rows.from(place * words);
}

/** Writes `conflictsAt`, once all vertices are placed. Returns the degree. */
export function renumberRow(place: i32): i32 {
  const degree = listCommon(row(vertexAt[place]), everybody);
  for (let i = 0; i < degree; i++) {
    const other = placeOf[listed[i]];
    if (cliqueAt[other] != cliqueAt[place]) flip(conflictsAt(place), other);
  }
  return degree;
}
