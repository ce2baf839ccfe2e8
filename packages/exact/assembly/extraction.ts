import { conflicts, MAX_VERTICES, MAX_WORDS, spend, weights, words, wordsFor } from './problem';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits, lowest } from './bits';

/** A key holds a vertex in its low bits and the load of its conflicts above, so the largest key names the next vertex. */
const VERTEX_BITS = 12;
/** Loads count weights in this many steps, which keeps a key within 31 bits. */
const WEIGHT_STEPS = 127;

/** The keys of the vertices that have no place yet, and vertex → where its key is, or later its place. */
const keys = changetype<Span<i32>>(memory.data(4 * MAX_VERTICES));
const placeOf = changetype<Span<i32>>(memory.data(4 * MAX_VERTICES));
const unplaced = changetype<Bits>(memory.data(8 * MAX_WORDS));

function addToConflicts(v: i32, amount: i32): void {
  const row = conflicts(v);
  for (let word = 0; word < words; word++) {
    const hit = unplaced[word] & row[word];
    spend(1 + ((popcnt(hit) as i32) >> 2));
    for (let bits = hit; bits != 0; bits &= bits - 1) {
      const slot = placeOf[lowest(word, bits)];
      keys[slot] = keys[slot] + amount;
    }
  }
}

function countConflicts(v: i32): i32 {
  let count = 0;
  for (let word = 0; word < words; word++) count += popcnt(unplaced[word] & conflicts(v)[word]) as i32;
  return count;
}

function loadOf(v: i32, heaviest: f64): i32 {
  return (ceil((weights[v] / heaviest) * WEIGHT_STEPS) as i32) << VERTEX_BITS;
}

/** Lists `members` in the degeneracy order of the complement: the one with the heaviest conflicts goes last. */
function sort(members: Bits, order: Span<i32>): i32 {
  let count = 0;
  let lightest = Infinity;
  let heaviest = 0.0;
  for (let word = 0; word < words; word++) {
    unplaced[word] = members[word];
    for (let bits = members[word]; bits != 0; bits &= bits - 1) {
      const v = lowest(word, bits);
      placeOf[v] = count;
      keys[count++] = v;
      if (weights[v] < lightest) lightest = weights[v];
      if (weights[v] > heaviest) heaviest = weights[v];
    }
  }
  for (let i = 0; i < count; i++) {
    const v = keys[i] & (MAX_VERTICES - 1);
    if (lightest == heaviest) keys[i] = v + countConflicts(v) * (WEIGHT_STEPS << VERTEX_BITS);
    else addToConflicts(v, loadOf(v, heaviest));
  }
  for (let last = count - 1; last >= 0; last--) {
    let largest = 0;
    for (let i = 0; i <= last; i++) largest = max(largest, keys[i]);
    const v = largest & (MAX_VERTICES - 1);
    keys[placeOf[v]] = keys[last];
    placeOf[keys[last] & (MAX_VERTICES - 1)] = placeOf[v];
    placeOf[v] = last;
    order[last] = v;
    unplaced[v >> 6] = unplaced[v >> 6] ^ bit(v);
    addToConflicts(v, -loadOf(v, heaviest));
    spend(4 + (last >> 3));
  }
  return count;
}

/** Fills a row with the places of the members that v conflicts with. */
function renumberRow(v: i32, members: Bits, newRow: Bits, newWords: i32): void {
  const row = conflicts(v);
  for (let word = 0; word < newWords; word++) newRow[word] = 0;
  for (let word = 0; word < words; word++) {
    const hit = members[word] & row[word];
    spend(1 + ((popcnt(hit) as i32) >> 2));
    for (let bits = hit; bits != 0; bits &= bits - 1) {
      const place = placeOf[lowest(word, bits)];
      newRow[place >> 6] = newRow[place >> 6] | bit(place);
    }
  }
}

/**
 * Writes the current problem's part on `members` to `address`, renumbered for good colourings, and returns its size.
 * `order` gets the old number of each vertex.
 */
export function extract(members: Bits, address: usize, order: Span<i32>): i32 {
  const count = sort(members, order);
  const newWords = wordsFor(count);
  const newWeights = changetype<Span<f64>>(address);
  for (let i = 0; i < count; i++) {
    newWeights[i] = weights[order[i]];
    renumberRow(order[i], members, changetype<Bits>(newWeights.from(count + i * newWords)), newWords);
  }
  return count;
}
