// Copies a part of a problem in its present order, which takes a few word operations a row where a sort takes one a bit.
// The method is the parallel-suffix "compress" of Warren's Hacker's Delight.
import { conflicts, spend, weights, words } from './problem';
import { Span } from '../../../tooling/assembly/span';
import { Bits, lowest } from './bits';

const STAGES = 6;
/** Stage → the bits of a word that then move right, by 1, 2, 4 and so on. */
const moves = changetype<Bits>(memory.data(8 * STAGES));

function planMoves(mask: u64, plan: Bits): void {
  let gaps = ~mask << 1;
  for (let stage = 0; stage < STAGES; stage++) {
    let odd = gaps;
    for (let shift: u64 = 1; shift < 64; shift <<= 1) odd ^= odd << shift;
    const moving = odd & mask;
    plan[stage] = moving;
    mask = (mask ^ moving) | (moving >> ((1 as u64) << stage));
    gaps &= ~odd;
  }
}

function move(bits: u64, moving: u64, shift: u64): u64 {
  return (bits & ~moving) | ((bits & moving) >> shift);
}

function squeeze(bits: u64, plan: Bits): u64 {
  bits = move(move(move(bits, plan[0], 1), plan[1], 2), plan[2], 4);
  return move(move(move(bits, plan[3], 8), plan[4], 16), plan[5], 32);
}

/** As `extract`, for the `count` members of a set of at most 128, but without a new order. */
export function compress(members: Bits, count: i32, address: usize, order: Span<i32>): void {
  const newWeights = changetype<Span<f64>>(address);
  const rows = changetype<Bits>(newWeights.from(count));
  for (let word = 0, i = 0; word < words; word++) {
    for (let bits = members[word]; bits != 0; bits &= bits - 1, i++) {
      order[i] = lowest(word, bits);
      newWeights[i] = weights[order[i]];
      rows[2 * i] = 0;
      rows[2 * i + 1] = 0;
    }
  }
  for (let word = 0, filled = 0; word < words; word++) {
    const mask = members[word];
    if (mask == 0) continue;
    planMoves(mask, moves);
    const half = filled >> 6;
    const shift = (filled & 63) as u64;
    for (let i = 0; i < count; i++) {
      const bits = inline.always(squeeze(conflicts(order[i])[word] & mask, moves));
      rows[2 * i + half] = rows[2 * i + half] | (bits << shift);
      if (half == 0) rows[2 * i + 1] = (bits >> 1) >> (63 - shift);
    }
    filled += popcnt(mask) as i32;
    spend(20 + count);
  }
}
