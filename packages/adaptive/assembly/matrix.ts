// The graph as one bitset a vertex, and what all searches do with bitsets.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { randomBelow } from './random';

export type Bits = Span<u64>;

export let size = 0;
/** Words in a bitset: an even number, so that it is whole vectors. */
export let words = 0;
let rows!: Bits;
export let degrees!: Span<i32>;
export let nobody!: Bits;
export let everybody!: Bits;
/** The set that a search has last reported. */
export let found!: Bits;
/** Where the caller puts a neighbourhood for `loadRow`. */
export let input!: Span<i32>;
/** What `listCommon` has listed. */
export let listed!: Span<i32>;
/** The words of a sparse set that are not zero, and the first vertex of each. */
export let keptWords!: Bits;
export let keptStarts!: Span<i32>;

export function reserveMatrix(n: i32): void {
  size = n;
  words = ((n + 127) >> 7) << 1;
  rows = reserve<u64>(n * words);
  degrees = reserve<i32>(n);
  nobody = reserveBits();
  everybody = reserveBits();
  found = reserveBits();
  input = reserve<i32>(n);
  listed = reserve<i32>(n);
  keptWords = reserve<u64>(words + 1);
  keptStarts = reserve<i32>(words + 1);
}

export function reserveBits(): Bits {
  return reserve<u64>(words);
}

export function loadRow(v: i32, degree: i32): void {
  const target = row(v);
  // The list ascends, so a word is built up in a register, and no store waits for the one before.
  let word: u64 = 0;
  for (let i = 0, last = 0; i < degree; i++) {
    const u = input[i];
    word = select<u64>(word, 0, u >> 6 == last) | ((1 as u64) << u);
    target[(last = u >> 6)] = word;
  }
  degrees[v] = degree;
  flip(everybody, v);
}

export function row(v: i32): Bits {
  return rows.from(v * words);
}

export function has(set: Bits, v: i32): bool {
  return ((set[v >> 6] >> v) & 1) != 0;
}

export function flip(set: Bits, v: i32): void {
  set[v >> 6] = set[v >> 6] ^ ((1 as u64) << v);
}

export function copy(target: Bits, source: Bits): void {
  for (let i = 0; i < words; i += 2) target.setVector(i, source.vector(i));
}

/** Keeps word `index` of a set after `count` others unless it is zero, without a branch. Returns the new count. */
export function keep(count: i32, index: i32, word: u64): i32 {
  keptWords[count] = word;
  keptStarts[count] = index << 6;
  return count + i32(word != 0);
}

/** A random vertex of the `count` kept words. Each word is equally likely, which is fair enough and needs no loop. */
export function randomKept(count: i32): i32 {
  const at = randomBelow(count);
  const turn = randomBelow(64);
  return keptStarts[at] + (((ctz(rotr(keptWords[at], turn)) as i32) + turn) & 63);
}

/** Puts the vertices that are in both sets into `listed`, and returns their number. */
export function listCommon(first: Bits, second: Bits): i32 {
  let kept = 0;
  for (let i = 0; i < words; i += 2) {
    kept = keep(kept, i, first[i] & second[i]);
    kept = keep(kept, i + 1, first[i + 1] & second[i + 1]);
  }
  let count = 0;
  for (let i = 0; i < kept; i++) {
    for (let word = keptWords[i]; word; word &= word - 1) listed[count++] = keptStarts[i] + (ctz(word) as i32);
  }
  return count;
}
