// For each vertex, how many members of a set are its neighbours. The counts are bit-sliced: plane k is the bitset of
// their k-th bits, so one vector operation serves 128 vertices. They wrap at 64, and so only guide a search. What keeps
// a set independent is always the matrix.
import { reserve } from '../../../tooling/assembly/layout';
import { Bits, copy, flip, keep, listCommon, listed, nobody, row, words } from './matrix';

export const PLANES = 6;

/** A set, its planes, and the bitset of the vertices that may join it, one after the other. */
@unmanaged
export class CountedSet {
  size: i32;
  /** Whether the last `push` left an allowed vertex without neighbours in the set. */
  canGrow: bool;

  static reserve(): CountedSet {
    return changetype<CountedSet>(reserve<u64>(2 + (PLANES + 2) * words));
  }

  @inline
  get members(): Bits {
    return changetype<Bits>(this).from(2);
  }

  @inline
  plane(k: i32): Bits {
    return this.members.from((k + 1) * words);
  }

  /** Never holds a member. */
  @inline
  get allowed(): Bits {
    return this.plane(PLANES);
  }

  clear(): void {
    for (let k = -1; k < PLANES; k++) copy(this.plane(k), nobody);
    this.size = 0;
  }

  /** Adds one to the counts of `raised`, and takes one from those of `lowered`. */
  recount(raised: Bits, lowered: Bits): void {
    const stride = words;
    const planes = this.plane(0);
    let free = i64x2.splat(0);
    for (let i = 0; i < stride; i += 2) {
      const down = lowered.vector(i);
      const bit0 = planes.vector(i);
      const bit1 = planes.vector(i + stride);
      const bit2 = planes.vector(i + 2 * stride);
      const bit3 = planes.vector(i + 3 * stride);
      const bit4 = planes.vector(i + 4 * stride);
      const bit5 = planes.vector(i + 5 * stride);
      // A carry passes a one, and a borrow a zero.
      let carry = v128.xor(raised.vector(i), down);
      let any = toggle(planes, i, bit0, carry);
      carry = v128.and(carry, v128.xor(bit0, down));
      any = v128.or(any, toggle(planes, i + stride, bit1, carry));
      carry = v128.and(carry, v128.xor(bit1, down));
      any = v128.or(any, toggle(planes, i + 2 * stride, bit2, carry));
      carry = v128.and(carry, v128.xor(bit2, down));
      any = v128.or(any, toggle(planes, i + 3 * stride, bit3, carry));
      carry = v128.and(carry, v128.xor(bit3, down));
      any = v128.or(any, toggle(planes, i + 4 * stride, bit4, carry));
      carry = v128.and(carry, v128.xor(bit4, down));
      any = v128.or(any, toggle(planes, i + 5 * stride, bit5, carry));
      free = v128.or(free, v128.andnot(planes.vector(i + PLANES * stride), any));
    }
    this.canGrow = v128.any_true(free);
  }

  /** Keeps the words of the allowed vertices with this count, which is below 4. Returns how many words there are. */
  keepWithCount(count: i32): i32 {
    const stride = words;
    const planes = this.plane(0);
    const bit0 = i32x4.splat(-(count & 1));
    const bit1 = i32x4.splat(-(count >> 1));
    let kept = 0;
    for (let i = 0; i < stride; i += 2) {
      let differs = v128.or(v128.xor(planes.vector(i), bit0), v128.xor(planes.vector(i + stride), bit1));
      differs = v128.or(differs, v128.or(planes.vector(i + 2 * stride), planes.vector(i + 3 * stride)));
      differs = v128.or(differs, v128.or(planes.vector(i + 4 * stride), planes.vector(i + 5 * stride)));
      const matches = v128.andnot(planes.vector(i + PLANES * stride), differs);
      kept = keep(kept, i, i64x2.extract_lane(matches, 0));
      kept = keep(kept, i + 1, i64x2.extract_lane(matches, 1));
    }
    return kept;
  }

  /** Adds an allowed vertex and evicts its neighbours, which are then `listed` and not allowed. Returns their number. */
  push(v: i32): i32 {
    const members = this.members;
    const evicted = listCommon(row(v), members);
    flip(members, v);
    flip(this.allowed, v);
    for (let i = 0; i < evicted; i++) flip(members, listed[i]);
    for (let i = 1; i < evicted; i++) this.recount(nobody, row(listed[i]));
    this.recount(row(v), evicted > 0 ? row(listed[0]) : nobody);
    this.size += 1 - evicted;
    return evicted;
  }
}

function toggle(planes: Bits, index: i32, bits: v128, mask: v128): v128 {
  const result = v128.xor(bits, mask);
  planes.setVector(index, result);
  return result;
}
