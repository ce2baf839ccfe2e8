import { Span } from '../../../tooling/assembly/span';
import { bit, Bits } from './bits';

export const MAX_VERTICES = 4096;
export const MAX_WORDS = MAX_VERTICES / 64;

/** The length of a vertex set, in 64-bit words. */
export let words = 0;
export let weights = changetype<Span<f64>>(0);
let size = 0;
let matrix = changetype<Bits>(0);
/** Work since `takeWork`, in the units of a Budget. */
export let work = 0;

/** At least two, which is what narrow.ts works on. */
export function wordsFor(n: i32): i32 {
  return max((n + 63) >> 6, 2);
}

/** Makes the problem at `address` the current one: n weights, then n rows of conflicts. */
export function useProblem(address: usize, n: i32): void {
  size = n;
  words = wordsFor(n);
  weights = changetype<Span<f64>>(address);
  matrix = changetype<Bits>(weights.from(n));
}

export function problemBytes(n: i32): usize {
  return 8 * n * (1 + wordsFor(n));
}

/** Makes `set` the vertices below `count`. */
export function fillBelow(set: Bits, count: i32): void {
  for (let word = 0; word < words; word++) {
    set[word] = word < count >> 6 ? ~(0 as u64) : word == count >> 6 ? bit(count) - 1 : 0;
  }
}

/** The vertices that cannot be chosen together with v. */
export function conflicts(v: i32): Bits {
  assert(v >= 0 && v < size);
  return matrix.from(v * words);
}

export function spend(units: i32): void {
  work += units;
}

export function takeWork(): i32 {
  const spent = work;
  work = 0;
  return spent;
}
