import { Span } from '../../../tooling/assembly/span';

export type Bits = Span<u64>;

export function bit(index: i32): u64 {
  return (1 as u64) << (index as u64);
}

/** The index of the lowest set bit of `bits`, which is word number `word` of its set. */
export function lowest(word: i32, bits: u64): i32 {
  return (word << 6) + (ctz(bits) as i32);
}
