// See src/tallies.ts. Here the object is the array itself, which saves a load at each use.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';

@unmanaged
export class Tallies {
  static of(n: i32): Tallies {
    return changetype<Tallies>(reserve<v128>(n));
  }

  @inline
  private at(v: i32): usize {
    return changetype<Span<v128>>(this).address(v, 16);
  }

  @inline
  slack(v: i32): f64 {
    return load<f64>(this.at(v));
  }

  @inline
  count(v: i32): i32 {
    return load<i32>(this.at(v), 8);
  }

  @inline
  mates(v: i32): i32 {
    return load<i32>(this.at(v), 12);
  }

  clear(v: i32, weight: f64): void {
    v128.store(this.at(v), f64x2(weight, 0));
  }

  @inline
  announce(v: i32, sign: i32, weight: f64, targets: Span<i32>, from: i32, to: i32): void {
    const change = sign * weight;
    const counted = sign * (((v as i64) << 32) + 1);
    for (let at = targets.address(from, 0), last = targets.address(to, 0); at < last; at += 4) {
      const tally = this.at(load<i32>(at));
      store<f64>(tally, load<f64>(tally) - change);
      store<i64>(tally, load<i64>(tally, 8) + counted, 8);
    }
  }
}
